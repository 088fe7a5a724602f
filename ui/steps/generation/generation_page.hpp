#pragma once

#include "core/evolution/setting_table.hpp"
#include "ui/document/document.hpp"
#include "ui/document/generation_pick.hpp"
#include "ui/paint/figure.hpp"
#include "ui/steps/generation/generation_feed.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/operator_picker.hpp"
#include "ui/widgets/play_bar.hpp"
#include "ui/widgets/screen.hpp"

#include <QWidget>

class QComboBox;
class QMenu;
class QSpinBox;
class QStackedWidget;
class QTabBar;

namespace tourlab::ui {

class GenerationTables;
class PhaseSettings;
class SceneView;

/// One generation, phase by phase and then on to the next: of a miniature run on the paper's
/// example, or of any lane of the race.
class GenerationPage : public QWidget {
    Q_OBJECT

public:
    explicit GenerationPage(Document& document);

    void display(const GenerationPick& pick);
    /// Runs the example again, from other first tours.
    void showOtherSeed();
    void fillMenu(QMenu& menu) const;
    [[nodiscard]] Caption caption() const;
    [[nodiscard]] Figure figure() const;

    [[nodiscard]] const ShownGeneration& shown() const { return feed_.shown(); }
    [[nodiscard]] std::size_t scene() const { return scene_; }
    [[nodiscard]] std::optional<std::size_t> lane() const { return feed_.run().lane; }

    [[nodiscard]] bool busy() const { return progress_->busy(); }

signals:
    /// Another generation or phase is on show.
    void changed();
    void lastPhaseReached();
    void crossoverChosen(const tourlab::ui::SharedInstance& opened,
                         const tourlab::CrossoverCase& setup, const QString& provenance);

private:
    /// The phase that is shown first when another generation arrives.
    enum class FirstPhase : std::uint8_t { Start, Same, End };

    /// Goes to the start of the example, with the paper's methods.
    void resetExample();
    void showExample(Generation generation, FirstPhase firstPhase);
    /// Runs the example again from the same first tours, up to the phase on show.
    void changeExample(const Setting& setting, const SettingValue& value);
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

    void step(bool forwards);

    /// A child is given by its index in the generation's report.
    void select(std::size_t child);
    void selectNeighbour(bool next);
    void open(std::size_t child);

    Document& document_;

    QAction* previousPair_;
    QAction* nextPair_;
    QAction* stepThrough_;
    QAction* tablesToggle_;
    FittedLabel* rule_;
    FittedLabel* outcome_;
    QWidget* words_;
    QComboBox* runs_;
    OperatorPicker* operators_;
    QSpinBox* number_;
    QTabBar* phases_;
    PhaseSettings* phaseSettings_;
    QStackedWidget* views_;
    SceneView* view_;
    GenerationTables* tables_;
    PlayBar* playBar_;
    ProgressCard* progress_;
    GenerationFeed feed_;
    Settings example_;
    std::size_t scene_ = 0;
    std::size_t child_ = 0;
};

} // namespace tourlab::ui
