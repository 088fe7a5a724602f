#pragma once

#include "ui/paint/theme.hpp"
#include "ui/steps/generation/shown_generation.hpp"

#include <QPainter>

// How selection filled the mating pool. Draws are numbered as the pool's cards are.
namespace tourlab::ui {

/// The colour that one of the report's parents has on its cards, on the wheel and in a tournament.
/// The tours of a pile share one, and so do equal tours.
QColor selectionColour(const GenerationStory& story, std::size_t parent, const Theme& theme);

/// A sector for each tour's share of the pool, and the pointers where they fell.
void paintWheel(QPainter& painter, const QRectF& area, const GenerationStory& story,
                const Theme& theme);

/// A row of contestants for each tournament, with the winner filled in.
void paintTournaments(QPainter& painter, const QRectF& area, const ShownGeneration& shown,
                      const Theme& theme);

} // namespace tourlab::ui
