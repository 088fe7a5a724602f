#pragma once

#include "ui/document/generation_pick.hpp"
#include "ui/race/bound_finder.hpp"
#include "ui/race/chart_panel.hpp"
#include "ui/race/lane_card.hpp"
#include "ui/race/seed_watcher.hpp"
#include "ui/race/timeline.hpp"
#include "ui/widgets/card_grid.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/operator_picker.hpp"
#include "ui/widgets/play_bar.hpp"
#include "ui/widgets/screen.hpp"

#include <QHideEvent>
#include <QLabel>
#include <QLayout>
#include <QShowEvent>

namespace tourlab::ui {

/// Operators side by side, live. It turns the document's race into a RaceView for its cards.
class RaceScreen : public Screen {
    Q_OBJECT

public:
    explicit RaceScreen(Document& document);

    void fillMenus(const ScreenMenus& menus) override;

    [[nodiscard]] const SeedWatcher& seeds() const { return seeds_; }

signals:
    void generationPicked(const tourlab::ui::GenerationPick& pick);
    /// Of the lane's best tour by that generation.
    void ancestryWanted(const tourlab::ui::GenerationPick& pick);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void makeActions();
    void layOut();
    QLayout* makeDrawerContent();
    void connectPlayBar();
    void connectDocument();

    void follow(Parts parts);
    void showInstance();
    void matchLanes();
    void scrub(std::optional<Generation> generation);
    void showViewport(const Viewport& viewport);
    void inspect(std::size_t lane);
    void deliverInspection();
    void traceBest(std::size_t lane);
    void refresh();
    void showCaption(bool seedsChanged);

    RaceController& race_;
    SeedWatcher seeds_; // made before this screen listens, and so told of each change first
    BoundFinder bounds_;
    RaceView view_;

    QAction* why_ = nullptr;
    QAction* manySeeds_ = nullptr;
    QAction* overlay_ = nullptr;
    QAction* wholeMaps_ = nullptr;
    QList<QAction*> mapOptions_;
    QAction* newSeed_ = nullptr;
    QAction* pin_ = nullptr;
    QAction* unpinAll_ = nullptr;
    QAction* paperRace_ = nullptr;
    QAction* latest_ = nullptr;

    QAction* welcome_ = nullptr;
    QList<QAction*> exports_;

    OperatorPicker* newLane_;
    CardGrid* lanes_;
    std::vector<LaneCard*> cards_;
    ChartPanel* charts_;
    Timeline* timeline_;
    FittedLabel* counter_;
    PlayBar* playBar_;
    QLabel* facts_ = nullptr;               ///< null until the drawer has been opened
    std::optional<std::size_t> inspecting_; ///< the lane to report on when the race stands still
};

} // namespace tourlab::ui
