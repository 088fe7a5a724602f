#pragma once

#include "ui/document/step_session.hpp"
#include "ui/views/generation_pick.hpp"
#include "ui/views/workspace.hpp"

class QComboBox;
class QLabel;
class QSplitter;
class QStackedWidget;
class QTabBar;

namespace tourlab::ui {

class AncestryPage;
class GenerationPage;
class StepExports;
class StepGraphView;
class ToolStrip;
class Transport;

/// Steps through one crossover, decision by decision. Its other pages compare operators, show a
/// whole generation, and trace a tour's ancestors. It shows the paper's example until the user
/// chooses another instance.
class StepperWorkspace : public Workspace {
    Q_OBJECT

public:
    explicit StepperWorkspace(Document& document);

    [[nodiscard]] QString title() const override { return tr("Step through"); }
    [[nodiscard]] QWidget* toolbar() const override;
    void fillMenus(const WorkspaceMenus& menus) const override;

    [[nodiscard]] SharedInstance instance() const override;
    void showSettings(bool shown) override;
    void finish() override { session_.finish(); }

    void showCrossover(const SharedInstance& opened, const CrossoverCase& setup,
                       const QString& provenance);
    void showGeneration(const GenerationPick& pick);
    void showAncestry(const GenerationPick& pick);

    [[nodiscard]] StepSession& session() { return session_; }

signals:
    /// The user has followed a generation to its end.
    void generationSeen();

private:
    enum Page : std::uint8_t { Steps, Compare, OneGeneration, Ancestors };

    void makeToolbar();
    QWidget* makeStepsPage();
    QWidget* makeGenesCard();
    void connectActions();
    void connectPages();
    void turnTo(Page page);
    void stepInto(const SharedInstance& opened, const CrossoverCase& setup,
                  const QString& provenance);
    [[nodiscard]] Page page() const;
    void showPage();
    void showOperator();
    void refresh();
    void showPanes();
    void updateUseOpenAction();
    void showParentsEditor();
    void showNotice(const QString& text) { emit message(Severity::Notice, text); }

    Document& document_;
    StepSession session_;
    /// The page from which the user stepped into a crossover, and the state of that crossover's
    /// random stream, which tells whether it is still the one on show.
    std::optional<std::pair<Page, std::uint64_t>> cameFrom_;
    QAction* example_;
    QAction* examples_;
    QAction* useOpen_;
    QAction* shuffle_;
    QAction* reroll_;
    QAction* practise_;
    QAction* exercise_;
    QAction* mark_;
    QAction* otherChild_;
    QAction* parentTours_;
    QAction* goBack_;
    ToolStrip* toolbar_;
    QWidget* practiseButton_ = nullptr;
    QWidget* rerollButton_ = nullptr;
    QTabBar* tabs_;
    QComboBox* operators_;
    QStackedWidget* pages_;
    QLabel* provenance_;
    QLabel* notes_;
    StepGraphView* graph_;
    Transport* transport_;
    GenerationPage* generation_;
    AncestryPage* ancestry_;
    StepExports* exports_;
    QWidget* genesHeader_ = nullptr;
    QWidget* parentsEditor_ = nullptr;
    QSplitter* rows_ = nullptr;
    QWidget* graphPane_ = nullptr;
    QWidget* markCard_ = nullptr;
    QWidget* tableCard_ = nullptr;
    std::optional<std::pair<bool, bool>> panesShown_; ///< the mark card, and the table card
    bool settingsShown_ = true;
};

} // namespace tourlab::ui
