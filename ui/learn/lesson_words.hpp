#pragma once

#include "ui/document/document.hpp"

// What the lesson of a document says, as plain text. The document must have one.
namespace tourlab::ui {

/// "Lesson 3: Edges against positions"
QString lessonHeading(const LessonState& state);

/// The number shown for lessons()[index]. The steps of the three-minute start count from 1, and so
/// do the lessons after them.
std::size_t lessonNumber(std::size_t index);

/// Whether the prediction held, by what the race or the crossover did.
QString lessonVerdict(const Document& document, const LessonState& state);

} // namespace tourlab::ui
