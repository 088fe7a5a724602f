#pragma once

#include "core/lessons/lessons.hpp"
#include "ui/race/lane_card.hpp"
#include "ui/race/race_controller.hpp"
#include "ui/views/generation_pick.hpp"

class QGridLayout;

namespace tourlab::ui {

class ChartPanel;
class PinnedList;
class RaceControls;
class RaceSidebar;
class SetupPanel;

/// Operators side by side, live. It turns the controller's state into a RaceView for its panels.
class RaceWorkspace : public Workspace {
    Q_OBJECT

public:
    RaceWorkspace();

    [[nodiscard]] QString title() const override { return tr("Race"); }
    [[nodiscard]] QWidget* toolbar() const override;
    void fillMenus(const WorkspaceMenus& menus) const override;
    void setInstance(const SharedInstance& place) override;
    [[nodiscard]] SharedInstance instance() const override { return view_.place; }
    void setPresenting(bool presenting) override;

    /// Runs one lane with exactly these settings.
    void replay(const Settings& settings);

    /// Runs a saved race again, up to where it stood.
    void restore(const RaceSetup& setup, const RaceRecord& record);
    /// Sets up its lanes and views, at generation 0.
    void prepare(const Lesson& lesson);

    [[nodiscard]] RaceController& controller() { return controller_; }

signals:
    void generationPicked(const tourlab::ui::GenerationPick& pick);

private:
    void layOut();
    void connectParts();
    void makeExportActions();
    void matchLanes();
    void scrub(std::optional<Generation> generation);
    void showViewport(const Viewport& viewport);
    void inspect(std::size_t lane);
    void deliverInspection();
    void refresh();
    [[nodiscard]] MapOptions mapOptions() const;

    RaceController controller_;
    RaceView view_;
    QAction* labels_;
    QAction* overlay_;
    QAction* edges_;
    QAction* wholeMaps_;
    QAction* pin_;
    QAction* unpinAll_;
    QList<QAction*> exports_;
    QMenu* tourExports_;
    QMenu* inspections_;
    RaceControls* controls_;
    SetupPanel* setup_;
    RaceSidebar* sidebar_;
    PinnedList* pinned_;
    ChartPanel* chart_;
    QGridLayout* laneGrid_;
    std::vector<LaneCard*> cards_;
    std::optional<std::size_t> inspecting_; ///< the lane to report on when the race stands still
};

} // namespace tourlab::ui
