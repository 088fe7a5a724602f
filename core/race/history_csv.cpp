#include "core/race/history_csv.hpp"

#include "core/support/text.hpp"

#include <fmt/core.h>

namespace tourlab {
namespace {

std::string settingCells(const Settings& settings) {
    std::string cells;
    for (const Setting& setting : settingTable()) {
        cells += ',' + formatSetting(setting.get(settings));
    }
    return cells;
}

std::string excessCell(Cost cost, std::optional<Cost> optimum) {
    const auto excess = excessPercent(cost, optimum);
    return excess ? fmt::format("{:.4f}", *excess) : "";
}

} // namespace

std::string writeHistoryCsv(const RaceSnapshot& race, std::span<const SettingChange> changes,
                            std::optional<Cost> optimum) {
    std::string csv = "lane,generation,seconds,best,mean,best_excess_percent,mean_excess_percent";
    for (const Setting& setting : settingTable()) {
        csv += fmt::format(",{}", setting.key);
    }
    csv += '\n';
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
            csv += fmt::format("{},{},{:.6f},{},{},{},{}{}\n", lane + 1, sample.generation,
                               sample.seconds, formatNumber(sample.best), formatNumber(sample.mean),
                               excessCell(sample.best, optimum), excessCell(sample.mean, optimum),
                               cells);
        }
    }
    return csv;
}

} // namespace tourlab
