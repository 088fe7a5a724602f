#pragma once

#include "core/problem/tour.hpp"
#include "ui/document/document.hpp"
#include "ui/document/step_session.hpp"
#include "ui/steps/step_table.hpp"
#include "ui/widgets/figure_card.hpp"

#include <QTableView>

namespace tourlab::ui {

class StepTableModel;

/// One table that goes with the steps, and scrolls to follow them. Costs can be edited in it.
class TableCard : public FigureCard {
    Q_OBJECT

public:
    using Source = std::unique_ptr<StepTable> (*)(const Moment&);

    /// `source` is costTable or operatorTable. Hide the card while that gives no table.
    TableCard(Document& document, StepSession& session, Source source);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    TableCard(Document& document, StepSession& session, Source source, QTableView* view);

    void editCost(Document& document, City from, City to, QString text);
    void refresh();
    void fitCells();
    void scrollToStep();

    StepSession& session_;
    Source source_;
    QTableView* view_;
    StepTableModel* model_;
    std::vector<std::pair<int, int>> swaps_; ///< columns that are exchanged, until the next step
};

} // namespace tourlab::ui
