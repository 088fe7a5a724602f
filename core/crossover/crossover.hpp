#pragma once

#include "core/crossover/brood.hpp"
#include "core/crossover/trace.hpp"
#include "core/problem/instance.hpp"

#include <algorithm>
#include <functional>
#include <memory>
#include <stop_token>
#include <string_view>

namespace tourlab {

/// Two tours about to be crossed. They may start anywhere; in a run both start at city 1.
struct Mating {
    TourView first;
    TourView second;
    CrossoverOptions options{};
    std::uint32_t sibling = 0; ///< which child of these parents, and of this stream, to make
    const CityLabels* cityLabels = nullptr; ///< for a trace's sentences; null is numbers from 1
    /// Pauses or stops a crossover that takes long, such as a large brood or a Python call.
    const Interrupt* interrupt = nullptr;

    [[nodiscard]] bool interrupted() const {
        return interrupt != nullptr && interrupt->requested();
    }

    [[nodiscard]] const CityLabels& labels() const;
    [[nodiscard]] std::string name(City city) const { return labels()(city); }
    /// "(1,2)"
    [[nodiscard]] std::string name(const Edge& edge) const;
    /// "(1,2) and (3,4)", or "12 edges"
    [[nodiscard]] std::string names(std::span<const Edge> edges) const;
};

/// A search for choices with which an operator makes the child `aim`. Marking uses it to check a
/// student's answer.
struct Inquiry {
    Mating mating;
    TourView aim;
    ChoiceScript given; ///< cuts or positions that are fixed
    /// Tries a script. Choices of a city need not be in it, since they follow `aim`.
    std::function<void(const ChoiceScript&)> attempt;
    /// False once the child is made, or time has run out.
    std::function<bool()> open;
};

/// One child of a batch.
struct ChildOrder {
    Mating mating;
    Random random;
    TourSpan child;
};

/// How to stop or pause an operator while it works on a batch.
struct BatchControl {
    std::stop_token stop{};             ///< if it fires, children are left unfinished
    std::function<void()> checkpoint{}; ///< may block, to pause the work
};

/// An operator with working memory for one instance, which must outlive it. Each thread needs its
/// own. A child depends only on the arguments, never on earlier calls.
class Crossover {
public:
    virtual ~Crossover() = default;

    /// Writes the child, rotated to start at city 1. Allocates nothing if both parents start there.
    virtual void cross(const Mating& mating, Random random, TourSpan child) = 0;

    /// Makes siblings 0 to `size` - 1, writes the one that `judge` likes best, and returns its
    /// number; nothing if all are ruled out. Allocates nothing.
    virtual std::optional<std::uint32_t> bestOfBrood(const Mating& mating, Random random,
                                                     std::uint32_t size, const BroodJudge& judge,
                                                     TourSpan child) = 0;

    /// The same crossover with every decision written down. `script` overrules chance.
    virtual Trace trace(const Mating& mating, Random random, const ChoiceScript& script) = 0;

    /// Allocates whatever these options need, ahead of a run.
    virtual void prepare(const CrossoverOptions& /*options*/) {}

    /// Crosses by `script`, and writes the child as Trace::built would hold it. Where the rule
    /// leaves a city to chance, it takes the one in `aim` if it may. Returns the script that
    /// repeats this crossover.
    virtual ChoiceScript attempt(const Mating& mating, const ChoiceScript& script, TourView aim,
                                 TourSpan built);

    /// Attempts scripts while the inquiry is open. Returns whether the search is exhaustive: if any
    /// script makes the aim, one of those attempted does.
    virtual bool inquire(const Inquiry& inquiry);

