#pragma once

#include "ui/document/document.hpp"
#include "ui/paint/figure.hpp"
#include "ui/race/race_view.hpp"

namespace tourlab::ui {

/// The best tour of every lane, or of one, at the generation shown.
Figure toursFigure(const RaceView& view, std::optional<std::size_t> lane = {});

// The view must have a race.
void exportHistory(Document& document, const RaceView& view);
void exportBestTour(Document& document, const RaceView& view, std::size_t lane);

} // namespace tourlab::ui
