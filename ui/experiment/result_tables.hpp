#pragma once

#include "core/experiment/report.hpp"

#include <QFrame>

class QLabel;
class QLineEdit;
class QTabBar;
class QTableView;

namespace tourlab::ui {

class ReportModel;
class ToolStrip;

/// The report's tables one at a time. A click on a heading sorts.
class ResultTables : public QFrame {
    Q_OBJECT

public:
    explicit ResultTables(QWidget* replayButton);

    /// `summary` may be null, and must stay valid until the next call.
    void display(const Summary* summary, const Report& report);
    void showFirstTable();

    /// The report, with a table of the results at the chosen generations added.
    [[nodiscard]] Report report() const;
    /// The table on show with all its columns, for export.
    [[nodiscard]] ReportTable wholeTable() const;

    /// A run that shows what the selected row is about.
    [[nodiscard]] std::optional<RunKey> selection() const;

signals:
    void selectionChanged();
    void activated();

private:
    void showTable();
    void fitWords();
    void chooseGenerations();
    [[nodiscard]] std::vector<Generation> generations() const;

    const Summary* summary_ = nullptr;
    Report report_;
    std::vector<ReportTable> tables_; ///< for each tab except "By generation" and "Runs"
    std::vector<Generation> chosen_;  ///< empty for the default generations
    ToolStrip* strip_;
    QLineEdit* generations_;
    QWidget* generationsRow_ = nullptr;
    QTabBar* tabs_;
    QLabel* note_;
    ReportModel* model_;
    QTableView* view_;
};

} // namespace tourlab::ui
