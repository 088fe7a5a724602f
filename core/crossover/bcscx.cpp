#include "core/crossover/start_city.hpp"
#include "core/crossover/unvisited_ring.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tourlab {
namespace {

/// Bidirectional circular SCX. Each parent offers its nearest unvisited city in both directions,
/// wrapping round, and the cheapest of the four edges wins; a tie goes to the earliest. O(n).
class Bcscx {
public:
    static constexpr bool turnsParents = true;

    explicit Bcscx(const Instance& instance)
        : instance_(instance), first_(instance.size()), second_(instance.size()) {}

    static std::vector<std::string_view> rule(const CrossoverOptions& /*options*/) {
        return {"Start at city 1.",
                "Each parent offers its first unvisited city forwards and its first backwards, "
                "wrapping round.",
                "Take the cheapest of the four edges; a tie goes to the earliest offer. Repeat "
                "from line 2."};
    }

    void cross(const Mating& mating, TourSpan child, auto& /*choices*/, auto& tracer) {
        first_.reset(mating.first, true);
        second_.reset(mating.second, true);
        City current = child[0] = 0;
        tracer.step([&] {
            return describeStartCity(
                mating, StartCity::First, 0,
                "From here on each parent offers two cities, one on either side.");
        });
        for (std::size_t position = 1; position < child.size(); ++position) {
            const UnvisitedRing::Link first = first_.leave(current);
            const UnvisitedRing::Link second = second_.leave(current);
            const std::array offers{first.next, first.previous, second.next, second.previous};
            std::array<Cost, 4> costs{};
            std::ranges::transform(offers, costs.begin(),
                                   [&](City city) { return instance_.cost(current, city); });
            const City next =
                offers[static_cast<std::size_t>(std::ranges::min_element(costs) - costs.begin())];
            tracer.step([&] { return describe(mating, position, current, offers, next); });
            current = child[position] = next;
        }
    }

private:
    enum RuleLine : std::uint8_t { Start, Scan, Compare };

    [[nodiscard]] TraceStep describe(const Mating& mating, std::size_t position, City current,
                                     const std::array<City, 4>& cities, City next) const {
        TraceStep step{.kind = StepKind::Decide,
                       .title = fmt::format("From city {}", mating.name(current)),
                       .ruleLines = {Scan, Compare},
                       .current = current,
                       .position = position,
                       .placed = next};
        const auto words = [&](City city) {
            return fmt::format("{} (cost {})", mating.name(city),
                               mating.costText(instance_, instance_.cost(current, city)));
        };
        for (std::size_t index = 0; const City city : cities) {
            const Cost cost = instance_.cost(current, city);
            const char* objection = cost > instance_.cost(current, next)
                                        ? "another offer is cheaper"
                                        : "a tie goes to the earliest offer";
            step.offers.push_back({.city = city,
                                   .from = index++ < 2 ? Origin::First : Origin::Second,
                                   .score = cost,
                                   .objection = city == next ? "" : objection});
        }
        step.sentence =
            fmt::format("Parent 1 offers {} forwards and {} backwards. Parent 2 offers {} and {}. "
                        "The cheapest edge leads to {}.",
                        words(cities[0]), words(cities[1]), words(cities[2]), words(cities[3]),
                        mating.name(next));
        return step;
    }

    const Instance& instance_;
    UnvisitedRing first_;
    UnvisitedRing second_;
};

} // namespace

CrossoverInfo bcscxCrossover() {
    return {.key = "bcscx",
            .name = "BCSCX",
            .title = "Bidirectional circular SCX",
            .idea = "As SCX, but each parent offers a city in both directions.",
            .hint = "Read both ways from the current city in each parent, wrapping round.",
            .focus = TraceFocus::EdgeCosts,
            .create = CrossoverOf<Bcscx>::create,
            .heritage = Heritage::EdgesByCost};
}

} // namespace tourlab
