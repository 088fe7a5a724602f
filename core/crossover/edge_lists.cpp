#include "core/crossover/edge_lists.hpp"

#include "core/support/text.hpp"

#include <fmt/format.h>

namespace tourlab {
namespace {

std::string countsInWords(const Mating& mating, City current, const std::vector<Offer>& offers) {
    std::vector<std::string> counts;
    counts.reserve(offers.size());
    for (const Offer& offer : offers) {
        counts.push_back(
            fmt::format("{} (with {} left)", mating.name(offer.city), offer.score.value_or(0)));
    }
    return fmt::format("City {}'s unvisited neighbours are {}.", mating.name(current),
                       listInWords(counts));
}

} // namespace

std::vector<Offer> EdgeLists::describeOffers(const Move& move, const Links& second) const {
    const Neighbours& row = neighboursOf(move.current);
    std::vector<Offer> offers;
    for (const City city : row) {
        if (visited(city)) {
            continue;
        }
        const bool allowed = std::ranges::find(move.options, city) != move.options.end();
        offers.push_back(
            {.city = city,
             .from = originOf(isEither(city, row[0], row[1]), isEither(city, second[0], second[1])),
             .score = leftTo(city),
             .objection = allowed ? "" : "another neighbour has fewer neighbours left"});
    }
    std::ranges::sort(offers, {}, &Offer::city);
    return offers;
}

TraceStep EdgeLists::describe(const Mating& mating, const Move& move, const Links& second,
                              const RuleLines& lines) const {
    const std::string current = mating.name(move.current);
    const std::string next = mating.name(move.next);
    const bool drawn = move.options.size() > 1;
    TraceStep step{.kind = StepKind::Decide,
                   .title = fmt::format("From city {}", current),
                   .ruleLines = {lines.fewest},
                   .current = move.current,
                   .offers = describeOffers(move, second),
                   .position = move.position,
                   .placed = move.next,
                   .draws = drawn ? std::optional(ChoiceKind::NextCity) : std::nullopt};
    if (step.offers.empty()) {
        step.kind = drawn ? StepKind::AnyCity : StepKind::Decide;
        step.ruleLines = {lines.deadEnd};
        step.sentence =
            fmt::format("City {} has no neighbours left: a dead end. The child jumps to "
                        "an unvisited city at random, here {}.",
                        current, next);
    } else if (step.offers.size() == 1) {
        step.sentence =
            fmt::format("City {} has one neighbour left, so the child goes to {}.", current, next);
    } else if (!drawn) {
        step.sentence = fmt::format("{} City {} has the fewest left, so the child goes there.",
                                    countsInWords(mating, move.current, step.offers), next);
    } else {
        Tour tied(move.options.begin(), move.options.end());
        std::ranges::sort(tied);
        step.kind = StepKind::Tie;
        step.ruleLines = {lines.fewest, lines.tie};
        step.sentence = fmt::format("{} Cities {} tie for the fewest, and the tie goes to {}.",
                                    countsInWords(mating, move.current, step.offers),
                                    mating.labels().inWords(tied), next);
    }
    return step;
}

} // namespace tourlab
