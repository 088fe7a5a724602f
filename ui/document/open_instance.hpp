#pragma once

#include "core/library/problem.hpp"
#include "core/problem/layout.hpp"
#include "core/problem/sketch.hpp"

namespace tourlab::ui {

/// The area that the editor shows. It does not move when cities are added or deleted.
struct Sheet {
    Projection projection;
    Layout corners;

    /// A sheet with a margin around `spots`. With no spots, or only one, it has a default size.
    static std::shared_ptr<const Sheet> around(const std::vector<Point>& spots, Metric metric,
                                               const std::vector<Point>& coordinates = {});
};

/// A problem, and where to draw it.
struct OpenInstance {
    Problem problem;
    Layout layout;
    /// The tour that maps can show underneath: an optimal one, or one that the user opened.
    Tour overlay{};
    Tour handTour{}; ///< the user's own tour, as far as it has been clicked out
    std::shared_ptr<const Sketch> sketch{}; ///< what the editor made it from, if it did
    std::shared_ptr<const Sheet> sheet{};
    bool ownCosts = false; ///< its costs were edited in the step-through

    [[nodiscard]] const Instance& instance() const { return *problem.instance; }
};

using SharedInstance = std::shared_ptr<const OpenInstance>;

/// With its optimal tour as the overlay. See layoutOf.
OpenInstance laidOut(const Problem& problem, const std::stop_token& stop = {});

SharedInstance shared(OpenInstance opened);

/// Whether every run is the same on both, whatever they are called.
bool sameCosts(const Instance& one, const Instance& other);

/// As sameCosts, and with the same names and coordinates too.
bool sameInstance(const Instance& one, const Instance& other);

} // namespace tourlab::ui
