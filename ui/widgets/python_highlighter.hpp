#pragma once

#include <QString>
#include <QSyntaxHighlighter>

namespace tourlab::ui {

/// Colours Python's keywords, numbers, strings and comments, in the current theme.
class PythonHighlighter : public QSyntaxHighlighter {
public:
    using QSyntaxHighlighter::QSyntaxHighlighter;

protected:
    void highlightBlock(const QString& text) override;

private:
    /// Colours a string from `start` to its closing `quotes`, looking for those from `inside` on.
    /// Returns the position after the string.
    qsizetype finishString(const QString& text, qsizetype start, qsizetype inside,
                           const QString& quotes);
};

} // namespace tourlab::ui
