#include "ui/widgets/tour_map.hpp"

#include "core/analysis/inheritance.hpp"
#include "core/support/thread_priority.hpp"
#include "ui/document/wording.hpp"
#include "ui/paint/coastline.hpp"
#include "ui/paint/map_painter.hpp"

#include <QMouseEvent>
#include <QPainter>
#include <QSizePolicy>

#include <algorithm>
#include <cmath>

namespace tourlab::ui {
namespace {

/// A random tour of more cities than this takes longer than a frame to draw.
constexpr std::size_t citiesDrawnAtOnce = 500;
constexpr double deepestZoom = 400;
constexpr std::size_t mostCitiesFlashing = 5'000;
/// More would light up the whole map, which says nothing.
constexpr std::size_t mostEdgesFlashing = 60;

} // namespace

TourMap::TourMap() {
    setMouseTracking(true);
    setFocusPolicy(Qt::TabFocus);
    setMinimumSize(24, 24);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setAttribute(Qt::WA_OpaquePaintEvent);
}

void TourMap::setScene(const TourScene& scene) {
    if (scene == scene_) {
        return;
    }
    if (scene.opened != scene_.opened) {
        renderer_.cancel();
        picture_ = background_ = {};
        hovered_.reset();
    }
    if (scene.tour != scene_.tour) {
        flashImprovement(scene);
    }
    scene_ = scene;
    stale_ = true;
    update();
}

void TourMap::flashImprovement(const TourScene& next) {
    flash_.stop();
    if (next.opened != scene_.opened || next.look != scene_.look || !next.tour || !scene_.tour ||
        next.cloud || next.tour->size() > mostCitiesFlashing || !isVisible()) {
        return;
    }
    const Instance& instance = next.opened->instance();
    if (instance.tourCost(*next.tour) < instance.tourCost(*scene_.tour)) {
        gained_ =
            ParentEdges(*scene_.tour, *scene_.tour, instance.symmetric()).newEdges(*next.tour);
        if (gained_.size() <= mostEdgesFlashing) {
            flash_.start();
        }
    }
}

void TourMap::paintFlash(QPainter& painter, const Theme& theme) const {
    const Layout& layout = scene_.opened->layout;
    const MapTransform transform(layout, rect(), viewport_);
    QColor glow = scene_.look.colour(theme);
    glow.setAlphaF(static_cast<float>(0.5 * (1 - eased(flash_.progress()))));
    painter.setPen(QPen(glow, std::clamp(std::min(width(), height()) / 36, scaled(3), scaled(8)),
                        Qt::SolidLine, Qt::RoundCap));
    for (const Edge& edge : gained_) {
        painter.drawLine(transform(layout.points[edge.from]), transform(layout.points[edge.to]));
    }
}

void TourMap::setViewport(const Viewport& viewport) {
    const double reachX = width() * (1 - 1 / viewport.zoom) / 2;
    const double reachY = height() * (1 - 1 / viewport.zoom) / 2;
    const Viewport bounded{.zoom = viewport.zoom,
                           .shift = {std::clamp(viewport.shift.x(), -reachX, reachX),
                                     std::clamp(viewport.shift.y(), -reachY, reachY)}};
    if (bounded != viewport_) {
        viewport_ = bounded;
        setCursor(viewport_.zoom > 1 ? Qt::OpenHandCursor : Qt::ArrowCursor);
        redraw();
    }
}

QPointF TourMap::spotOf(City city) const {
    const Layout& layout = scene_.opened->layout;
    return MapTransform(layout, rect(), viewport_)(layout.points[city]);
}

void TourMap::redraw() {
    background_ = {};
    stale_ = true;
    update();
}

void TourMap::renderPicture() {
    stale_ = false;
    if (background_.isNull() || background_.devicePixelRatio() != devicePixelRatioF()) {
        background_ = blankPicture(*this, size(), Theme::current().surface);
        QPainter painter(&background_);
        paintLand(painter, rect(), *scene_.opened, viewport_, Theme::current());
    }
    auto render = [scene = scene_, viewport = viewport_, area = rect(), font = font(),
                   background = background_,
                   theme = &Theme::current()](const std::stop_token& stop) {
        QImage picture = background.copy();
        QPainter painter(&picture);
        painter.setFont(font);
        // With a clip, Qt writes hairlines straight to the pixels. Without, it sends them through
        // its thread pool a few at a time, which takes several times as long.
        painter.setClipRect(area);
        paintScene(painter, area, scene, viewport, *theme, stop);
        return picture;
    };
    if (scene_.opened->instance().size() <= citiesDrawnAtOnce) {
        picture_ = render({});
        return;
    }
    renderer_.follow([this, render](const std::stop_token& stop) {
        lowerThreadPriority();
        return [this, picture = render(stop)] {
            picture_ = picture;
            update();
        };
    });
}

void TourMap::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = Theme::current();
    QPainter painter(this);
    painter.fillRect(rect(), theme.surface);
    if (!scene_.opened) {
        return;
    }
    if (stale_) {
        renderPicture();
    }
    painter.drawImage(QPointF(), picture_);
    painter.setRenderHint(QPainter::Antialiasing);
    if (flash_.running()) {
        paintFlash(painter, theme);
    }
    if (hasFocus()) {
        painter.setPen(theme.text);
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
    }
    if (const auto details = hoverDetails(); details && hovered_) {
        painter.setPen(QPen(theme.text, scaled(2)));
        painter.drawEllipse(spotOf(*hovered_), scaled(7), scaled(7));
        details->paint(painter, spotOf(*hovered_), rect(), theme);
    }
}

