#include "ui/race/lane_names.hpp"

#include "core/crossover/registry.hpp"
#include "ui/views/wording.hpp"

#include <QStringList>

#include <algorithm>

namespace tourlab::ui {

std::vector<LaneName> nameLanes(std::span<const Settings> lanes) {
    std::vector<LaneName> names;
    for (const Settings& lane : lanes) {
        const CrossoverInfo& info = crossoverNamed(lane.crossover);
        LaneName name{.brief = fromUtf8(info.name),
                      .detail = coreText(info.title),
                      .help = coreText(info.idea)};
        if (std::ranges::count(lanes, lane.crossover, &Settings::crossover) > 1) {
            name.brief += ' ' + QString::number(names.size() + 1);
        }
        names.push_back(name);
    }
    return names;
}

QString describeRun(const Settings& settings) {
    const Setting& seed = settingNamed("seed");
    QStringList parts{settingText(seed, settings.seed)};
    for (const Setting* setting : differences(settings, {})) {
        if (setting != &seed && setting->key != "crossover" && setting->key != "generations") {
            parts << settingText(*setting, setting->get(settings));
        }
    }
    return parts.join(", ");
}

} // namespace tourlab::ui