    /// As cross() for each order. An operator in another process does this in few messages.
    virtual void crossAll(std::span<const ChildOrder> orders, const BatchControl& control);
};

/// What an operator's decisions rest on, and so what a step-through should show.
enum class TraceFocus : std::uint8_t {
    EdgeCosts,
    EdgeTable,
    Positions,
    Cycles,
    SharedEdges, ///< an edge table that marks the edges in both parents
    Successors,
    Partition,
    Result, ///< only the child is known
};

/// What an operator passes on from the parents, by which lists group it.
enum class Heritage : std::uint8_t { Position, Order, Edges, EdgesByCost, Control };

/// The options for a run's first stage, and for the one after that has stalled.
using StagedOptions = std::array<CrossoverOptions, 2>;

/// An operator as the rest of the program knows it.
struct CrossoverInfo {
    std::string_view key;   ///< in flags and files: "scx"
    std::string_view name;  ///< "SCX"
    std::string_view title; ///< the name in full
    std::string_view idea;  ///< one sentence
    std::string_view hint;  ///< where a student should look for the next city
    TraceFocus focus = TraceFocus::EdgeCosts;
    /// The choices made in the paper's 7-node example.
    ChoiceScript exampleChoices{};
    /// Whether a tour crossed with itself is always that tour, so that the work can be skipped.
    bool (*copiesIdenticalParents)(const CrossoverOptions&) = nullptr;
    std::unique_ptr<Crossover> (*create)(const Instance&) = nullptr;
    /// Set this if, under the operator's default settings, two parents that are the same cycle (in
    /// either direction) always give that cycle as their child. It says whether, with this random
    /// stream, the child is parent 1 reversed and not parent 1 itself.
    bool (*reversesOneCycle)(Random) = nullptr;
    Heritage heritage = Heritage::Control;
    std::vector<OperatorSetting> settings{};
    /// Whether the books make a second child, with the same choices and the parents' roles swapped.
    bool (*makesTwo)(const CrossoverOptions&) = nullptr;
    /// For an operator that may run in two stages, and end the run when both have stalled.
    std::optional<StagedOptions> (*stages)(const CrossoverOptions&) = nullptr;
    /// For an operator that hands the work to another: returns that other operator.
    const CrossoverInfo& (*delegate)(const CrossoverOptions&) = nullptr;
    bool needsKin = false; ///< it has little to do unless the parents share many edges
    /// In place of `create`, for a script: it runs outside the program, and may throw
    /// CrossoverError.
    std::function<std::unique_ptr<Crossover>(const Instance&)> createScripted{};

    [[nodiscard]] bool scripted() const { return static_cast<bool>(createScripted); }
    [[nodiscard]] std::unique_ptr<Crossover> make(const Instance& instance) const {
        return scripted() ? createScripted(instance) : create(instance);
    }
    /// The key as a user writes it. A script's own ends in "@" and a hash of its text.
    [[nodiscard]] std::string_view spelling() const { return key.substr(0, key.rfind('@')); }

    /// The operator whose rule is followed.
    [[nodiscard]] const CrossoverInfo& method(const CrossoverOptions& options) const {
        return delegate != nullptr ? delegate(options) : *this;
    }
    [[nodiscard]] bool needsCosts() const { return heritage == Heritage::EdgesByCost; }
    /// Whether its child is a set of edges, with no first city.
    [[nodiscard]] bool makesCycles() const {
        return focus == TraceFocus::Cycles || focus == TraceFocus::Partition;
    }
};

inline bool always(const CrossoverOptions& /*options*/) {
    return true;
}

/// Copies the parents into a trace, and returns a mating of the copies. If `turned`, they start at
/// city 1, and the trace notes any that had to be turned.
Mating readParentsInto(Trace& trace, const Mating& mating, bool turned);

/// The random stream of one child of a brood whose siblings share no work.
inline Random siblingStream(const Mating& mating, Random random) {
    return mating.sibling == 0 ? random : random.fork(mating.sibling);
}

/// Crossover::bestOfBrood for such a brood. Each sibling is made in `spare`.
template <class Maker>
std::optional<std::uint32_t>
bestOfSiblings(Maker& maker, const Mating& mating, Random random, std::uint32_t size,
               const BroodJudge& judge, TourComparer& comparer, TourSpan spare, TourSpan child) {
    BroodWinner winner(judge);
    for (Mating next = mating; next.sibling < size; ++next.sibling) {
        maker.cross(next, random, spare);
        if (winner.consider(next.sibling, comparer.compare(mating.first, spare))) {
            std::ranges::copy(spare, child.begin());
        }
    }
    return winner.sibling();
}

/// Makes a Crossover out of a class that is constructed from an instance and has the members
///
///     static std::vector<std::string_view> rule(const CrossoverOptions&);
///     void cross(const Mating&, TourSpan child, auto& choices, auto& tracer);
///
/// That one `cross` is what runs, what is shown, and what a student's child is marked by. It may
/// leave the child starting anywhere. The class may also have
///
/// - `bestOfBrood`, if it can share work between siblings; it then reads Mating::sibling itself;
/// - `inquire`, which it needs if it leaves anything but cities to chance;
/// - `static constexpr bool turnsParents = true`, if it reads the parents from city 1.
template <class Operator>
class CrossoverOf final : public Crossover {
public:
    explicit CrossoverOf(const Instance& instance)
        : instance_(instance), operator_(instance), comparer_(instance), sibling_(instance.size()) {
    }

