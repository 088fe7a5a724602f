#pragma once

#include "ui/document/background_job.hpp"
#include "ui/document/step_state.hpp"

#include <QByteArray>

namespace tourlab::ui {

struct Worksheet {
    StepView view{};
    QString code{};          ///< of the exercise, if it is homework
    std::size_t student = 0; ///< from 1, if it is homework
    bool withRule = true;    ///< and with a line for each step; the answers always have both
};

/// A whole crossover as an exercise: the rule, the parents and their maps, the costs, any table
/// that the operator works from, what chance decides, and a line for each step; filled in if
/// `withAnswers`.
QString worksheetHtml(const Worksheet& sheet, bool withAnswers);

/// Each sheet starts a new A4 page, and uses smaller type if that saves a page. Throws InputError
/// if a sheet has too many steps to print.
QByteArray worksheetPdf(const std::vector<Worksheet>& sheets, bool withAnswers,
                        const std::stop_token& stop = {}, const ProgressReport& report = {});

} // namespace tourlab::ui
