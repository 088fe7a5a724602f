#include "core/crossover/crossover.hpp"
#include "core/crossover/eax/assembly.hpp"
#include "core/crossover/eax/block_search.hpp"
#include "core/crossover/eax/eax_inquiry.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <iterator>
#include <numeric>

namespace tourlab {
namespace {

constexpr auto eaxStrategies = std::to_array<Variant>(
    {{"single", "single",
      "The child is parent 1 with one small set of parent 2's edges, an AB-cycle."},
     {"random", "random",
      "Each AB-cycle is taken with a chance of a half, so the child mixes its parents evenly."},
     {"block", "block",
      "A large AB-cycle is taken with those near it, so that one region comes from parent 2."},
     {"staged", "staged",
      "Single until the run stalls, and then block. The run ends when that stalls too."}});
constexpr auto eaxSets =
    OperatorSetting{.key = "eax_sets",
                    .label = "EAX E-sets",
                    .help =
                        "How EAX picks AB-cycles; staged is single, then block, and ends the run "
                        "when both have stalled",
                    .variants = eaxStrategies}
        .keptIn<&CrossoverOptions::eSets>();

std::optional<StagedOptions> eaxStages(const CrossoverOptions& options) {
    if (options.eSets != ESets::Staged) {
        return std::nullopt;
    }
    StagedOptions stages{options, options};
    stages[0].eSets = ESets::Single;
    stages[1].eSets = ESets::Block;
    return stages;
}

/// Edge assembly crossover (Nagata and Kobayashi 1997, 2013). Parent 1 takes parent 2's edges along
/// a chosen set of their AB-cycles (the E-set), and any subtours that result are joined as cheaply
/// as possible. The cycles take O(n), and are shared by all the children of a pair.
class Eax {
public:
    explicit Eax(const Instance& instance)
        : instance_(instance), cycles_(instance), assembly_(instance), blocks_(instance.size()) {
        order_.reserve(instance.size());
        eSet_.reserve(instance.size());
    }

    static std::vector<std::string_view> rule(const CrossoverOptions& options) {
        const char* choose = "Choose the E-set: one AB-cycle, at random.";
        if (options.eSets == ESets::Random) {
            choose = "Choose the E-set: each AB-cycle by the toss of a coin.";
        } else if (options.eSets == ESets::Block) {
            choose =
                "Choose the E-set: a large AB-cycle, and those near it that keep the subtours few.";
        }
        return {"Split the edges that the parents do not share into AB-cycles, which alternate "
                "between them.",
                choose,
                "In parent 1, swap the E-set's edges for parent 2's. That may leave subtours.",
                "Join the smallest subtour to another by the cheapest exchange of two edges, until "
                "one is left."};
    }

    void cross(const Mating& mating, TourSpan child, auto& choices, auto& tracer) {
        prepare(mating, mating.sibling + 1, choices);
        for (std::uint32_t cycle = 0; cycle < cycles_.size(); ++cycle) {
            tracer.step([&] { return describeCycle(mating, cycle); });
        }
        if (assemble(mating, mating.sibling, tracer)) {
            assembly_.write(child);
        } else {
            std::ranges::copy(mating.first, child.begin());
        }
    }

    /// As `cross` for each sibling, but only the winner is ever written out.
    std::optional<std::uint32_t> bestOfBrood(const Mating& mating, Random random,
                                             std::uint32_t size, const BroodJudge& judge,
                                             TourSpan child) {
        RandomChoices choices(random);
        NoTracer tracer;
        prepare(mating, size, choices);
        const std::size_t different =
            mating.options.eSets == ESets::Random ? size : std::max<std::size_t>(cycles_.size(), 1);
        BroodWinner winner(judge);
        for (std::uint32_t sibling = 0; sibling < std::min<std::size_t>(size, different);
             ++sibling) {
            if (!assemble(mating, sibling, tracer)) {
                return std::nullopt;
            }
            winner.consider(sibling, assembly_.change());
        }
        if (const auto sibling = winner.sibling()) {
            if (!assemble(mating, *sibling, tracer)) {
                return std::nullopt;
            }
            assembly_.write(child);
        }
        return winner.sibling();
    }

