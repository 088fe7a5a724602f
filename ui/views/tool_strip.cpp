#include "ui/views/tool_strip.hpp"

#include "ui/views/controls.hpp"
#include "ui/views/theme.hpp"

#include <QBoxLayout>
#include <QCheckBox>
#include <QCoreApplication>
#include <QEvent>
#include <QScreen>
#include <QToolButton>

#include <algorithm>
#include <limits>
#include <numeric>

namespace tourlab::ui {
namespace {

int stripSpacing() {
    return scaled(5);
}

bool expandsSideways(const QWidget& widget) {
    const Qt::Orientations directions =
        widget.sizePolicy().expandingDirections() |
        (widget.layout() != nullptr ? widget.layout()->expandingDirections() : Qt::Orientations());
    return directions.testFlag(Qt::Horizontal) && widget.minimumWidth() < widget.maximumWidth();
}

/// Null unless `widget` is a button that can show its icon with or without its text.
QToolButton* iconButton(QWidget* widget) {
    auto* button = qobject_cast<QToolButton*>(widget);
    return button != nullptr && !button->icon().isNull() &&
                   button->toolButtonStyle() != Qt::ToolButtonTextOnly
               ? button
               : nullptr;
}

/// What the text adds to a button's width, reckoned as QToolButton does. Trying both styles
/// instead would ask for a new layout each time.
int widthOfText(const QToolButton& button) {
    const QFontMetrics metrics = button.fontMetrics();
    return metrics.size(Qt::TextShowMnemonic, button.text()).width() +
           (2 * metrics.horizontalAdvance(' ')) + 4;
}

int leastWidthOf(const QWidget& widget, int wanted) {
    if (qobject_cast<const QAbstractButton*>(&widget) != nullptr ||
        (widget.sizePolicy().horizontalPolicy() & QSizePolicy::ShrinkFlag) == 0) {
        return wanted;
    }
    if (widget.minimumWidth() > 0) {
        return std::min(widget.minimumWidth(), wanted);
    }
    const int hint = widget.minimumSizeHint().width();
    return std::min(hint > 0 ? hint : 3 * widget.fontMetrics().height(), wanted);
}

QWidgetList tabStopsOf(QWidget* widget) {
    QWidgetList stops = widget->findChildren<QWidget*>();
    stops.prepend(widget);
    stops.removeIf([widget](const QWidget* stop) {
        return (stop->focusPolicy() & Qt::TabFocus) == 0 || stop->focusProxy() != nullptr ||
               stop->window() != widget->window();
    });
    return stops;
}

} // namespace

ToolStrip::ToolStrip()
    : more_(makeButton(makeAction(
          this, {"more", tr("More"), tr("The controls that have no room here"), "more"}))),
      popUp_(makeFrame("popUp")) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    more_->setParent(this);
    more_->hide();
    popUp_->setParent(this, Qt::Popup);
    popUp_->setObjectName("morePopUp");
    popUp_->setAccessibleName(tr("More controls"));
    popUp_->setAttribute(Qt::WA_NoMouseReplay); // or a click on "More" would close and reopen it
    popUp_->setLayout(new QVBoxLayout);
    popUp_->layout()->setSizeConstraint(QLayout::SetFixedSize);
    connect(more_, &QToolButton::triggered, this, &ToolStrip::showPopUp);
}

void ToolStrip::add(QWidget* widget, int priority) {
    Item item{.widget = widget, .priority = priority};
    if (const auto* button = qobject_cast<QToolButton*>(widget)) {
        item.style = button->toolButtonStyle();
        connect(button, &QToolButton::released, popUp_, [this, button] {
            if (!button->isCheckable() && button->menu() == nullptr) {
                popUp_->hide();
            }
        });
    }
    append(item);
}

QToolButton* ToolStrip::add(QAction* action, Qt::ToolButtonStyle style, int priority,
                            const char* role) {
    QToolButton* button = makeButton(action, style, role);
    add(button, priority);
    setShown(button, action->isVisible());
    connect(action, &QAction::visibleChanged, button,
            [this, action, button] { setShown(button, action->isVisible()); });
    return button;
}

