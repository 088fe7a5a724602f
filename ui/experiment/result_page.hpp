#pragma once

#include "core/experiment/report.hpp"

#include <QWidget>

class QFrame;
class QLabel;
class QSplitter;
class QTabBar;

namespace tourlab::ui {

class FigureCard;
class ResultTables;
class ToolStrip;

/// An experiment's answer, and under it the tables and a figure: both if there is room for the
/// rows, and otherwise one at a time.
class ResultPage : public QWidget {
    Q_OBJECT

public:
    /// `followUps` get buttons under the answer while they are visible.
    ResultPage(QAction* replay, const QList<QAction*>& followUps);

    void showPlan(const Plan& plan);
    /// `summary` may be null, and must stay valid until the next call.
    void display(const Summary* summary);

    [[nodiscard]] ResultTables& tables() const { return *tables_; }
    [[nodiscard]] FigureCard& figures() const { return *figures_; }

private:
    void arrange();

    std::size_t rows_ = 0; ///< how many the first table has
    QFrame* answer_;
    QLabel* headline_;
    QLabel* details_;
    QWidget* words_;
    QLabel* scope_;
    ToolStrip* strip_;
    QTabBar* views_;
    ResultTables* tables_;
    FigureCard* figures_;
    QSplitter* panes_;
};

} // namespace tourlab::ui
