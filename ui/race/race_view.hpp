#pragma once

#include "core/evolution/solver.hpp"
#include "core/race/race.hpp"
#include "core/race/seed_survey.hpp"
#include "core/search/lower_bound.hpp"
#include "ui/charts/along.hpp"
#include "ui/document/document_state.hpp"
#include "ui/document/lane_names.hpp"
#include "ui/paint/figure.hpp"
#include "ui/paint/look.hpp"
#include "ui/paint/tour_scene.hpp"

namespace tourlab::ui {

/// An earlier race, kept to compare against.
struct PinnedRun {
    QString tag; ///< "A"
    QString description;
    std::shared_ptr<const RaceSnapshot> race;
    std::vector<LaneName> names;
    std::vector<LaneLook> looks;
};

/// A lane's settings on many seeds, and the settings that it had before.
struct LaneSeeds {
    std::shared_ptr<const SurveyedRuns> now{};
    std::shared_ptr<const SurveyedRuns> before{}; ///< null until its settings have changed
    QString change{};                             ///< "population 200 → 50"

    bool operator==(const LaneSeeds&) const = default;
};

/// A pin whose race has been found.
PinnedRun pinnedRunOf(const Pin& pin);

/// A sample's place on the x axis: its generation, evaluations or seconds.
double momentOf(const Sample& sample, Along along);

/// Everything that the panels of the race screen draw, at one moment.
struct RaceView {
    SharedInstance opened{};
    std::shared_ptr<const RaceSnapshot> race{}; ///< null until generation 0 is ready
    std::vector<LaneName> names{};
    std::vector<LaneLook> looks{};
    ViewOptions options{};
    std::vector<SettingChange> changes{};
    std::vector<PinnedRun> pinned{};
    Generation limit = 0;
    std::optional<Generation> scrubbed{};      ///< set while looking back
    std::vector<LaneSeeds> seeds{};            ///< for each lane, if ViewOptions::manySeeds is on
    std::shared_ptr<const LowerBound> bound{}; ///< where the instance comes with no optimum
    std::vector<Settings> lanes{};             ///< as they are now

    /// "mutation rate 0.5", after the lane's name unless every lane changed alike and they need not
    /// be told apart. Empty for a change that is not worth a mention, or that the first lane's
    /// label already covers.
    [[nodiscard]] QString labelOf(const SettingChange& change, bool laneByLane) const;

    [[nodiscard]] Generation latest() const { return race ? race->generation : 0; }
    [[nodiscard]] Generation shown() const { return scrubbed.value_or(latest()); }
    [[nodiscard]] const History& history(std::size_t lane) const {
        return race->lanes.at(lane)->history;
    }
    /// The optimum, if the instance came with one or the search for a bound has proved one.
    [[nodiscard]] std::optional<Cost> optimum() const;
    /// Nothing if there is an optimum, or if the bound shows that every tour has a missing road.
    [[nodiscard]] std::optional<Cost> lowerBound() const;
    /// What an excess is measured from: the optimum, or else the lower bound.
    [[nodiscard]] std::optional<Cost> floor() const { return optimum() ? optimum() : lowerBound(); }
    /// As standingText; over a lower bound, "at most +4.9 %".
    [[nodiscard]] QString standingOf(Cost cost) const;
    [[nodiscard]] bool isRival(std::size_t lane) const {
        return rivalIn(lanes.at(lane)) != nullptr;
    }
    [[nodiscard]] bool hasRival() const { return std::ranges::any_of(lanes, rivalIn); }
    /// With a rival it is never generations, which may hold unequal work.
    [[nodiscard]] Along along() const;

    /// A lane's best tour at the generation shown.
    [[nodiscard]] TourScene sceneOf(std::size_t lane) const;
    /// For an export: its name, its title, and the settings that were run. It has no title until
    /// there is a race.
    [[nodiscard]] Figure captioned(const QString& name, const QString& title) const;
};

} // namespace tourlab::ui
