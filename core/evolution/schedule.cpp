#include "core/evolution/schedule.hpp"

#include "core/evolution/setting_table.hpp"

namespace tourlab {

Schedule::Schedule(const Settings& settings, const CrossoverInfo& crossover, std::size_t cities)
    : settings_(settings), crossover_(crossover), mostTours_(mostToursFor(cities)) {}

void Schedule::note(std::span<const Member> survivors) {
    if (settings_.patience == 0) {
        stagnation_.note(cheapestOf(survivors).cost, settings_.brood);
        return;
    }
    // The first tour may be the best from before a restart, which would hide all progress.
    stagnation_.noteWithPatience(cheapestOf(survivors.subspan(1)).cost,
                                 std::ranges::max(survivors, {}, &Member::cost).cost,
                                 settings_.patience + (survivors.size() / 5));
}

void Schedule::settingsChanged() {
    if (stages()) {
        stagnation_ = {};
    }
}

std::optional<Schedule::Restart> Schedule::takeRestart(Generation generation,
                                                       std::size_t population) {
    const bool grows = stagesOver() && population < largestPopulation();
    const bool stalled = settings_.restartAfter > 0 && stagnation_.idle() >= settings_.restartAfter;
    if (!grows && !stalled) {
        return std::nullopt;
    }
    stagnation_ = {};
    // A larger population keeps the cheapest tour, and reuses the tours of generation 0.
    const std::size_t size = grows ? std::min(2 * population, largestPopulation()) : population;
    return Restart{.population = static_cast<std::uint32_t>(size),
                   .kept = grows ? 1U : 0U,
                   .newcomersOf = grows ? 0 : generation};
}

CrossoverOptions Schedule::options() const {
    const std::optional<StagedOptions> staged = stages();
    return staged ? (*staged)[stagnation_.stage() == Stagnation::Stage::Local ? 0 : 1]
                  : settings_.crossoverOptions;
}

bool Schedule::ended(std::size_t population) const {
    return stagesOver() && settings_.restartAfter == 0 && population >= largestPopulation();
}

std::optional<StagedOptions> Schedule::stages() const {
    return crossover_.stages != nullptr ? crossover_.stages(settings_.crossoverOptions)
                                        : std::nullopt;
}

bool Schedule::stagesOver() const {
    return stagnation_.stage() == Stagnation::Stage::Over && stages();
}

std::size_t Schedule::largestPopulation() const {
    return std::min(settings_.largestPopulation, mostTours_);
}

} // namespace tourlab
