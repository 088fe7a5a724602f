#pragma once

#include "core/crossover/choices.hpp"
#include "core/crossover/fault.hpp"
#include "core/crossover/options.hpp"
#include "core/problem/city_labels.hpp"

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace tourlab {

/// Which parents something comes from.
enum class Origin : std::uint8_t { Neither, First, Second, Both };

constexpr Origin originOf(bool inFirst, bool inSecond) {
    if (inFirst) {
        return inSecond ? Origin::Both : Origin::First;
    }
    return inSecond ? Origin::Second : Origin::Neither;
}

/// A city that an operator considers in one step.
struct Offer {
    City city = 0;
    Origin from = Origin::Neither;
    bool fallback = false;         ///< the parent had nothing of its own to offer
    std::optional<double> score{}; ///< what offers are compared by; the lowest wins
    std::string objection{};       ///< why the rule forbids taking it; empty if it does not
};

/// A run of positions, from `begin` up to but not including `end`.
struct Segment {
    std::size_t begin = 0;
    std::size_t end = 0;
    Origin parent = Origin::Neither;
};

/// Edges that an operator trades for others.
struct EdgeSwap {
    std::vector<Edge> removed{};
    std::vector<Edge> added{};
    Cost cost = 0; ///< of those added, less those removed
    /// Whether it changes the child, which starts as parent 1, or is only shown.
    bool applied = false;
};

/// Cities whose edges the child takes from one parent or the other, all together.
struct Portion {
    Tour cities{};
    std::array<Cost, 2> costs{}; ///< of each parent's own edges there
    Origin donor = Origin::First;
    bool pooled = false; ///< several components that count as one
};

/// Numbers that chance drew in one step, and the numbers that a person may put in their place.
/// They become the ChoiceList's entry for the step's kind of choice.
struct DrawnNumbers {
    std::string_view prompt{};                  ///< "Cut after positions"
    std::string_view noun{};                    ///< "cut"
    std::vector<std::uint32_t> values{};        ///< as people count them, all different
    std::uint32_t least = 1;                    ///< the lowest value allowed; 0 in a ChoiceList
    std::size_t most = 0;                       ///< the highest value allowed
    std::size_t fewest = 1;                     ///< the fewest values allowed
    std::size_t longest = 1;                    ///< the most values allowed
    const OperatorSetting* countedBy = nullptr; ///< the setting that says how many are drawn
};

enum class StepKind : std::uint8_t {
    Prepare, ///< sets the scene: a start city, cuts, an order
    Decide,  ///< the rule alone says what happens at `position`
    Tie,     ///< chance picks among the offers that have no objection
    AnyCity, ///< chance picks among all the cities not yet in the child
    Summary, ///< follows the steps of a trace
};

/// One decision of a crossover. Steps hold only what changed, so a trace is O(n) in size.
struct TraceStep {
    StepKind kind = StepKind::Prepare;
    std::string title{};
    std::string sentence{};
    std::vector<std::size_t> ruleLines{}; ///< the lines of the operator's rule that applied
    std::optional<City> current{};        ///< the city that the child is being extended from
    std::vector<Offer> offers{};
    std::optional<std::size_t> position{}; ///< the child's position that is being decided
    std::optional<City> placed{};          ///< the city put there, if one was
    std::optional<std::size_t> segment{};  ///< the segment being copied, or the cycle being shown
    std::optional<ChoiceKind> draws{};     ///< what the step leaves to chance
    bool mayStayEmpty = false;             ///< whether a step like this can place no city
    EdgeSwap swap{};
    /// What chance chose, as a sentence that does not give away what follows from it; may be empty.
    std::string premise{};
    std::optional<DrawnNumbers> drawn{}; ///< for a step that draws anything but a city
    /// What a worksheet asks in place of the sentence, for a step that places no city.
    std::string task{};
};

/// Everything that one crossover did.
struct Trace {
    std::array<Tour, 2> parents;
    std::array<Cost, 2> parentCosts{};
    Tour child; ///< turned to start at city 1
    Cost cost = 0;
    std::vector<std::string_view> rule; ///< the operator's rule, line by line
    std::vector<TraceStep> steps;
    std::vector<Segment> segments; ///< empty unless the operator cuts its parents
    ChoiceList choices;            ///< repeats this crossover
    Tour built;                    ///< the child as the operator wrote it
    std::vector<Tour> spellings;   ///< other accepted ways to write that child
    std::vector<Portion> portions; ///< empty unless the operator partitions the cities
    std::string note;              ///< what was done to the parents first, if anything
    Tour secondChild;              ///< if the operator handed back a pair
    SharedFault fault; ///< if set there is no step, and parent 1 stands in for the child
};

/// The tracer of a run. Operators hand it functions, which it never calls, so tracing compiles to
/// nothing.
struct NoTracer {
    static constexpr bool listens = false;

    template <class Describe>
    void step(const Describe& /*describe*/) {}

    template <class Describe>
    void segments(const Describe& /*describe*/) {}

    template <class Write>
    void note(const Write& /*write*/) {}
};

/// The tracer that writes everything down.
class Tracer {
public:
    static constexpr bool listens = true;

    explicit Tracer(Trace& trace) : trace_(trace) {}

    template <class Describe>
    void step(const Describe& describe) {
        trace_.steps.push_back(describe());
    }

    template <class Describe>
    void segments(const Describe& describe) {
        trace_.segments = describe();
    }

    /// For whatever else belongs in the trace.
    template <class Write>
    void note(const Write& write) {
        write(trace_);
    }

private:
    Trace& trace_;
};

/// "1, 2 and 3", numbered from 1; a long list ends in "and 12 more".
std::string numbersInWords(std::span<const std::uint32_t> items);

} // namespace tourlab
