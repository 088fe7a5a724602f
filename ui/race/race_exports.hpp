#pragma once

#include "ui/race/lane_card.hpp"
#include "ui/views/exporting.hpp"

namespace tourlab::ui {

/// Saves parts of a race as it stood when this was made. The view must have a race.
class RaceExports {
    Q_DECLARE_TR_FUNCTIONS(RaceExports)

public:
    RaceExports(Workspace& workspace, RaceView view)
        : exporter_(workspace), view_(std::move(view)) {}

    void saveChart(const Figure& chart, const QString& kind) const;
    void saveMaps(const MapOptions& options) const;
    void saveHistory() const;
    void saveTour(std::size_t lane) const;

private:
    [[nodiscard]] QString fileName(const QString& part) const;
    void paintLane(QPainter& painter, QRectF area, std::size_t lane,
                   const MapOptions& options) const;

    Exporter exporter_;
    RaceView view_;
};

} // namespace tourlab::ui
