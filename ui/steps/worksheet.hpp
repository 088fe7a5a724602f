#pragma once

#include "ui/document/background_job.hpp"
#include "ui/document/step_state.hpp"

#include <QByteArray>

namespace tourlab::ui {

struct Worksheet {
    StepView view{};
    std::optional<std::uint64_t> number{}; ///< in a set of exercises
};

/// A whole crossover as an exercise: the rule, the parents and their maps, the costs, any table
/// that the operator works from, what chance decides, and a line for each step; filled in if
/// `withAnswers`.
QString worksheetHtml(const Worksheet& sheet, bool withAnswers);

/// Each sheet starts a new A4 page, and uses smaller type if that saves a page. Throws InputError
/// if a sheet has too many steps to print.
QByteArray worksheetPdf(const std::vector<Worksheet>& sheets, bool withAnswers,
                        const std::stop_token& stop = {}, const ProgressReport& report = {});

/// Exercises for the operator and the variant of `like`, numbered from `first`. An exercise whose
/// child only copies a parent is skipped, unless the operator seems to make nothing else.
std::vector<Worksheet> exerciseSet(const CrossoverCase& like, std::uint64_t first,
                                   std::size_t count);

} // namespace tourlab::ui
