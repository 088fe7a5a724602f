#pragma once

#include "core/crossover/trace.hpp"
#include "core/problem/tour.hpp"
#include "ui/document/step_state.hpp"
#include "ui/paint/figure.hpp"
#include "ui/paint/map_painter.hpp"
#include "ui/paint/summarised.hpp"
#include "ui/paint/theme.hpp"
#include "ui/widgets/motion.hpp"

#include <QMouseEvent>
#include <QPaintEvent>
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
        Origin origin = Origin::Both;
        bool solid = false;
        QRectF box{};
    };

    /// Text and strokes start from `font`, and follow the size of `area`.
    StepGraph(StepView view, const QRectF& area, const QFont& font);

    /// `arrival`, from 0 to 1, is how much of each of the step's new edges is drawn.
    void paint(QPainter& painter, bool withParents, const Theme& theme, double arrival = 1) const;

    [[nodiscard]] QPointF spotOf(City city) const { return map_.spots()[city]; }
    /// The city at or near `spot`.
    [[nodiscard]] std::optional<City> cityClickedAt(QPointF spot) const;

    /// Each pill is placed clear of the cities, the other pills and other bold edges, if possible.
    [[nodiscard]] std::vector<Pill> pills() const;
    /// The child's edges, the offers, and the edges that a swap touches.
    [[nodiscard]] std::vector<Edge> boldEdges() const;

private:
    [[nodiscard]] std::vector<Edge> childEdges() const;
    [[nodiscard]] std::vector<Pill> unplacedPills() const;
    [[nodiscard]] Origin originOf(const Offer& offer) const;
    /// A penalty for what the pill's box would cover; the place with the least is chosen.
    [[nodiscard]] double clutterUnder(const Pill& pill, std::span<const Edge> edges,
                                      std::span<const Pill> placed) const;
    [[nodiscard]] QFont pillFont() const;

    void paintParents(QPainter& painter, const Theme& theme) const;
    void paintChild(QPainter& painter, const Theme& theme, double arrival) const;
    void paintAssembly(QPainter& painter, const Theme& theme) const;
    void paintBroken(QPainter& painter, const Theme& theme) const;
    void paintParts(QPainter& painter, const Theme& theme) const;
    void paintPartNumbers(QPainter& painter, const Theme& theme) const;
    void paintOffers(QPainter& painter, const Theme& theme) const;

    /// Whether the step is about this city, which then has a numbered disc even on a large map.
    [[nodiscard]] bool isInvolved(City city) const;

    StepView view_;
    QRectF area_;
    QFont font_;
    double line_;
    MapPainter map_;
    std::size_t cities_;
    double stroke_;
};

/// A StepGraph over its legend.
void paintStepGraph(QPainter& painter, const QRectF& area, const StepView& view, bool withParents,
                    const Theme& theme, double arrival = 1);

/// The same as a widget.
class StepGraphView : public QWidget, public Summarised {
    Q_OBJECT

public:
    StepGraphView();

    void display(const StepView& view, bool withParents);
    [[nodiscard]] StepGraph graph() const;
    [[nodiscard]] Painting painting() const;
    [[nodiscard]] QString summary() const override;

signals:
    void cityClicked(tourlab::City city);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    StepView view_;
    bool withParents_ = true;
    Motion arrival_{this, 380};
};

} // namespace tourlab::ui
