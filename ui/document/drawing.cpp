#include "ui/document/drawing.hpp"

#include "ui/document/wording.hpp"

namespace tourlab::ui {

Drawing Drawing::of(const SharedInstance& opened) {
    Drawing drawing{.sketch = opened->sketch,
                    .original = opened,
                    .sheet = opened->sheet,
                    .route = opened->handTour};
    if (auto sketch = drawing.sketch ? std::nullopt : Sketch::of(opened->instance())) {
        drawing.sketch = std::make_shared<const Sketch>(std::move(*sketch));
    }
    return drawing;
}

const Drawing& Drawing::blank() {
    static const Drawing drawing{.sketch = std::make_shared<const Sketch>(),
                                 .sheet = Sheet::around({}, Sketch{}.metric)};
    return drawing;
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
