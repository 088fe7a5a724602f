#pragma once

#include "ui/document/background_job.hpp"
#include "ui/paint/callout.hpp"
#include "ui/paint/map_transform.hpp"
#include "ui/paint/summarised.hpp"
#include "ui/paint/tour_scene.hpp"
#include "ui/widgets/motion.hpp"

#include <QImage>
#include <QKeyEvent>
#include <QMouseEvent>
#include <QPaintEvent>
#include <QResizeEvent>
#include <QWheelEvent>
#include <QWidget>

namespace tourlab::ui {

/// A map of one tour. The wheel or + and - zoom, dragging or the arrow keys pan, a double click or
/// 0 shows it whole, and the pointer brings up a city's details.
class TourMap : public QWidget, public Summarised {
    Q_OBJECT

public:
    TourMap();

    void setScene(const TourScene& scene);
    [[nodiscard]] const TourScene& scene() const { return scene_; }

    void setViewport(const Viewport& viewport);
    [[nodiscard]] const Viewport& viewport() const { return viewport_; }

    /// Where a city is drawn.
    [[nodiscard]] QPointF spotOf(City city) const;

    /// The edges that the tour gained when it last improved, while they are flashing.
    [[nodiscard]] std::span<const Edge> flashingEdges() const {
        return flash_.running() ? gained_ : std::span<const Edge>();
    }

    /// The details of the city under the pointer, if there is one.
    [[nodiscard]] std::optional<Callout> hoverDetails() const;

    [[nodiscard]] QString summary() const override;

signals:
    void viewportChanged(const tourlab::ui::Viewport& viewport);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void redraw();
    void renderPicture();
    void flashImprovement(const TourScene& next);
    void paintFlash(QPainter& painter, const Theme& theme) const;
    void zoomAbout(QPointF anchor, double factor);
    void pan(QPointF pixels);
    void hover(std::optional<City> city);

    TourScene scene_;
    Viewport viewport_;
    QImage picture_;
    QImage background_; ///< what lies under the tour; null until it is needed
    bool stale_ = true;
    std::vector<Edge> gained_;
    Motion flash_{this, 550};
    QPointF dragFrom_;
    std::optional<City> hovered_;
    BackgroundJob renderer_;
};

} // namespace tourlab::ui
