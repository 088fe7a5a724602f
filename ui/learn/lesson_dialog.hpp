#pragma once

#include "ui/document/document.hpp"

#include <QComboBox>
#include <QDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QWidget>

namespace tourlab::ui {

/// Where a lecturer writes a lesson about the race or the crossover that they have set up. What is
/// typed goes straight into the document's drafts. It deletes itself when it closes.
class LessonDialog : public QDialog {
    Q_OBJECT

public:
    LessonDialog(QWidget* parent, Document& document);

signals:
    /// `lesson` has passed checkOwnLesson. `toHandOut` asks for it to be saved as a lab.
    void written(const tourlab::Lesson& lesson, bool toHandOut);

private:
    void fill(const QVariantMap& typed);
    void showFields();
    void noteEdit();
    [[nodiscard]] QStringList typedAnswers() const;
    void submit(bool toHandOut);

    Document& document_;
    QFormLayout* form_;
    QComboBox* subject_;
    QLineEdit* title_;
    QPlainTextEdit* question_;
    QComboBox* judging_;
    QPlainTextEdit* answers_;
    QComboBox* right_;
    QPlainTextEdit* watch_;
    QPlainTextEdit* explanation_;
    QLabel* error_;
};

} // namespace tourlab::ui
