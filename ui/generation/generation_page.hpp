#pragma once

#include "ui/document/document.hpp"
#include "ui/generation/generation_feed.hpp"
#include "ui/views/generation_pick.hpp"

class QComboBox;
class QLabel;
class QMenu;
class QSpinBox;
class QStackedWidget;
class QTabBar;

namespace tourlab::ui {

class GenerationTables;
class SceneView;

/// One generation, phase by phase and then on to the next: of a miniature run on the paper's
/// example, or of any lane of the race.
class GenerationPage : public QWidget {
    Q_OBJECT

public:
    explicit GenerationPage(Document& document);

    void display(const GenerationPick& pick);
    /// Goes to the example's first generation. See classroomSettings for the seed.
    void showExample(std::string_view crossover, std::uint64_t seed = 1);
    void fillMenu(QMenu& menu) const;

    [[nodiscard]] const ShownGeneration& shown() const { return feed_.shown(); }
    [[nodiscard]] std::size_t scene() const { return scene_; }
    [[nodiscard]] std::optional<std::size_t> lane() const { return feed_.run().lane; }
    [[nodiscard]] bool showsExample() const { return !feed_.run().lane; }
    [[nodiscard]] bool busy() const { return progress_->busy(); }

signals:
    /// Another generation is on show.
    void changed();
    void lastPhaseReached();
    void crossoverChosen(const tourlab::ui::SharedInstance& opened,
                         const tourlab::CrossoverCase& setup, const QString& provenance);
    void failed(const QString& reason);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    /// The phase that is shown first when another generation arrives.
    enum class FirstPhase : std::uint8_t { Start, Same, End };

    QWidget* makeCard();
    QWidget* makeTransport();
    void connectControls();
    [[nodiscard]] WatchedRun laneRun(std::size_t lane) const;
    void followRace();
    void fetch(const WatchedRun& run, Generation generation, FirstPhase firstPhase,
               const std::shared_ptr<const GenerationReport>& known = {});
    /// `onwards` says that it directly follows what was on show, so the cards can move across.
    void showGeneration(FirstPhase firstPhase, bool onwards);
    void showRun();
    void showScene(std::size_t scene, bool onwards);
    void showTables(bool shown);
    void fitWords();
    void step(bool forwards);
    void setPlaying(bool playing);
    /// A child is given by its index in the generation's report.
    void select(std::size_t child);
    void selectNeighbour(bool next);
    void open(std::size_t child);

    Document& document_;
    QAction* back_;
    QAction* play_;
    QAction* forward_;
    QAction* previousPair_;
    QAction* nextPair_;
    QAction* stepThrough_;
    QAction* tablesToggle_;
    QLabel* title_;
    QLabel* rule_;
    QLabel* outcome_;
    QWidget* words_;
    QComboBox* runs_;
    QSpinBox* number_;
    QTabBar* phases_;
    QStackedWidget* views_;
    SceneView* view_;
    GenerationTables* tables_;
    ProgressCard* progress_;
    GenerationFeed feed_;
    std::size_t scene_ = 0;
    std::size_t child_ = 0;
    QTimer player_;
};

} // namespace tourlab::ui
