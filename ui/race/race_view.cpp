#include "ui/race/race_view.hpp"

#include "ui/views/wording.hpp"

#include <algorithm>
#include <iterator>

namespace tourlab::ui {

double momentOf(const Sample& sample, Along along) {
    if (along == Along::Time) {
        return sample.seconds;
    }
    return static_cast<double>(along == Along::Generations ? sample.generation
                                                           : sample.evaluations);
}

std::optional<Cost> RaceView::optimum() const {
    if (bound && bound->proved()) {
        return opened->instance().tourCost(bound->optimalTour);
    }
    return opened ? opened->problem.optimum : std::nullopt;
}

std::optional<Cost> RaceView::lowerBound() const {
    const bool usable = bound && !bound->proved() && bound->cost > 0 &&
                        opened->instance().penalty().missingIn(bound->cost) == 0;
    return usable ? std::optional(bound->cost) : std::nullopt;
}

QString RaceView::standingOf(Cost cost) const {
    if (const auto excess = opened->instance().penalty().excess(cost, lowerBound())) {
        return atMostText(*excess);
    }
    return standingText(cost, opened->instance(), optimum());
}

QString RaceView::labelOf(const SettingChange& change, bool laneByLane) const {
    if (change.key == "generations") {
        return {};
    }
    const auto alike = std::ranges::count_if(changes, [&change](const SettingChange& other) {
        return other.generation == change.generation && other.key == change.key &&
               other.value == change.value;
    });
    const QString label = settingText(settingNamed(change.key), change.value);
    if (laneByLane || alike < std::ssize(names)) {
        return names.at(change.lane).brief + ": " + label;
    }
    return change.lane == 0 ? label : QString();
}

} // namespace tourlab::ui