std::optional<Callout> TourMap::hoverDetails() const {
    if (!hovered_) {
        return std::nullopt;
    }
    const City city = *hovered_;
    const Instance& instance = scene_.opened->instance();
    Callout details{.title = tr("City %1").arg(cityNumber(city))};
    if (!instance.details().cityNames.empty()) {
        details.title += ": " + cityLabel(instance, city);
    }
    if (scene_.tour) {
        const Tour& tour = *scene_.tour;
        const auto stop = static_cast<std::size_t>(std::ranges::find(tour, city) - tour.begin());
        const City before = tour[(stop + tour.size() - 1) % tour.size()];
        const City after = tour[(stop + 1) % tour.size()];
        details.rows = {
            {{tr("Stop"), tr("%1 of %2").arg(countText(stop + 1), countText(tour.size()))}},
            {{tr("From %1").arg(cityLabel(instance, before)),
              lengthText(instance.cost(before, city), instance)}},
            {{tr("To %1").arg(cityLabel(instance, after)),
              lengthText(instance.cost(city, after), instance)}}};
    }
    return details;
}

QString TourMap::summary() const {
    if (!scene_.tour) {
        return {};
    }
    const Instance& instance = scene_.opened->instance();
    return tr("A tour of %1 that %2.")
        .arg(cityCountText(instance.size()),
             outcomeText(instance.tourCost(*scene_.tour), instance));
}

void TourMap::hover(std::optional<City> city) {
    if (city != hovered_) {
        hovered_ = city;
        update();
    }
}

void TourMap::zoomAbout(QPointF anchor, double factor) {
    const double zoom = std::clamp(viewport_.zoom * factor, 1.0, deepestZoom);
    setViewport(viewport_.zoomedAbout(anchor - QRectF(rect()).center(), zoom));
    emit viewportChanged(viewport_);
}

void TourMap::pan(QPointF pixels) {
    setViewport({.zoom = viewport_.zoom, .shift = viewport_.shift + pixels / viewport_.zoom});
    emit viewportChanged(viewport_);
}

void TourMap::resizeEvent(QResizeEvent* /*event*/) {
    setViewport(viewport_);
    redraw();
}

void TourMap::changeEvent(QEvent* event) {
    if (changesLook(*event)) {
        redraw();
    }
}

void TourMap::wheelEvent(QWheelEvent* event) {
    zoomAbout(event->position(), std::pow(1.3, event->angleDelta().y() / 120.0));
}

void TourMap::mousePressEvent(QMouseEvent* event) {
    dragFrom_ = event->position();
}

void TourMap::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton)) {
        pan(event->position() - std::exchange(dragFrom_, event->position()));
    } else if (scene_.opened) {
        const Layout& layout = scene_.opened->layout;
        hover(cityNear(MapTransform(layout, rect(), viewport_)(layout.points), event->position(),
                       scaled(12)));
    }
}

void TourMap::mouseDoubleClickEvent(QMouseEvent* event) {
    zoomAbout(event->position(), 0);
}

void TourMap::leaveEvent(QEvent* /*event*/) {
    hover(std::nullopt);
}

void TourMap::keyPressEvent(QKeyEvent* event) {
    const QPointF centre = QRectF(rect()).center();
    constexpr double stride = 40;
    switch (event->key()) {
    case Qt::Key_Plus:
    case Qt::Key_Equal:
        zoomAbout(centre, 1.5);
        break;
    case Qt::Key_Minus:
        zoomAbout(centre, 1 / 1.5);
        break;
    case Qt::Key_0:
        zoomAbout(centre, 0);
        break;
    case Qt::Key_Left:
    case Qt::Key_Right:
        pan({event->key() == Qt::Key_Left ? stride : -stride, 0});
        break;
    case Qt::Key_Up:
    case Qt::Key_Down:
        pan({0, event->key() == Qt::Key_Up ? stride : -stride});
        break;
    default:
        QWidget::keyPressEvent(event);
    }
}

} // namespace tourlab::ui
