#include "ui/shell/key_filter.hpp"

#include <QAbstractButton>
#include <QAbstractSpinBox>
#include <QCoreApplication>
#include <QKeyEvent>
#include <QLineEdit>

namespace tourlab::ui {

KeyFilter::KeyFilter(QObject* parent) : QObject(parent) {
    QCoreApplication::instance()->installEventFilter(this);
}

bool KeyFilter::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride) {
        return false;
    }
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (key >= Qt::Key_Home && key <= Qt::Key_PageDown &&
        (watched->inherits("QAbstractItemView") || watched->inherits("QAbstractSlider") ||
         watched->inherits("QTabBar"))) {
        event->accept();
        return true;
    }
    if (key != Qt::Key_Space) {
        return false;
    }
    const auto* field = qobject_cast<QLineEdit*>(watched);
    const bool numeric = qobject_cast<QAbstractSpinBox*>(watched) != nullptr ||
                         (field != nullptr && field->validator() != nullptr);
    const bool button = qobject_cast<QAbstractButton*>(watched) != nullptr;
    if (numeric || button) {
        event->setAccepted(button);
    }
    return numeric || button;
}

} // namespace tourlab::ui
