#include "ui/widgets/menu_button.hpp"

#include "ui/document/wording.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/icons.hpp"

#include <QCursor>
#include <QSizePolicy>
#include <QStyle>
#include <QStyleOptionToolButton>
#include <QStylePainter>

namespace tourlab::ui {

MenuButton::MenuButton(const char* id, const QString& name, const QString& help) : name_(name) {
    describe(this, id, name, help);
    setProperty("role", "menu");
    setPopupMode(InstantPopup);
    setFocusPolicy(Qt::TabFocus);
    setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
}

void MenuButton::showChoice(const QString& text) {
    if (plainMenuText(text) != this->text()) {
        setText(plainMenuText(text));
        setAccessibleName(name_ + ": " + text);
    }
}

QSize MenuButton::minimumSizeHint() const {
    return sizeHint().boundedTo({4 * fontMetrics().height(), QWIDGETSIZE_MAX});
}

void MenuButton::paintEvent(QPaintEvent* /*event*/) {
    QStylePainter painter(this);
    QStyleOptionToolButton option;
    initStyleOption(&option);
    option.text.clear();
    if (!rect().contains(mapFromGlobal(QCursor::pos()))) {
        option.state &= ~QStyle::State_MouseOver; // which Qt leaves set when a menu closes
    }
    painter.drawComplexControl(QStyle::CC_ToolButton, option);
    const int arrow = scaled(12);
    const QRect words = rect().adjusted(scaled(7), 0, -arrow - scaled(7), 0);
    painter.drawText(
        words, Qt::AlignVCenter | Qt::TextShowMnemonic,
        fontMetrics().elidedText(text(), Qt::ElideRight, words.width(), Qt::TextShowMnemonic));
    themedIcon("down").paint(&painter,
                             {width() - arrow - scaled(5), (height() - arrow) / 2, arrow, arrow});
}

} // namespace tourlab::ui
