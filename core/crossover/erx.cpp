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
        : table_(instance.size()), unvisited_(instance.size()), placeInUnvisited_(instance.size()) {
    }

    static std::vector<std::string_view> rule(const CrossoverOptions& /*options*/) {
        return {"List each city's neighbours in both parents.",
                "Start at city 1. Strike each visited city from every list.",
                "Go to the neighbour that has the fewest neighbours left.",
                "Break a tie at random.", "At a dead end, go to a random unvisited city."};
    }

    void cross(const Mating& mating, TourSpan child, auto& choices, auto& tracer) {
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

    /// A neighbour that is already listed is replaced by the city itself, which will have been
    /// visited by the time its row is read. Rows then have one length and need no branches.
    void buildTable(const Mating& mating) {
        forEachStop(mating.first, [this](City before, City city, City after) {
            table_[city].neighbours[0] = after;
            table_[city].neighbours[1] = before == after ? city : before;
        });
        forEachStop(mating.second, [this](City before, City city, City after) {
            auto& row = table_[city].neighbours;
            const City onward = row[0];
            const City back = row[1];
            const bool afterListed = isEither(after, onward, back);
            const bool beforeListed = isEither(before, onward, back);
            row[2] = afterListed ? city : after;
            row[3] = beforeListed ? city : before;
            table_[city].left = mostNeighbours - (back == city ? 1U : 0U) -
                                (afterListed ? 1U : 0U) - (beforeListed ? 1U : 0U);
        });
        std::iota(unvisited_.begin(), unvisited_.end(), City{0});
        std::iota(placeInUnvisited_.begin(), placeInUnvisited_.end(), 0U);
        unvisitedCount_ = unvisited_.size();
    }

    /// Strikes `city` from the table, and returns the cities that the child may go to next.
    std::span<const City> leave(City city) {
        // Every read comes before the writes, whose addresses the reads would otherwise wait for.
        const City moved = unvisited_[--unvisitedCount_];
        const std::uint32_t vacated = placeInUnvisited_[city];
        table_[city].left = visited;
        const auto row = table_[city].neighbours;
        std::array<std::uint32_t, mostNeighbours> left{};
        for (std::size_t index = 0; index < mostNeighbours; ++index) {
            left[index] = table_[row[index]].left - 1;
        }
        for (std::size_t index = 0; index < mostNeighbours; ++index) {
            table_[row[index]].left = left[index];
        }
        unvisited_[vacated] = moved;
        placeInUnvisited_[moved] = vacated;
        const std::uint32_t fewest = std::min({left[0], left[1], left[2], left[3]});
        if (fewest > mostNeighbours) {
            return std::span(unvisited_).first(unvisitedCount_);
        }
        std::size_t ties = 0;
        for (std::size_t index = 0; index < mostNeighbours; ++index) {
            tied_[ties] = row[index];
            ties += left[index] == fewest ? 1U : 0U;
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
        const auto& row = table_[current].neighbours;
        std::vector<Offer> offers;
        for (const City city : row) {
            if (table_[city].left > mostNeighbours) {
                continue;
            }
            const auto [low, high] = std::minmax(secondPlaces_[current], secondPlaces_[city]);
            const bool inSecond = high - low == 1 || high - low == secondPlaces_.size() - 1;
            const bool allowed = std::ranges::find(options, city) != options.end();
            offers.push_back(
                {.city = city,
                 .from = originOf(city == row[0] || city == row[1], inSecond),
                 .score = table_[city].left,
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

    /// Counting a neighbour down fetches its row too, which is then at hand if the child goes
    /// there.
    struct Row {
        std::array<City, mostNeighbours>
            neighbours; ///< after and before in parent 1, then in parent 2
        std::uint32_t left;
    };

    std::vector<Row> table_;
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
            .create = CrossoverOf<Erx>::create,
            // The only choice is then the first: onward along parent 1, or back.
            .reversesOneCycle = [](Random random) { return random.below(2) == 1; }};
}

} // namespace tourlab
