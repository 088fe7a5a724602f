#include "core/experiment/ablation.hpp"

#include "core/evolution/equivalence.hpp"
#include "core/evolution/solver.hpp"
#include "core/support/input_error.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tourlab {
namespace {

std::vector<const Setting*> changesBetween(const Settings& from, const Settings& to) {
    std::vector<const Setting*> changes = differences(from, to);
    std::erase_if(changes, [&](const Setting* setting) {
        return !matters(*setting, from) && !matters(*setting, to);
    });
    return changes;
}

Settings withValueOf(const Setting& setting, const Settings& other, Settings settings) {
    setting.assign(settings, setting.get(other));
    return settings;
}

} // namespace

std::vector<Configuration> ablationBetween(const Configuration& from, const Configuration& to) {
    if (reduced(from.settings) == reduced(to.settings)) {
        throw InputError("an ablation needs two configurations that differ: give two presets, or "
                         "two values of some settings");
    }
    std::vector<Configuration> all{from, to};
    const auto addEach = [&](const Configuration& base, const Configuration& other,
                             std::string_view words) {
        for (const Setting* change : changesBetween(from.settings, to.settings)) {
            const Settings settings = withValueOf(*change, other.settings, base.settings);
            all.push_back({.label = fmt::format("{}, {} {}", nameOfRun(settings), words,
                                                settingInWords(*change, to.settings)),
                           .preset = base.preset,
                           .settings = settings});
        }
    };
    addEach(from, to, "only");
    addEach(to, from, "all but");
    all = withoutDuplicates(all);
    // `to` stood second so that it would outlast its duplicates; it belongs last.
    std::rotate(all.begin() + 1, all.begin() + 2, all.end());
    return all;
}

std::vector<ChangeEffect> changeEffects(const Summary& summary,
                                        std::optional<std::size_t> instance) {
    const Plan& plan = summary.plan();
    std::vector<ChangeEffect> effects;
    if (plan.aim != Aim::Ablation ||
        summary.ranking(instance).size() < plan.configurations.size()) {
        return effects;
    }
    const Settings& from = plan.configurations.front().settings;
    const Settings& to = plan.configurations.back().settings;
    for (const Setting* change : changesBetween(from, to)) {
        const auto only = plan.find(withValueOf(*change, to, from));
        const auto without = plan.find(withValueOf(*change, from, to));
        if (only && without) {
            effects.push_back(
                {.change = settingInWords(*change, to),
                 .alone = summary.between(*only, 0, instance),
                 .last = summary.between(plan.configurations.size() - 1, *without, instance)});
        }
    }
    std::ranges::stable_sort(effects, std::greater(), [](const ChangeEffect& one) {
        return std::pair(one.clear(), one.meanGain());
    });
    return effects;
}

} // namespace tourlab
