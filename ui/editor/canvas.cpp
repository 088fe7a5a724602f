#include "ui/editor/canvas.hpp"

#include "ui/document/wording.hpp"
#include "ui/paint/coastline.hpp"
#include "ui/paint/map_painter.hpp"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QSizePolicy>

#include <algorithm>

namespace tourlab::ui {

Canvas::Canvas(EditSession& session) : session_(session) {
    setObjectName("canvas");
    setAccessibleName(tr("Map to draw on"));

    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setCursor(Qt::CrossCursor);
    connect(&session_, &EditSession::changed, this, [this] {
        if (std::exchange(sheet_, session_.drawing().sheet) != sheet_) {
            viewport_ = {};
        }
        if (press_ && press_->city >= session_.drawing().size()) {
            press_.reset(); // undone in mid-drag
        }
        update();
    });
}

void Canvas::setTool(Tool tool) {
    tool_ = tool;
    setCursor(tool == Tool::Cities ? Qt::CrossCursor : Qt::ArrowCursor);
    session_.select(std::nullopt);
}

void Canvas::showWhole() {
    viewport_ = {};
    update();
}

MapTransform Canvas::transform() const {
    return {session_.drawing().sheet->corners, rect(), viewport_};
}

QPointF Canvas::pixelOf(City city) const {
    return transform()(session_.drawing().spotOf(city));
}

std::vector<QPointF> Canvas::pixels() const {
    const MapTransform map = transform();
    std::vector<QPointF> spots(session_.drawing().size());
    for (City city = 0; city < spots.size(); ++city) {
        spots[city] = map(session_.drawing().spotOf(city));
    }
    return spots;
}

Point Canvas::coordinatesAt(QPointF pixel) const {
    const MapTransform map = transform();
    return session_.drawing().sheet->projection.offMap(map.pointAt(pixel), 1 / map.scale());
}

double Canvas::pickRadius() const {
    return scaled(tool_ == Tool::Tour ? 28 : 10);
}

QString Canvas::summary() const {
    return tr("%1, of which your tour has %2. Arrow keys move a pointer, and Enter clicks there.")
        .arg(cityCountText(session_.drawing().size()), countText(session_.drawing().route.size()));
}

void Canvas::paintDrawing(QPainter& painter, std::vector<QPointF> spots, const Theme& theme) const {
    const Drawing& drawing = session_.drawing();
    // A very large instance lags behind its drawing.
    const bool made = drawing.original && drawing.original->instance().size() == drawing.size();
    MapPainter map(std::move(spots), made ? &drawing.original->instance() : nullptr, rect(),
                   1.3 * fontMetrics().height());
    std::vector<CityRole> roles(drawing.size());
    std::vector<QLineF> lines;
    for (std::size_t stop = 0; stop < drawing.route.size(); ++stop) {
        roles[drawing.route[stop]] = CityRole::Visited;
        if (stop > 0 || drawing.route.size() == drawing.size()) {
            const Edge edge{drawing.route[(stop > 0 ? stop : drawing.size()) - 1],
                            drawing.route[stop]};
            const bool missing = made && drawing.original->instance().isMissing(edge.from, edge.to);
            map.paintArc(painter, {.edge = edge,
                                   .pen = QPen(missing ? theme.bad : theme.accent, map.stroke(),
                                               missing ? Qt::DotLine : Qt::SolidLine),
                                   .arrow = made && !drawing.original->instance().symmetric()});
            lines.push_back(map.lineOf(edge));
        }
    }
    map.setRoles(std::move(roles));
    map.paintCities(painter, theme);
    if (drawing.size() <= 120 || viewport_.zoom > 3) {
        painter.setFont(scaledFont(font(), 0.85));
        map.paintLabels(
            painter, theme, [&drawing](City city) { return drawing.labelOf(city); }, lines);
    }
}

void Canvas::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = Theme::current();
    const Drawing& drawing = session_.drawing();
    const bool showsCrosshair = byKeyboard_ && hasFocus();
    const double unit = uiScale();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    paintLand(painter, rect(), transform(), drawing.sheet->projection, theme);
    if (drawing.size() == 0) {
        painter.setPen(theme.muted);
        painter.setFont(scaledFont(font(), 1.3));
        painter.drawText(rect().adjusted(0, 0, 0, -height() / 4), Qt::AlignCenter,
                         tr("Click anywhere to add the first city"));
    }

    std::vector<QPointF> spots = pixels();
    std::optional<City> pointedAt;
    if (press_ && press_->dragged && press_->city) {
        spots[*press_->city] = pointer();
    } else if (showsCrosshair || pointer_) {
        pointedAt = cityNear(spots, pointer(), pickRadius());
        if (tool_ == Tool::Tour && !drawing.route.empty() &&
            drawing.route.size() < drawing.size()) {
            painter.setPen(QPen(theme.accent, 1.5 * unit, Qt::DashLine));
            painter.drawLine(spots[drawing.route.back()],
                             pointedAt ? spots[*pointedAt] : pointer());
        }
    }
    for (const auto& [city, pen] : {std::pair(pointedAt, QPen(theme.muted, 1.5 * unit)),
                                    {session_.selected(), QPen(theme.accent, 2.5 * unit)}}) {
        if (city && *city < spots.size()) {
            painter.setPen(pen);
            painter.drawEllipse(spots[*city], 10 * unit, 10 * unit);
        }
    }
    paintDrawing(painter, std::move(spots), theme);
    painter.setPen(QPen(theme.text, 1.5 * unit));
    for (const QPointF direction : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)}) {
        if (showsCrosshair) {
            painter.drawLine(pointer() + direction * 6 * unit, pointer() + direction * 16 * unit);
        }
    }
}

