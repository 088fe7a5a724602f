#include "core/stepping/selection_draws.hpp"

#include "core/evolution/selection.hpp"
#include "core/evolution/streams.hpp"

#include <algorithm>

namespace tourlab {
namespace {

/// No contestant is cheaper than the winner, and of equal ones the first wins. So every seating
/// with only dearer tours before the winner is equally likely: seatings are drawn until one is
/// such. On average, that takes at most `size` tries.
std::vector<std::uint32_t> contestantsWith(std::uint32_t winner, std::span<const Member> population,
                                           std::uint32_t size, Random random) {
    const Cost winning = population[winner].cost;
    std::vector<std::uint32_t> noCheaper;
    for (std::uint32_t tour = 0; tour < population.size(); ++tour) {
        if (population[tour].cost >= winning) {
            noCheaper.push_back(tour);
        }
    }
    std::vector<std::uint32_t> contestants(size);
    while (true) {
        for (std::uint32_t& tour : contestants) {
            tour = noCheaper[random.below(noCheaper.size())];
        }
        const std::size_t seat = random.below(size);
        contestants[seat] = winner;
        if (std::ranges::all_of(std::span(contestants).first(seat), [&](std::uint32_t tour) {
                return population[tour].cost > winning;
            })) {
            return contestants;
        }
    }
}

} // namespace

std::vector<Draw> selectionDraws(const GenerationReport& report, std::size_t step) {
    const Settings& settings = report.settings;
    const Random stream = streamFor(settings.seed, report.generation, Purpose::Selection);
    std::vector<Member> population;
    population.reserve(report.parents.size());
    for (const GenerationReport::Parent& parent : report.parents) {
        population.push_back({.cost = parent.cost});
    }
    std::vector<Selector::Pointer> pointers;
    Selector selector;
    selector.resize(population.size());
    selector.select(population, settings, stream, &pointers);

    std::vector<Draw> draws;
    for (std::size_t place = 0; place < pointers.size(); place += step) {
        const auto [position, tour] = pointers[place];
        draws.push_back({.tour = tour, .pointer = position});
        if (infoOf(settings.selection).usesContestants) {
            draws.back().contestants =
                contestantsWith(tour, population, settings.tournamentSize, stream.fork(place));
        }
    }
    return draws;
}

} // namespace tourlab
