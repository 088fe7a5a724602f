#pragma once

#include "core/lessons/glossary.hpp"

#include <QDialog>

class QLineEdit;
class QListWidget;
class QTextBrowser;

namespace tourlab::ui {

/// The glossary's entry for a widget, or for its nearest parent that has one, or else the entry on
/// genetic algorithms.
const Term& termFor(const QWidget* widget);

/// The glossary, in a dialog that does not block the main window.
class GlossaryDialog : public QDialog {
    Q_OBJECT

public:
    explicit GlossaryDialog(QWidget* parent);

    void showTerm(const Term& term);

private:
    void listTerms(const QString& wanted);

    QLineEdit* search_;
    QListWidget* terms_;
    QTextBrowser* text_;
};

} // namespace tourlab::ui
