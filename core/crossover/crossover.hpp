#pragma once

#include "core/crossover/brood.hpp"
#include "core/crossover/trace.hpp"
#include "core/problem/instance.hpp"

#include <algorithm>
#include <memory>
#include <string_view>

namespace tourlab {

/// How EAX chooses its AB-cycles. To the operator Staged is Single; a run moves on to Block.
enum class ESets : std::uint8_t { Single, Random, Block, Staged };

/// The settings that operators read.
struct CrossoverOptions {
    std::uint32_t cuts = 2; ///< GNX's N
    bool scxWraps = false;
    bool scxStartsAnywhere = false;
    ESets eSets = ESets::Single;

    bool operator==(const CrossoverOptions&) const = default;
};

/// Two tours about to be crossed. Both start at city 1, and so will the child.
struct Mating {
    TourView first;
    TourView second;
    CrossoverOptions options{};
    std::uint32_t sibling = 0; ///< which child of these parents, and of this stream, to make
};

/// An operator with working memory for one instance, which must outlive it. Each thread needs its
/// own. A child depends only on the arguments, never on earlier calls.
class Crossover {
public:
    virtual ~Crossover() = default;

    /// Writes the child. Allocates nothing.
    virtual void cross(const Mating& mating, Random random, TourSpan child) = 0;

    /// Makes siblings 0 to `size` - 1, writes the one that `judge` likes best, and returns its
    /// number; nothing if all are ruled out. Allocates nothing.
    virtual std::optional<std::uint32_t> bestOfBrood(const Mating& mating, Random random,
                                                     std::uint32_t size, const BroodJudge& judge,
                                                     TourSpan child) = 0;

    /// The same crossover with every decision written down. `script` overrules chance.
    virtual Trace trace(const Mating& mating, Random random, const ChoiceScript& script) = 0;
};

/// What an operator's decisions rest on, and so what a step-through should show.
enum class TraceFocus : std::uint8_t { EdgeCosts, EdgeTable, Positions, Cycles };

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
    /// For an operator whose child of two tours that are one cycle, either way round, is that
    /// cycle: whether, with this stream, it is the first parent turned round.
    bool (*reversesOneCycle)(Random) = nullptr;
};

inline bool always(const CrossoverOptions& /*options*/) {
    return true;
}

/// Makes a Crossover out of a class that is constructed from an instance and has the members
///
///     static std::vector<std::string_view> rule(const CrossoverOptions&);
///     void cross(const Mating&, TourSpan child, auto& choices, auto& tracer);
///
/// That one `cross` is both what runs and what is shown. A class that can share work between
/// siblings also has a `bestOfBrood`, and reads Mating::sibling itself.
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
        RandomChoices choices(streamOf(mating, random));
        NoTracer tracer;
        operator_.cross(mating, child, choices, tracer);
    }

    std::optional<std::uint32_t> bestOfBrood(const Mating& mating, Random random,
                                             std::uint32_t size, const BroodJudge& judge,
                                             TourSpan child) override {
        if constexpr (sharesWork) {
            return operator_.bestOfBrood(mating, random, size, judge, child);
        }
        BroodWinner winner(judge);
        for (Mating next = mating; next.sibling < size; ++next.sibling) {
            cross(next, random, sibling_);
            if (winner.consider(next.sibling, comparer_.compare(mating.first, sibling_))) {
                std::ranges::copy(sibling_, child.begin());
            }
        }
        return winner.sibling();
    }

    Trace trace(const Mating& mating, Random random, const ChoiceScript& script) override {
        Trace trace;
        trace.parents = {Tour(mating.first.begin(), mating.first.end()),
                         Tour(mating.second.begin(), mating.second.end())};
        trace.parentCosts = {instance_.tourCost(mating.first), instance_.tourCost(mating.second)};
        trace.rule = Operator::rule(mating.options);
        trace.child.resize(instance_.size());
        ScriptedChoices choices(streamOf(mating, random), script);
        Tracer tracer(trace);
        operator_.cross(mating, trace.child, choices, tracer);
        trace.cost = instance_.tourCost(trace.child);
        trace.choices = choices.taken();
        return trace;
    }

private:
    static constexpr bool sharesWork = requires { &Operator::bestOfBrood; };

    static Random streamOf(const Mating& mating, Random random) {
        return sharesWork || mating.sibling == 0 ? random : random.fork(mating.sibling);
    }

    const Instance& instance_;
    Operator operator_;
    TourComparer comparer_;
    Tour sibling_;
};

} // namespace tourlab
