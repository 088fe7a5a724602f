#pragma once

#include "core/stepping/walkthrough.hpp"

#include <QByteArray>
#include <QString>

namespace tourlab::ui {

/// A whole crossover as an exercise: the rule, the parents, the costs, what chance decides, and a
/// line for each step, filled in if `withAnswers`.
QString worksheetHtml(const Walkthrough& walk, bool withAnswers);

/// The same as A4 pages. Throws InputError if there are too many steps for paper.
QByteArray worksheetPdf(const Walkthrough& walk, bool withAnswers);

} // namespace tourlab::ui
