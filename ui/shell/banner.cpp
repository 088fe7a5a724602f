#include "ui/shell/banner.hpp"

#include "ui/views/controls.hpp"

#include <QAccessible>
#include <QAction>
#include <QBoxLayout>
#include <QPushButton>
#include <QToolButton>

namespace tourlab::ui {

Banner::Banner(Shape shape)
    : text_(shape == Shape::Slim ? makeLabel() : makeParagraph()), button_(new QPushButton) {
    setObjectName("banner");
    text_->setObjectName("bannerText");
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    text_->setFocusPolicy(Qt::NoFocus);
    button_->setFocusPolicy(Qt::TabFocus);
    QBoxLayout* row = makeRow({text_, button_});
    row->setStretch(0, 1);
    if (shape == Shape::Slim) {
        button_->setProperty("role", "link");
        row->setContentsMargins(10, 0, 8, 0);
    } else {
        QAction* dismiss =
            makeAction(this, {"dismiss", tr("Dismiss"), tr("Hide this message"), "close"});
        connect(dismiss, &QAction::triggered, this, &QWidget::hide);
        row->addWidget(makeButton(dismiss));
        row->setContentsMargins(12, 2, 4, 2);
    }
    setLayout(row);
    hide();
    connect(button_, &QPushButton::clicked, this, [this] { remedy_->trigger(); });
}

void Banner::setMessage(Severity severity, const QString& text, QAction* remedy,
                        const QString& remedyText) {
    hide();
    severity_ = severity;
    remedy_ = remedy;
    button_->setVisible(remedy != nullptr);
    if (remedy != nullptr) {
        button_->setText(remedyText.isEmpty() ? remedy->text() : remedyText);
        describe(button_, "remedy", button_->text(), remedy->toolTip());
    }
    const char* role = severity == Severity::Warning ? "warning" : "notice";
    setRole(this, severity == Severity::Error ? "error" : role);
    text_->setText(text);
    layout()->invalidate();
}

void Banner::showEvent(QShowEvent* /*event*/) {
    QAccessibleEvent alert(text_, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

} // namespace tourlab::ui
