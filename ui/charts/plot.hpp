#pragma once

#include "ui/charts/axes.hpp"
#include "ui/paint/callout.hpp"

#include <QString>

#include <cstdint>
#include <functional>
#include <optional>
#include <utility>

namespace tourlab::ui {

enum class Stroke : std::uint8_t {
    Strong,
    Thin,
    Faded,
    Level,
    Ghost, ///< what was there before: dashed, in a grey band
    Marks  ///< no line
};

struct Curve {
    QString label{}; ///< written at its end, unless empty
    LaneLook look{};
    Stroke stroke = Stroke::Strong;
    std::vector<QPointF> points{};                 ///< in order of x
    std::vector<std::pair<double, double>> band{}; ///< a low and a high for each point, or none
    bool dotted = false;                           ///< whether each point gets a mark
};

/// A row for each curve that reaches x = `at`, with its value there as `words` writes it.
std::optional<Callout> readCurves(std::span<const Curve> curves, double at, const QString& title,
                                  const std::function<QString(double)>& words);

/// A labelled line across the plot.
struct Mark {
    double at = 0;
    QString label;
};

/// A line chart as plain data, in the data's own units and free of any theme.
struct Plot {
    struct KeyEntry {
        Stroke stroke;
        QString label;
    };

    Axis x{};
    Axis y{};
    std::vector<Curve> curves{};
    std::vector<KeyEntry> key{};
    std::optional<Mark> level{}; ///< horizontal
    std::vector<Mark> events{};  ///< vertical
    std::optional<double> cursor{};
    /// What to say when the pointer is at this x.
    std::function<std::optional<Callout>(double)> readout{};
    std::optional<Mark> goal{}; ///< horizontal, and bolder than `level`
    QString note{};             ///< what the reader must know, such as that curves are left out

    /// Where each named curve starts and ends, in words.
    [[nodiscard]] QString summary() const;
};

} // namespace tourlab::ui
