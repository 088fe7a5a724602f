#include "ui/widgets/card_button.hpp"

#include "ui/paint/theme.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/icons.hpp"

#include <QApplication>
#include <QIcon>
#include <QKeyEvent>
#include <QPainter>
#include <QSizePolicy>

#include <algorithm>
#include <utility>

namespace tourlab::ui {

CardButton::CardButton(const QString& id, const QString& title, const QString& about, QString icon)
    : icon_(std::move(icon)), title_(makeParagraph(title)), about_(makeParagraph(about, "muted")) {
    describe(this, qUtf8Printable(id), title, {});
    setAccessibleDescription(about);
    setLayout(makeColumn({nullptr, title_, about_, nullptr}, 1));
    zoomTo(1);
    setAutoDefault(true); // so that Enter presses it too
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setCursor(Qt::PointingHandCursor);
}

void CardButton::zoomTo(double zoom) {
    zoom_ = zoom;
    for (const auto& [label, scale] :
         {std::pair(title_, 1.2 * zoom), {about_, std::max(1.0, 0.92 * zoom)}}) {
        // The program's style sheet would overrule setFont.
        label->setStyleSheet(
            QString("font-size: %1pt").arg(scale * QApplication::font().pointSizeF()));
    }
    layout()->setContentsMargins(qRound(zoom * scaled(62)), scaled(5), scaled(6), scaled(5));
}

/// By the window's size and not its own, so that all cards have the same type.
void CardButton::resizeEvent(QResizeEvent* /*event*/) {
    const QSizeF room = window()->size();
    zoomTo(
        std::clamp(std::min(room.width() / scaled(1150), room.height() / scaled(600)), 0.9, 1.2));
}

/// An arrow key goes to the nearest card in its direction.
void CardButton::keyPressEvent(QKeyEvent* event) {
    if (event->key() < Qt::Key_Left || event->key() > Qt::Key_Down) {
        QPushButton::keyPressEvent(event);
        return;
    }
    constexpr std::array directions{QPoint(-1, 0), QPoint(0, -1), QPoint(1, 0), QPoint(0, 1)};
    const QPoint direction = directions.at(static_cast<std::size_t>(event->key() - Qt::Key_Left));
    const auto offset = [this](const QWidget* card) {
        return card->mapToGlobal(QPoint()) - mapToGlobal(QPoint());
    };
    QList<QPushButton*> cards = window()->findChildren<QPushButton*>();
    cards.removeIf([&](const QWidget* card) {
        return dynamic_cast<const CardButton*>(card) == nullptr || !card->isVisible() ||
               QPoint::dotProduct(offset(card), direction) <= 0;
    });
    if (!cards.isEmpty()) {
        std::ranges::min(cards, {}, [&](const QWidget* card) {
            return offset(card).manhattanLength();
        })->setFocus();
    }
}

QSize CardButton::sizeHint() const {
    return {layout()->minimumSize().width(), fontMetrics().height()};
}

void CardButton::paintEvent(QPaintEvent* event) {
    QPushButton::paintEvent(event);
    const Theme& theme = Theme::current();
    const int side = qRound(zoom_ * scaled(38));
    const QRect box(side / 3, (height() - side) / 2, side, side);
    QPainter painter(this);
    if (const QIcon icon = themedIcon(icon_, theme.accent); !icon.isNull()) {
        icon.paint(&painter, box);
        return;
    }
    const bool ticked = icon_ == "✓";
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(ticked ? theme.good : theme.wash(theme.accent, 0.16F));
    painter.drawEllipse(box);
    painter.setPen(ticked ? theme.surface : theme.text);
    painter.setFont(scaledFont(font(), 1.2 * zoom_, QFont::DemiBold));
    painter.drawText(box, Qt::AlignCenter, icon_);
}

} // namespace tourlab::ui
