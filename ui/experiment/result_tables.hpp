#pragma once

#include "core/experiment/report.hpp"

#include <QFrame>

class QLabel;
class QTabBar;
class QTableView;

namespace tourlab::ui {

class ReportModel;

/// The verdicts, and the report's tables one at a time. A click on a heading sorts.
class ResultTables : public QFrame {
    Q_OBJECT

public:
    explicit ResultTables(QWidget* replayButton);

    /// It must stay valid until the next call.
    void display(const Summary* summary);

    /// The table on show.
    [[nodiscard]] const ReportTable& table() const;

    /// A run that shows what the selected row is about.
    [[nodiscard]] std::optional<RunKey> selection() const;

signals:
    void selectionChanged();
    void activated();

private:
    void showTable();
    void fitWords();

    const Summary* summary_ = nullptr;
    Report report_;
    QLabel* verdict_;
    QWidget* verdictScroller_;
    QTabBar* tabs_;
    QLabel* note_;
    ReportModel* model_;
    QTableView* view_;
};

} // namespace tourlab::ui
