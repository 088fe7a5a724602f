#pragma once

#include "ui/document/open_instance.hpp"

#include <QString>

namespace tourlab::ui {

/// An instance as the editor shows it.
struct Drawing {
    /// Null where cities cannot be edited, as in a cost matrix.
    std::shared_ptr<const Sketch> sketch{};
    /// Null on a blank sheet.
    SharedInstance original{};
    std::shared_ptr<const Sheet> sheet{};
    Tour route{}; ///< the cities clicked so far

    static Drawing of(const SharedInstance& opened);
    static const Drawing& blank();

    [[nodiscard]] std::size_t size() const;
    /// Where a city lies on the sheet.
    [[nodiscard]] Point spotOf(City city) const;
    [[nodiscard]] QString labelOf(City city) const;
    [[nodiscard]] QString name() const;
    /// The route, turned to start at city 1, if it visits every city; otherwise empty.
    [[nodiscard]] Tour tour() const;
};

} // namespace tourlab::ui
