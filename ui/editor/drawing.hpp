#pragma once

#include "core/problem/sketch.hpp"
#include "ui/views/workspace.hpp"

namespace tourlab::ui {

/// The ground that a drawing lies on. It stays put while cities come and go.
struct Sheet {
    Projection projection;
    Layout corners;
};

/// One state of the editor, cheap to copy.
struct Drawing {
    /// Null where cities cannot be edited, as in a cost matrix.
    std::shared_ptr<const Sketch> sketch{};
    /// The instance as it was opened; null once its cities have been changed.
    SharedInstance original{};
    std::shared_ptr<const Sheet> sheet{};
    Tour route{}; ///< the cities clicked so far

    static Drawing of(const SharedInstance& place);
    static Drawing of(Sketch sketch);

    [[nodiscard]] std::size_t size() const;
    /// Where a city lies on the sheet.
    [[nodiscard]] Point spotOf(City city) const;
    [[nodiscard]] QString labelOf(City city) const;
    [[nodiscard]] QString name() const;
    /// The route, turned to start at city 1, if it visits every city; otherwise empty.
    [[nodiscard]] Tour tour() const;
};

} // namespace tourlab::ui
