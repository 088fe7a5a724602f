#pragma once

#include "ui/stepper/step_session.hpp"
#include "ui/views/theme.hpp"

#include <QPen>

namespace tourlab::ui {

/// A step on the map: the parents' tours faintly, the offers with their scores, and the child so
/// far. A small matrix is drawn as a ring, and a large instance as the part around the step.
class StepGraph {
public:
    StepGraph(StepView view, const QRectF& area, const QFont& font);

    void paint(QPainter& painter, bool withParents, const Theme& theme) const;

    [[nodiscard]] QPointF spotOf(City city) const { return spots_[city]; }
    [[nodiscard]] std::optional<City> cityAt(QPointF spot) const;

private:
    struct Arc {
        Edge edge;
        QPen pen;
        double bend = 0; ///< sideways, as a share of the length
        bool arrow = true;
    };

    /// A point on the edge that is clear of those `taken`, to which it is added.
    QPointF labelSpot(const Edge& edge, std::vector<QPointF>& taken) const;
    void paintArc(QPainter& painter, const Arc& arc) const;
    void paintParents(QPainter& painter, const Theme& theme) const;
    void paintChild(QPainter& painter, const Theme& theme) const;
    void paintAssembly(QPainter& painter, const Theme& theme) const;
    void paintOffers(QPainter& painter, const Theme& theme) const;
    void paintCities(QPainter& painter, const Theme& theme) const;
    [[nodiscard]] double radiusOf(City city) const;
    [[nodiscard]] bool inPlay(City city) const;

    StepView view_;
    QFont font_;
    double line_;
    bool numbered_; ///< whether every city has room for its number
    double stroke_;
    std::vector<QPointF> spots_;
};

/// A StepGraph with its key. A click on a city is reported.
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
    StepView view_;
    bool withParents_ = true;
};

} // namespace tourlab::ui
