#pragma once

#include "ui/document/document.hpp"
#include "ui/widgets/controls.hpp"

#include <QWidget>

namespace tourlab::ui {

/// A checkable action that stays in step with one of a document's view options.
QAction* makeViewToggle(QWidget* owner, Document& document, bool ViewOptions::* option,
                        const ActionWords& words);

} // namespace tourlab::ui
