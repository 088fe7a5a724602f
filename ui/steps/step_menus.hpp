#pragma once

#include "ui/document/step_session.hpp"

class QMenu;
class QWidget;

namespace tourlab::ui {

/// Adds the textbooks' examples, and one of a partition.
void addBookExamples(QMenu& menu, StepSession& session);

/// Asks for the code on a homework sheet, until it is right or the user gives up, and opens it.
void askForExercise(QWidget* parent, StepSession& session);

/// A menu of the variants of the operator on show. It is hidden while there are none.
QWidget* makeVariantButton(StepSession& session);

} // namespace tourlab::ui
