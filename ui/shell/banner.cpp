#include "ui/shell/banner.hpp"

#include "ui/views/controls.hpp"

#include <QAccessible>
#include <QBoxLayout>
#include <QPushButton>
#include <QToolButton>

namespace tourlab::ui {

Banner::Banner() : text_(makeParagraph()), button_(new QPushButton) {
    setObjectName("banner");
    text_->setObjectName("bannerText");
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    QAction* dismiss =
        makeAction(this, {"dismiss", tr("Dismiss"), tr("Hide this message"), "close"});
    QBoxLayout* row = makeRow({text_, button_, makeButton(dismiss)});
    row->setContentsMargins(12, 2, 4, 2);
    row->setStretch(0, 1);
    setLayout(row);
    hide();

    expiry_.setSingleShot(true);
    expiry_.setInterval(5000);
    expiry_.callOnTimeout(this, &QWidget::hide);
    connect(button_, &QPushButton::clicked, this, [this] { remedy_->trigger(); });
    connect(dismiss, &QAction::triggered, this, &QWidget::hide);
}

void Banner::announce(Severity severity, const QString& text, QAction* remedy) {
    expiry_.stop();
    remedy_ = remedy;
    button_->setVisible(remedy != nullptr);
    if (remedy != nullptr) {
        button_->setText(remedy->text());
        describe(button_, "remedy", remedy->text(), remedy->toolTip());
    }
    if (severity == Severity::Notice) {
        setRole(this, "notice");
        expiry_.start();
    } else {
        setRole(this, severity == Severity::Error ? "error" : "warning");
    }
    text_->setText(text);
    if (severity == Severity::Notice) {
        const int width =
            std::min(parentWidget()->width() - 40, fontMetrics().horizontalAdvance(text) + 80);
        resize(width, heightForWidth(width));
        move((parentWidget()->width() - width) / 2, parentWidget()->height() - height() - 56);
        raise();
    }
    show();
    QAccessibleEvent alert(text_, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

} // namespace tourlab::ui
