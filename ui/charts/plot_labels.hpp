#pragma once

#include "ui/charts/plot_annotations.hpp"

namespace tourlab::ui {

/// The font of a label of this kind, in a chart whose font is `font`.
QFont labelFont(const QFont& font, PlotLabel::Kind kind);

/// The room that the curves' names need to the right of the plot, in a chart of this width.
double marginForNames(const Plot& plot, const QFont& font, double width);

/// Finds places for the names of the curves and levels and the notes on events, such that none
/// covers a line or another label. `lines` has each curve as it is drawn, in pixels. A name that
/// has no room at its curve's end goes to the margin, notes without room are counted instead, and
/// what has no room anywhere is left out.
std::vector<PlotLabel> placeLabels(const Plot& plot, const PlotFrame& frame,
                                   std::span<const QPolygonF> lines, const QFont& font);

} // namespace tourlab::ui
