#include "ui/widgets/card_button.hpp"

#include "ui/paint/theme.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/icons.hpp"

#include <QIcon>
#include <QPainter>
#include <QSizePolicy>
#include <Qt>

namespace tourlab::ui {

CardButton::CardButton(const QString& id, const QString& title, const QString& about, QString icon)
    : icon_(std::move(icon)) {
    describe(this, qUtf8Printable(id), title, {});
    setAccessibleDescription(about);
    setLayout(makeColumn(
        {nullptr, makeParagraph(title, "lead"), makeParagraph(about, "muted"), nullptr}, 1));
    layout()->setContentsMargins(scaled(64), scaled(9), scaled(10), scaled(9));
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setCursor(Qt::PointingHandCursor);
}

QSize CardButton::sizeHint() const {
    return {layout()->minimumSize().width(), fontMetrics().height()};
}

void CardButton::paintEvent(QPaintEvent* event) {
    QPushButton::paintEvent(event);
    const Theme& theme = Theme::current();
    const int side = scaled(38);
    const QRect box(scaled(13), (height() - side) / 2, side, side);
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
    painter.setFont(scaledFont(font(), 1.2, QFont::DemiBold));
    painter.drawText(box, Qt::AlignCenter, icon_);
}

} // namespace tourlab::ui
