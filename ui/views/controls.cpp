#include "ui/views/controls.hpp"

#include "ui/views/icons.hpp"

#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QPainter>
#include <QPushButton>
#include <QScrollArea>
#include <QSlider>
#include <QSpinBox>
#include <QStyle>
#include <QStyledItemDelegate>
#include <QTabBar>
#include <QToolButton>

#include <algorithm>

namespace tourlab::ui {

ElidedLabel::ElidedLabel(const char* role, Qt::TextElideMode mode) : mode_(mode) {
    setTextFormat(Qt::PlainText);
    setProperty("role", role);
}

QSize ElidedLabel::minimumSizeHint() const {
    return {0, QLabel::minimumSizeHint().height()};
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.drawText(contentsRect(), static_cast<int>(alignment().toInt()),
                     fontMetrics().elidedText(text(), mode_, contentsRect().width() + 1));
}

QLabel* makeLabel(const QString& text, const char* role) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setProperty("role", role);
    return label;
}

QLabel* makeParagraph(const QString& text, const char* role) {
    QLabel* label = makeLabel(text, role);
    label->setWordWrap(true);
    label->setMinimumWidth(1); // or one long word would widen the window
    return label;
}

QFrame* makeFrame(const char* role) {
    auto* frame = new QFrame;
    frame->setProperty("role", role);
    return frame;
}

void setRole(QWidget* widget, const char* role) {
    if (widget->property("role") == role) {
        return;
    }
    widget->setProperty("role", role);
    widget->style()->unpolish(widget);
    widget->style()->polish(widget);
}

void setSteadyText(QLabel& label, const QString& text, const QString& widest) {
    const QFontMetrics metrics = label.fontMetrics();
    if (const int width = metrics.horizontalAdvance(widest) + (metrics.height() / 2);
        width != label.minimumWidth()) {
        label.setMinimumWidth(width);
        label.clear(); // a label's size hint includes its old minimum until its text changes
    }
    label.setText(text);
}

void describe(QWidget* widget, const char* id, const QString& name, const QString& help) {
    widget->setObjectName(id);
    widget->setAccessibleName(name);
    widget->setToolTip(help);
}

void setTopic(QWidget* widget, std::string_view key) {
    if (const QString topic = QString::fromUtf8(QByteArrayView(key)); topic != topicOf(*widget)) {
        widget->setProperty("topic", topic);
    }
}

QString topicOf(const QWidget& widget) {
    return widget.property("topic").toString();
}

QAction* makeAction(QWidget* owner, const ActionWords& words) {
    auto* action = new QAction(words.text, owner);
    action->setObjectName(words.id);
    action->setShortcut(words.shortcut);
    const QString keys = words.shortcut.toString(QKeySequence::NativeText);
    action->setToolTip(keys.isEmpty() ? words.help : QString("%1 (%2)").arg(words.help, keys));
    if (words.icon != nullptr) {
        action->setIcon(themedIcon(words.icon));
        action->setIconVisibleInMenu(false);
    }
    owner->addAction(action);
    return action;
}

QAction* makeToggle(QWidget* owner, const ActionWords& words, bool checked) {
    QAction* action = makeAction(owner, words);
    action->setCheckable(true);
    action->setChecked(checked);
    return action;
}

QToolButton* makeButton(QAction* action, Qt::ToolButtonStyle style, const char* role) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(style);
    if (action->menu() != nullptr) {
        button->setPopupMode(QToolButton::InstantPopup);
    }
    button->setProperty("role", role);
    button->setObjectName(action->objectName());
    button->setAccessibleName(action->iconText());
    QObject::connect(action, &QAction::changed, button,
                     [=] { button->setAccessibleName(action->iconText()); });
    return button;
}

QPushButton* makePushButton(const char* id, const QString& text, const QString& help) {
    auto* button = new QPushButton(text);
    describe(button, id, text, help);
    return button;
}

