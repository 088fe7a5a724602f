#pragma once

#include "core/analysis/insight.hpp"
#include "ui/document/open_instance.hpp"
#include "ui/paint/look.hpp"
#include "ui/paint/map_transform.hpp"

namespace tourlab::ui {

/// What a lane's map shows.
struct TourScene {
    SharedInstance opened{};
    std::shared_ptr<const Tour> tour{};       ///< null draws the cities alone
    std::shared_ptr<const EdgeCloud> cloud{}; ///< if set, drawn in place of the tour
    LaneLook look{};
    bool labels = false;
    bool overlay = false;
    std::shared_ptr<const Tour> current{}; ///< drawn thinly under the tour

    bool operator==(const TourScene&) const = default;
};

/// Draws with the painter's font. Safe on any thread; if stopped, the picture is unfinished.
void paintScene(QPainter& painter, const QRectF& area, const TourScene& scene,
                const Viewport& viewport, const Theme& theme, const std::stop_token& stop = {});

} // namespace tourlab::ui
