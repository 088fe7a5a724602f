#include "ui/race/seed_words.hpp"

#include "core/analysis/pair_tests.hpp"
#include "core/analysis/statistics.hpp"
#include "core/evolution/equivalence.hpp"
#include "ui/document/wording.hpp"

#include <QCoreApplication>

#include <algorithm>

namespace tourlab::ui {
namespace {

SeedResults resultsOf(const SurveyedRuns& runs) {
    SeedResults results;
    for (const auto& run : runs.runs) {
        // Rounded to a float, so that a tour costs the same whichever city its sum starts from.
        results.push_back(run && run->whole
                              ? std::optional<double>(static_cast<float>(run->samples.back().best))
                              : std::nullopt);
    }
    return results;
}

class SeedResultWriter {
    Q_DECLARE_TR_FUNCTIONS(SeedWords)

public:
    explicit SeedResultWriter(const RaceView& view) : view_(view), wins_(winsOf(view.seeds)) {
        for (std::size_t lane = 0; lane < view.seeds.size(); ++lane) {
            if (!view.seeds[lane].now->failed) {
                lanes_.push_back(lane);
            }
        }
        std::ranges::stable_sort(lanes_, std::greater(),
                                 [this](std::size_t lane) { return wins_.byLane[lane]; });
    }

    [[nodiscard]] QString text() const {
        if (lanes_.empty()) {
            return tr("No lane can be run on other seeds.");
        }
        if (wins_.seeds == 0) {
            return tr("Running each lane on %1 seeds…").arg(surveySeeds);
        }
        const bool changed = std::ranges::any_of(
            lanes_, [this](std::size_t lane) { return view_.seeds[lane].before != nullptr; });
        QStringList sentences{standings(), work()};
        if (wins_.seeds == surveySeeds && changed) {
            sentences.prepend(changes());
        } else if (wins_.seeds == surveySeeds) {
            sentences << lead() << tr("The maps show one seed. Move a slider to test a setting.");
        }
        if (std::ranges::any_of(view_.changes,
                                [](const SettingChange& one) { return one.generation > 0; })) {
            sentences << tr("The maps began with other settings; R starts again.");
        }
        sentences.removeAll(QString());
        return sentences.join(' ');
    }

private:
    static constexpr double level = 0.05; ///< of significance

    [[nodiscard]] const QString& nameOf(std::size_t lane) const { return view_.names[lane].brief; }

    [[nodiscard]] QString medianText(const SurveyedRuns& runs) const {
        const std::vector<Cost> costs = finalCosts(runs);
        const Instance& instance = view_.opened->instance();
        if (const Cost middle = costs[costs.size() / 2]; instance.penalty().missingIn(middle) > 0) {
            return rankText(middle, instance);
        }
        const auto excess = excessPercent(quantileOf(costs, 0.5), view_.optimum());
        return excess ? excessText(*excess) : meanText(quantileOf(costs, 0.5));
    }

    [[nodiscard]] QString standings() const {
        const QString seeds = wins_.seeds == surveySeeds
                                  ? tr("Of %1 seeds (random starts)").arg(surveySeeds)
                                  : tr("Of the %1 seeds so far").arg(wins_.seeds);
        if (lanes_.size() == 1) {
            return tr("Over %1 seeds, %2 has a median of %3.")
                .arg(wins_.seeds)
                .arg(nameOf(lanes_[0]), medianText(*view_.seeds[lanes_[0]].now));
        }
        QStringList counts;
        for (const std::size_t lane : lanes_) {
            counts << (counts.isEmpty() ? tr("%1 wins %2") : tr("%1 %2"))
                          .arg(nameOf(lane), countText(wins_.byLane[lane]));
        }
        const QString ties =
            wins_.ties == 1 ? tr("; 1 is a tie") : tr("; %1 are ties").arg(wins_.ties);
        return tr("%1, %2%3.").arg(seeds, listText(counts), wins_.ties > 0 ? ties : QString());
    }

    /// With a rival, whether the lanes' runs are of the same length in evaluations.
    [[nodiscard]] QString work() const {
        if (!view_.hasRival() || lanes_.size() == 1) {
            return {};
        }
        const auto tours = [this](std::size_t lane) {
            const Settings own = reduced(view_.lanes[lane]);
            return own.population * own.generations * own.brood;
        };
        const auto isAlike = [&](std::size_t lane) {
            return tours(lane) == tours(lanes_[0]) && !searchesLocally(view_.lanes[lane]);
        };
        return std::ranges::all_of(lanes_, isAlike) ? tr("Their evaluations are about equal.")
                                                    : tr("Their work is unequal.");
    }

