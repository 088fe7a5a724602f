#include "tests/ui/layout_audit.hpp"

#include "ui/widgets/card_grid.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/menu_button.hpp"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QComboBox>
#include <QCoreApplication>
#include <QGraphicsView>
#include <QLineEdit>
#include <QSlider>
#include <QSplitter>
#include <QStyleOption>
#include <QTabBar>
#include <QToolButton>

#include <algorithm>
#include <typeinfo>

namespace tourlab::test {
namespace {

template <class... Kinds>
bool isA(const QWidget& widget) {
    return (... || (dynamic_cast<const Kinds*>(&widget) != nullptr));
}

/// Whether Qt itself looks after the widget's children.
bool isOneControl(const QWidget& widget) {
    return isA<QAbstractButton, QAbstractItemView, QAbstractSpinBox, QComboBox, QGraphicsView,
               QLineEdit, QSlider, QTabBar>(widget);
}

/// A map, a chart or the like: a class of our own that holds no other widget.
bool isPainted(const QWidget& widget) {
    return QString(typeid(widget).name()).contains("tourlab") && widget.layout() == nullptr &&
           !isA<QLabel, ui::FittedLabel, ui::CardGrid, QSplitterHandle>(widget) &&
           widget.findChild<QWidget*>() == nullptr;
}

QString briefNameOf(const QWidget& widget) {
    const QString name = widget.objectName().isEmpty()
                             ? QString(widget.metaObject()->className()).section("::", -1)
                             : widget.objectName();
    const QString text = widget.property("text").toString();
    return text.isEmpty() ? name : QString("%1 \"%2\"").arg(name, text.left(30));
}

QString auditPathOf(const QWidget& widget) {
    QString path = briefNameOf(widget);
    for (const QWidget* up = widget.parentWidget(); up != nullptr; up = up->parentWidget()) {
        if (!up->objectName().isEmpty() && !up->objectName().startsWith("qt_")) {
            path.prepend(up->objectName() + '/');
        }
    }
    return path;
}

QSize sizeForLabel(const QLabel& label) {
    if (label.text().isEmpty()) {
        return {};
    }
    if (isA<ui::ElidedLabel>(label)) {
        const QSize whole = label.sizeHint();
        return {std::min(whole.width(), 2 * label.fontMetrics().height()), whole.height()};
    }
    return label.wordWrap()
               ? QSize(label.fontMetrics().height(), label.heightForWidth(label.width()))
               : label.sizeHint();
}

/// A box whose minimum is less than its longest item has chosen to shorten that item.
QSize sizeForComboBox(const QComboBox& box) {
    QStyleOptionComboBox option;
    option.initFrom(&box);
    const QRect field = box.style()->subControlRect(QStyle::CC_ComboBox, &option,
                                                    QStyle::SC_ComboBoxEditField, &box);
    const int whole =
        box.width() - field.width() + box.fontMetrics().horizontalAdvance(box.currentText());
    return {std::min(whole, box.minimumSizeHint().width()), box.minimumSizeHint().height()};
}

QSize sizeNeededBy(const QWidget& widget) {
    if (isA<ui::MenuButton>(widget)) { // which shortens a long choice
        return widget.minimumSizeHint();
    }
    if (const auto* label = qobject_cast<const QLabel*>(&widget)) {
        return sizeForLabel(*label);
    }
    if (const auto* box = qobject_cast<const QComboBox*>(&widget)) {
        return sizeForComboBox(*box);
    }
    if (const auto* box = qobject_cast<const QAbstractSpinBox*>(&widget)) {
        return {box->width() - box->findChild<QLineEdit*>()->width() +
                    box->fontMetrics().horizontalAdvance(box->text()),
                box->minimumSizeHint().height()};
    }
    if (isA<QAbstractButton, QTabBar>(widget)) {
        return widget.sizeHint();
    }
    if (isA<QLineEdit, QSlider>(widget) || isPainted(widget)) {
        return widget.minimumSizeHint().expandedTo({1, 1});
    }
    return {};
}

/// What cuts the widget off, or null.
const QWidget* cutterOf(const QWidget& widget) {
    QRect part = widget.rect();
    for (const QWidget* inner = &widget; !inner->isWindow(); inner = inner->parentWidget()) {
        const QWidget* outer = inner->parentWidget();
        part.translate(inner->pos());
        const auto* area = qobject_cast<const QAbstractScrollArea*>(outer->parentWidget());
        const bool scrolls = area != nullptr && area->viewport() == outer;
        if (scrolls && area->horizontalScrollBarPolicy() != Qt::ScrollBarAlwaysOff) {
            part.setLeft(0);
            part.setWidth(1);
        }
        if (scrolls && area->verticalScrollBarPolicy() != Qt::ScrollBarAlwaysOff) {
            part.setTop(0);
            part.setHeight(1);
        }
        if (!outer->rect().contains(part)) {
            return outer;
        }
    }
    return nullptr;
}

bool lacksName(const QWidget& widget) {
    const auto* button = qobject_cast<const QAbstractButton*>(&widget);
    return (isOneControl(widget) || isPainted(widget)) && widget.accessibleName().isEmpty() &&
           (button == nullptr || button->text().isEmpty());
}

/// A message has a button that shows it whole, and a lane's settings are in its panel.
bool mayShorten(const ui::FittedLabel& label) {
    return label.objectName() == "message" || label.objectName() == "detail";
}

QStringList faultsOf(const QWidget& widget) {
    QStringList faults;
    if (const QSize needed = sizeNeededBy(widget);
        needed.width() > widget.width() || needed.height() > widget.height()) {
        faults << QString("clipped: is %1x%2, needs %3x%4")
                      .arg(widget.width())
                      .arg(widget.height())
                      .arg(needed.width())
                      .arg(needed.height());
    }
    if (const auto* label = qobject_cast<const ui::FittedLabel*>(&widget);
        label != nullptr && !label->fits() && !mayShorten(*label)) {
        faults << "clipped: its text does not fit";
    }
    const bool isContent =
        isOneControl(widget) || isPainted(widget) || isA<QLabel, ui::FittedLabel>(widget);
    if (const QWidget* cutter =
            isContent && !widget.size().isEmpty() ? cutterOf(widget) : nullptr) {
        faults << (cutter->isWindow() ? "outside the window"
                                      : "cut off by " + briefNameOf(*cutter));
    }
    if (lacksName(widget)) {
        faults << "no accessible name";
    } else if (isA<QToolButton, QAbstractSpinBox, QComboBox, QSlider>(widget) &&
               widget.toolTip().isEmpty()) {
        faults << "no tooltip";
    }
    return faults;
}

void auditChildren(const QWidget& parent, std::vector<std::string>& faults) {
    QWidgetList earlier;
    for (QWidget* child : parent.findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        if (!child->isVisible() || child->isWindow() || isA<QSplitterHandle>(*child)) {
            continue;
        }
        QStringList found = faultsOf(*child);
        for (const QWidget* sibling : earlier) {
            // A figure's menu button may lie in a corner of the figure.
            const bool floats =
                child->property("role") == "floating" || sibling->property("role") == "floating";
            if (!floats && sibling->geometry().intersects(child->geometry())) {
                found << "overlaps " + briefNameOf(*sibling);
            }
        }
        for (const QString& fault : found) {
            faults.push_back((auditPathOf(*child) + ": " + fault).toStdString());
        }
        earlier << child;
        if (!isOneControl(*child)) {
            auditChildren(*child, faults);
        }
    }
}

} // namespace

std::vector<std::string> layoutFaults(QWidget& window) {
    // A request for a new layout climbs one level of widgets in each round.
    for (int round = 0; round < 16; ++round) {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    }
    std::vector<std::string> faults;
    auditChildren(window, faults);
    return faults;
}

} // namespace tourlab::test
