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
};

/// Calls a script to make children, in a process that starts at the first call. A call throws
/// CrossoverError if the script fails or `interrupt` stops it; a process that is lost is restarted.
class ScriptCaller {
public:
    explicit ScriptCaller(Script& script) : script_(script) {}

    /// Writes each child as the script returned it, unrotated. `instance` must outlive this object.
    void makeAll(const Instance& instance, std::span<const ChildOrder> orders,
                 const Interrupt& interrupt);

    /// Crosses one pair, and also collects any second child and the calls of `explain`.
    ScriptAnswer examine(const Instance& instance, const Mating& mating, Random random,
                         const Interrupt& interrupt);

    /// Whether the Python function has a parameter `cost`. Known only after the first call.
    [[nodiscard]] bool readsCosts() const { return readsCosts_; }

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
    std::unique_ptr<ScriptLink> link_;
    bool readsCosts_ = false;
    const Instance* sentInstance_ = nullptr;
    std::size_t ordersPerRequest_ = 8;
};

} // namespace tourlab
