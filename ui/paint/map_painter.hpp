#pragma once

#include "core/problem/city_labels.hpp"
#include "core/problem/instance.hpp"
#include "core/problem/tour.hpp"
#include "core/support/listed.hpp"
#include "ui/document/open_instance.hpp"
#include "ui/paint/theme.hpp"

#include <QImage>
#include <QPaintDevice>
#include <QPainter>
#include <QPen>
#include <QString>

namespace tourlab::ui {

/// What a city is doing in a picture.
enum class CityRole : std::uint8_t { Plain, Visited, Involved, Current };

/// Draws every map: the race's, the editor's, the step-through's, and those on cards and sheets.
/// Strokes and dots grow with the room that each visible city has. Safe on any thread.
class MapPainter {
public:
    struct Arc {
        Edge edge;
        QPen pen;
        double bend = 0; ///< sideways, as a share of the length
        bool arrow = true;
        double shareDrawn = 1; ///< less than 1 while a straight arc is being animated
    };
    using PenFor = std::function<QPen(std::size_t position, const Edge& edge)>;
    using LabelFor = std::function<QString(City)>;

    static constexpr std::size_t mostDiscs = 16;

    /// Cities as dots at these pixels. `line` is the height of a line of text. `instance` tells
    /// which roads are missing or one-way; it may be null, and must outlive this.
    MapPainter(std::vector<QPointF> spots, const Instance* instance, const QRectF& area,
               double line);
    /// A whole instance as a diagram: a few cities are numbered discs, and lie on a ring if they
    /// have no coordinates.
    static MapPainter diagram(const OpenInstance& opened, const QRectF& area, double line);

    /// In a diagram, a city that is Involved or Current gets a disc however many cities there are.
    void setRoles(std::vector<CityRole> roles) { roles_ = std::move(roles); }

    [[nodiscard]] std::span<const QPointF> spots() const { return spots_; }
    [[nodiscard]] QLineF lineOf(const Edge& edge) const {
        return {spots_[edge.from], spots_[edge.to]};
    }
    /// The edges of a tour that may be in view.
    [[nodiscard]] std::vector<QLineF> linesOf(TourView tour) const;
    /// The usual width of an edge.
    [[nodiscard]] double stroke() const { return stroke_; }
    /// Whether every city is a numbered disc.
    [[nodiscard]] bool numbered() const { return numbered_; }
    [[nodiscard]] double radiusOf(City city) const;

    void paintArc(QPainter& painter, const Arc& arc) const;
    /// In one colour, quickly, at any size. If stopped, the picture is unfinished.
    void paintLines(QPainter& painter, std::span<const QLineF> lines, QColor colour, double width,
                    const std::stop_token& stop = {}) const;
    /// As paintLines, with arrows where costs are one-way, and missing roads marked.
    void paintTour(QPainter& painter, TourView tour, const QColor& colour, const Theme& theme,
                   const std::stop_token& stop = {}) const;
    /// With a pen for each edge; wider pens go on top. A tour of more than `mostEdges` is
    /// simplified, by joining only every nth city.
    void paintTour(QPainter& painter, TourView tour, const PenFor& penFor, const Theme& theme,
                   std::size_t mostEdges = 2'000) const;
    void paintCities(QPainter& painter, const Theme& theme, const CityLabels& labels = {}) const;
    /// A label beside each visible city that has room for one which covers no city, no label and
    /// none of `lines`.
    void paintLabels(QPainter& painter, const Theme& theme, const LabelFor& labelFor,
                     std::span<const QLineF> lines) const;

private:
    [[nodiscard]] CityRole roleOf(City city) const {
        return roles_.empty() ? CityRole::Plain : roles_[city];
    }
    [[nodiscard]] bool hasDisc(City city) const {
        return numbered_ || roleOf(city) >= CityRole::Involved;
    }
    [[nodiscard]] bool showsArrows() const;
    void paintDisc(QPainter& painter, City city, const QString& label, const Theme& theme) const;
    void paintMissingRoads(QPainter& painter, TourView tour, const Theme& theme) const;

    std::vector<QPointF> spots_;
    const Instance* instance_;
    QRectF area_;
    double line_;
    std::vector<City> visible_;
    std::vector<CityRole> roles_;
    double room_ = 0; ///< the side of the square that each visible city has
    double stroke_ = 1;
    double discRadius_;
    bool numbered_ = false;
};

/// An image filled with `ground`, with as many pixels as `screen` gives that size.
QImage blankPicture(const QPaintDevice& screen, QSize size, const QColor& ground);

/// A filled triangle whose point is at `tip`.
void paintArrowHead(QPainter& painter, QPointF tip, QPointF direction, double size,
                    const QColor& colour);

} // namespace tourlab::ui
