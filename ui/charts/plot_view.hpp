#pragma once

#include "ui/charts/plot.hpp"
#include "ui/paint/figure.hpp"
#include "ui/paint/summarised.hpp"

#include <QChartView>
#include <QKeyEvent>
#include <QMouseEvent>
#include <QResizeEvent>
#include <QWheelEvent>

namespace tourlab::ui {

class PlotChart;

/// A live line chart. Dragging a box, the wheel, or + and - zoom; the arrow keys pan; a double
/// click or 0 shows it whole; and the pointer brings up a readout.
///
/// It takes over every mouse event, which also keeps them from QChartView's handlers, where Qt 6.4
/// can follow a null pointer (QTBUG-118669).
class PlotView : public QChartView, public Summarised {
    Q_OBJECT

public:
    PlotView();

    /// The zoom stays, unless the axes now mean something else.
    void setPlot(Plot plot);
    [[nodiscard]] const Plot& plot() const { return plot_; }

    /// The part in view, in positions along the axes; nothing when it is the whole.
    [[nodiscard]] const std::optional<QRectF>& zoomWindow() const { return window_; }
    void setZoomWindow(const std::optional<QRectF>& window);

    /// What the pointer is over, if anything.
    [[nodiscard]] std::optional<Callout> readout() const;

    [[nodiscard]] QString summary() const override { return plot_.summary(); }
    /// The chart as it stands, zoom included.
    [[nodiscard]] Painting painting() const;

protected:
    void drawBackground(QPainter* painter, const QRectF& exposed) override;
    void drawForeground(QPainter* painter, const QRectF& exposed) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void refresh();
    void zoomAbout(QPointF pixel, double factor);
    [[nodiscard]] QFont chartFont() const;

    PlotChart* chart_;
    Plot plot_;
    std::optional<QRectF> window_;
    std::optional<QPointF> pointer_;
    std::optional<QPointF> dragFrom_;
};

} // namespace tourlab::ui
