#include "core/crossover/start_city.hpp"
#include "core/crossover/unvisited_ring.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tourlab {
namespace {

constexpr auto scxScans = std::to_array<Variant>(
    {{"stop", "stops",
      "A parent that has no unvisited city after the current one offers the lowest-numbered "
      "unvisited city, as in the paper."},
     {"wrap", "wraps round", "At its last city a parent's search goes on from its first."}});
constexpr auto scxScan =
    OperatorSetting{.key = "scx_scan",
                    .label = "SCX scan",
                    .help = "Whether a parent's scan stops at its last city or wraps round",
                    .variants = scxScans}
        .keptIn<&CrossoverOptions::scxWraps>();

constexpr auto scxStarts = std::to_array<Variant>(
    {{"first", "city 1", "Every child is built from city 1, as in the paper."},
     {"random", "random city",
      "Each child is built from a random city, so the same parents can have different children."}});
constexpr auto scxStart = OperatorSetting{.key = "scx_start",
                                          .label = "SCX start",
                                          .help = "The city from which SCX builds a child",
                                          .variants = scxStarts}
                              .keptIn<&CrossoverOptions::scxStartsAnywhere>();

/// Sequential constructive crossover (Ahmed 2010). From the current city, each parent offers its
/// next unvisited city and the cheaper edge wins; a tie goes to the second parent. O(n).
class Scx {
public:
    static constexpr bool turnsParents = true;

    explicit Scx(const Instance& instance)
        : instance_(instance), first_(instance.size()), second_(instance.size()),
          visited_(instance.size()) {}

    static std::vector<std::string_view> rule(const CrossoverOptions& options) {
        return {options.scxStartsAnywhere ? "Start at a random city." : "Start at city 1.",
                options.scxWraps ? "Each parent offers its first unvisited city after the current "
                                   "one, wrapping round."
                                 : "Each parent offers its first unvisited city after the current "
                                   "one, without wrapping round.",
                options.scxWraps
                    ? "So a parent always has a city to offer."
                    : "A parent that has none offers the lowest-numbered unvisited city.",
                "Take the cheaper edge; parent 2 wins a tie. Repeat from line 2."};
    }

    void cross(const Mating& mating, TourSpan child, auto& choices, auto& tracer) {
        first_.reset(mating.first, mating.options.scxWraps);
        second_.reset(mating.second, mating.options.scxWraps);
        std::ranges::fill(visited_, 0);
        lowestUnvisited_ = 0;

        const StartCity start =
            mating.options.scxStartsAnywhere ? StartCity::Anywhere : StartCity::First;
        City current = child[0] = drawStartCity(mating, start, choices);
        tracer.step([&] {
            return describeStartCity(
                mating, start, current,
                "From here on each parent offers a next city, and the cheaper edge wins.");
        });
        for (std::size_t position = 1; position < child.size(); ++position) {
            visited_[current] = 1;
            const Bid first = bid(first_, current);
            const Bid second = bid(second_, current);
            const City next = first.cost < second.cost ? first.city : second.city;
            tracer.step([&] { return describe(mating, position, current, first, second, next); });
            current = child[position] = next;
        }
    }

private:
    enum RuleLine : std::uint8_t { Start, Scan, FallBack, Compare };

    struct Bid {
        City city;
        bool fallback;
        Cost cost;
    };

    TOURLAB_ALWAYS_INLINE Bid bid(UnvisitedRing& parent, City current) {
        City city = parent.leave(current).next;
        const bool fallback = city == parent.end();
        if (fallback) {
            while (visited_[lowestUnvisited_] != 0) {
                ++lowestUnvisited_;
            }
            city = lowestUnvisited_;
        }
        return {.city = city, .fallback = fallback, .cost = instance_.cost(current, city)};
    }

    [[nodiscard]] std::string describeBid(const Mating& mating, int parent, City current,
                                          const Bid& bid) const {
        if (bid.fallback) {
            return fmt::format("Parent {} has no unvisited city after {}, so it falls back on the "
                               "lowest-numbered one, {} (cost {}).",
                               parent, mating.name(current), mating.name(bid.city),
                               mating.costText(instance_, bid.cost));
        }
        return fmt::format("Parent {} offers {} (cost {}).", parent, mating.name(bid.city),
                           mating.costText(instance_, bid.cost));
    }

    [[nodiscard]] std::string describeVerdict(const Mating& mating, const Bid& first,
                                              const Bid& second, City next) const {
        if (first.city == second.city) {
            return fmt::format("They agree, so the child goes to {}.", mating.name(next));
        }
        if (first.cost == second.cost) {
            return fmt::format("The costs tie, and a tie goes to parent 2: the child goes to {}.",
                               mating.name(next));
        }
        return fmt::format("{} is less than {}, so the child goes to {}.",
                           mating.costText(instance_, std::min(first.cost, second.cost)),
                           mating.costText(instance_, std::max(first.cost, second.cost)),
                           mating.name(next));
    }

    static Offer describeOffer(Origin parent, const Bid& bid, const Bid& rival, City next) {
        Offer offer{.city = bid.city, .from = parent, .fallback = bid.fallback, .score = bid.cost};
        if (bid.city != next) {
            offer.objection = bid.cost == rival.cost
                                  ? "parent 1's offer wins only if it is strictly cheaper"
                                  : "the other parent's offer is cheaper";
        }
        return offer;
    }

    [[nodiscard]] TraceStep describe(const Mating& mating, std::size_t position, City current,
                                     const Bid& first, const Bid& second, City next) const {
        TraceStep step{.kind = StepKind::Decide,
                       .title = fmt::format("From city {}", mating.name(current)),
                       .sentence = fmt::format("{} {} {}", describeBid(mating, 1, current, first),
                                               describeBid(mating, 2, current, second),
                                               describeVerdict(mating, first, second, next)),
                       .ruleLines = {Scan, Compare},
                       .current = current,
                       .offers = {describeOffer(Origin::First, first, second, next),
                                  describeOffer(Origin::Second, second, first, next)},
                       .position = position,
                       .placed = next};
        if (first.fallback || second.fallback) {
            step.ruleLines = {Scan, FallBack, Compare};
        }
        return step;
    }

    const Instance& instance_;
    UnvisitedRing first_;
    UnvisitedRing second_;
    std::vector<std::uint32_t> visited_;
    City lowestUnvisited_ = 0;
};

} // namespace

CrossoverInfo scxCrossover() {
    return {.key = "scx",
            .name = "SCX",
            .title = "Sequential constructive",
            .idea = "Each parent offers a next city, and the cheaper edge wins.",
            .hint = "Find the current city in each parent, and read on to the first city that is "
                    "not crossed out.",
            .focus = TraceFocus::EdgeCosts,
            .copiesIdenticalParents =
                [](const CrossoverOptions& options) {
                    return options.scxWraps || !options.scxStartsAnywhere;
                },
            .create = CrossoverOf<Scx>::create,
            .heritage = Heritage::EdgesByCost,
            .settings = {scxScan, scxStart}};
}

} // namespace tourlab
