#pragma once

#include "core/homework/class_marks.hpp"

#include <QLabel>
#include <QPlainTextEdit>
#include <QStandardItemModel>
#include <QTableView>
#include <QToolButton>

namespace tourlab::ui {

class CodeEditor;

/// A class's marks: a row for each student, the commonest mistakes, and the chosen student's work.
class MarksView : public QWidget {
    Q_OBJECT

public:
    MarksView();

    void display(std::shared_ptr<const ClassMarks> marks);

signals:
    void stepThroughWanted(const tourlab::Exercise& exercise, const QString& answer);

private:
    QWidget* makeWorkCard();
    void fillTable();
    void showMistakes();
    void showChosen();
    void showCode(const StudentMark& mark);
    void stepThrough();
    /// Null if no row is chosen.
    [[nodiscard]] const StudentMark* chosen() const;

    std::shared_ptr<const ClassMarks> marks_;
    QStandardItemModel* rows_;
    QTableView* table_;
    QLabel* mistakes_;
    QWidget* mistakesCard_;
    QLabel* student_;
    QLabel* feedback_;
    QToolButton* stepThrough_;
    QPlainTextEdit* details_;
    CodeEditor* code_;
};

} // namespace tourlab::ui