void ToolStrip::addDivider() {
    append({.kind = Kind::Divider, .widget = makeFrame("divider")});
}

void ToolStrip::addStretch() {
    append({.kind = Kind::Stretch});
}

void ToolStrip::append(const Item& item) {
    if (item.widget != nullptr) {
        item.widget->setParent(this);
        item.widget->hide();
    }
    items_.push_back(item);
    refresh(true);
}

void ToolStrip::setShown(QWidget* widget, bool shown) {
    const auto item = std::ranges::find(items_, widget, &Item::widget);
    if (item != items_.end() && item->shown != shown) {
        item->shown = shown;
        refresh(true);
    }
}

QSize ToolStrip::sizeHint() const {
    measure();
    return QSize(widthOf(planWithPriority(std::numeric_limits<int>::min()), &Extent::wanted),
                 rowHeight())
        .grownBy(contentsMargins());
}

QSize ToolStrip::minimumSizeHint() const {
    measure();
    return QSize(widthOf(planWithPriority(essential), &Extent::least), rowHeight())
        .grownBy(contentsMargins());
}

bool ToolStrip::event(QEvent* event) {
    if (event->type() == QEvent::LayoutRequest) {
        refresh(false);
    } else if (event->type() == QEvent::Resize || event->type() == QEvent::Show) {
        refresh(false);
        arrange();
    } else if (event->type() == QEvent::FontChange || event->type() == QEvent::StyleChange) {
        for (const Item& item : items_) {
            item.extent = {};
        }
        // Later, when the items have their new look too.
        QCoreApplication::postEvent(this, new QEvent(QEvent::LayoutRequest));
    }
    return QWidget::event(event);
}

void ToolStrip::measure() const {
    for (const Item& item : items_) {
        if (item.kind != Kind::Widget) {
            const int width = item.kind == Kind::Divider ? scaled(5) : 0;
            item.extent = {.least = width, .wanted = width};
            continue;
        }
        const QWidget& widget = *item.widget;
        widget.ensurePolished();
        const QSize hint =
            widget.sizeHint().expandedTo(widget.minimumSize()).boundedTo(widget.maximumSize());
        Extent extent{.wanted = hint.width(), .height = hint.height()};
        if (const QToolButton* button = iconButton(item.widget)) {
            const int text = widthOfText(*button);
            const int bare = widget.sizeHint().width() -
                             (button->toolButtonStyle() == Qt::ToolButtonIconOnly ? 0 : text);
            const bool hasText = item.style != Qt::ToolButtonIconOnly;
            extent.wanted = std::max(bare + (hasText ? text : 0), widget.minimumWidth());
            extent.withoutText =
                hasText && item.priority < essential ? std::max(bare, widget.minimumWidth()) : 0;
        }
        if (qobject_cast<const QCheckBox*>(&widget) != nullptr) {
            extent.wanted += stripSpacing(); // or its text would seem to belong to the next box
        }
        extent.least = leastWidthOf(widget, extent.wanted);
        // A label that counts changes its width in every frame, so it keeps the widest for a while.
        const int slack = item.extent.wanted - extent.wanted;
        if (qobject_cast<const QLabel*>(&widget) == nullptr || slack < 0 || slack > extent.height ||
            extent.height != item.extent.height) {
            item.extent = extent;
        }
    }
}

void ToolStrip::refresh(bool always) {
    if (always && !isVisible()) { // so that building a strip does not style it once for each item
        arranged_.clear();
        updateGeometry();
        return;
    }
    measure();
    if (!always && std::ranges::equal(items_, arranged_, {}, &Item::extent)) {
        return;
    }
    arranged_.resize(items_.size());
    std::ranges::transform(items_, arranged_.begin(), &Item::extent);
    updateGeometry();
    arrange();
}

ToolStrip::Plan ToolStrip::planWithPriority(int least) const {
    Plan plan;
    for (const Item& item : items_) {
        const Place place = item.priority >= least ? Place::Row : Place::PopUp;
        plan.push_back(item.shown ? place : Place::Nowhere);
    }
    return withDividers(plan);
}

