#include "ui/race/chart_panel.hpp"

#include "ui/charts/plot_chart.hpp"
#include "ui/charts/plot_view.hpp"
#include "ui/race/timeline.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/wording.hpp"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QMenu>
#include <QToolButton>

namespace tourlab::ui {

ChartPanel::ChartPanel()
    : excess_(
          makeToggle(this,
                     {"showExcess", tr("&Excess"),
                      tr("Chart the excess over the optimum, where one is known, not the cost")},
                     true)),
      againstTime_(
          makeToggle(this, {"againstTime", tr("Against &time"),
                            tr("Chart against each lane's compute time, not generations")})),
      logX_(makeToggle(this, {"logX", tr("Log &x"), tr("Give the early generations more room")},
                       true)),
      logY_(makeToggle(this, {"logY", tr("Log &y"), tr("Give the low costs more room")}, true)),
      means_(makeToggle(this, {"showMeans", tr("&Means"), tr("Show each population's mean cost")},
                        true)),
      wholeChart_(
          makeAction(this, {"wholeChart", tr("&Whole chart"),
                            tr("Zoom out. Drag a box or scroll on the chart to zoom in."), "fit"})),
      backToLatest_(
          makeAction(this, {"backToLatest", tr("&Latest"), tr("Go back to the latest generation"),
                            nullptr, QKeySequence(Qt::CTRL | Qt::Key_End)})),
      measure_(
          makeComboBox("measure", tr("Population chart"), tr("What the chart on the right shows"))),
      chart_(new PlotView), inside_(new PlotView), timeline_(new Timeline),
      counter_(makeLabel({}, "heading")) {
    setProperty("role", "card");
    chart_->setObjectName("convergence");
    chart_->setAccessibleName(tr("Convergence chart"));
    inside_->setObjectName("populationChart");
    inside_->setAccessibleName(tr("Population chart"));
    for (const Measure& measure : measures_) {
        measure_->addItem(measure.name, measure.key);
        measure_->setItemData(measure_->count() - 1, measure.help, Qt::ToolTipRole);
    }
    describe(counter_, "generation", tr("Generation"), tr("The generation that the maps show"));

    wholeChart_->setEnabled(false);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(10, 5, 10, 6);
    column->setSpacing(2);
    column->addLayout(makeOptionsRow());
    QBoxLayout* charts = makeRow({chart_, inside_});
    for (QWidget* chart : {chart_, inside_}) {
        chart->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    }
    charts->setStretch(0, 63);
    charts->setStretch(1, 37);
    column->addLayout(charts, 1);
    column->addWidget(timeline_);

    connect(wholeChart_, &QAction::triggered, this, &ChartPanel::resetZoom);
    for (const PlotView* chart : {chart_, inside_}) {
        connect(chart, &PlotView::zoomChanged, this,
                [this] { wholeChart_->setEnabled(chart_->zoomWindow() || inside_->zoomWindow()); });
    }
    connect(measure_, &QComboBox::currentIndexChanged, this, &ChartPanel::refresh);
    connect(chart_, &PlotView::areaChanged, this,
            [this](const QRectF& area) { timeline_->alignWith(area.left(), area.right()); });
    connect(timeline_, &Timeline::scrubbed, this, &ChartPanel::scrubbed);
    connect(backToLatest_, &QAction::triggered, this, [this] { emit scrubbed(std::nullopt); });
}

QLayout* ChartPanel::makeOptionsRow() {
    QBoxLayout* row = makeRow(
        {counter_, makeButton(backToLatest_, Qt::ToolButtonTextOnly, "outlined"), nullptr}, 12);
    for (QAction* option : {excess_, againstTime_, logX_, logY_, means_}) {
        row->addWidget(makeCheckBox(option));
        connect(option, &QAction::toggled, this, &ChartPanel::refresh);
    }
    row->addWidget(makeButton(wholeChart_));
    row->addWidget(measure_);
    return row;
}

void ChartPanel::fillMenu(QMenu& menu) const {
    menu.addActions({excess_, againstTime_, logX_, logY_, means_});
    menu.addSeparator();
    menu.addActions({wholeChart_, backToLatest_});
}

void ChartPanel::display(const RaceView& view) {
    view_ = view;
    refresh();
}

void ChartPanel::resetZoom() {
    chart_->setZoomWindow(std::nullopt);
    inside_->setZoomWindow(std::nullopt);
}

void ChartPanel::showMeasure(const QString& key) {
    measure_->setCurrentIndex(std::max(measure_->findData(key), 0));
}

void ChartPanel::refresh() {
    excess_->setEnabled(view_.optimum() > 0);
    backToLatest_->setEnabled(view_.scrubbed.has_value());
    chart_->setPlot(convergencePlot(view_, {.excess = excess_->isChecked(),
                                            .againstTime = againstTime_->isChecked(),
                                            .logX = logX_->isChecked(),
                                            .logY = logY_->isChecked(),
                                            .means = means_->isChecked()}));
    inside_->setPlot(insightPlot(view_,
                                 measures_.at(static_cast<std::size_t>(measure_->currentIndex())),
                                 chart_->plot(), againstTime_->isChecked()));
    timeline_->display(view_, generationAxis(view_, logX_->isChecked()));

    const QString pattern = tr("Generation %1 of %2");
    const QString limit = countText(std::max(view_.limit, view_.latest()));
    const int widest = counter_->fontMetrics().horizontalAdvance(pattern.arg(limit, limit)) + 8;
    counter_->setMinimumWidth(widest); // or the button beside it would twitch as the digits change
    counter_->setText(pattern.arg(countText(view_.shown()), limit));
}

Figure ChartPanel::figure(Chart which) const {
    const PlotView& chart = which == Chart::Convergence ? *chart_ : *inside_;
    Plot plot = chart.plot();
    plot.cursor.reset();
    const QString caption = fromUtf8(view_.place->instance().name());
    QStringList notes{describeRace(*view_.race)};
    for (const PinnedRun& run : view_.pinned) {
        if (which == Chart::Convergence) {
            notes << tr("Pinned run %1: %2").arg(run.tag, run.description);
        }
    }
    return {.size = {960, 540},
            .paint = [plot, caption, notes, window = chart.zoomWindow()](QPainter& painter,
                                                                         const QRectF& area) {
                const QRectF rest = paintCaption(painter, area, caption, notes.join(". "));
                paintPlot(painter, rest, plot, window, Theme::light());
            }};
}

} // namespace tourlab::ui
