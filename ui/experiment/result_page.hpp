#pragma once

#include "ui/document/document.hpp"
#include "ui/experiment/figures.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/figure_card.hpp"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QMenu>
#include <QTabBar>

namespace tourlab::ui {

class ResultTables;

/// An experiment's finding and its figure. The tables are under Details.
class ResultPage : public QWidget {
    Q_OBJECT

public:
    /// `followUps` get buttons under the finding while they are visible.
    ResultPage(Document& document, QAction* replay, const QList<QAction*>& followUps);

    /// Turns to the figure that suits the plan.
    void showPlan(const Plan& plan);
    /// `summary` may be null, and must stay valid until the next call.
    void display(const Summary* summary);

    [[nodiscard]] QAction* detailsAction() const { return details_; }
    [[nodiscard]] ResultTables& tables() const { return *tables_; }
    [[nodiscard]] ChartCard& figure() const { return *figure_; }
    [[nodiscard]] const FigureChoice& choice() const { return choice_; }

private:
    void fillFigureMenu(QMenu& menu);
    void showNote();
    void showFigure();

    const Summary* summary_ = nullptr;
    FigureChoice choice_;
    QString figureTitle_;
    QString fullNote_;  ///< all that the report says after its headline
    QString shareNote_; ///< how to read a sweep's shares; empty if there are none
    QAction* details_;
    FittedLabel* headline_;
    FittedLabel* sureness_;
    QTabBar* kinds_;
    QDoubleSpinBox* target_;
    QComboBox* instance_;
    ChartCard* figure_;
    ResultTables* tables_;
};

} // namespace tourlab::ui