    [[nodiscard]] bool inquire(const Inquiry& inquiry) const {
        return inquireOfEax(inquiry, instance_);
    }

private:
    enum RuleLine : std::uint8_t { Split, Choose, Swap, Join };

    void prepare(const Mating& mating, std::size_t siblings, auto& choices) {
        cycles_.find(mating.first, mating.second, choices, mating.interruptOrNone());
        assembly_.setParent(mating.first, cycles_);
        order_.resize(cycles_.size());
        std::iota(order_.begin(), order_.end(), 0U);
        if (mating.options.eSets == ESets::Block) {
            blocks_.prepare(mating.first, cycles_);
        } else if (mating.options.eSets != ESets::Random) {
            drawToFront(choices, ChoiceKind::Cycle, order_, std::min(siblings, order_.size()));
        }
        seed_ = cycles_.size() > 0 && (mating.options.eSets == ESets::Block ||
                                       mating.options.eSets == ESets::Random)
                    ? choices.pickBetween(ChoiceKind::Seed, 0, ~0U)
                    : 0;
    }

    std::span<const std::uint32_t> chooseESet(const Mating& mating, std::uint32_t sibling) {
        const ESets strategy = mating.options.eSets;
        if (cycles_.size() == 0) {
            return {};
        }
        Random random = Random(seed_).fork(sibling);
        if (strategy == ESets::Block) {
            return blocks_.around(sibling % cycles_.size(), random, mating.interruptOrNone());
        }
        if (strategy != ESets::Random) {
            return std::span(order_).subspan(sibling % cycles_.size(), 1);
        }
        eSet_.clear();
        std::ranges::copy_if(order_, std::back_inserter(eSet_),
                             [&random](std::uint32_t) { return random.chance(0.5); });
        return eSet_;
    }

    /// False if stopped.
    bool assemble(const Mating& mating, std::uint32_t sibling, auto& tracer) {
        const std::span<const std::uint32_t> eSet = chooseESet(mating, sibling);
        assembly_.apply(eSet);
        tracer.step([&] { return describeESet(mating, eSet, sibling); });
        while (!mating.interrupted()) {
            if (assembly_.subtours() <= 1) {
                return true;
            }
            const Assembly::Join join = assembly_.joinSmallest(mating.interruptOrNone());
            tracer.step([&] { return describeJoin(mating, join); });
        }
        return false;
    }

    [[nodiscard]] EdgeSwap swapOf(std::span<const std::uint32_t> eSet) const {
        EdgeSwap swap;
        for (const std::uint32_t cycle : eSet) {
            AbCycles::forEachSwap(cycles_[cycle], [&](const Edge& removed, const Edge& added) {
                swap.removed.push_back(removed);
                swap.added.push_back(added);
                swap.cost +=
                    instance_.cost(added.from, added.to) - instance_.cost(removed.from, removed.to);
            });
        }
        return swap;
    }

    [[nodiscard]] std::string changeInWords(const Mating& mating, Cost change) const {
        const long roads = instance_.penalty().missingGained(change);
        return roads != 0
                   ? fmt::format("{:+} missing road{}", roads, std::abs(roads) > 1 ? "s" : "")
                   : (change > 0 ? "+" : "") + mating.numberText(change);
    }

    [[nodiscard]] std::string costInWords(const Mating& mating, Cost change) const {
        if (const long roads = instance_.penalty().missingGained(change); roads != 0) {
            return fmt::format("which {} {}", roads > 0 ? "adds" : "removes",
                               missingRoadsInWords(static_cast<std::size_t>(std::abs(roads))));
        }
        if (change == 0) {
            return "at no cost";
        }
        return fmt::format("which {} {}", change > 0 ? "costs" : "saves",
                           mating.numberText(std::abs(change)));
    }