void Canvas::clickAt(QPointF pixel) {
    const std::optional<City> city = cityNear(pixels(), pixel, pickRadius());
    if (tool_ == Tool::Tour) {
        if (city) {
            session_.visit(*city);
        }
    } else if (city) {
        session_.select(city);
    } else {
        session_.addCity(coordinatesAt(pixel));
    }
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    byKeyboard_ = false;
    pointer_ = event->position();
    const std::optional<City> city =
        movesCities() ? cityNear(pixels(), event->position(), pickRadius()) : std::nullopt;
    if (event->button() == Qt::RightButton && city) {
        session_.removeCity(*city);
    } else if (event->button() == Qt::LeftButton) {
        press_ = {.at = event->position(), .city = city};
    }
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    // Ignored: the first click has acted, and a second on the same city would undo it.
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    const QPointF offset = event->position() - pointer();
    pointer_ = event->position();
    byKeyboard_ = false;
    if (press_) {
        press_->dragged = press_->dragged || (event->position() - press_->at).manhattanLength() >=
                                                 QApplication::startDragDistance();
        if (press_->dragged && !press_->city) {
            viewport_.shift += offset / viewport_.zoom;
        }
    }
    update();
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<Press> press = std::exchange(press_, std::nullopt);
    if (press && !press->dragged) {
        clickAt(press->at);
    } else if (press && press->city) {
        const QPointF inside(std::clamp<double>(event->position().x(), 0, width() - 1),
                             std::clamp<double>(event->position().y(), 0, height() - 1));
        session_.moveCity(*press->city, coordinatesAt(inside));
        session_.select(press->city);
    }
    update();
}

void Canvas::zoomAbout(QPointF anchor, double factor) {
    viewport_ = viewport_.zoomedAbout(anchor - QRectF(rect()).center(),
                                      std::clamp(viewport_.zoom * factor, 0.25, 400.0));
    update();
}

void Canvas::wheelEvent(QWheelEvent* event) {
    zoomAbout(event->position(), std::pow(1.3, event->angleDelta().y() / 120.0));
}

void Canvas::leaveEvent(QEvent* /*event*/) {
    if (!byKeyboard_) {
        pointer_.reset();
        update();
    }
}

/// The map moves to keep the pointer in view.
void Canvas::pointAt(QPointF pixel) {
    const QPointF inside(std::clamp<double>(pixel.x(), 8, std::max(width() - 8, 8)),
                         std::clamp<double>(pixel.y(), 8, std::max(height() - 8, 8)));
    viewport_.shift += (inside - pixel) / viewport_.zoom;
    pointer_ = inside;
}

void Canvas::moveByKey(QPointF direction, Qt::KeyboardModifiers modifiers) {
    if (tool_ == Tool::Tour) { // jump to the nearest city within about 45° of `direction`
        std::optional<QPointF> best;
        const auto gap = [this](QPointF spot) { return QLineF(pointer(), spot).length(); };
        for (const QPointF spot : pixels()) {
            if (QPointF::dotProduct(spot - pointer(), direction) > 0.7 * gap(spot) &&
                (!best || gap(spot) < gap(*best))) {
                best = spot;
            }
        }
        pointAt(best.value_or(pointer()));
        return;
    }
    const QPointF offset = direction * (modifiers.testFlag(Qt::ControlModifier) ? 2 : 20);
    if (const auto city = session_.selected(); city && modifiers.testFlag(Qt::ShiftModifier)) {
        session_.moveCity(*city, coordinatesAt(pixelOf(*city) + offset));
        pointAt(pixelOf(*city));
    } else {
        pointAt(pointer() + offset);
    }
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    const std::size_t cities = session_.drawing().size();
    switch (const int key = event->key()) {
    case Qt::Key_Left:
    case Qt::Key_Right:
        moveByKey({key == Qt::Key_Left ? -1.0 : 1.0, 0}, event->modifiers());
        break;
    case Qt::Key_Up:
    case Qt::Key_Down:
        moveByKey({0, key == Qt::Key_Up ? -1.0 : 1.0}, event->modifiers());
        break;
    case Qt::Key_PageUp:
    case Qt::Key_PageDown:
        if (cities > 0) {
            const std::size_t from =
                session_.selected().value_or(key == Qt::Key_PageUp ? 0 : cities - 1);
            const auto city =
                static_cast<City>((from + (key == Qt::Key_PageUp ? cities - 1 : 1)) % cities);
            session_.select(city);
            pointAt(pixelOf(city));
        }
        break;
    case Qt::Key_Return:
    case Qt::Key_Enter:
    case Qt::Key_Space:
        clickAt(pointer());
        break;
    case Qt::Key_Plus:
    case Qt::Key_Equal:
    case Qt::Key_Minus:
        zoomAbout(pointer(), key == Qt::Key_Minus ? 1 / 1.5 : 1.5);
        break;
    default:
        QWidget::keyPressEvent(event);
        return;
    }
    byKeyboard_ = true;
    update();
}

} // namespace tourlab::ui