ToolStrip::Plan ToolStrip::planFor(int room) const {
    std::vector<std::size_t> yielding;
    for (std::size_t index = items_.size(); index-- > 0;) {
        if (items_[index].shown && items_[index].priority < essential) {
            yielding.push_back(index);
        }
    }
    std::ranges::stable_sort(yielding, {}, [this](std::size_t at) { return items_[at].priority; });

    Plan plan = planWithPriority(std::numeric_limits<int>::min());
    for (const Place resort : {Place::RowWithoutText, Place::PopUp}) {
        for (const std::size_t index : yielding) {
            if (widthOf(plan, &Extent::least) <= room) {
                return plan;
            }
            if (resort == Place::PopUp || items_[index].extent.withoutText > 0) {
                plan[index] = resort;
                plan = withDividers(plan);
            }
        }
    }
    return plan;
}

ToolStrip::Plan ToolStrip::withDividers(Plan plan) const {
    Kind previous = Kind::Stretch;
    std::size_t waiting = 0;
    for (std::size_t index = 0; index < plan.size(); ++index) {
        const Kind kind = items_[index].kind;
        if (kind == Kind::Divider) {
            plan[index] = Place::Nowhere;
            if (previous == Kind::Widget) {
                waiting = index;
                previous = kind;
            }
        } else if (plan[index] <= Place::RowWithoutText) {
            if (previous == Kind::Divider && kind == Kind::Widget) {
                plan[waiting] = Place::Row;
            }
            previous = kind;
        }
    }
    return plan;
}

std::vector<int> ToolStrip::widthsOf(const Plan& plan, int Extent::* which) const {
    std::vector<int> widths(plan.size());
    for (std::size_t index = 0; index < plan.size(); ++index) {
        if (plan[index] <= Place::RowWithoutText) {
            const Extent& extent = items_[index].extent;
            widths[index] = plan[index] == Place::Row ? extent.*which : extent.withoutText;
        }
    }
    return widths;
}

int ToolStrip::widthOf(const Plan& plan, int Extent::* which) const {
    int total =
        std::ranges::count(plan, Place::PopUp) > 0 ? more_->sizeHint().width() + stripSpacing() : 0;
    for (const int width : widthsOf(plan, which)) {
        total += width > 0 ? width + stripSpacing() : 0;
    }
    return std::max(total - stripSpacing(), 0);
}

std::vector<int> ToolStrip::shareOut(const Plan& plan) const {
    std::vector<int> widths = widthsOf(plan, &Extent::wanted);
    int spare = contentsRect().width() - widthOf(plan, &Extent::wanted);
    std::vector<int> weights = widthsOf(plan, &Extent::least);
    const bool stretches = std::ranges::count(items_, Kind::Stretch, &Item::kind) > 0;
    for (std::size_t index = 0; index < plan.size(); ++index) {
        const Item& item = items_[index];
        const bool grows = stretches ? item.kind == Kind::Stretch
                                     : plan[index] == Place::Row && expandsSideways(*item.widget);
        weights[index] = spare < 0 ? widths[index] - weights[index] : static_cast<int>(grows);
    }
    int weightLeft = std::reduce(weights.begin(), weights.end());
    spare = std::max(spare, -weightLeft);
    for (std::size_t index = 0; weightLeft > 0; ++index) {
        const int part = spare * weights[index] / weightLeft;
        widths[index] += part;
        spare -= part;
        weightLeft -= weights[index];
    }
    return widths;
}

int ToolStrip::rowHeight() const {
    int height = more_->sizeHint().height();
    for (const Item& item : items_) {
        height = std::max(height, item.shown ? item.extent.height : 0);
    }
    return height;
}