    [[nodiscard]] TraceStep describeCycle(const Mating& mating, std::uint32_t cycle) const {
        const EdgeSwap swap = swapOf({&cycle, 1});
        return {.title = fmt::format("AB-cycle {} of {}", cycle + 1, cycles_.size()),
                .sentence = fmt::format(
                    "This cycle takes {} from parent 1 and {} from parent 2, in turn. Trading the "
                    "first for the second keeps two edges at every city, and changes the cost "
                    "by {}.",
                    mating.names(swap.removed), mating.names(swap.added),
                    changeInWords(mating, swap.cost)),
                .ruleLines = {Split},
                .segment = cycle,
                .swap = swap,
                .task = fmt::format(
                    "AB-cycle {} of {}: follow it from parent 1's edge {}. What would it change?",
                    cycle + 1, cycles_.size(), mating.name(swap.removed.front()))};
    }

    [[nodiscard]] TraceStep describeESet(const Mating& mating, std::span<const std::uint32_t> eSet,
                                         std::uint32_t sibling) const {
        TraceStep step{.title = "The E-set", .ruleLines = {Choose, Swap}, .swap = swapOf(eSet)};
        step.swap.applied = true;
        if (eSet.empty()) {
            step.sentence = cycles_.size() == 0
                                ? "The parents share every edge, so the child is the same tour."
                                : "No AB-cycle is chosen, so the child is parent 1.";
            return step;
        }
        if (sibling == 0) {
            step.draws = ChoiceKind::Cycle;
        }
        const ESets strategy = mating.options.eSets;
        if (step.draws && cycles_.size() > 1 && strategy != ESets::Random &&
            strategy != ESets::Block) {
            step.drawn = {.prompt = "Choose the AB-cycle",
                          .noun = "cycle",
                          .values = cityNumbers(eSet),
                          .most = cycles_.size()};
        }
        step.premise = fmt::format("The E-set is AB-cycle{} {}.", eSet.size() > 1 ? "s" : "",
                                   numbersInWords(eSet));
        step.task = step.premise + " Apply it, and list the subtours.";
        step.sentence = fmt::format(
            "{} Parent 1 loses {} and gains {}, {}. {}", step.premise,
            mating.names(step.swap.removed), mating.names(step.swap.added),
            costInWords(mating, step.swap.cost),
            assembly_.subtours() == 1
                ? "The result is one tour, and needs no repair."
                : fmt::format("The result falls into {} subtours.", assembly_.subtours()));
        return step;
    }

    [[nodiscard]] TraceStep describeJoin(const Mating& mating, const Assembly::Join& join) const {
        return {
            .title = "Repair",
            .sentence = fmt::format(
                "The smallest subtour has {} cities. The cheapest way to join it to another is to "
                "replace {} with {}, {}.",
                join.cities, mating.names(join.removed), mating.names(join.added),
                costInWords(mating, join.cost)),
            .ruleLines = {Join},
            .swap = {.removed = {join.removed.begin(), join.removed.end()},
                     .added = {join.added.begin(), join.added.end()},
                     .cost = join.cost,
                     .applied = true},
            .task = "Which two edges are replaced, and by which?"};
    }

    const Instance& instance_;
    AbCycles cycles_;
    Assembly assembly_;
    BlockSearch blocks_;
    std::vector<std::uint32_t> order_;
    std::vector<std::uint32_t> eSet_;
    std::uint32_t seed_ = 0; ///< of the siblings' own streams
};

} // namespace

CrossoverInfo eaxCrossover() {
    return {.key = "eax",
            .name = "EAX",
            .title = "Edge assembly",
            .idea =
                "One parent takes a few of the other's edges, and any subtours are joined cheaply.",
            .hint = "",
            .focus = TraceFocus::Cycles,
            .exampleChoices = {{ChoiceKind::Cycle, {0}}},
            .copiesIdenticalParents = always,
            .create = CrossoverOf<Eax>::create,
            .heritage = Heritage::EdgesByCost,
            .settings = {eaxSets},
            .stages = eaxStages,
            .usesNeighbours = true};
}

} // namespace tourlab
