#pragma once

#include "ui/paint/map_painter.hpp"
#include "ui/paint/summarised.hpp"
#include "ui/steps/ancestry/shown_ancestry.hpp"

#include <QImage>
#include <QMouseEvent>
#include <QPaintEvent>
#include <QWidget>

namespace tourlab::ui {

/// The best tour, with each edge coloured by what brought it in, or by when. Pointing at an edge
/// shows where it came from, and a click chooses the ancestor that brought it in.
class OriginMap : public QWidget, public Summarised {
    Q_OBJECT

public:
    OriginMap();

    /// Null shows nothing.
    void display(std::shared_ptr<const ShownAncestry> shown);
    void setByTime(bool byTime);
    [[nodiscard]] bool byTime() const { return byTime_; }
    /// At the painter's origin, in the widget's size.
    void paint(QPainter& painter, const Theme& theme);
    [[nodiscard]] QString summary() const override;
    /// Puts a halo on the edges that this ancestor brought in.
    void highlight(std::optional<std::uint64_t> ancestor);

    /// Where the edge from a position of the tour is drawn.
    [[nodiscard]] QLineF lineAt(std::size_t position);

signals:
    void ancestorChosen(const tourlab::Creation& creation);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    const MapPainter& map();
    [[nodiscard]] Edge edgeAt(std::size_t position) const;
    void redraw();

    [[nodiscard]] QRectF mapArea() const;
    [[nodiscard]] QPen penOf(const Creation& creation, double stroke, const Theme& theme) const;
    void paintCauseKey(QPainter& painter, const QRectF& area, const Theme& theme) const;
    void paintTimeKey(QPainter& painter, const QRectF& area, const Theme& theme) const;
    [[nodiscard]] std::optional<std::size_t> edgeNear(QPointF spot);

    std::shared_ptr<const ShownAncestry> shown_;
    bool byTime_ = false;
    std::optional<std::uint64_t> highlighted_;
    std::optional<std::size_t> hovered_;
    std::optional<MapPainter> map_;
    QImage picture_;
};

} // namespace tourlab::ui
