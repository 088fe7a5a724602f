#include "ui/race/timeline.hpp"

#include "ui/paint/theme.hpp"
#include "ui/race/convergence_plot.hpp"
#include "ui/widgets/controls.hpp"

#include <QMouseEvent>
#include <QPainter>
#include <QSizePolicy>

#include <algorithm>

namespace tourlab::ui {

Timeline::Timeline() : QSlider(Qt::Horizontal) {
    describe(this, "timeline", tr("Timeline"),
             tr("Drag to look back through the best tours. Each tick is an improvement."));
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setCursor(Qt::PointingHandCursor);
    connect(this, &QSlider::valueChanged, this, [this](int value) {
        emit scrubbed(value < maximum() ? std::optional(static_cast<Generation>(value))
                                        : std::nullopt);
    });
}

QSize Timeline::sizeHint() const {
    return {80, fontMetrics().height() * 3 / 2};
}

QSize Timeline::minimumSizeHint() const {
    return sizeHint();
}

void Timeline::display(const RaceView& view) {
    view_ = view;
    axis_ = generationAxis(view);
    const QSignalBlocker quiet(this);
    setMaximum(static_cast<int>(view.latest()));
    setValue(static_cast<int>(view.shown()));
    update();
}

QRectF Timeline::track() const {
    return QRectF(rect()) - QMarginsF(4, 3, 4, 3) * uiScale();
}

double Timeline::xOf(Generation generation) const {
    const double position = axis_.scale.position(static_cast<double>(generation));
    return std::lerp(track().left(), track().right(), position / axis_.scale.position(axis_.high));
}

void Timeline::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = Theme::current();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    QRectF bar = track();
    painter.setBrush(theme.wash(theme.text, 0.11F));
    painter.drawRoundedRect(bar, 4, 4);
    bar.setRight(xOf(view_.latest()));
    painter.setBrush(theme.wash(theme.text, 0.2F));
    painter.drawRoundedRect(bar, 4, 4);

    const double tick = scaled(2);
    const std::size_t lanes =
        view_.race ? std::min(view_.race->lanes.size(), view_.names.size()) : 0;
    for (std::size_t lane = 0; lane < lanes; ++lane) {
        const double height = (bar.height() - 2) / static_cast<double>(lanes);
        const double top = bar.top() + 1 + (height * static_cast<double>(lane));
        const QColor colour = view_.looks.at(lane).colour(theme);
        double drawnTo = 0;
        for (const auto& best : view_.history(lane).bestTours()) {
            if (const double x = std::round(xOf(best->generation));
                best->generation > 0 && x >= drawnTo) {
                painter.fillRect(QRectF(x - (tick / 2), top, tick, height - 0.5), colour);
                drawnTo = x + tick;
            }
        }
    }
    painter.setPen(QPen(theme.surface, 1.5));
    painter.setBrush(hasFocus() ? theme.text : theme.accent);
    painter.drawRoundedRect(QRectF(xOf(view_.shown()) - (2 * tick), 0, 4 * tick, height()),
                            2 * tick, 2 * tick);
}

void Timeline::mousePressEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
}

void Timeline::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton)) {
        const double along = (event->position().x() - track().left()) / track().width();
        const double end = axis_.scale.position(axis_.high);
        setValue(qRound(axis_.scale.value(std::clamp(along, 0.0, 1.0) * end)));
    }
}

Generation Timeline::nextImprovement(bool later) const {
    Generation found = later ? view_.latest() : 0;
    for (std::size_t lane = 0; view_.race && lane < view_.race->lanes.size(); ++lane) {
        for (const auto& best : view_.history(lane).bestTours()) {
            if (later && best->generation > view_.shown()) {
                found = std::min(found, best->generation);
            } else if (!later && best->generation < view_.shown()) {
                found = std::max(found, best->generation);
            }
        }
    }
    return found;
}

void Timeline::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_PageUp || event->key() == Qt::Key_PageDown) {
        setValue(static_cast<int>(nextImprovement(event->key() == Qt::Key_PageUp)));
    } else {
        QSlider::keyPressEvent(event);
    }
}

} // namespace tourlab::ui
