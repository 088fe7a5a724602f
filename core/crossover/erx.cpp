#include "core/crossover/crossover.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

namespace tourlab {
namespace {

/// Edge recombination crossover (Whitley, Starkweather and Shaner 1991). The child walks along the
/// parents' edges, in either direction, always to the neighbour that has the fewest neighbours
/// left. It never looks at a cost. O(n).
class Erx {
public:
    explicit Erx(const Instance& instance)
        : neighbours_(instance.size()), remaining_(instance.size()), unvisited_(instance.size()),
          placeInUnvisited_(instance.size()) {}

    static std::vector<std::string_view> rule(const CrossoverOptions& /*options*/) {
        return {"List each city's neighbours in both parents.",
                "Start at city 1. Strike each visited city from every list.",
                "Go to the neighbour that has the fewest neighbours left.",
                "Break a tie at random.", "At a dead end, go to a random unvisited city."};
    }

    void cross(const Mating& mating, TourSpan child, auto& choices, auto& tracer) {
        if (!std::remove_cvref_t<decltype(tracer)>::listens && child.size() > 2 &&
            areOneCycle(mating)) {
            // Most pairs of a run are, and then the only choice is which way to set out.
            const std::array ways{mating.first[1], mating.first.back()};
            std::ranges::copy(mating.first, child.begin());
            if (choices.pick(ChoiceKind::NextCity, ways) == 1) {
                std::ranges::reverse(child.subspan(1));
            }
            return;
        }
        buildTable(mating);
        City current = child[0] = 0;
        tracer.step(describeStart);
        for (std::size_t position = 1; position < child.size(); ++position) {
            const std::span<const City> options = leave(current);
            const City next = options[choices.pick(ChoiceKind::NextCity, options)];
            tracer.step([&] { return describe(mating, position, current, options, next); });
            current = child[position] = next;
        }
    }

private:
    enum RuleLine : std::uint8_t { Table, Start, Fewest, TieBreak, DeadEnd };

    /// A visited city's count: so high that it never has the fewest.
    static constexpr std::uint32_t visited = 1000;
    static constexpr std::uint32_t mostNeighbours = 4;

    static bool areOneCycle(const Mating& mating) {
        const TourView rest = mating.first.subspan(1);
        return std::equal(rest.begin(), rest.end(), mating.second.begin() + 1) ||
               std::equal(rest.begin(), rest.end(), mating.second.rbegin());
    }

    static void forEachCity(TourView tour, const auto& visit) {
        City before = tour.back();
        for (std::size_t position = 0; position < tour.size(); ++position) {
            visit(tour[position], tour[position + 1 < tour.size() ? position + 1 : 0], before);
            before = tour[position];
        }
    }

    /// A neighbour that is already listed is replaced by the city itself, which will have been
    /// visited by the time its row is read. Rows then have one length and need no branches.
    void buildTable(const Mating& mating) {
        forEachCity(mating.first, [this](City city, City after, City before) {
            neighbours_[city][0] = after;
            neighbours_[city][1] = before == after ? city : before;
        });
        forEachCity(mating.second, [this](City city, City after, City before) {
            auto& row = neighbours_[city];
            row[2] = after == row[0] || after == row[1] ? city : after;
            row[3] = before == row[0] || before == row[1] ? city : before;
            remaining_[city] =
                mostNeighbours - static_cast<std::uint32_t>(std::ranges::count(row, city));
        });
        std::iota(unvisited_.begin(), unvisited_.end(), City{0});
        std::iota(placeInUnvisited_.begin(), placeInUnvisited_.end(), 0U);
        unvisitedCount_ = unvisited_.size();
    }

    /// Strikes `city` from the table, and returns the cities that the child may go to next.
    std::span<const City> leave(City city) {
        const City moved = unvisited_[--unvisitedCount_];
        unvisited_[placeInUnvisited_[city]] = moved;
        placeInUnvisited_[moved] = placeInUnvisited_[city];
        remaining_[city] = visited;

        const auto row = neighbours_[city];
        std::uint32_t fewest = visited;
        for (const City neighbour : row) {
            fewest = std::min(fewest, --remaining_[neighbour]);
        }
        if (fewest > mostNeighbours) {
            return std::span(unvisited_).first(unvisitedCount_);
        }
        std::size_t ties = 0;
        for (const City neighbour : row) {
            tied_[ties] = neighbour;
            ties += remaining_[neighbour] == fewest ? 1U : 0U;
        }
        return std::span(tied_).first(ties);
    }

