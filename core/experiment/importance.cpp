#include "core/experiment/importance.hpp"

#include "core/analysis/statistics.hpp"
#include "core/evolution/equivalence.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <numeric>

namespace tourlab {
namespace {

/// The sums from which an analysis of variance is made, over some seeds.
struct GridSums {
    std::vector<double> ofCombinations;
    double ofSquares = 0;
    double seeds = 0;

    /// Adds one seed's excesses, or with a `weight` of -1 takes them out again.
    void add(const std::vector<double>& excesses, double weight) {
        for (std::size_t combination = 0; const double excess : excesses) {
            ofCombinations[combination++] += weight * excess;
            ofSquares += weight * excess * excess;
        }
        seeds += weight;
    }

    /// Each factor's share of the sum of squares, and last the share of all combinations.
    [[nodiscard]] std::vector<double> shares(const SweepGrid& grid) const {
        const double runs = seeds * static_cast<double>(ofCombinations.size());
        const double sum = std::accumulate(ofCombinations.begin(), ofCombinations.end(), 0.0);
        const double total = ofSquares - (sum * sum / runs);
        const auto shareBetween = [&](const std::vector<double>& groups) {
            const double squares =
                std::inner_product(groups.begin(), groups.end(), groups.begin(), 0.0);
            const double between =
                ((squares * static_cast<double>(groups.size())) - (sum * sum)) / runs;
            return total > 1e-12 * ofSquares ? std::clamp(between / total, 0.0, 1.0) : 0;
        };
        std::vector<double> found;
        std::size_t stride = ofCombinations.size();
        for (const SweepGrid::Factor& factor : grid.factors) {
            stride /= factor.values.size();
            std::vector<double> ofValues(factor.values.size());
            for (std::size_t combination = 0; combination < ofCombinations.size(); ++combination) {
                ofValues[combination / stride % ofValues.size()] += ofCombinations[combination];
            }
            found.push_back(shareBetween(ofValues));
        }
        found.push_back(shareBetween(ofCombinations));
        return found;
    }
};

/// For each seed that has run on the whole grid, the excess of each combination.
std::vector<std::vector<double>> excessesBySeed(const Summary& summary, const SweepGrid& grid) {
    std::vector<std::vector<double>> seeds;
    for (std::size_t seed = 0; seed < summary.excessBySeed(0).size(); ++seed) {
        std::vector<double> excesses;
        for (const std::size_t configuration : grid.configurations) {
            if (const auto excess = summary.excessBySeed(configuration).at(seed)) {
                excesses.push_back(*excess);
            }
        }
        if (excesses.size() == grid.configurations.size()) {
            seeds.push_back(std::move(excesses));
        }
    }
    return seeds;
}

/// The label as it stands within a sentence: "mutation rate", but "SCX scan".
std::string nameInSentence(const Setting& setting) {
    std::string name(setting.label);
    if (std::islower(static_cast<unsigned char>(name.at(1))) != 0) {
        name[0] = static_cast<char>(std::tolower(static_cast<unsigned char>(name[0])));
    }
    return name;
}

} // namespace

std::optional<SweepGrid> SweepGrid::of(const Plan& plan) {
    if (std::ranges::count(plan.varyingSettings(), "method", &Setting::key) > 0) {
        return std::nullopt; // methods do not share their settings
    }
    SweepGrid grid;
    std::vector<Settings> combinations{plan.configurations.front().settings};
    for (const Setting* setting : plan.varyingSettings()) {
        std::vector<SettingValue> values;
        for (const Configuration& one : plan.configurations) {
            if (std::ranges::count(values, setting->get(one.settings)) == 0) {
                values.push_back(setting->get(one.settings));
            }
        }
        if (!std::holds_alternative<SettingOptions>(setting->domain)) {
            std::ranges::sort(values);
        }
        if (combinations.size() * values.size() > maxConfigurations) {
            return std::nullopt;
        }
        for (Settings settings : std::exchange(combinations, {})) {
            for (const SettingValue& value : values) {
                setting->assign(settings, value);
                combinations.push_back(settings);
            }
        }
        grid.factors.push_back({setting, std::move(values)});
    }
    std::vector<Settings> planned(plan.configurations.size());
    std::ranges::transform(plan.configurations, planned.begin(), reduced, &Configuration::settings);
    for (const Settings& settings : combinations) {
        const auto found = std::ranges::find(planned, reduced(settings));
        if (found == planned.end() || grid.factors.empty()) {
            return std::nullopt;
        }
        grid.configurations.push_back(static_cast<std::size_t>(found - planned.begin()));
    }
    return grid;
}

std::optional<Importance> importanceOf(const Summary& summary) {
    const std::optional<SweepGrid> grid =
        summary.plan().aim == Aim::Comparison ? SweepGrid::of(summary.plan()) : std::nullopt;
    if (!grid || grid->factors.size() < 2) {
        return std::nullopt;
    }
    const std::vector<std::vector<double>> seeds = excessesBySeed(summary, *grid);
    GridSums sums{.ofCombinations = std::vector<double>(grid->configurations.size())};
    for (const std::vector<double>& excesses : seeds) {
        sums.add(excesses, 1);
    }
    if (seeds.size() < fewestSeedsForVerdict || sums.shares(*grid).back() == 0) {
        return std::nullopt;
    }
    const std::vector<double> shares = sums.shares(*grid);
    std::vector<std::vector<double>> withoutSeed;
    for (const std::vector<double>& excesses : seeds) {
        GridSums rest = sums;
        rest.add(excesses, -1);
        withoutSeed.push_back(rest.shares(*grid));
    }
    // The jackknife's margin is that of the mean of the left-out estimates, times seeds - 1.
    const auto marginOf = [&](const auto& estimate) {
        std::vector<double> estimates(withoutSeed.size());
        std::ranges::transform(withoutSeed, estimates.begin(), estimate);
        return (sums.seeds - 1) * estimateMean(estimates).margin.value_or(0);
    };

    const auto first = static_cast<std::size_t>(std::max_element(shares.begin(), shares.end() - 1) -
                                                shares.begin());
    Importance importance{
        .settings = {}, .together = shares.back(), .luck = 1 - shares.back(), .clearLeader = true};
    for (std::size_t factor = 0; factor < grid->factors.size(); ++factor) {
        importance.settings.push_back(
            {grid->factors[factor].setting, shares[factor],
             marginOf([factor](const auto& some) { return some[factor]; })});
        importance.together = std::max(importance.together - shares[factor], 0.0);
        const double doubt = marginOf([&](const auto& some) { return some[first] - some[factor]; });
        if (factor != first && shares[first] - shares[factor] <= doubt) {
            importance.clearLeader = false;
        }
    }
    std::ranges::stable_sort(importance.settings, std::greater(), &Importance::Share::share);
    return importance;
}

std::string Importance::verdict() const {
    std::vector<std::string> others;
    for (const Share& other : std::span(settings).subspan(1)) {
        others.push_back(
            fmt::format("{:.0f} % for {}", 100 * other.share, nameInSentence(*other.setting)));
    }
    return fmt::format(
        "{} {}: of the values tried, it explains {:.0f} % of the variation in the results (give or "
        "take {:.0f}), against {}.",
        settings.front().setting->label,
        clearLeader ? "clearly matters most" : "may matter most, but the order could be luck",
        100 * settings.front().share, 100 * settings.front().margin, listInWords(others));
}

} // namespace tourlab
