#pragma once

#include "ui/document/step_session.hpp"
#include "ui/views/motion.hpp"
#include "ui/views/theme.hpp"

#include <QPen>
#include <QWidget>

namespace tourlab::ui {

/// A step on the map: the parents' tours faintly, the offers with their scores, and the child so
/// far. A small matrix is drawn as a ring, and a large instance as the part around the step.
class StepGraph {
public:
    /// A cost or a score, on or beside its edge.
    struct Pill {
        Edge edge;
        QString text;
        bool solid = false;
        QRectF box{};
    };

    /// Text and strokes start from `font`, and follow the size of `area`.
    StepGraph(StepView view, const QRectF& area, const QFont& font);

    /// `arrival`, from 0 to 1, is how much of each of the step's new edges is drawn.
    void paint(QPainter& painter, bool withParents, const Theme& theme, double arrival = 1) const;

    [[nodiscard]] QPointF spotOf(City city) const { return spots_[city]; }
    /// The city at or near `spot`.
    [[nodiscard]] std::optional<City> cityClickedAt(QPointF spot) const;

    /// Each pill is placed clear of the cities, the other pills and other bold edges, if possible.
    [[nodiscard]] std::vector<Pill> pills() const;
    /// The child's edges, the offers, and the edges that a swap touches.
    [[nodiscard]] std::vector<Edge> boldEdges() const;

private:
    struct Arc {
        Edge edge;
        QPen pen;
        double bend = 0; ///< sideways, as a share of the length
        bool arrow = true;
        double shareDrawn = 1; ///< less than 1 while a straight arc is being animated
    };

    [[nodiscard]] std::vector<Edge> childEdges() const;
    [[nodiscard]] std::vector<Pill> unplacedPills() const;
    /// A penalty for what the pill's box would cover; the place with the least is chosen.
    [[nodiscard]] double clutterUnder(const Pill& pill, std::span<const Edge> edges,
                                      std::span<const Pill> placed) const;
    [[nodiscard]] QFont pillFont() const;
    void paintArc(QPainter& painter, const Arc& arc) const;
    void paintParents(QPainter& painter, const Theme& theme) const;
    void paintChild(QPainter& painter, const Theme& theme, double arrival) const;
    void paintAssembly(QPainter& painter, const Theme& theme) const;
    void paintParts(QPainter& painter, const Theme& theme) const;
    void paintPartNumbers(QPainter& painter, const Theme& theme) const;
    void paintOffers(QPainter& painter, const Theme& theme) const;
    void paintCities(QPainter& painter, const Theme& theme) const;
    [[nodiscard]] double radiusOf(City city) const;
    /// Whether the step is about this city, which then has a numbered disc even on a large map.
    [[nodiscard]] bool isInvolved(City city) const;

    StepView view_;
    QRectF area_;
    QFont font_;
    double line_;
    bool numbered_; ///< whether every city has room for its number
    double stroke_;
    std::vector<QPointF> spots_;
};

/// A StepGraph and its legend, as a widget.
class StepGraphView : public QWidget {
    Q_OBJECT

public:
    StepGraphView();

    void display(const StepView& view, bool withParents);
    [[nodiscard]] StepGraph graph() const;

signals:
    void cityClicked(tourlab::City city);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] QFont keyFont() const;

    StepView view_;
    bool withParents_ = true;
    Motion arrival_{this, 380};
};

} // namespace tourlab::ui
