#pragma once

#include <QFont>
#include <QKeyEvent>
#include <QPlainTextEdit>
#include <QResizeEvent>
#include <QString>
#include <QTextCursor>
#include <QWidget>

namespace tourlab::ui {

class PythonHighlighter;

/// The system's fixed-width font, at a size to go with the application's.
QFont codeFont();

/// A small editor for Python, with line numbers and indentation. Esc returns the focus to the
/// window.
class CodeEditor : public QPlainTextEdit {
    Q_OBJECT

public:
    CodeEditor();

    /// The text exactly as typed. QPlainTextEdit::toPlainText would replace no-break spaces.
    [[nodiscard]] QString code() const;
    /// Replaces all the text in one step that can be undone, without scrolling.
    void replaceCode(const QString& text);
    /// Marks a line, from 1, and brings it into view; 0 marks none.
    void markLine(std::size_t line);
    [[nodiscard]] std::size_t markedLine() const;

signals:
    void saveWanted();

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void placeNumbers();
    void paintNumbers();
    void showMark();
    /// Indents or unindents the selected lines.
    void shiftLines(bool inwards);
    /// Starts a new line with the same indentation, or one level more after a colon.
    void breakLine();

    QWidget* numbers_;
    PythonHighlighter* highlighter_;
    QTextCursor mark_; ///< null if no line is marked
};

} // namespace tourlab::ui
