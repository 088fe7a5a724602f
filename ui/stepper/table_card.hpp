#pragma once

#include "ui/document/step_session.hpp"

#include <QFrame>

class QLabel;
class QTabBar;
class QTableView;

namespace tourlab::ui {

class StepTableModel;

/// The cost matrix, which can be edited, and the operator's own table if it has one. Both scroll
/// to follow the step.
class TableCard : public QFrame {
    Q_OBJECT

public:
    explicit TableCard(StepSession& session);

    /// Whether there is a table for this step. If not, the card keeps its last one, so hide it.
    static bool hasTable(const Moment& moment);

signals:
    void refused(const QString& reason);

private:
    void refresh();
    void fitCells();
    void scrollToStep();

    StepSession& session_;
    QTabBar* tabs_;
    QLabel* hint_;
    QTableView* view_;
    StepTableModel* model_;
    std::string crossover_;
    std::vector<std::pair<int, int>> swaps_; ///< columns that are exchanged, until the next step
};

} // namespace tourlab::ui
