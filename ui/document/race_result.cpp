#include "ui/document/race_result.hpp"

#include "ui/document/wording.hpp"

#include <QCoreApplication>

#include <numeric>

namespace tourlab::ui {
namespace {

const BestTour& finalTour(const RaceSnapshot& race, std::size_t lane) {
    return *race.lanes.at(lane)->history.bestTours().back();
}

std::vector<std::size_t> finishingOrder(const RaceSnapshot& race) {
    std::vector<std::size_t> order(race.lanes.size());
    std::iota(order.begin(), order.end(), 0U);
    // A lane that has failed is not placed, unless all have.
    const auto failed = [&race](std::size_t lane) { return race.lanes[lane]->fault != nullptr; };
    if (!std::ranges::all_of(order, failed)) {
        std::erase_if(order, failed);
    }
    std::ranges::stable_sort(order, {},
                             [&race](std::size_t lane) { return finalTour(race, lane).cost; });
    const Cost best = finalTour(race, order.front()).cost;
    const auto behind = std::ranges::find_if(
        order, [&](std::size_t lane) { return !reaches(finalTour(race, lane).cost, best); });
    std::ranges::stable_sort(order.begin(), behind, {}, [&race](std::size_t lane) {
        return finalTour(race, lane).generation;
    });
    return order;
}

class RaceResultWriter {
    Q_DECLARE_TR_FUNCTIONS(RaceResult)

public:
    RaceResultWriter(const RaceSnapshot& race, std::span<const LaneName> names,
                     const OpenInstance& opened, std::optional<Cost> optimum,
                     std::optional<Cost> lowerBound)
        : race_(race), names_(names), opened_(opened), optimum_(optimum), lowerBound_(lowerBound),
          order_(finishingOrder(race)), best_(finalTour(race, order_.front())) {}

    [[nodiscard]] QString text() const {
        QStringList tied;
        QStringList behind;
        for (const std::size_t lane : order_) {
            if (const Cost cost = finalTour(race_, lane).cost; reaches(cost, best_.cost)) {
                tied << names_[lane].brief;
            } else {
                behind << names_[lane].brief + ' ' + standing(cost);
            }
        }
        QStringList sentences{headline(tied)};
        if (!behind.isEmpty()) {
            sentences << listText(behind) + '.';
        }
        for (std::size_t lane = 0; lane < names_.size(); ++lane) {
            if (race_.lanes.at(lane)->fault) {
                sentences << tr("%1 did not finish.").arg(names_[lane].brief);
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

    [[nodiscard]] QString headline(const QStringList& tied) const {
        if (tied.size() == 1) {
            return (order_.size() == 1 ? tr("%1 ends with %2.") : tr("%1 wins the race with %2."))
                .arg(tied.front(), figure(best_.cost));
        }
        const QString tie = tr("%1 tie with %2.").arg(listText(tied), figure(best_.cost));
        return finalTour(race_, order_[1]).generation == best_.generation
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
            if (!reaches(finalTour(race_, lane).cost, hand)) {
                beaten << names_[lane].brief;
            }
        }
        return beaten.isEmpty()
                   ? tr("Your own tour %1.").arg(standing(hand))
                   : tr("Your own tour %1, and beats %2.").arg(standing(hand), listText(beaten));
    }

    const RaceSnapshot& race_;
    std::span<const LaneName> names_;
    const OpenInstance& opened_;
    std::optional<Cost> optimum_;
    std::optional<Cost> lowerBound_; ///< only if there is no optimum
    std::vector<std::size_t> order_;
    const BestTour& best_;
};

} // namespace

QString resultText(const RaceSnapshot& race, std::span<const LaneName> names,
                   const OpenInstance& opened, std::optional<Cost> optimum,
                   std::optional<Cost> lowerBound) {
    return RaceResultWriter(race, names, opened, optimum, lowerBound).text();
}

} // namespace tourlab::ui
