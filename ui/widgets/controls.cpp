#include "ui/widgets/controls.hpp"

#include "ui/document/wording.hpp"
#include "ui/widgets/access.hpp"
#include "ui/widgets/icons.hpp"

#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QBoxLayout>
#include <QByteArrayView>
#include <QCheckBox>
#include <QComboBox>
#include <QCoreApplication>
#include <QHelpEvent>
#include <QLayoutItem>
#include <QLineEdit>
#include <QMenu>
#include <QPainter>
#include <QPushButton>
#include <QScrollArea>
#include <QSizePolicy>
#include <QSlider>
#include <QSpinBox>
#include <QStyle>
#include <QStyledItemDelegate>
#include <QTabBar>
#include <QToolButton>
#include <QToolTip>
#include <QVariant>
#include <QtMath>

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

FittedLabel::FittedLabel(const char* id, const Style& style) : style_(style) {
    setObjectName(id);
    setSizePolicy(QSizePolicy::Expanding,
                  style.lines > 0 ? QSizePolicy::Fixed : QSizePolicy::Expanding);
}

void FittedLabel::setText(const QString& text) {
    if (style_.number && text.size() != text_.size()) {
        updateGeometry();
    }
    if (std::exchange(text_, text) != text) {
        setAccessibleName(text);
        update();
    }
}

void FittedLabel::setEmphasis(QFont::Weight weight, QColor Theme::* ink) {
    style_.weight = weight;
    style_.ink = ink;
    update();
}

QSize FittedLabel::sizeHint() const {
    return minimumSizeHint();
}

QSize FittedLabel::minimumSizeHint() const {
    const QFontMetrics smallest(scaledFont(font(), style_.least, style_.weight));
    const int digits =
        style_.number ? static_cast<int>(text_.size()) * smallest.horizontalAdvance('0') : 0;
    return {std::max(fontMetrics().height(), digits),
            qCeil(fontMetrics().height() * std::max(style_.lines, 1.0))};
}

QFont FittedLabel::fittedFont() const {
    const auto fontAt = [this](double scale) { return scaledFont(font(), scale, style_.weight); };
    return fontAt(largestScale(style_.least, style_.most,
                               [&](double scale) { return fitsIn(text_, fontAt(scale), size()); }));
}

bool FittedLabel::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip && !fits()) {
        QToolTip::showText(static_cast<QHelpEvent*>(event)->globalPos(), plainToolTip(text_), this);
        return true;
    }
    return QWidget::event(event);
}

void FittedLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setFont(fittedFont());
    painter.setPen(Theme::current().*style_.ink);
    QString shown = text_;
    while (!fitsIn(shown, painter.font(), size()) && shown.size() > 2) {
        shown = shown.first(std::min(shown.size() - 2, shown.size() * 15 / 16)).trimmed() + u'…';
    }
    painter.drawText(rect(), static_cast<int>(style_.alignment.toInt()) | Qt::TextWordWrap, shown);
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

QAction* makeAction(QWidget* owner, const ActionWords& words, const std::function<void()>& act) {
    auto* action = new QAction(words.text, owner);
    action->setObjectName(words.id);
    action->setShortcut(words.shortcut);
    const QString keys = words.shortcut.toString(QKeySequence::NativeText);
    action->setToolTip(keys.isEmpty() ? words.help : QString("%1 (%2)").arg(words.help, keys));
    if (words.icon != nullptr) {
        action->setIcon(themedIcon(words.icon));
        action->setIconVisibleInMenu(false);
    }
    if (act) {
        QObject::connect(action, &QAction::triggered, owner, act);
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
    button->setFocusPolicy(Qt::TabFocus);
    QObject::connect(action, &QAction::changed, button,
                     [=] { button->setAccessibleName(action->iconText()); });
    QObject::connect(action, &QAction::visibleChanged, button,
                     [=] { button->setVisible(action->isVisible()); });
    if (!action->isVisible()) {
        button->hide();
    }
    return button;
}

QToolButton* makeTextButton(QAction* action, const char* role) {
    return makeButton(
        action, action->icon().isNull() ? Qt::ToolButtonTextOnly : Qt::ToolButtonTextBesideIcon,
        role);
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

QFrame* makeDrawer(const QString& title, QLayout* content, QAction* toggle) {
    QFrame* drawer = makeFrame("drawer");
    describe(drawer, "drawer", title, {});
    QAction* close =
        makeAction(drawer, {"closeDrawer", QCoreApplication::translate("Drawer", "Close"),
                            QCoreApplication::translate("Drawer", "Close (Esc)"), "close"});
    QWidget* scroller = makeScroller(content);
    content->setContentsMargins(0, 0, 6, 0);
    drawer->setLayout(makeColumn(
        {makeBox(makeRow({makeLabel(title, "heading"), nullptr, makeButton(close)})), scroller},
        2));
    drawer->layout()->setContentsMargins(10, 4, 4, 6);
    drawer->setVisible(false);
    QObject::connect(close, &QAction::triggered, toggle, &QAction::toggle);
    QObject::connect(toggle, &QAction::toggled, drawer, [drawer, scroller](bool shown) {
        drawer->setVisible(shown);
        if (shown) {
            focusFirstIn(*scroller);
        }
    });
    return drawer;
}

void keepTyping(QLineEdit* field, Drafts& drafts) {
    const QString key = "field/" + field->objectName();
    if (const QVariant typed = drafts.value(key); typed.isValid()) {
        field->setText(typed.toString());
        field->setModified(true);
    }
    const auto keep = [field, key, &drafts] {
        drafts.set(key, field->isModified() ? field->text() : QVariant());
    };
    QObject::connect(field, &QLineEdit::textChanged, field, keep);
    // Queued, so that the field's owner has had its turn to take the text.
    QObject::connect(field, &QLineEdit::editingFinished, field, keep, Qt::QueuedConnection);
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

QBoxLayout* makeColumn(std::initializer_list<QWidget*> widgets, int spacing) {
    QBoxLayout* column = makeRow(widgets, spacing);
    column->setDirection(QBoxLayout::TopToBottom);
    return column;
}

QWidget* makeBox(QLayout* content) {
    auto* box = new QWidget;
    box->setLayout(content);
    return box;
}

QFrame* makeCard(QLayout* content) {
    QFrame* card = makeFrame("card");
    content->setContentsMargins(10, 6, 10, 6);
    card->setLayout(content);
    return card;
}

} // namespace tourlab::ui
