#pragma once

#include "ui/document/document.hpp"
#include "ui/race/bound_finder.hpp"
#include "ui/race/lane_card.hpp"
#include "ui/race/seed_watcher.hpp"
#include "ui/views/generation_pick.hpp"
#include "ui/views/workspace.hpp"

class QSplitter;

namespace tourlab::ui {

class CardGrid;
class ChartPanel;
class PinnedList;
class RaceControls;
class RaceSidebar;
class SetupPanel;

/// Operators side by side, live. It turns the document's race into a RaceView for its panels.
class RaceWorkspace : public Workspace {
    Q_OBJECT

public:
    explicit RaceWorkspace(Document& document);

    [[nodiscard]] QString title() const override { return tr("Race"); }
    [[nodiscard]] QWidget* toolbar() const override;
    void fillMenus(const WorkspaceMenus& menus) const override;
    [[nodiscard]] SharedInstance instance() const override { return document_.state().opened; }
    void setPresenting(bool presenting) override;
    void showSettings(bool shown) override;

    [[nodiscard]] const SeedWatcher& seeds() const { return seeds_; }

signals:
    void generationPicked(const tourlab::ui::GenerationPick& pick);
    /// Of the lane's best tour by that generation.
    void ancestryWanted(const tourlab::ui::GenerationPick& pick);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void layOut();
    void connectParts();
    void makeExportActions();
    void follow(Parts parts);
    void showInstance();
    void matchLanes();
    void scrub(std::optional<Generation> generation);
    void showViewport(const Viewport& viewport);
    void inspect(std::size_t lane);
    void deliverInspection();
    void traceBest(std::size_t lane);
    QWidget* makeResultBar();
    void announceResult();
    void announceSeeds();
    void refresh();
    [[nodiscard]] MapOptions mapOptions() const;

    Document& document_;
    RaceController& race_;
    SeedWatcher seeds_; // made before this workspace listens, and so told of each change first
    BoundFinder bounds_;
    RaceView view_;
    QAction* manySeeds_;
    QAction* labels_;
    QAction* overlay_;
    QAction* edges_;
    QAction* wholeMaps_;
    QAction* pin_;
    QAction* unpinAll_;
    QList<QAction*> exports_;
    QMenu* tourExports_;
    QMenu* inspections_;
    QMenu* ancestries_;
    RaceControls* controls_;
    SetupPanel* setup_;
    RaceSidebar* sidebar_;
    PinnedList* pinned_;
    ChartPanel* chart_;
    CardGrid* laneGrid_;
    QLabel* result_;
    QWidget* resultBar_ = nullptr;
    QLabel* seedResult_;
    QFrame* seedBar_;
    QSplitter* lanesAndCharts_ = nullptr;
    std::vector<LaneCard*> cards_;
    bool presenting_ = false;
    std::optional<std::size_t> inspecting_; ///< the lane to report on when the race stands still
};

} // namespace tourlab::ui
