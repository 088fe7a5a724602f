#include "ui/document/lane_names.hpp"

#include "core/crossover/registry.hpp"
#include "core/evolution/presets.hpp"
#include "ui/document/wording.hpp"

#include <QCoreApplication>
#include <QStringList>

#include <algorithm>

namespace tourlab::ui {
namespace {

const Preset& nearestPreset(const Settings& settings) {
    return *std::ranges::min_element(presets(), {}, [&settings](const Preset& preset) {
        return differences(preset.settings, settings).size();
    });
}

/// The lane's values, other than its operator, as text, for each setting that `differs` accepts.
QStringList departures(const Settings& lane, const auto& differs) {
    QStringList parts;
    for (const Setting& setting : settingTable()) {
        if (setting.key != "crossover" && differs(setting)) {
            parts << settingText(setting, setting.get(lane));
        }
    }
    return parts;
}

QString whatSetsApart(const Settings& lane, std::span<const Settings> lanes) {
    const Preset& preset = nearestPreset(lane);
    const bool presetsDiffer = std::ranges::any_of(
        lanes, [&](const Settings& other) { return &nearestPreset(other) != &preset; });
    QStringList parts = departures(lane, [&](const Setting& setting) {
        const auto differsFrom = [&](const Settings& other) {
            return setting.get(other) != setting.get(lane);
        };
        return std::ranges::any_of(lanes, differsFrom) &&
               (!presetsDiffer || differsFrom(preset.settings));
    });
    if (presetsDiffer) {
        parts.prepend(fromUtf8(preset.key));
    }
    return parts.join(", ");
}

} // namespace

std::vector<LaneName> nameLanes(std::span<const Settings> lanes,
                                const std::map<std::size_t, std::string>& given) {
    std::vector<LaneName> names;
    for (const Settings& lane : lanes) {
        const CrossoverInfo& info = crossoverNamed(lane.crossover);
        const CrossoverInfo& method = info.method(lane.crossoverOptions);
        LaneName name{.brief = fromUtf8(info.name),
                      .detail = whatSetsApart(lane, lanes),
                      .crossover = fromUtf8(method.name) + ": " + coreText(info.title)};
        if (name.detail.isEmpty()) {
            name.detail = coreText(info.idea);
        }
        if (const auto own = given.find(names.size()); own != given.end() && !own->second.empty()) {
            name.detail.prepend(name.brief + ": ");
            name.brief = fromUtf8(own->second);
        } else if (std::ranges::count(lanes, lane.crossover, &Settings::crossover) > 1) {
            name.brief += ' ' + QString::number(names.size() + 1);
        }
        names.push_back(name);
    }
    return names;
}

std::vector<LaneName> nameLanes(const RaceSetup& setup) {
    return nameLanes(setup.laneSettings(), setup.names);
}

QString describeRace(const RaceSnapshot& race, std::span<const LaneName> names) {
    std::vector<Settings> lanes;
    lanes.reserve(race.lanes.size());
    for (const auto& lane : race.lanes) {
        lanes.push_back(lane->settings);
    }
    const Settings& first = lanes.front();
    const auto common = [&](const Setting& setting) {
        return std::ranges::all_of(
            lanes, [&](const Settings& lane) { return setting.get(lane) == setting.get(first); });
    };
    const Preset& preset = nearestPreset(first);
    const bool onePreset = std::ranges::all_of(
        lanes, [&](const Settings& lane) { return &nearestPreset(lane) == &preset; });
    QStringList parts = departures(first, [&](const Setting& setting) {
        const bool unusual =
            setting.key != "generations" && setting.get(first) != setting.get(preset.settings);
        return common(setting) && (setting.key == "seed" || unusual);
    });
    if (onePreset) {
        parts.prepend(
            QCoreApplication::translate("LaneNames", "preset %1").arg(fromUtf8(preset.key)));
    }
    QString text = parts.join(", ");
    for (std::size_t lane = 0; const LaneName& name : names) {
        QString apart = whatSetsApart(lanes[lane], lanes);
        if (const QString crossover = fromUtf8(crossoverNamed(lanes[lane++].crossover).name);
            !name.brief.startsWith(crossover)) {
            apart = apart.isEmpty() ? crossover : crossover + ", " + apart;
        }
        if (!apart.isEmpty()) {
            text += (text.isEmpty() ? "" : "; ") + name.brief + ": " + apart;
        }
    }
    return text;
}

} // namespace tourlab::ui
