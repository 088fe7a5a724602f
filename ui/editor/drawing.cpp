#include "ui/editor/drawing.hpp"

#include "ui/views/tour_painter.hpp"
#include "ui/views/wording.hpp"

#include <algorithm>

namespace tourlab::ui {
namespace {

/// Room round the cities; or, with too few to give a scale, a blank sheet 1,000 high.
Layout cornersAround(const std::vector<Point>& spots, bool geographic) {
    if (spots.empty()) {
        return {.points = {{0, 0}, {1500, 1000}}};
    }
    const auto [left, right] = std::ranges::minmax(spots, {}, &Point::x);
    const auto [bottom, top] = std::ranges::minmax(spots, {}, &Point::y);
    const double extent = std::max(right.x - left.x, top.y - bottom.y);
    const double alone = geographic ? 10 : 500;
    const double air = extent > 0 ? extent * 0.02 : alone;
    return {.points = {{left.x - air, bottom.y - air}, {right.x + air, top.y + air}}};
}

} // namespace

Drawing Drawing::of(const SharedInstance& place) {
    const Instance& instance = place->instance();
    Drawing drawing{.sketch = place->sketch,
                    .original = place,
                    .sheet = std::make_shared<const Sheet>(
                        Projection(instance.metric(), instance.points()),
                        cornersAround(place->layout.points, isGeographic(instance.metric()))),
                    .route = place->handTour};
    if (auto sketch = drawing.sketch ? std::nullopt : Sketch::of(instance)) {
        drawing.sketch = std::make_shared<const Sketch>(std::move(*sketch));
    }
    return drawing;
}

Drawing Drawing::of(Sketch sketch) {
    const Sheet sheet{.projection = Projection(sketch.metric, {}),
                      .corners = cornersAround(sketch.points, false)};
    return {.sketch = std::make_shared<const Sketch>(std::move(sketch)),
            .sheet = std::make_shared<const Sheet>(sheet)};
}

std::size_t Drawing::size() const {
    return sketch ? sketch->points.size() : original->instance().size();
}

Point Drawing::spotOf(City city) const {
    return sketch ? sheet->projection.onMap(sketch->points[city]) : original->layout.points[city];
}

QString Drawing::labelOf(City city) const {
    return cityLabel(sketch ? sketch->cityNames : original->instance().details().cityNames, city);
}

QString Drawing::name() const {
    return fromUtf8(sketch ? sketch->name : original->instance().name());
}

Tour Drawing::tour() const {
    Tour whole = route.size() == size() ? route : Tour();
    if (!whole.empty()) {
        rotateToFirstCity(whole);
    }
    return whole;
}

} // namespace tourlab::ui