void ToolStrip::arrange() {
    const QRect row = contentsRect();
    const Plan plan = planFor(row.width());
    if (plan != plan_) {
        moveItems(plan);
    }
    const auto put = [&row](QWidget* widget, int left, int width, int height) {
        widget->setGeometry(left, row.top() + ((row.height() - height) / 2), width, height);
    };
    const std::vector<int> widths = shareOut(plan);
    int left = row.left();
    for (std::size_t index = 0; index < plan.size(); ++index) {
        const Item& item = items_[index];
        const int width = widths[index];
        if (plan[index] > Place::RowWithoutText) {
            continue;
        }
        if (item.kind == Kind::Divider) {
            put(item.widget, left + (width / 2), 1, row.height() * 3 / 4);
        } else if (item.kind == Kind::Widget) {
            const bool isButton = qobject_cast<QToolButton*>(item.widget) != nullptr;
            put(item.widget, left, width,
                std::max(item.extent.height, isButton ? more_->sizeHint().height() : 0));
        }
        left += width + (item.kind != Kind::Stretch && width > 0 ? stripSpacing() : 0);
    }
    const QSize more = more_->sizeHint();
    put(more_, row.right() + 1 - more.width(), more.width(), more.height());
}

void ToolStrip::moveItems(const Plan& plan) {
    plan_ = plan;
    bool returned = false;
    int row = 0;
    auto* list = static_cast<QBoxLayout*>(popUp_->layout());
    for (std::size_t index = 0; index < plan.size(); ++index) {
        const Item& item = items_[index];
        if (item.widget == nullptr) {
            continue;
        }
        const bool away = plan[index] == Place::PopUp;
        if (QToolButton* button = iconButton(item.widget)) {
            const auto inRow = plan[index] == Place::Row ? item.style : Qt::ToolButtonIconOnly;
            button->setToolButtonStyle(away ? Qt::ToolButtonTextBesideIcon : inRow);
        }
        if (away && item.widget->parentWidget() != popUp_) {
            if (item.widget->isAncestorOf(window()->focusWidget())) {
                more_->setFocus();
            }
            list->insertWidget(row, item.widget);
        } else if (!away && item.widget->parentWidget() != this) {
            list->removeWidget(item.widget);
            item.widget->setParent(this);
            returned = true;
        }
        row += away ? 1 : 0;
        item.widget->setVisible(plan[index] != Place::Nowhere);
    }
    more_->setVisible(row > 0);
    if (row == 0) {
        popUp_->hide();
    }
    if (returned || row > 0) {
        restoreTabOrder();
    }
}

// A widget that changes window goes to the end of that window's order. "More" never leaves, so it
// marks the strip's place.
void ToolStrip::restoreTabOrder() {
    QWidget* lastInRow = more_;
    QWidget* lastAway = nullptr;
    for (const Item& item : items_) {
        if (item.kind != Kind::Widget) {
            continue;
        }
        QWidget*& last = item.widget->parentWidget() == this ? lastInRow : lastAway;
        for (QWidget* stop : tabStopsOf(item.widget)) {
            if (last != nullptr) {
                setTabOrder(last, stop);
            }
            last = stop;
        }
    }
    if (lastInRow != more_) {
        setTabOrder(lastInRow, more_);
    }
}

void ToolStrip::showPopUp() {
    const int margin = scaled(6);
    popUp_->layout()->setContentsMargins(margin, margin, margin, margin);
    popUp_->layout()->setSpacing(stripSpacing());
    popUp_->adjustSize();
    const QRect button(more_->mapToGlobal(QPoint()), more_->size());
    const QRect room = screen()->availableGeometry();
    const bool below = button.bottom() + popUp_->height() < room.bottom();
    popUp_->move(std::max(button.right() + 1 - popUp_->width(), room.left()),
                 below ? button.bottom() + 2 : button.top() - popUp_->height() - 1);
    popUp_->show();
    for (int row = 0; row < popUp_->layout()->count(); ++row) {
        for (QWidget* stop : tabStopsOf(popUp_->layout()->itemAt(row)->widget())) {
            if (stop->isEnabled()) {
                stop->setFocus(Qt::PopupFocusReason);
                return;
            }
        }
    }
}

} // namespace tourlab::ui
