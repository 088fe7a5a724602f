#pragma once

#include "ui/experiment/experiment_session.hpp"
#include "ui/views/workspace.hpp"

class QLabel;
class QProgressBar;

namespace tourlab::ui {

class FigureCard;
class PlanForm;
class ResultTables;

/// Many runs, with their statistics, filling in live.
class ExperimentWorkspace : public Workspace {
    Q_OBJECT

public:
    ExperimentWorkspace();

    [[nodiscard]] QString title() const override { return tr("Experiment"); }
    [[nodiscard]] QWidget* toolbar() const override { return toolbar_; }
    void fillMenus(const WorkspaceMenus& menus) const override;
    void setInstance(const SharedInstance& place) override;
    [[nodiscard]] SharedInstance instance() const override { return place_; }
    void setPresenting(bool presenting) override;

    /// The TSPLIB folder may have changed.
    void refreshLibrary();

    [[nodiscard]] ExperimentSession& session() { return session_; }

signals:
    void replayWanted(const tourlab::PlannedInstance& instance, const tourlab::Settings& settings);
    void tsplibWanted();

private:
    void layOut();
    void connectActions();
    void makeExportActions();
    void start(const QString& folder);
    void replay(const RunKey& run);
    void replayBest();
    void showState();

    ExperimentSession session_;
    SharedInstance place_;
    QAction* start_;
    QAction* cancel_;
    QAction* resume_;
    QAction* startIn_;
    QAction* open_;
    QAction* replay_;
    QAction* replayBest_;
    QList<QAction*> exports_;
    QWidget* toolbar_;
    QProgressBar* progress_;
    QLabel* status_;
    PlanForm* form_;
    ResultTables* tables_;
    FigureCard* figures_;
};

} // namespace tourlab::ui
