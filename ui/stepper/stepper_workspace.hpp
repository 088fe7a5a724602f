#pragma once

#include "ui/stepper/step_session.hpp"
#include "ui/views/generation_pick.hpp"

class QComboBox;
class QLabel;
class QStackedWidget;
class QTabBar;

namespace tourlab::ui {

class GenerationPage;
class StepGraphView;
class Transport;

/// One crossover, decision by decision. It keeps to the paper's example until the user brings it an
/// instance.
class StepperWorkspace : public Workspace {
    Q_OBJECT

public:
    StepperWorkspace();

    [[nodiscard]] QString title() const override { return tr("Step through"); }
    [[nodiscard]] QWidget* toolbar() const override { return toolbar_; }
    void fillMenus(const WorkspaceMenus& menus) const override;
    void setInstance(const SharedInstance& place) override;
    [[nodiscard]] SharedInstance instance() const override;
    void setPresenting(bool presenting) override;

    void showGeneration(const GenerationPick& pick);
    void showExample(std::string_view crossover);
    /// Asks, if costs have been edited.
    bool mayDropCosts();
    [[nodiscard]] SavedStep saved() const;
    void restore(const SavedStep& step);

    [[nodiscard]] StepSession& session() { return session_; }

private:
    enum Page : std::uint8_t { Steps, Compare, Generation };

    void makeToolbar();
    QWidget* makeStepsPage();
    QWidget* makeGenesCard();
    void makeExportActions();
    void connectActions();
    void refresh();

    StepSession session_;
    SharedInstance offered_; ///< the window's open instance
    SharedInstance shown_;
    QAction* example_;
    QAction* useOpen_;
    QAction* shuffle_;
    QAction* reroll_;
    QAction* practise_;
    QAction* exercise_;
    QAction* parentTours_;
    QList<QAction*> exports_;
    QWidget* toolbar_;
    QTabBar* tabs_;
    QComboBox* operators_;
    QStackedWidget* pages_;
    QLabel* provenance_;
    StepGraphView* graph_;
    Transport* transport_;
    GenerationPage* generation_;
    std::vector<QWidget*> hiddenWhenPresenting_;
};

} // namespace tourlab::ui
