#include "ui/shell/space_key.hpp"

#include <QAbstractButton>
#include <QAbstractSpinBox>
#include <QCoreApplication>
#include <QKeyEvent>
#include <QLineEdit>

namespace tourlab::ui {

SpaceKeyFilter::SpaceKeyFilter(QObject* parent) : QObject(parent) {
    QCoreApplication::instance()->installEventFilter(this);
}

bool SpaceKeyFilter::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride ||
        static_cast<QKeyEvent*>(event)->key() != Qt::Key_Space) {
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
