#pragma once

#include "ui/race/convergence_plot.hpp"
#include "ui/race/insight_plot.hpp"
#include "ui/views/exporting.hpp"

#include <QFrame>

class QComboBox;
class QLabel;
class QMenu;

namespace tourlab::ui {

class PlotView;
class Timeline;

/// The charts of convergence and of the population, with their options, and the timeline beneath.
class ChartPanel : public QFrame {
    Q_OBJECT

public:
    ChartPanel();

    void display(const RaceView& view);
    void resetZoom();
    void fillMenu(QMenu& menu) const;

    void showMeasure(const QString& key);

    enum class Chart : std::uint8_t { Convergence, Population };

    /// A chart as it stands, zoom included.
    [[nodiscard]] Figure figure(Chart which) const;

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
    std::vector<Measure> measures_ = populationMeasures();
    QComboBox* measure_;
    PlotView* chart_;
    PlotView* inside_;
    Timeline* timeline_;
    QLabel* counter_;
};

} // namespace tourlab::ui
