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

/// One lane: its name, its best tour, and that tour's figures. The words go above the map or beside
/// it, whichever leaves the larger map, and grow with the card. The cost is never cut short.
class LaneCard : public QFrame {
    Q_OBJECT

public:
    explicit LaneCard(std::size_t lane);

    void display(const RaceView& view, const MapOptions& options);

    /// While presenting, hides the compute time and the generation of the last improvement.
    void setPresenting(bool presenting);

    [[nodiscard]] TourMap* map() const { return map_; }

    [[nodiscard]] QSize minimumSizeHint() const override;

signals:
    void inspectionWanted(std::size_t lane);
    void ancestryWanted(std::size_t lane);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    /// The longest texts of any lane so far. Cards make room for these, so that all are laid out
    /// alike and nothing moves during a race.
    struct Longest {
        QString name{};
        QString detail{};
        QString cost{};
        QString excess{};
        double aspect = 1; ///< of the map

        bool operator==(const Longest&) const = default;
    };
    class Arranger;
    static constexpr int buttonCount = 3;

    void makeRoomFor(const RaceView& view);
    void showProgress();
    void arrange();

    std::size_t lane_;
    LaneLook look_;
    Longest longest_;
    QStringList measuredNames_;
    bool presenting_ = false;
    SharedFault fault_;
    std::optional<Generation> improvedAt_; ///< nothing until there is a first population
    QRectF markBox_;
    QLabel* name_;
    QLabel* detail_;
    QLabel* wrappedDetail_; ///< takes the place of `detail_` where there are lines to spare
    QLabel* cost_;
    QLabel* excess_;
    QLabel* improved_;
    QLabel* time_;
    TourMap* map_;
    QAction* enlarge_;
    std::array<QWidget*, buttonCount> buttons_{};
};

} // namespace tourlab::ui
