#pragma once

#include "core/script/script_link.hpp"

namespace tourlab {

/// What a script returned for one pair of parents, and what it passed to `explain`.
struct ScriptAnswer {
    /// One call of `explain`.
    struct Remark {
        std::string text;
        Tour cities; ///< those that this step puts in the child
    };

    Tour child{}; ///< as returned
    Tour secondChild{};
    SharedFault secondFault{}; ///< set if there is a second child that is not a valid tour
    std::vector<Remark> remarks{};
    SharedFault fault{}; ///< only in a check: the code's own logic failed, and there is no child
};

/// Asks for a script to be checked and not run: its calling convention is then settled on trial
/// parents before any child, and a loop is limited by the lines that it runs.
struct ScriptTrial {
    std::string meant{};    ///< an operator's key, which helps to find the function
    bool positions = false; ///< whether parents may start with any city
    bool depot = false;     ///< whether to try only the conventions that have a depot
};

/// What a ScriptTrial has found.
struct ScriptCalling {
    std::string convention{}; ///< "Solver.cross with the size as n"
    bool callable = false;    ///< whether it made proper children in that way
    std::string assumes{};    ///< what it may rely on that the cases do not meet: "its own N"
    bool mutates = false;     ///< whether it also calls a mutation
    bool guesses = false;     ///< whether it is given a size or a rate on the strength of a name
    std::string call{};       ///< as its author would write it: "Solver(...).cross(mum, dad)"
};

/// Calls a script to make children, in a process that starts at the first call. A call throws
/// CrossoverError if the script fails or `interrupt` stops it; a process that is lost is restarted.
class ScriptCaller {
public:
    explicit ScriptCaller(Script& script, std::optional<ScriptTrial> trial = {})
        : script_(script), trial_(std::move(trial)) {}

    /// Writes each child as the script returned it, unrotated. `instance` must outlive this object.
    void makeAll(const Instance& instance, std::span<const ChildOrder> orders,
                 const Interrupt& interrupt);

    /// Crosses one pair, and also collects any second child and the calls of `explain`.
    ScriptAnswer examine(const Instance& instance, const Mating& mating, Random random,
                         const Interrupt& interrupt);

    /// Whether the Python function is given the costs. Known only after the first call.
    [[nodiscard]] bool readsCosts() const { return readsCosts_; }
    [[nodiscard]] const ScriptCalling& calling() const { return calling_; }

private:
    void start(const Interrupt& interrupt);
    void load(const std::filesystem::path& interpreter, const Interrupt& interrupt);
    void sendInstance(const Instance& instance);
    /// Sends the parents in the request that runner.py calls `letter`, and returns the answer.
    std::string ask(char letter, const Instance& instance, std::span<const ChildOrder> orders,
                    const Interrupt& interrupt);
    /// Null if the child is a tour.
    [[nodiscard]] SharedFault faultInChild(const ChildOrder& order, TourView child) const;

    Script& script_;
    std::optional<ScriptTrial> trial_;
    ScriptCalling calling_;
    std::unique_ptr<ScriptLink> link_;
    bool readsCosts_ = false;
    const Instance* sentInstance_ = nullptr;
    std::size_t ordersPerRequest_ = 8;
};

} // namespace tourlab
