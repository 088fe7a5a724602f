#pragma once

#include "ui/document/open_instance.hpp"
#include "ui/paint/map_transform.hpp"
#include "ui/paint/theme.hpp"

#include <QPainter>

namespace tourlab::ui {

/// Shades the land in `area`, if the projection is of places on the Earth. The coast is good to
/// about 5 km, so it fades out of a view that is less than a few degrees across. Safe on any
/// thread.
void paintLand(QPainter& painter, const QRectF& area, const MapTransform& transform,
               const Projection& projection, const Theme& theme);

/// The same, under the map that paintScene draws.
void paintLand(QPainter& painter, const QRectF& area, const OpenInstance& opened,
               const Viewport& viewport, const Theme& theme);

} // namespace tourlab::ui
