#pragma once

#include "core/crossover/registry.hpp"
#include "core/stepping/exercise.hpp"
#include "core/stepping/walkthrough.hpp"

#include <fmt/format.h>

namespace tourlab::test {

/// A spreadsheet of PMX exercises, in which every second student has swapped two cities. Its
/// headings and names hold markup.
inline std::string classAnswers(std::uint32_t students) {
    std::string sheet = "Name,<b>Code</b>,Answer\n";
    for (std::uint32_t row = 0; row < students; ++row) {
        const Exercise exercise =
            codedExercise(crossoverNamed("pmx"), {}, usualExerciseCities, row);
        Tour child = Walkthrough(exercise.setup).built();
        if (row % 2 == 1) {
            std::swap(child[0], child[3]);
        }
        sheet += fmt::format("<i>Student {}</i>,{},{}\n", row + 1, exercise.code,
                             exercise.setup.labels.list(child, " "));
    }
    return sheet;
}

} // namespace tourlab::test
