#include "ui/race/race_view.hpp"

#include "ui/document/wording.hpp"

#include <QCoreApplication>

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
    if (change.key == "generations" || (laneByLane && isRival(change.lane) &&
                                        !hasEffect(settingNamed(change.key), lanes[change.lane]))) {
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

Along RaceView::along() const {
    if (options.againstTime) {
        return Along::Time;
    }
    return options.againstEvaluations || hasRival() ? Along::Evaluations : Along::Generations;
}

TourScene RaceView::sceneOf(std::size_t lane) const {
    TourScene scene{.opened = opened,
                    .look = looks.at(lane),
                    .labels = options.labels,
                    .overlay = options.overlay};
    if (race) {
        const auto& best = history(lane).bestAt(shown());
        scene.tour = {best, &best->tour};
        scene.cloud = options.edges ? history(lane).insightAt(shown()).edges : nullptr;
        scene.current = history(lane).insightAt(shown()).current;
    }
    return scene;
}

Figure RaceView::captioned(const QString& name, const QString& title) const {
    if (!race) {
        return {};
    }
    const QString instance = fromUtf8(opened->instance().name());
    QStringList notes{describeRace(*race, names)};
    for (const PinnedRun& run : pinned) {
        notes << QCoreApplication::translate("RaceView", "Pinned run %1: %2")
                     .arg(run.tag, run.description);
    }
    return {
        .name = instance + '-' + name, .title = instance + ": " + title, .note = notes.join(". ")};
}

PinnedRun pinnedRunOf(const Pin& pin) {
    const RaceRecord& record = pin.saved.race;
    const std::vector<Settings> lanes = lanesAtEnd(record);
    const RaceView view{.names = nameLanes(lanes), .changes = record.changes, .lanes = lanes};
    QString description = describeRace(*pin.race, view.names);
    for (const SettingChange& change : record.changes) {
        if (const QString label = view.labelOf(change, false); !label.isEmpty()) {
            description += QCoreApplication::translate("RaceView", "; %1 from generation %2")
                               .arg(label, countText(change.generation));
        }
    }
    return {.tag = fromUtf8(pin.saved.tag),
            .description = description,
            .race = pin.race,
            .names = view.names,
            .looks = looksOfLanes(lanes)};
}

} // namespace tourlab::ui
