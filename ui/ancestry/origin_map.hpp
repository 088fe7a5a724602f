#pragma once

#include "ui/ancestry/shown_ancestry.hpp"
#include "ui/views/mini_map.hpp"

#include <QImage>
#include <QWidget>

namespace tourlab::ui {

/// The best tour, with each edge coloured by what brought it in, or by when. Pointing at an edge
/// shows where it came from, and a click chooses the ancestor that brought it in.
class OriginMap : public QWidget {
    Q_OBJECT

public:
    OriginMap();

    /// Null shows nothing.
    void display(std::shared_ptr<const ShownAncestry> shown);
    void setByTime(bool byTime);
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
    const MiniMap& map();
    void redraw();
    void render();
    [[nodiscard]] QRectF mapArea() const;
    [[nodiscard]] QPen penOf(const Creation& creation, double stroke) const;
    void paintCauseKey(QPainter& painter, const QRectF& area) const;
    void paintTimeKey(QPainter& painter, const QRectF& area) const;
    [[nodiscard]] std::optional<std::size_t> edgeNear(QPointF spot);

    std::shared_ptr<const ShownAncestry> shown_;
    bool byTime_ = false;
    std::optional<std::uint64_t> highlighted_;
    std::optional<std::size_t> hovered_;
    std::optional<MiniMap> map_;
    QImage picture_;
};

} // namespace tourlab::ui
