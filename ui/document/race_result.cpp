#include "ui/document/race_result.hpp"

#include "core/evolution/solver.hpp"
#include "ui/document/wording.hpp"

#include <QCoreApplication>

#include <numeric>

namespace tourlab::ui {
namespace {

/// The fewest evaluations that a rival has made. Nothing if the race has no rival.
std::optional<std::uint64_t> rivalsEvaluations(const RaceSnapshot& race) {
    std::optional<std::uint64_t> fewest;
    for (const auto& lane : race.lanes) {
        if (rivalIn(lane->settings) != nullptr) {
            const std::uint64_t made = lane->history.samples().back().evaluations;
            fewest = std::min(made, fewest.value_or(made));
        }
    }
    return fewest;
}

/// What a lane is judged by.
struct LaneFinish {
    Cost cost = 0;
    Generation generation = 0; ///< in which it was found
};

/// Each lane's best at the end or, with a rival in the race, within that rival's evaluations.
std::vector<LaneFinish> finishesOf(const RaceSnapshot& race) {
    const std::uint64_t budget =
        rivalsEvaluations(race).value_or(std::numeric_limits<std::uint64_t>::max());
    std::vector<LaneFinish> finishes;
    for (const auto& lane : race.lanes) {
        const std::vector<Sample>& samples = lane->history.samples();
        const Sample& last = *std::prev(std::ranges::upper_bound(samples.begin() + 1, samples.end(),
                                                                 budget, {}, &Sample::evaluations));
        finishes.push_back(
            {.cost = last.best, .generation = lane->history.bestAt(last.generation)->generation});
    }
    return finishes;
}

std::vector<std::size_t> finishingOrder(const RaceSnapshot& race,
                                        std::span<const LaneFinish> finishes) {
    std::vector<std::size_t> order(race.lanes.size());
    std::iota(order.begin(), order.end(), 0U);
    // A lane that has failed is not placed, unless all have.
    const auto failed = [&race](std::size_t lane) { return race.lanes[lane]->fault != nullptr; };
    if (!std::ranges::all_of(order, failed)) {
        std::erase_if(order, failed);
    }
    std::ranges::stable_sort(order, {}, [&](std::size_t lane) { return finishes[lane].cost; });
    const Cost best = finishes[order.front()].cost;
    const auto behind = std::ranges::find_if(
        order, [&](std::size_t lane) { return !reaches(finishes[lane].cost, best); });
    std::ranges::stable_sort(order.begin(), behind, {},
                             [&](std::size_t lane) { return finishes[lane].generation; });
    return order;
}

class RaceResultWriter {
    Q_DECLARE_TR_FUNCTIONS(RaceResult)

public:
    RaceResultWriter(const RaceSnapshot& race, std::span<const LaneName> names,
                     const OpenInstance& opened, std::optional<Cost> optimum,
                     std::optional<Cost> lowerBound, std::span<const SettingChange> changes)
        : race_(race),
          mutationChanged_(std::ranges::count(changes, "mutation", &SettingChange::key) > 0),
          names_(names), opened_(opened), optimum_(optimum), lowerBound_(lowerBound),
          finishes_(finishesOf(race)), order_(finishingOrder(race, finishes_)),
          best_(finishes_[order_.front()]) {}

    [[nodiscard]] QString text() const {
        QStringList tied;
        QStringList behind;
        for (const std::size_t lane : order_) {
            if (const Cost cost = finishes_[lane].cost; reaches(cost, best_.cost)) {
                tied << names_[lane].brief;
            } else {
                behind << names_[lane].brief + ' ' + standing(cost);
            }
        }
        const std::optional<std::uint64_t> budget =
            order_.size() > 1 ? rivalsEvaluations(race_) : std::nullopt;
        QStringList sentences{
            budget ? tr("At equal evaluations (%1), %2").arg(countText(*budget), headline(tied))
                   : headline(tied)};
        if (!behind.isEmpty()) {
            sentences << listText(behind) + '.';
        }
        for (std::size_t lane = 0; lane < names_.size(); ++lane) {
            if (race_.lanes.at(lane)->fault) {
                sentences << tr("%1 did not finish.").arg(names_[lane].brief);
            } else if (budget) {
                sentences << unequalWork(lane, *budget);
            }
        }
        if (opened_.handTour.size() == opened_.instance().size()) {
            sentences << againstHand(opened_.instance().tourCost(opened_.handTour));
        }
        return sentences.join(' ');
    }

private:
    [[nodiscard]] bool lacksRoads(Cost cost) const {
        return opened_.instance().penalty().missingIn(cost) > 0;
    }

    /// "ends at +6.7 %", as the lane's card has it; or its cost, if there is no optimum.
    [[nodiscard]] QString standing(Cost cost) const {
        const auto excess = excessPercent(cost, optimum_);
        return excess && !lacksRoads(cost) ? tr("ends at %1").arg(excessText(*excess))
                                           : outcomeText(cost, opened_.instance());
    }

