#include "ui/widgets/code_editor.hpp"

#include "ui/document/document.hpp"
#include "ui/paint/theme.hpp"
#include "ui/widgets/python_highlighter.hpp"

#include <QApplication>
#include <QFontDatabase>
#include <QMetaObject>
#include <QPainter>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextEdit>
#include <QTextFormat>
#include <QTextOption>

#include <algorithm>

namespace tourlab::ui {
namespace {

constexpr int indentWidth = 4;

QString indentOf(const QString& line) {
    return line.first(std::ranges::find_if(line, [](QChar one) { return !one.isSpace(); }) -
                      line.begin());
}

} // namespace

QFont codeFont() {
    QFont font = scaledFont(QApplication::font(), 0.95);
    font.setFamilies({QFontDatabase::systemFont(QFontDatabase::FixedFont).family()});
    font.setStyleHint(QFont::Monospace);
    return font;
}

CodeEditor::CodeEditor()
    : numbers_(new QWidget(this)), highlighter_(new PythonHighlighter(document())) {
    numbers_->installEventFilter(this);
    setFont(codeFont());
    // Long lines wrap, so that no code lies out of sight of someone who is asked to agree to it.
    setWordWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    connect(this, &QPlainTextEdit::blockCountChanged, this, &CodeEditor::placeNumbers);
    connect(this, &QPlainTextEdit::updateRequest, numbers_, qOverload<>(&QWidget::update));
}

QString CodeEditor::code() const {
    return document()->toRawText().replace(QChar::ParagraphSeparator, u'\n');
}

void CodeEditor::replaceCode(const QString& text) {
    if (text == code()) {
        return;
    }
    const int position = textCursor().position();
    const int top = verticalScrollBar()->value();
    QTextCursor cursor(document());
    cursor.select(QTextCursor::Document);
    cursor.insertText(text);
    cursor.setPosition(std::min(position, cursor.position()));
    setTextCursor(cursor);
    verticalScrollBar()->setValue(top);
}

std::size_t CodeEditor::markedLine() const {
    return mark_.isNull() ? 0 : static_cast<std::size_t>(mark_.blockNumber()) + 1;
}

void CodeEditor::markLine(std::size_t line) {
    if (line == markedLine()) {
        return;
    }
    const QTextBlock block = document()->findBlockByNumber(static_cast<int>(line) - 1);
    mark_ = block.isValid() ? QTextCursor(block) : QTextCursor();
    if (block.isValid() && !viewport()->rect().contains(cursorRect(mark_))) {
        verticalScrollBar()->setValue(block.firstLineNumber() - 3);
    }
    showMark();
}

void CodeEditor::showMark() {
    QTextEdit::ExtraSelection marked{.cursor = mark_, .format = {}};
    marked.format.setBackground(Theme::current().wash(Theme::current().bad, 0.2F));
    marked.format.setProperty(QTextFormat::FullWidthSelection, true);
    setExtraSelections(mark_.isNull() ? QList<QTextEdit::ExtraSelection>() : QList{marked});
    numbers_->update();
}

bool CodeEditor::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        // Typing must not trigger the window's shortcuts, even while the editor is read-only.
        const auto& key = *static_cast<QKeyEvent*>(event);
        const bool typed = key.key() < Qt::Key_Escape &&
                           !key.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier);
        if (typed || key.matches(QKeySequence::Save)) {
            event->accept();
            return true;
        }
    }
    if (event->type() == QEvent::StyleChange || event->type() == QEvent::ApplicationFontChange) {
        QMetaObject::invokeMethod(
            this,
            [this] {
                setFont(codeFont());
                placeNumbers();
                highlighter_->rehighlight();
                showMark();
            },
            Qt::QueuedConnection);
    }
    return QPlainTextEdit::event(event);
}

bool CodeEditor::eventFilter(QObject* watched, QEvent* event) {
    if (watched == numbers_ && event->type() == QEvent::Paint) {
        paintNumbers();
        return true;
    }
    return QPlainTextEdit::eventFilter(watched, event);
}

void CodeEditor::resizeEvent(QResizeEvent* event) {
    QPlainTextEdit::resizeEvent(event);
    placeNumbers();
}

void CodeEditor::placeNumbers() {
    const int digit = fontMetrics().horizontalAdvance(u'0');
    const int width =
        digit * (1 + static_cast<int>(QString::number(std::max(blockCount(), 10)).size()));
    setTabStopDistance(indentWidth * digit);
    setViewportMargins(width, 0, 0, 0);
    numbers_->setGeometry(viewport()->x() - width, viewport()->y(), width, viewport()->height());
}

void CodeEditor::paintNumbers() {
    QPainter painter(numbers_);
    painter.setFont(font());
    for (QTextBlock block = firstVisibleBlock(); block.isValid(); block = block.next()) {
        const double top = blockBoundingGeometry(block).translated(contentOffset()).top();
        if (top > numbers_->height()) {
            break;
        }
        const bool marked = !mark_.isNull() && mark_.block() == block;
        painter.setPen(marked ? Theme::current().bad : Theme::current().muted);
        painter.drawText(QRectF(0, top, numbers_->width() - scaled(5), fontMetrics().height()),
                         Qt::AlignRight, QString::number(block.blockNumber() + 1));
    }
}

void CodeEditor::shiftLines(bool inwards) {
    QTextCursor cursor = textCursor();
    const int end = std::max(cursor.selectionEnd() - 1, cursor.selectionStart());
    const int last = document()->findBlock(end).blockNumber();
    cursor.beginEditBlock();
    for (QTextBlock block = document()->findBlock(cursor.selectionStart());
         block.isValid() && block.blockNumber() <= last; block = block.next()) {
        QTextCursor start(block);
        const QString indent = indentOf(block.text());
        const int removed =
            indent.startsWith(u'\t') ? 1 : std::min(static_cast<int>(indent.size()), indentWidth);
        start.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor,
                           inwards ? 0 : removed);
        start.insertText(QString(inwards ? indentWidth : 0, u' '));
    }
    cursor.endEditBlock();
}

void CodeEditor::breakLine() {
    const QString before = textCursor().block().text().first(textCursor().positionInBlock());
    const QString indent = indentOf(before);
    const QString deeper = indent.endsWith(u'\t') ? QString(u'\t') : QString(indentWidth, u' ');
    insertPlainText(u'\n' + indent + (before.trimmed().endsWith(u':') ? deeper : QString()));
    ensureCursorVisible();
}

void CodeEditor::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const QString before = textCursor().block().text().first(textCursor().positionInBlock());
    const bool unindents = key == Qt::Key_Backspace && !textCursor().hasSelection() &&
                           !before.isEmpty() && before.count(u' ') == before.size() &&
                           before.size() % indentWidth == 0;
    if (event->matches(QKeySequence::Save)) {
        emit saveWanted();
    } else if (!isReadOnly() && (key == Qt::Key_Return || key == Qt::Key_Enter)) {
        breakLine();
    } else if (!isReadOnly() && (key == Qt::Key_Tab || key == Qt::Key_Backtab || unindents)) {
        shiftLines(key == Qt::Key_Tab);
    } else {
        QPlainTextEdit::keyPressEvent(event);
    }
}

} // namespace tourlab::ui
