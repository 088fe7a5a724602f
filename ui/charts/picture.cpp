#include "ui/charts/picture.hpp"

#include "ui/views/callout.hpp"

#include <QMouseEvent>
#include <QPainter>

#include <algorithm>

namespace tourlab::ui {

PictureView::PictureView() {
    setMouseTracking(true);
}

void PictureView::display(Picture picture) {
    picture_ = std::move(picture);
    hotspots_.clear();
    update();
}

const Hotspot* PictureView::hotspotAt(QPointF spot) const {
    const auto found = std::ranges::find_if(
        hotspots_, [spot](const Hotspot& one) { return one.area.contains(spot); });
    return found == hotspots_.end() ? nullptr : &*found;
}

void PictureView::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = Theme::current();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const double line = fontMetrics().height();
    painter.setFont(
        scaledFont(font(), std::clamp(std::min(height() / (24 * line), width() / (50 * line)),
                                      height() < 12 * line ? 0.9 : 1, 1.3)));
    hotspots_ = picture_ ? picture_(painter, rect(), theme) : std::vector<Hotspot>();
    if (const Hotspot* hotspot = hotspotAt(pointer_)) {
        painter.setFont(font());
        painter.setPen(QPen(theme.text, 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(hotspot->area, 5, 5);
        Callout{.title = hotspot->words, .rows = {{{tr("Click to replay it in the race")}}}}.paint(
            painter, pointer_, rect(), theme);
    }
}

void PictureView::mouseMoveEvent(QMouseEvent* event) {
    pointer_ = event->position();
    setCursor(hotspotAt(pointer_) != nullptr ? Qt::PointingHandCursor : Qt::ArrowCursor);
    update();
}

void PictureView::mousePressEvent(QMouseEvent* event) {
    if (const Hotspot* hotspot = hotspotAt(event->position())) {
        emit picked(RunKey(hotspot->run));
    }
}

void PictureView::leaveEvent(QEvent* /*event*/) {
    pointer_ = {-1, -1};
    update();
}

} // namespace tourlab::ui