    /// "7,210, 4.0 % above the optimum"
    [[nodiscard]] QString figure(Cost cost) const {
        if (lacksRoads(cost)) {
            return tr("a tour that %1").arg(outcomeText(cost, opened_.instance()));
        }
        QString length = lengthText(cost, opened_.instance());
        if (const auto most = excessPercent(cost, lowerBound_)) {
            return tr("%1, at most %2 above the best possible")
                .arg(length, gapText(std::ceil(10 * *most) / 10));
        }
        const auto excess = excessPercent(cost, optimum_);
        if (!excess) {
            return length;
        }
        return *excess == 0 ? tr("%1, the optimum").arg(length)
                            : tr("%1, %2 above the optimum").arg(length, gapText(*excess));
    }

    /// What makes the comparison at `budget` less than the whole story of a lane, if anything.
    [[nodiscard]] QStringList unequalWork(std::size_t lane, std::uint64_t budget) const {
        const QString& name = names_[lane].brief;
        const Sample& last = race_.lanes[lane]->history.samples().back();
        QStringList notes;
        if (last.best < finishes_[lane].cost) {
            notes << tr("%1 went on to %2 evaluations, and there %3.")
                         .arg(name, countText(last.evaluations), standing(last.best));
        } else if (last.evaluations < budget) {
            notes << tr("%1 made only %2.").arg(name, countText(last.evaluations));
        }
        if (searchesLocally(race_.lanes[lane]->settings)) {
            notes << tr("%1's local search is not counted.").arg(name);
        }
        return notes;
    }

    [[nodiscard]] QString headline(const QStringList& tied) const {
        const auto isRival = [this](std::size_t lane) {
            return rivalIn(race_.lanes[lane]->settings) != nullptr;
        };
        if (tied.size() == 1 && isRival(order_.front()) && !std::ranges::all_of(order_, isRival)) {
            const Settings& rival = race_.lanes[order_.front()]->settings;
            const Settings& beaten =
                race_.lanes[*std::ranges::find_if_not(order_, isRival)]->settings;
            const bool otherMove =
                !mutationChanged_ && rivalIn(rival)->mutates && rival.mutation != beaten.mutation;
            return (
                otherMove
                    ? tr("%1 (moving by %3) beats the genetic algorithm (mutating by %4), with %2.")
                          .arg(tied.front(), figure(best_.cost),
                               coreText(infoOf(rival.mutation).label),
                               coreText(infoOf(beaten.mutation).label))
                    : tr("%1 beats the genetic algorithm, with %2.")
                          .arg(tied.front(), figure(best_.cost)));
        }
        if (tied.size() == 1) {
            return (order_.size() == 1 ? tr("%1 ends with %2.") : tr("%1 wins the race with %2."))
                .arg(tied.front(), figure(best_.cost));
        }
        const QString tie = tr("%1 tie with %2.").arg(listText(tied), figure(best_.cost));
        return finishes_[order_[1]].generation == best_.generation
                   ? tie
                   : tr("%1 %2 got there first, in generation %3.")
                         .arg(tie, tied.front(), countText(best_.generation));
    }

    [[nodiscard]] QString againstHand(Cost hand) const {
        const QString leader = names_[order_.front()].brief;
        if (!reaches(best_.cost, hand)) {
            return tr("But you beat the machine, with %1: %2 %3.")
                .arg(lacksRoads(hand) ? figure(hand) : lengthText(hand, opened_.instance()), leader,
                     standing(best_.cost));
        }
        if (reaches(hand, best_.cost)) {
            return tr("Your own tour ties with %1.").arg(leader);
        }
        QStringList beaten;
        for (const std::size_t lane : order_) {
            if (!reaches(finishes_[lane].cost, hand)) {
                beaten << names_[lane].brief;
            }
        }
        return beaten.isEmpty()
                   ? tr("Your own tour %1.").arg(standing(hand))
                   : tr("Your own tour %1, and beats %2.").arg(standing(hand), listText(beaten));
    }

    const RaceSnapshot& race_;
    bool mutationChanged_;
    std::span<const LaneName> names_;
    const OpenInstance& opened_;
    std::optional<Cost> optimum_;
    std::optional<Cost> lowerBound_; ///< only if there is no optimum
    std::vector<LaneFinish> finishes_;
    std::vector<std::size_t> order_;
    LaneFinish best_;
};

} // namespace

QString resultText(const RaceSnapshot& race, std::span<const LaneName> names,
                   const OpenInstance& opened, std::optional<Cost> optimum,
                   std::optional<Cost> lowerBound, std::span<const SettingChange> changes) {
    return RaceResultWriter(race, names, opened, optimum, lowerBound, changes).text();
}

} // namespace tourlab::ui