    [[nodiscard]] QString lead() const {
        std::array<ComparisonGroup, 1> contest;
        for (const std::size_t lane : lanes_) {
            contest[0].push_back(resultsOf(*view_.seeds[lane].now));
        }
        const PairTests tests(contest);
        for (std::size_t other = 1; other < lanes_.size(); ++other) {
            if (const PairedGap gap = gapBetween(contest[0][0], contest[0][other]);
                gap.mean < 0 || tests.p(gap) >= level) {
                return wins_.byLane[lanes_[0]] == wins_.byLane[lanes_[other]]
                           ? QString()
                           : tr("The lead over %1 could be luck.").arg(nameOf(lanes_[other]));
            }
        }
        return lanes_.size() > 1 ? tr("The lead is more than luck.") : QString();
    }

    [[nodiscard]] QString changes() const {
        std::vector<ComparisonGroup> contests;
        std::vector<std::size_t> changed;
        QStringList what;
        for (std::size_t lane = 0; lane < view_.seeds.size(); ++lane) {
            const LaneSeeds& seeds = view_.seeds[lane];
            if (!seeds.before || seeds.before->failed || seeds.now->failed) {
                continue;
            }
            if (seeds.before->wholeRuns() < surveySeeds) {
                return tr("Still running the settings from before the change…");
            }
            contests.push_back({resultsOf(*seeds.now), resultsOf(*seeds.before)});
            changed.push_back(lane);
            what << seeds.change;
        }
        what.removeDuplicates();
        const PairTests tests(contests);
        QStringList clear;
        QStringList unclear;
        for (std::size_t index = 0; const std::size_t lane : changed) {
            const PairedGap gap = gapBetween(contests[index][0], contests[index][1]);
            ++index;
            if (tests.p(gap) >= level) {
                unclear << nameOf(lane);
                continue;
            }
            clear << (gap.mean > 0 ? tr("%1 is clearly better (%2 → %3)")
                                   : tr("%1 is clearly worse (%2 → %3)"))
                         .arg(nameOf(lane), medianText(*view_.seeds[lane].before),
                              medianText(*view_.seeds[lane].now));
        }
        if (!unclear.isEmpty()) {
            clear << tr("no clear difference for %1").arg(unclear.join(", "));
        }
        return changed.empty() ? QString()
                               : tr("After the change (%1): %2.")
                                     .arg(what.size() == 1 ? what[0] : tr("several settings"),
                                          clear.join("; "));
    }

    const RaceView& view_;
    SeedWins wins_;
    std::vector<std::size_t> lanes_; ///< those that have not failed, most wins first
};

} // namespace

std::vector<Cost> finalCosts(const SurveyedRuns& runs) {
    std::vector<Cost> costs;
    for (const auto& run : runs.runs) {
        if (run && run->whole) {
            costs.push_back(run->samples.back().best);
        }
    }
    std::ranges::sort(costs);
    return costs;
}

SeedWins winsOf(std::span<const LaneSeeds> lanes) {
    SeedWins wins{.byLane = std::vector<std::size_t>(lanes.size())};
    for (std::size_t seed = 0; seed < surveySeeds; ++seed) {
        std::vector<std::pair<Cost, std::size_t>> ends;
        bool complete = true;
        for (std::size_t lane = 0; lane < lanes.size(); ++lane) {
            const auto& run = lanes[lane].now->runs.at(seed);
            if (lanes[lane].now->failed) {
                continue;
            }
            complete = complete && run && run->whole;
            ends.emplace_back(complete ? run->samples.back().best : 0, lane);
        }
        if (complete && !ends.empty()) {
            std::ranges::sort(ends);
            ++wins.seeds;
            ++(ends.size() > 1 && reaches(ends[1].first, ends[0].first)
                   ? wins.ties
                   : wins.byLane[ends[0].second]);
        }
    }
    return wins;
}

QString seedsText(const RaceView& view) {
    return SeedResultWriter(view).text();
}

} // namespace tourlab::ui
