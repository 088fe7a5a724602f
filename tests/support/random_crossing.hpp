#pragma once

#include "core/evolution/setting_table.hpp"
#include "core/stepping/walkthrough.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/property.hpp"

namespace tourlab::test {

inline CrossoverOptions optionsWith(std::string_view key, std::string_view value) {
    Settings settings;
    settingNamed(key).set(settings, settingNamed(key).parse(value));
    return settings.crossoverOptions;
}

/// For property tests: parents that start anywhere, on costs that may be asymmetric. Half of the
/// pairs are kin.
struct RandomCrossing {
    RandomCrossing(std::uint64_t seed, std::size_t mostCities)
        : RandomCrossing(Random(seed), 1 + (scramble(seed) % mostCities)) {}

    RandomCrossing(Random stream, std::size_t size)
        : random(stream), cities(size),
          instance(std::make_shared<const Instance>(randomInstance(cities, random))),
          parents{identityTour(cities), {}} {
        random.shuffle(TourSpan(parents[0]));
        parents[1] = parents[0];
        if (random.chance(0.5)) {
            random.shuffle(TourSpan(parents[1]));
        }
        for (std::size_t change = random.below(5); change > 0; --change) {
            const TourSpan rest = TourSpan(parents[1]).subspan(random.below(cities));
            std::ranges::reverse(rest.first(std::min(2 + random.below(4), rest.size())));
        }
    }

    [[nodiscard]] CrossoverCase under(std::string_view key, std::string_view setting = {},
                                      std::string_view value = {}) const {
        return {.instance = instance,
                .crossover = std::string(key),
                .parents = parents,
                .options = setting.empty() ? CrossoverOptions{} : optionsWith(setting, value),
                .stream = random};
    }

    /// With a random variant of each of its settings.
    CrossoverCase underAnyVariant(const CrossoverInfo& info) {
        CrossoverCase setup = under(info.key);
        for (const OperatorSetting& setting : info.settings) {
            setting.set(setup.options,
                        static_cast<std::uint32_t>(setting.variants.empty()
                                                       ? setting.least + random.below(4)
                                                       : random.below(setting.variants.size())));
        }
        return setup;
    }

    /// From 0 to n, in any order.
    std::vector<std::uint32_t> cuts(std::size_t count) {
        Tour places = identityTour(cities + 1);
        random.shuffle(TourSpan(places));
        places.resize(count);
        return places;
    }

    /// From 1, ascending.
    std::vector<std::uint32_t> positions() {
        std::vector<std::uint32_t> picked = cityNumbers(identityTour(cities));
        std::erase_if(picked, [this](std::uint32_t) { return random.chance(0.5); });
        return picked;
    }

    Random random;
    std::size_t cities;
    std::shared_ptr<const Instance> instance;
    Parents parents;
};

} // namespace tourlab::test