QCheckBox* makeCheckBox(QAction* action) {
    auto* box = new QCheckBox;
    box->setFocusPolicy(Qt::TabFocus);
    box->setObjectName(action->objectName());
    const auto follow = [=] {
        box->setText(action->iconText());
        box->setAccessibleName(action->iconText());
        box->setToolTip(action->toolTip());
        box->setEnabled(action->isEnabled());
        box->setChecked(action->isChecked());
    };
    follow();
    QObject::connect(action, &QAction::changed, box, follow);
    QObject::connect(box, &QCheckBox::clicked, action, &QAction::trigger);
    return box;
}

QComboBox* makeComboBox(const char* id, const QString& name, const QString& help,
                        const QStringList& items) {
    auto* box = new QComboBox;
    describe(box, id, name, help);
    box->setItemDelegate(new QStyledItemDelegate(box)); // the default one ignores the style sheet
    box->setFocusPolicy(Qt::TabFocus);
    box->setMaxVisibleItems(20);
    box->addItems(items);
    return box;
}

QSpinBox* makeSpinBox(const char* id, const QString& name, const QString& help, int least,
                      int most) {
    auto* box = new QSpinBox;
    describe(box, id, name, help);
    box->setRange(least, most);
    box->setFocusPolicy(Qt::StrongFocus);
    return box;
}

QTabBar* makeTabs(const char* id, const QString& name, const QStringList& titles) {
    auto* tabs = new QTabBar;
    tabs->setObjectName(id);
    tabs->setAccessibleName(name);
    tabs->setExpanding(false);
    tabs->setUsesScrollButtons(false);
    setTabs(*tabs, titles);
    return tabs;
}

void setTabs(QTabBar& tabs, const QStringList& titles) {
    const QSignalBlocker quiet(tabs);
    const QString current = tabs.tabText(tabs.currentIndex());
    while (tabs.count() > titles.size()) {
        tabs.removeTab(tabs.count() - 1);
    }
    for (int index = 0; const QString& title : titles) {
        if (index == tabs.count()) {
            tabs.addTab(title);
        }
        tabs.setTabText(index++, title);
    }
    tabs.setCurrentIndex(std::max(static_cast<int>(titles.indexOf(current)), 0));
}

QSlider* makeSlider(const char* id, const QString& name, const QString& help) {
    auto* slider = new QSlider(Qt::Horizontal);
    describe(slider, id, name, help);
    slider->setFocusPolicy(Qt::TabFocus);
    return slider;
}

QWidget* makeScroller(QLayout* content) {
    auto* page = new QWidget;
    page->setProperty("role", "plain");
    page->setLayout(content);
    auto* scroller = new QScrollArea;
    scroller->setWidget(page);
    scroller->setWidgetResizable(true);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return scroller;
}

void clearLayout(QLayout& layout) {
    while (QLayoutItem* item = layout.takeAt(0)) {
        if (QWidget* widget = item->widget()) {
            widget->hide();
            widget->deleteLater();
        }
        delete item;
    }
}

void commitEditing(const QWidget* window) {
    if (auto* box = qobject_cast<QAbstractSpinBox*>(window->focusWidget())) {
        box->interpretText();
    } else if (auto* field = qobject_cast<QLineEdit*>(window->focusWidget())) {
        if (auto* table = qobject_cast<QAbstractItemView*>(field->parentWidget()->parentWidget())) {
            table->setFocus(); // a cell's editor commits its text when it loses the focus
        } else {
            emit field->editingFinished();
        }
    }
}

bool cancelEditing(const QWidget* window) {
    QWidget* focus = window->focusWidget();
    if (qobject_cast<QAbstractSpinBox*>(focus) != nullptr) {
        return focus->setProperty("value",
                                  focus->property("value")); // which writes the text afresh
    }
    auto* field = qobject_cast<QLineEdit*>(focus);
    while (field != nullptr && field->isModified() && field->isUndoAvailable()) {
        field->undo();
    }
    return field != nullptr;
}

QBoxLayout* makeRow(std::initializer_list<QWidget*> widgets, int spacing) {
    auto* row = new QHBoxLayout;
    row->setContentsMargins({});
    row->setSpacing(spacing);
    for (QWidget* widget : widgets) {
        if (widget != nullptr) {
            row->addWidget(widget);
        } else {
            row->addStretch(1);
        }
    }
    return row;
}

} // namespace tourlab::ui
