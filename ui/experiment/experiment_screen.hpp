#pragma once

#include "ui/document/document.hpp"
#include "ui/experiment/experiment_session.hpp"
#include "ui/widgets/screen.hpp"

#include <QShowEvent>

class QLabel;
class QProgressBar;

namespace tourlab::ui {

class PlanForm;
class QuestionPage;
class ResultPage;

/// Plans and runs an experiment, and updates its statistics as the runs finish. The plan is a
/// sentence at the top. Under it are its results or, while it has none, the ready-made questions.
class ExperimentScreen : public Screen {
    Q_OBJECT

public:
    explicit ExperimentScreen(Document& document);

    void fillMenus(const ScreenMenus& menus) override;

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
    /// Makes `plan`, whose results have arrived, the document's.
    void adoptPlan(const Plan& plan);
    void showResults(bool shown);
    void showSentence();
    void showPastExperiments();
    [[nodiscard]] QString askForFolder(const QString& title);
    void showState();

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
    QAction* toQuestions_;
    QAction* toResults_;
    QAction* getTsplib_;
    std::optional<PlanDraft> shownDraft_; ///< the plan of the session's results, as a form
    bool resultsShown_ = false;
    QList<QAction*> exports_;

    QLabel* sentence_;
    QProgressBar* progress_;
    PlanForm* form_;
    QuestionPage* questions_;
    ResultPage* results_;
};

} // namespace tourlab::ui
