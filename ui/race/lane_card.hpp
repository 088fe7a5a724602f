#pragma once

#include "ui/race/race_view.hpp"
#include "ui/views/tour_map.hpp"

#include <QFrame>

class QLabel;

namespace tourlab::ui {

/// What the maps show besides the tour.
struct MapOptions {
    bool labels = false;
    bool overlay = false;
    bool edges = false; ///< of the whole population
};

/// A lane's best tour at the generation shown.
TourScene sceneOf(const RaceView& view, std::size_t lane, const MapOptions& options);

/// One lane: its name, its best tour, and that tour's figures.
class LaneCard : public QFrame {
    Q_OBJECT

public:
    explicit LaneCard(std::size_t lane);

    void display(const RaceView& view, const MapOptions& options);

    [[nodiscard]] TourMap* map() const { return map_; }

signals:
    void inspectionWanted(std::size_t lane);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::size_t lane_;
    QWidget* markSpace_;
    QLabel* name_;
    QLabel* detail_;
    QLabel* detailBelow_;
    QLabel* cost_;
    QLabel* excess_;
    QLabel* improved_;
    QLabel* time_;
    TourMap* map_;
};

} // namespace tourlab::ui
