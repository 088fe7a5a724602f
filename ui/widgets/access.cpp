#include "ui/widgets/access.hpp"

#include "ui/paint/summarised.hpp"
#include "ui/widgets/controls.hpp"

#include <QAccessible>
#include <QAccessibleEvent>
#include <QAccessibleInterface>
#include <QAccessibleWidget>
#include <QLayout>
#include <QLayoutItem>

namespace tourlab::ui {
namespace {

class SummarisedInterface : public QAccessibleWidget {
public:
    explicit SummarisedInterface(QWidget* widget) : QAccessibleWidget(widget, QAccessible::Chart) {}

    [[nodiscard]] QString text(QAccessible::Text kind) const override {
        return kind == QAccessible::Description
                   ? dynamic_cast<const Summarised&>(*widget()).summary()
                   : QAccessibleWidget::text(kind);
    }
};

void addTabStops(QWidget& widget, QWidgetList& stops);

void addTabStops(const QLayout& layout, QWidgetList& stops) {
    for (int index = 0; index < layout.count(); ++index) {
        if (QLayoutItem* item = layout.itemAt(index); item->widget() != nullptr) {
            addTabStops(*item->widget(), stops);
        } else if (item->layout() != nullptr) {
            addTabStops(*item->layout(), stops);
        }
    }
}

void addTabStops(QWidget& widget, QWidgetList& stops) {
    if (!widget.isVisible() || !widget.isEnabled() || stops.contains(&widget)) {
        return;
    }
    const QWidget* proxy = widget.focusProxy();
    if ((widget.focusPolicy() & Qt::TabFocus) != 0 &&
        (proxy == nullptr || !stops.contains(proxy))) {
        stops << &widget;
    }
    if (widget.layout() != nullptr) {
        addTabStops(*widget.layout(), stops);
    }
    for (QWidget* child : widget.findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        if (!child->isWindow() &&
            (widget.layout() == nullptr || widget.layout()->indexOf(child) < 0)) {
            addTabStops(*child, stops);
        }
    }
}

} // namespace

void installAccessibility() {
    QAccessible::installFactory(
        [](const QString& /*name*/, QObject* object) -> QAccessibleInterface* {
            if (auto* label = qobject_cast<FittedLabel*>(object)) {
                return new QAccessibleWidget(label, QAccessible::StaticText);
            }
            return dynamic_cast<Summarised*>(object) != nullptr
                       ? new SummarisedInterface(qobject_cast<QWidget*>(object))
                       : nullptr;
        });
}

void announce(QWidget& widget, [[maybe_unused]] const QString& text) {
#if QT_VERSION >= QT_VERSION_CHECK(6, 8, 0)
    QAccessibleAnnouncementEvent event(&widget, text);
#else
    QAccessibleEvent event(&widget, QAccessible::Alert);
#endif
    QAccessible::updateAccessibility(&event);
}

QWidgetList tabStopsIn(QWidget& root) {
    QWidgetList stops;
    addTabStops(root, stops);
    return stops;
}

void focusFirstIn(QWidget& root) {
    if (const QWidgetList stops = tabStopsIn(root); !stops.isEmpty()) {
        stops.front()->setFocus(Qt::OtherFocusReason);
    }
}

} // namespace tourlab::ui
