#include "ui/charts/plot_view.hpp"

#include "ui/charts/plot_chart.hpp"

#include <QMouseEvent>

#include <algorithm>

namespace tourlab::ui {

PlotView::PlotView() : QChartView(new PlotChart), chart_(static_cast<PlotChart*>(chart())) {
    setRenderHint(QPainter::Antialiasing);
    setViewportUpdateMode(FullViewportUpdate);
    setMouseTracking(true);
    setAcceptDrops(false);
    setFocusPolicy(Qt::TabFocus);
    refresh();
}

Painting PlotView::painting() const {
    Plot still = plot_;
    still.cursor.reset();
    return [still, window = window_](QPainter& painter, const QRectF& area, const Theme& theme) {
        paintPlot(painter, area, still, window, theme);
    };
}

QFont PlotView::chartFont() const {
    const double line = fontMetrics().height();
    const double leastScale = height() < 10 * line ? 0.85 : 0.95;
    return scaledFont(font(), std::clamp(std::min(height() / (24 * line), width() / (26 * line)),
                                         leastScale, 1.3));
}

void PlotView::setPlot(Plot plot) {
    const auto same = [](const Axis& one, const Axis& other) {
        return one.title == other.title && one.scale == other.scale;
    };
    const bool keepZoom = same(plot.x, plot_.x) && same(plot.y, plot_.y);
    plot_ = std::move(plot);
    if (window_ && !keepZoom) {
        setZoomWindow(std::nullopt);
    } else {
        refresh();
    }
}

void PlotView::setZoomWindow(const std::optional<QRectF>& window) {
    const QRectF whole = PlotChart::wholeWindow(plot_);
    if (window &&
        std::min(window->width() / whole.width(), window->height() / whole.height()) < 1e-5) {
        return;
    }
    window_.reset();
    if (window && (window->width() < whole.width() || window->height() < whole.height())) {
        QRectF inside({}, window->size().boundedTo(whole.size()));
        inside.moveTo(
            std::max(whole.left(), std::min(window->left(), whole.right() - inside.width())),
            std::max(whole.top(), std::min(window->top(), whole.bottom() - inside.height())));
        window_ = inside;
    }
    refresh();
}

void PlotView::refresh() {
    chart_->display(plot_, window_, size(), Theme::current(), chartFont());
    viewport()->update();
}

std::optional<Callout> PlotView::readout() const {
    if (!pointer_ || dragFrom_ || !plot_.readout || !chart_->frame().area.contains(*pointer_)) {
        return std::nullopt;
    }
    const PlotFrame& frame = chart_->frame();
    std::optional<Callout> callout =
        plot_.readout(plot_.x.scale.value(frame.position(*pointer_).x()));
    for (const Mark& event : plot_.events) {
        const auto x = frame.columnOf(plot_, event.at);
        if (callout && x && std::abs(*x - pointer_->x()) <= scaled(6) && !event.label.isEmpty()) {
            callout->notes << event.label;
        }
    }
    return callout;
}

void PlotView::drawBackground(QPainter* painter, const QRectF& exposed) {
    painter->fillRect(exposed, Theme::current().surface);
    painter->setFont(chartFont());
    paintPlotBackground(*painter, plot_, chart_->frame(), Theme::current());
}

void PlotView::drawForeground(QPainter* painter, const QRectF& /*exposed*/) {
    const Theme& theme = Theme::current();
    const QRectF& area = chart_->frame().area;
    painter->setFont(chartFont());
    paintAnnotations(*painter, plot_, chart_->frame(), theme);
    if (hasFocus()) {
        painter->setPen(theme.text);
        painter->drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
    }
    if (dragFrom_ && pointer_) {
        QColor tint = theme.accent;
        tint.setAlpha(40);
        painter->setPen(theme.accent);
        painter->setBrush(tint);
        painter->drawRect(QRectF(*dragFrom_, *pointer_).normalized() & area);
    } else if (const auto callout = readout(); callout && pointer_) {
        painter->setPen(theme.muted);
        painter->drawLine(QLineF(pointer_->x(), area.top(), pointer_->x(), area.bottom()));
        callout->paint(*painter, *pointer_, rect(), theme);
    }
}

void PlotView::zoomAbout(QPointF pixel, double factor) {
    const QRectF view = chart_->frame().window;
    const QPointF anchor = chart_->frame().position(pixel);
    setZoomWindow(QRectF(anchor + (view.topLeft() - anchor) / factor, view.size() / factor));
}

void PlotView::resizeEvent(QResizeEvent* event) {
    QChartView::resizeEvent(event);
    refresh();
}

void PlotView::changeEvent(QEvent* event) {
    QChartView::changeEvent(event);
    if (changesLook(*event)) {
        refresh();
    }
}

void PlotView::wheelEvent(QWheelEvent* event) {
    zoomAbout(event->position(), std::pow(1.3, event->angleDelta().y() / 120.0));
}

void PlotView::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        pointer_ = dragFrom_ = event->position();
    }
}

void PlotView::mouseMoveEvent(QMouseEvent* event) {
    pointer_ = event->position();
    viewport()->update();
}

void PlotView::mouseReleaseEvent(QMouseEvent* event) {
    const auto from = std::exchange(dragFrom_, std::nullopt);
    const PlotFrame& frame = chart_->frame();
    const QRectF box =
        QRectF(from.value_or(event->position()), event->position()).normalized() & frame.area;
    if (box.width() > 6 && box.height() > 6) {
        setZoomWindow(QRectF(frame.position(box.bottomLeft()), frame.position(box.topRight())));
    }
    viewport()->update();
}

void PlotView::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    setZoomWindow(std::nullopt);
}

void PlotView::leaveEvent(QEvent* /*event*/) {
    pointer_.reset();
    viewport()->update();
}

void PlotView::keyPressEvent(QKeyEvent* event) {
    const QRectF view = chart_->frame().window;
    const QPointF centre = chart_->frame().area.center();
    switch (const int key = event->key()) {
    case Qt::Key_Plus:
    case Qt::Key_Equal:
    case Qt::Key_Minus:
        zoomAbout(centre, key == Qt::Key_Minus ? 1 / 1.5 : 1.5);
        break;
    case Qt::Key_0:
        setZoomWindow(std::nullopt);
        break;
    case Qt::Key_Left:
    case Qt::Key_Right:
        setZoomWindow(view.translated(view.width() / (key == Qt::Key_Left ? -8 : 8), 0));
        break;
    case Qt::Key_Up:
    case Qt::Key_Down:
        setZoomWindow(view.translated(0, view.height() / (key == Qt::Key_Down ? -8 : 8)));
        break;
    default:
        event->ignore();
    }
}

} // namespace tourlab::ui
