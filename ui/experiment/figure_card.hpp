#pragma once

#include "ui/experiment/figures.hpp"

#include <QFrame>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QStackedWidget;
class QTabBar;

namespace tourlab::ui {

class PlotView;
class ToolStrip;

/// One figure of an experiment at a time, for one instance or for all.
class FigureCard : public QFrame {
    Q_OBJECT

public:
    FigureCard();

    /// Lists the plan's instances, and turns to the figure that suits it.
    void showPlan(const Plan& plan);

    /// `summary` may be null, and must stay valid until the next call.
    void display(const Summary* summary);

    [[nodiscard]] FigureChoice choice() const;

signals:
    void picked(const tourlab::RunKey& run);

private:
    void refresh();

    const Summary* summary_ = nullptr;
    QTabBar* kinds_;
    ToolStrip* strip_;
    QWidget* targetRow_;
    QDoubleSpinBox* target_;
    QCheckBox* mean_;
    QComboBox* along_;
    QComboBox* instance_;
    QStackedWidget* pages_;
    PictureView* picture_;
    PlotView* plot_;
};

} // namespace tourlab::ui
