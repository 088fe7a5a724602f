#pragma once

#include "ui/document/document.hpp"
#include "ui/experiment/experiment_session.hpp"
#include "ui/views/workspace.hpp"

class QLabel;
class QProgressBar;
class QStackedWidget;

namespace tourlab::ui {

class PlanForm;
class QuestionPage;
class ResultPage;
class ToolStrip;

/// Plans and runs an experiment, and updates its statistics as the runs finish.
class ExperimentWorkspace : public Workspace {
    Q_OBJECT

public:
    explicit ExperimentWorkspace(Document& document);

    [[nodiscard]] QString title() const override { return tr("Experiment"); }
    [[nodiscard]] QWidget* toolbar() const override;
    void fillMenus(const WorkspaceMenus& menus) const override;

    [[nodiscard]] SharedInstance instance() const override { return document_.state().opened; }
    void showSettings(bool shown) override;

    /// Opens the experiment that was on show when the program last ran.
    void showLastExperiment();

    /// Call this when the TSPLIB folder may have changed.
    void refreshLibrary();

    [[nodiscard]] ExperimentSession& session() { return session_; }

signals:
    void replayWanted(const tourlab::PlannedInstance& instance, const tourlab::Settings& settings);
    void tsplibWanted();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void layOut();
    void connectActions();
    void makeExportActions();
    void start(const QString& folder);
    void replay(const RunKey& run);
    void replayBest();
    void followUp(const std::function<Plan(const Summary&)>& makePlan);
    /// The configuration from which an ablation would go to the leader. Nothing unless the two
    /// differ in more than one setting.
    [[nodiscard]] std::optional<Configuration> ablationStart() const;
    void showFollowUps();
    void showQuestions(bool shown);
    void showPastExperiments();
    [[nodiscard]] QString askForFolder(const QString& title);
    void showState();

    Document& document_;
    ExperimentSession session_;
    QAction* start_;
    QAction* cancel_;
    QAction* resume_;
    QAction* startIn_;
    QAction* open_;
    QAction* replay_;
    QAction* replayBest_;
    QAction* confirm_;
    QAction* ablate_;
    QAction* equalise_;
    QAction* editPlan_;
    QAction* questionsToggle_;
    std::optional<PlanDraft> shownDraft_; ///< the plan of the results on show, as a form
    QList<QAction*> exports_;
    ToolStrip* toolbar_;
    QWidget* resumeButton_ = nullptr;
    QProgressBar* progress_;
    QLabel* status_;
    PlanForm* form_;
    QuestionPage* questions_;
    ResultPage* results_;
    QStackedWidget* pages_;
};

} // namespace tourlab::ui
