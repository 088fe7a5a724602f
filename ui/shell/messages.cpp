#include "ui/shell/messages.hpp"

#include "ui/shell/banner.hpp"

#include <QBoxLayout>
#include <QEvent>
#include <QMenuBar>

namespace tourlab::ui {

Messages::Messages(QMenuBar* menuBar, QAction* undo)
    : menuBar_(menuBar), undo_(undo), lasting_(new Banner), notice_(new Banner),
      slimNotice_(new Banner(Banner::Shape::Slim)) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    for (Banner* banner : {lasting_, notice_}) {
        column->addWidget(banner);
        banner->installEventFilter(this);
    }
    slimNotice_->setParent(menuBar_);
    slimNotice_->hide();
    menuBar_->installEventFilter(this);
    hide();
    expiry_.setSingleShot(true);
    expiry_.setInterval(7000);
    expiry_.callOnTimeout(this, &Messages::hideNotice);
}

bool Messages::placeInMenuBar() {
    const QRect menus = menuBar_->actionGeometry(menuBar_->actions().back());
    slimNotice_->layout()->invalidate(); // its text may have another size by now
    const int width = slimNotice_->sizeHint().width();
    slimNotice_->setGeometry(menuBar_->width() - width - 8, 1, width, menuBar_->height() - 1);
    return menuBar_->isVisible() && !menuBar_->isNativeMenuBar() &&
           slimNotice_->x() > menus.right() + 8;
}

void Messages::tell(Severity severity, const QString& text, QAction* remedy) {
    if (severity == Severity::Error) {
        hideNotice();
    }
    if (severity == Severity::Warning || severity == Severity::Error) {
        lasting_->setMessage(severity, text, remedy);
        lasting_->show();
        return;
    }
    if (severity == Severity::Success) {
        hideOutdated();
    }
    for (Banner* banner : {notice_, slimNotice_}) {
        banner->setMessage(severity, text, severity == Severity::Undoable ? undo_ : nullptr,
                           tr("Undo"));
    }
    (placeInMenuBar() ? slimNotice_ : notice_)->show();
    expiry_.start();
}

void Messages::hideNotice() {
    notice_->hide();
    slimNotice_->hide();
}

void Messages::hideOutdated() {
    hideNotice();
    if (lasting_->severity() == Severity::Error) {
        lasting_->hide();
    }
}

void Messages::clear() {
    hideNotice();
    lasting_->hide();
}

bool Messages::eventFilter(QObject* watched, QEvent* event) {
    if (watched == menuBar_) {
        if (event->type() == QEvent::Resize) {
            // Later, when the text has followed the window's size.
            QTimer::singleShot(0, this, [this] {
                if (!slimNotice_->isHidden() && !placeInMenuBar()) {
                    slimNotice_->hide();
                }
            });
        }
    } else if (event->type() == QEvent::ShowToParent || event->type() == QEvent::HideToParent) {
        setVisible(!lasting_->isHidden() || !notice_->isHidden()); // or it would leave a gap
    }
    return false;
}

} // namespace tourlab::ui