    static std::unique_ptr<Crossover> create(const Instance& instance) {
        return std::make_unique<CrossoverOf>(instance);
    }

    void cross(const Mating& mating, Random random, TourSpan child) override {
        if (turnsParents && (mating.first.front() != 0 || mating.second.front() != 0)) {
            crossTurned(mating, random, child);
            return;
        }
        RandomChoices choices(streamOf(mating, random));
        NoTracer tracer;
        operator_.cross(mating, child, choices, tracer);
        if (child.front() != 0) {
            rotateToFirstCity(child);
        }
    }

    std::optional<std::uint32_t> bestOfBrood(const Mating& mating, Random random,
                                             std::uint32_t size, const BroodJudge& judge,
                                             TourSpan child) override {
        if constexpr (sharesWork) {
            return operator_.bestOfBrood(mating, random, size, judge, child);
        }
        return bestOfSiblings(*this, mating, random, size, judge, comparer_, sibling_, child);
    }

    Trace trace(const Mating& mating, Random random, const ChoiceScript& script) override {
        Trace trace;
        const Mating read = readParentsInto(trace, mating, turnsParents);
        trace.parentCosts = {instance_.tourCost(read.first), instance_.tourCost(read.second)};
        trace.rule = Operator::rule(mating.options);
        trace.built.resize(instance_.size());
        ScriptedChoices choices(streamOf(mating, random), script);
        Tracer tracer(trace);
        operator_.cross(read, trace.built, choices, tracer);
        trace.child = trace.built;
        rotateToFirstCity(trace.child);
        trace.cost = instance_.tourCost(trace.child);
        trace.choices = choices.taken();
        return trace;
    }

    ChoiceScript attempt(const Mating& mating, const ChoiceScript& script, TourView aim,
                         TourSpan built) override {
        Trace parents;
        ScriptedChoices choices(Random(0), script, aim);
        NoTracer tracer;
        operator_.cross(turnsParents ? readParentsInto(parents, mating, true) : mating, built,
                        choices, tracer);
        return choices.taken();
    }

    bool inquire(const Inquiry& inquiry) override {
        if constexpr (requires { operator_.inquire(inquiry); }) {
            return operator_.inquire(inquiry);
        } else {
            inquiry.attempt(inquiry.given);
            return true;
        }
    }

private:
    static constexpr bool sharesWork = requires { &Operator::bestOfBrood; };
    static constexpr bool turnsParents = requires { requires Operator::turnsParents; };

    /// For parents that do not start at city 1, which never happens in a run.
    void crossTurned(const Mating& mating, Random random, TourSpan child) {
        Trace parents;
        cross(readParentsInto(parents, mating, true), random, child);
    }

    static Random streamOf(const Mating& mating, Random random) {
        return sharesWork ? random : siblingStream(mating, random);
    }

    const Instance& instance_;
    Operator operator_;
    TourComparer comparer_;
    Tour sibling_;
};

} // namespace tourlab
