#pragma once

#include "core/library/problem.hpp"
#include "core/support/json_document.hpp"

// Problems and tours as a lab holds them. Not installed, so that users need no JSON library. The
// readers are for use inside readJson, which turns what they throw into an InputError.
namespace tourlab {

JsonValue labTour(TourView tour);

/// The instance and its optimal tour, but not its origin.
JsonValue labProblem(const Problem& problem);

/// Reads a tour, and rotates it to start at city 1. An empty string gives an empty tour, unless one
/// is `needed`. Errors call it `what`.
Tour tourIn(const JsonValue& json, std::string_view what, const Problem& problem,
            bool needed = false);

Problem problemIn(const JsonValue& json, const std::stop_token& stop);

/// Throws unless the document is a lab, in a format that this version reads.
void checkIsLab(const JsonValue& json);

/// The problem under a lab's "instance", where every format keeps it. The rest of the lab is not
/// checked. Throws InputError, naming `file`.
Problem readLabProblem(std::string_view text, const std::string& file, const std::stop_token& stop);

/// Whether the text should go to the lab's reader and not to the table reader: it is a JSON object
/// that TourLab wrote, or one with no brackets inside that could hold a table.
bool isMeantAsLab(std::string_view text);

} // namespace tourlab