    static TraceStep describeStart() {
        return {.title = "Start",
                .sentence = "The edge table lists each city's neighbours in both parents. The "
                            "child starts at city 1, which is struck from every list.",
                .ruleLines = {Table, Start},
                .position = 0,
                .placed = 0};
    }

    [[nodiscard]] std::vector<Offer> describeOffers(const Mating& mating, City current,
                                                    std::span<const City> options) {
        if (current == 0) {
            secondPlaces_ = positionsIn(mating.second);
        }
        const auto& row = neighbours_[current];
        std::vector<Offer> offers;
        for (const City city : row) {
            if (remaining_[city] > mostNeighbours) {
                continue;
            }
            const auto [low, high] = std::minmax(secondPlaces_[current], secondPlaces_[city]);
            const bool inSecond = high - low == 1 || high - low == secondPlaces_.size() - 1;
            const bool allowed = std::ranges::find(options, city) != options.end();
            offers.push_back(
                {.city = city,
                 .from = originOf(city == row[0] || city == row[1], inSecond),
                 .score = remaining_[city],
                 .objection = allowed ? "" : "another neighbour has fewer neighbours left"});
        }
        std::ranges::sort(offers, {}, &Offer::city);
        return offers;
    }

    static std::string describeCounts(City current, const std::vector<Offer>& offers) {
        std::vector<std::string> counts;
        counts.reserve(offers.size());
        for (const Offer& offer : offers) {
            counts.push_back(
                fmt::format("{} (with {} left)", cityNumber(offer.city), offer.score.value_or(0)));
        }
        return fmt::format("City {}'s unvisited neighbours are {}.", cityNumber(current),
                           listInWords(counts));
    }

    TraceStep describe(const Mating& mating, std::size_t position, City current,
                       std::span<const City> options, City next) {
        TraceStep step{.kind = StepKind::Decide,
                       .title = fmt::format("From city {}", cityNumber(current)),
                       .ruleLines = {Fewest},
                       .current = current,
                       .offers = describeOffers(mating, current, options),
                       .position = position,
                       .placed = next,
                       .draws =
                           options.size() > 1 ? std::optional(ChoiceKind::NextCity) : std::nullopt};
        if (step.offers.empty()) {
            step.kind = options.size() > 1 ? StepKind::AnyCity : StepKind::Decide;
            step.ruleLines = {DeadEnd};
            step.sentence = fmt::format("City {} has no neighbours left: a dead end. The child "
                                        "jumps to an unvisited city at random, here {}.",
                                        cityNumber(current), cityNumber(next));
        } else if (step.offers.size() == 1) {
            step.sentence = fmt::format("City {} has one neighbour left, so the child goes to {}.",
                                        cityNumber(current), cityNumber(next));
        } else if (options.size() == 1) {
            step.sentence = fmt::format("{} City {} has the fewest left, so the child goes there.",
                                        describeCounts(current, step.offers), cityNumber(next));
        } else {
            Tour tied(options.begin(), options.end());
            std::ranges::sort(tied);
            step.kind = StepKind::Tie;
            step.ruleLines = {Fewest, TieBreak};
            step.sentence = fmt::format("{} Cities {} tie for the fewest, and the tie goes to {}.",
                                        describeCounts(current, step.offers), numbersInWords(tied),
                                        cityNumber(next));
        }
        return step;
    }

    /// After and before in parent 1, then after and before in parent 2.
    std::vector<std::array<City, mostNeighbours>> neighbours_;
    std::vector<std::uint32_t> remaining_;
    std::vector<City> unvisited_;
    std::vector<std::uint32_t> placeInUnvisited_;
    std::size_t unvisitedCount_ = 0;
    std::array<City, mostNeighbours> tied_{};
    std::vector<std::uint32_t> secondPlaces_; ///< used only while tracing
};

} // namespace

CrossoverInfo erxInfo() {
    return {.key = "erx",
            .name = "ERX",
            .title = "Edge recombination",
            .idea = "The child follows its parents' edges, without looking at their costs.",
            .hint = "Look up the current city's row in the edge table.",
            .focus = TraceFocus::EdgeTable,
            .exampleChoices = {{ChoiceKind::NextCity, {4, 3, 5}}},
            .create = CrossoverOf<Erx>::create};
}

} // namespace tourlab
