#include "ui/document/lane_names.hpp"

#include "core/crossover/registry.hpp"
#include "core/evolution/presets.hpp"
#include "ui/document/operator_keys.hpp"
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

bool isRivalsMove(const Setting& setting, const Settings& lane) {
    return setting.key == "mutation" && rivalIn(lane) != nullptr;
}

/// The values that the lane reads, other than its operator, for each setting that `differs`
/// accepts.
QStringList departures(const Settings& lane, const auto& differs) {
    QStringList parts;
    for (const Setting& setting : settingTable()) {
        if (setting.key != "crossover" && setting.key != "method" && hasEffect(setting, lane) &&
            differs(setting)) {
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
        return isRivalsMove(setting, lane) || (std::ranges::any_of(lanes, differsFrom) &&
                                               (!presetsDiffer || differsFrom(preset.settings)));
    });
    if (presetsDiffer) {
        parts.prepend(fromUtf8(preset.key));
    }
    return parts.join(", ");
}

/// Whether the lane departs from the common settings in more than its operator and a rival's move.
bool hasOwnSettings(const Settings& lane, const Settings& common) {
    return !departures(lane, [&](const Setting& setting) {
                return setting.get(lane) != setting.get(common) && !isRivalsMove(setting, lane);
            }).isEmpty();
}

/// A lane's name and idea, if nothing sets it apart.
LaneName plainName(const Settings& lane) {
    if (const SolverInfo* rival = rivalIn(lane)) {
        const QString move = QCoreApplication::translate("LaneNames", "Moves by %1. ")
                                 .arg(coreText(infoOf(lane.mutation).label));
        return {.brief = coreText(rival->label),
                .detail = (rival->mutates ? move : QString()) + coreText(rival->help),
                .crossover = QCoreApplication::translate(
                    "LaneNames", "A rival to the genetic algorithm: one tour, and no crossover")};
    }
    const CrossoverInfo& info = crossoverNamed(lane.crossover);
    return {.brief = fromUtf8(info.name),
            .detail = coreText(info.idea),
            .crossover =
                fromUtf8(info.method(lane.crossoverOptions).name) + ": " + coreText(info.title)};
}

} // namespace

std::vector<LaneName> nameLanes(std::span<const Settings> lanes,
                                const std::map<std::size_t, std::string>& given,
                                const Settings& common) {
    std::vector<LaneName> names;
    for (const Settings& lane : lanes) {
        LaneName name = plainName(lane);
        const bool repeated = std::ranges::count_if(lanes, [&lane](const Settings& other) {
                                  return operatorKey(other) == operatorKey(lane);
                              }) > 1;
        if (const QString apart = whatSetsApart(lane, lanes);
            !apart.isEmpty() && (repeated || hasOwnSettings(lane, common))) {
            name.detail = apart;
        }
        if (const auto own = given.find(names.size()); own != given.end() && !own->second.empty()) {
            name.detail.prepend(name.brief + ": ");
            name.brief = fromUtf8(own->second);
        } else if (repeated) {
            name.brief += ' ' + QString::number(names.size() + 1);
        }
        names.push_back(name);
    }
    return names;
}

std::vector<LaneName> nameLanes(const RaceSetup& setup) {
    return nameLanes(setup.laneSettings(), setup.names, setup.common);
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
        if (const QString crossover = fromUtf8(nameOfRun(lanes[lane++]));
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
