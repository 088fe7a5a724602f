#pragma once

#include "ui/race/convergence_plot.hpp"
#include "ui/views/exporting.hpp"

#include <QFrame>

class QLabel;
class QMenu;
class QToolButton;

namespace tourlab::ui {

class PlotView;
class Timeline;

/// The convergence chart with its options, and the timeline beneath.
class ChartPanel : public QFrame {
    Q_OBJECT

public:
    ChartPanel();

    void display(const RaceView& view);
    void resetZoom();
    void fillMenu(QMenu& menu) const;

    /// The chart as it stands, zoom included.
    [[nodiscard]] Figure figure(const QString& caption) const;

signals:
    void scrubbed(std::optional<tourlab::Generation> generation);

private:
    QLayout* makeOptionsRow();
    void refresh();

    RaceView view_;
    QAction* excess_;
    QAction* againstTime_;
    QAction* logX_;
    QAction* logY_;
    QAction* means_;
    QAction* wholeChart_;
    QAction* backToLatest_;
    PlotView* chart_;
    Timeline* timeline_;
    QLabel* counter_;
};

} // namespace tourlab::ui
