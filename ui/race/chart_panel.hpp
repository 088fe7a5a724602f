#pragma once

#include "ui/document/document.hpp"
#include "ui/race/insight_plot.hpp"
#include "ui/views/exporting.hpp"

class QComboBox;
class QLabel;
class QMenu;
class QStackedWidget;

namespace tourlab::ui {

class PictureView;
class PlotView;
class Timeline;
class ToolStrip;

/// The charts of convergence and of the population, with their options, and the timeline beneath.
class ChartPanel : public QWidget {
    Q_OBJECT

public:
    explicit ChartPanel(Document& document);

    void display(const RaceView& view);
    void resetZoom();
    void fillMenu(QMenu& menu) const;
    void setPresenting(bool presenting);

    enum class Chart : std::uint8_t { Convergence, Population };

    /// A chart as it stands, zoom included.
    [[nodiscard]] Figure figure(Chart which) const;

signals:
    void scrubbed(std::optional<tourlab::Generation> generation);

protected:
    void changeEvent(QEvent* event) override;

private:
    QWidget* makeConvergenceCard();
    QWidget* makePopulationCard();
    void chooseAlong(Along along);
    void showRightChart(Along along);
    void refresh();

    Document& document_;
    RaceView view_;
    QAction* excess_;
    QAction* means_;
    QList<QAction*> options_;
    QList<QAction*> alongs_; ///< in the order of Along
    QComboBox* along_;
    QAction* wholeChart_;
    QAction* backToLatest_;
    std::vector<Measure> measures_ = populationMeasures();
    QComboBox* measure_;
    PlotView* chart_;
    PlotView* populationChart_;
    PictureView* strips_;
    QStackedWidget* rightChart_;
    bool stripsChosen_ = true; ///< show any results of many seeds, and not the population chart
    Timeline* timeline_;
    QLabel* counter_;
    ToolStrip* tools_;
    QWidget* latestButton_ = nullptr;
    QWidget* wholeButton_ = nullptr;
    QList<QWidget*> optionBoxes_;
};

} // namespace tourlab::ui
