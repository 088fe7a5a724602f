#include "ui/widgets/python_highlighter.hpp"

#include "ui/paint/theme.hpp"

#include <QRegularExpression>
#include <QStringView>

#include <algorithm>

namespace tourlab::ui {

/// If a line ends inside a triple-quoted string, its block state is the quote character; else -1.
qsizetype PythonHighlighter::finishString(const QString& text, qsizetype start, qsizetype inside,
                                          const QString& quotes) {
    qsizetype end = inside;
    while (end < text.size() && !QStringView(text).sliced(end).startsWith(quotes)) {
        end += text[end] == u'\\' ? 2 : 1;
    }
    if (end >= text.size() && quotes.size() == 3) {
        setCurrentBlockState(quotes[0].unicode());
    }
    end = std::min(end + quotes.size(), text.size());
    setFormat(static_cast<int>(start), static_cast<int>(end - start), Theme::current().good);
    return end;
}

void PythonHighlighter::highlightBlock(const QString& text) {
    // The groups are: 1 a comment, 2 opening quotes, 3 a number, 4 a keyword.
    static const QRegularExpression token(
        R"py((#.*)|("""|'{3}|"|')|\b(\d[\w.]*)|)py"
        R"py(\b(and|as|assert|async|await|break|class|continue|def|)py"
        R"py(del|elif|else|except|False|finally|for|from|global|if|import|in|is|lambda|None|)py"
        R"py(nonlocal|not|or|pass|raise|return|True|try|while|with|yield)\b)py");
    const Theme& theme = Theme::current();
    setCurrentBlockState(-1);
    qsizetype next = 0;
    if (previousBlockState() > 0) {
        next = finishString(text, 0, 0, QString(3, QChar(previousBlockState())));
    }
    for (auto found = token.match(text, next); found.hasMatch(); found = token.match(text, next)) {
        next = found.capturedEnd();
        const int kind = found.lastCapturedIndex();
        if (kind == 2) {
            next = finishString(text, found.capturedStart(), next, found.captured());
            continue;
        }
        const std::array colours{theme.muted, theme.good, theme.parents[1], theme.parents[0]};
        setFormat(static_cast<int>(found.capturedStart()), static_cast<int>(found.capturedLength()),
                  colours.at(static_cast<std::size_t>(kind - 1)));
    }
}

} // namespace tourlab::ui
