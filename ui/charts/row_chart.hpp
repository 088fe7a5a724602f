#pragma once

#include "ui/charts/axes.hpp"
#include "ui/charts/picture.hpp"
#include "ui/paint/look.hpp"

#include <variant>

namespace tourlab::ui {

/// Named rows on one horizontal axis: box plots, bars, intervals or histograms.
struct RowChart {
    struct Run {
        double value;
        RunKey key;
        QString words;
    };
    /// A dot for each run, over a box of the middle half with a line at the median.
    struct Runs {
        std::vector<Run> runs{};
        std::vector<double> before{}; ///< earlier results, drawn hollow above these
    };
    /// From zero.
    struct Bar {
        double value;
        double margin = 0; ///< of a whisker on each side
        bool pale = false;
    };
    struct Interval {
        double centre;
        double margin;
    };
    struct Histogram {
        std::vector<double> values;
    };
    using Ink = std::function<QColor(const Theme&)>;

    struct Row {
        QString name;
        std::variant<Runs, Bar, Interval, Histogram> content;
        QString note{}; ///< at its right
        std::optional<LaneLook> look{};
        Ink ink{};            ///< in place of the look's colour
        std::size_t rank = 0; ///< if the rows do not all fit, those of lowest rank are shown
    };
    /// A named line down the chart.
    struct Line {
        double at;
        QString name;
        Ink ink;
    };

    Axis axis{};
    std::vector<Row> rows{};
    std::vector<Line> lines{};
    std::size_t omitted = 0; ///< how many more rows there would be

    [[nodiscard]] Picture picture() const;
};

/// "The first 6 of 24"; empty if `shown` is all of them.
QString omissionNote(std::size_t shown, std::size_t all);

} // namespace tourlab::ui
