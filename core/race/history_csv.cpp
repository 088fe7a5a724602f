#include "core/race/history_csv.hpp"

#include "core/evolution/solver.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

namespace tourlab {
namespace {

std::string settingCells(const Settings& settings) {
    std::string cells;
    for (const Setting& setting : settingTable()) {
        const bool blank = rivalIn(settings) != nullptr && !hasEffect(setting, settings);
        cells += ',' + (blank ? "" : formatSetting(setting.get(settings)));
    }
    return cells;
}

std::string excessCell(Cost cost, std::optional<Cost> optimum) {
    const auto excess = excessPercent(cost, optimum);
    return excess ? fmt::format("{:.4f}", *excess) : "";
}

std::string sampleRow(std::size_t lane, const Sample& sample, const std::string& settings,
                      std::optional<Cost> optimum, const RoadPenalty& penalty) {
    const bool whole = penalty.each == 0;
    const std::size_t missing = penalty.missingIn(sample.best);
    return fmt::format("{},{},{:.6f},{},{},{},{}{}{}\n", lane + 1, sample.generation,
                       sample.seconds, formatNumber(penalty.lengthIn(sample.best)),
                       whole ? formatNumber(sample.mean) : "",
                       missing == 0 ? excessCell(sample.best, optimum) : "",
                       whole ? excessCell(sample.mean, optimum) : "", settings,
                       whole ? "" : fmt::format(",{}", missing));
}

} // namespace

std::string writeHistoryCsv(const RaceSnapshot& race, std::span<const SettingChange> changes,
                            std::optional<Cost> optimum) {
    return writeHistoryCsv(race, changes, optimum, {});
}

std::string writeHistoryCsv(const RaceSnapshot& race, std::span<const SettingChange> changes,
                            std::optional<Cost> optimum, const RoadPenalty& penalty) {

    std::string csv = "lane,generation,seconds,best,mean,best_excess_percent,mean_excess_percent";
    for (const Setting& setting : settingTable()) {
        csv += fmt::format(",{}", setting.key);
    }
    csv += penalty.each == 0 ? "\n" : ",missing_edges\n";
    for (std::size_t lane = 0; lane < race.lanes.size(); ++lane) {
        Settings settings = race.lanes[lane]->settings;
        std::string cells = settingCells(settings);
        auto change = changes.begin();
        for (const Sample& sample : race.lanes[lane]->history.samples()) {
            for (; change != changes.end() &&
                   (change->lane != lane || change->generation < sample.generation);
                 ++change) {
                if (change->lane == lane) {
                    settingNamed(change->key).set(settings, change->value);
                    cells = settingCells(settings);
                }
            }
            csv += sampleRow(lane, sample, cells, optimum, penalty);
        }
    }
    return csv;
}

} // namespace tourlab
