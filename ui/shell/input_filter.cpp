#include "ui/shell/input_filter.hpp"

#include <QAbstractButton>
#include <QAbstractSpinBox>
#include <QAction>
#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QTimer>

#include <optional>

namespace tourlab::ui {
namespace {

bool changesWithWheel(const QWidget& widget) {
    return widget.inherits("QAbstractSpinBox") || widget.inherits("QComboBox") ||
           widget.inherits("QSlider") || widget.inherits("QTabBar");
}

/// Enter in a field, or in the open list of a box, confirms that and runs no command.
bool confirmsEntry(const QWidget& widget, const QKeyEvent& event) {
    return event.key() == Qt::Key_Return && event.modifiers() == Qt::NoModifier &&
           (widget.inherits("QAbstractSpinBox") || widget.inherits("QLineEdit") ||
            (widget.inherits("QAbstractItemView") && widget.window()->windowType() == Qt::Popup));
}

/// True if the widget gets the key, false if the shortcut does, and nothing to let the widget
/// decide.
std::optional<bool> widgetKeeps(const QWidget& widget, const QKeyEvent& event) {
    const int key = event.key();
    const auto* field = qobject_cast<const QLineEdit*>(&widget);
    const bool numeric =
        widget.inherits("QAbstractSpinBox") || (field != nullptr && field->validator() != nullptr);
    if (key >= Qt::Key_Home && key <= Qt::Key_PageDown) {
        const bool paging = key == Qt::Key_PageUp || key == Qt::Key_PageDown;
        const bool keeps = widget.inherits("QAbstractItemView") ||
                           widget.inherits("QAbstractSlider") ||
                           (widget.inherits("QTabBar") && !paging);
        return keeps ? std::optional(true) : std::nullopt;
    }
    if (event.modifiers().testFlag(Qt::ControlModifier) && (key == Qt::Key_Z || key == Qt::Key_Y)) {
        const bool givesUp = numeric || (field != nullptr && !field->isModified());
        return givesUp ? std::optional(false) : std::nullopt;
    }
    if (numeric && key >= Qt::Key_A && key <= Qt::Key_BracketRight &&
        event.modifiers() == Qt::NoModifier) {
        return false;
    }
    if (key == Qt::Key_Space && (numeric || widget.inherits("QAbstractButton"))) {
        return !numeric;
    }
    return std::nullopt;
}

} // namespace

InputFilter::InputFilter(QWidget* window, QAction* pageDownFirst)
    : QObject(window), window_(window), pageDownFirst_(pageDownFirst) {
    QCoreApplication::instance()->installEventFilter(this);
}

bool InputFilter::takesPageDown(const QWidget& widget, const QKeyEvent& event) const {
    return event.key() == Qt::Key_PageDown && widget.window() == window_ &&
           pageDownFirst_->isEnabled();
}

void InputFilter::noteFocus(QWidget& widget, Qt::FocusReason reason) {
    // Qt moves the focus on from a widget that is hidden or disabled as if Tab had been pressed.
    if (reason == Qt::TabFocusReason && !tabbing_ && widget.window() == window_) {
        QTimer::singleShot(0, &widget, [this, &widget] {
            if (widget.hasFocus()) {
                emit focusStrayed();
            }
        });
    }
}

bool InputFilter::eventFilter(QObject* watched, QEvent* event) {
    if (!watched->isWidgetType()) {
        return false;
    }
    auto& widget = *static_cast<QWidget*>(watched);
    switch (event->type()) {
    case QEvent::Wheel:
        if (changesWithWheel(widget)) {
            event->ignore(); // so that it goes on to the parent
            return true;
        }
        return false;
    case QEvent::MouseButtonPress:
        tabbing_ = false;
        return false;
    case QEvent::FocusIn:
        noteFocus(widget, static_cast<QFocusEvent*>(event)->reason());
        return false;
    case QEvent::KeyPress:
        if (takesPageDown(widget, *static_cast<QKeyEvent*>(event))) {
            pageDownFirst_->trigger();
            return true;
        }
        tabbing_ = static_cast<QKeyEvent*>(event)->key() == Qt::Key_Tab;
        return false;
    case QEvent::ShortcutOverride: {
        const auto& key = *static_cast<QKeyEvent*>(event);
        tabbing_ = key.key() == Qt::Key_Tab;
        if (confirmsEntry(widget, key)) {
            event->accept();
            return false; // a box's list acts on this very event
        }
        const auto keeps = takesPageDown(widget, key) ? true : widgetKeeps(widget, key);
        if (keeps) {
            event->setAccepted(*keeps);
        }
        return keeps.has_value();
    }
    default:
        return false;
    }
}

} // namespace tourlab::ui
