#pragma once

#include "core/problem/city_labels.hpp"
#include "ui/views/tour_painter.hpp"

#include <functional>

namespace tourlab::ui {

/// A tour in a box of any size, with a pen for each edge. If the cities are few they are numbered,
/// and are drawn on a ring if they have no coordinates. Safe on any thread.
class MiniMap {
public:
    /// For the edge from a position of the tour to the next.
    using PenFor = std::function<QPen(std::size_t position)>;

    /// A tour with more than `mostEdges` is simplified, by joining only every nth city.
    MiniMap(const OpenInstance& opened, const QRectF& area, std::size_t mostEdges = 2'000);

    /// The usual width of an edge.
    [[nodiscard]] double stroke() const { return stroke_; }
    [[nodiscard]] QLineF lineOf(const Edge& edge) const {
        return {spots_[edge.from], spots_[edge.to]};
    }

    /// Wider pens are drawn over narrower ones. A missing road is dotted, in the colour of errors.
    void paintTour(QPainter& painter, TourView tour, const PenFor& penFor,
                   const Theme& theme) const;
    void paintEdge(QPainter& painter, const Edge& edge, const QPen& pen) const;
    void paintCities(QPainter& painter, const Theme& theme, const CityLabels& labels = {}) const;

private:
    const Instance& instance_;
    std::size_t mostEdges_;
    bool numbered_;
    double radius_;
    double stroke_;
    std::vector<QPointF> spots_;
};

/// The edge from a position of `tour` to the next.
inline Edge edgeAt(TourView tour, std::size_t position) {
    return {.from = tour[position], .to = tour[(position + 1) % tour.size()]};
}

} // namespace tourlab::ui
