#pragma once

#include "ui/document/step_session.hpp"

class QAction;
class QMenu;
class QWidget;

namespace tourlab::ui {

/// A menu of examples: first `paper`, the action that opens the paper's, and then the textbooks'.
QMenu* makeExamplesMenu(StepSession& session, QAction* paper, QWidget* owner);

/// An action whose menu has the variants of the operator on show. It is hidden while there are
/// none.
QAction* makeVariantAction(StepSession& session, QWidget* owner);

} // namespace tourlab::ui
