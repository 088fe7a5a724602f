#pragma once

#include "ui/document/document_state.hpp"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPlainTextEdit;

namespace tourlab::ui {

/// Where a lecturer writes a lesson about the race or the step-through that is on show.
class LessonDialog : public QDialog {
    Q_OBJECT

public:
    explicit LessonDialog(QWidget* parent);

    /// Opens the form. If `work` has a lecturer's lesson that is new since the last call, that
    /// fills the fields; otherwise they keep what was typed.
    void openFor(const DocumentState& work);

signals:
    /// `lesson` has passed checkOwnLesson. `toHandOut` asks for it to be saved as a lab.
    void written(const tourlab::Lesson& lesson, bool toHandOut);

private:
    void fill(const Lesson& lesson);
    void showJudging();
    [[nodiscard]] QStringList typedAnswers() const;
    void submit(bool toHandOut);

    Lesson subject_; ///< the lesson's activity, instance and race, without its texts
    std::shared_ptr<const Lesson> filledFrom_;
    QFormLayout* form_;
    QLabel* about_;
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
