#pragma once

#include "core/experiment/report.hpp"
#include "ui/document/document.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/figure_card.hpp"

#include <QBoxLayout>
#include <QFrame>
#include <QWidget>

class QLineEdit;
class QTabBar;
class QTableView;

namespace tourlab::ui {

class ReportModel;

/// The report's tables one at a time. A click on a heading sorts.
class ResultTables : public FigureCard {
    Q_OBJECT

public:
    ResultTables(Document& document, QWidget* replayButton);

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
    ResultTables(Document& document, QWidget* replayButton, QBoxLayout* body);

    void showTable();
    void chooseGenerations();
    [[nodiscard]] std::vector<Generation> generations() const;

    const Summary* summary_ = nullptr;
    Report report_;
    std::vector<ReportTable> tables_; ///< for each tab except "By generation" and "Runs"
    std::vector<Generation> chosen_;  ///< empty for the default generations

    QLineEdit* generations_;
    QWidget* generationsRow_ = nullptr;
    QTabBar* tabs_;
    FittedLabel* note_;
    ReportModel* model_;
    QTableView* view_;
};

} // namespace tourlab::ui
