#pragma once

#include "ui/document/document.hpp"

#include <QWidget>

namespace tourlab::ui {

/// The document's pinned runs, each with a button that removes it.
QWidget* makePinnedList(Document& document);

} // namespace tourlab::ui
