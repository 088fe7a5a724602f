#pragma once

#include "core/crossover/registry.hpp"
#include "core/evolution/setting_table.hpp"

#include <set>

namespace tourlab::test {

/// Any operator under any of the algorithm's options, with enough mutation to be seen.
inline Settings anySettings(Random& random, std::uint32_t population) {
    Settings settings{.population = population,
                      .crossoverRate = random.below(2) == 0 ? 1 : 0.7,
                      .mutationRate = 0.2,
                      .seed = random.next(),
                      .elites = 1,
                      .brood = static_cast<std::uint32_t>(1 + random.below(2)),
                      .restartAfter = 3 * random.below(2)};
    for (const Setting& setting : settingTable()) {
        if (const auto* options = std::get_if<SettingOptions>(&setting.domain);
            options != nullptr && setting.key != "method") {
            setting.set(settings, std::string(options->at(random.below(options->size())).key));
        }
    }
    if (random.below(2) == 0) {
        settings.search.moves = SearchMoves::None;
    }
    return settings;
}

using EdgeSet = std::set<std::pair<City, City>>;

inline std::pair<City, City> edgeKey(TourView tour, std::size_t position, bool symmetric) {
    const City from = tour[position];
    const City to = tour[(position + 1) % tour.size()];
    return symmetric && to < from ? std::pair(to, from) : std::pair(from, to);
}

inline EdgeSet edgeSetOf(TourView tour, bool symmetric) {
    EdgeSet edges;
    for (std::size_t position = 0; position < tour.size(); ++position) {
        edges.insert(edgeKey(tour, position, symmetric));
    }
    return edges;
}

} // namespace tourlab::test
