#pragma once

#include "ui/document/drafts.hpp"
#include "ui/paint/text_fit.hpp"
#include "ui/paint/theme.hpp"

#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFrame>
#include <QLabel>
#include <QLayout>
#include <QLineEdit>
#include <QPaintEvent>
#include <QPushButton>
#include <QSlider>
#include <QSpinBox>
#include <QTabBar>
#include <QToolButton>
#include <QWidget>

#include <string_view>

// Small builders that give every control a name, a tooltip and the house style. A role is a
// selector in resources/style.qss.
namespace tourlab::ui {

/// One line of plain text that shortens itself rather than push its neighbours aside.
class ElidedLabel : public QLabel {
    Q_OBJECT

public:
    explicit ElidedLabel(const char* role = "", Qt::TextElideMode mode = Qt::ElideRight);

    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Qt::TextElideMode mode_;
};

/// Plain text that wraps, and is as large as its box allows. Its height never depends on the text,
/// so nothing moves when the text changes.
class FittedLabel : public QWidget {
    Q_OBJECT
    Q_PROPERTY(QString text READ text WRITE setText)

public:
    struct Style {
        double least = 0.8; ///< times the font's size
        double most = 1;
        QFont::Weight weight = QFont::Normal;
        Qt::Alignment alignment = Qt::AlignVCenter;
        QColor Theme::* ink = &Theme::text;
        double lines = 0; ///< its height, in lines of the usual text; 0 takes the room that is left
        bool number = false; ///< if so, it asks for the width that shows every digit
    };

    FittedLabel(const char* id, const Style& style);

    [[nodiscard]] const QString& text() const { return text_; }
    void setText(const QString& text);
    void setEmphasis(QFont::Weight weight, QColor Theme::* ink);
    /// False if even the smallest size shows only the start of the text. Its tooltip has the rest.
    [[nodiscard]] bool fits() const { return fitsIn(text_, fittedFont(), size()); }
    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] QFont fittedFont() const;

    Style style_;
    QString text_;
};

/// A label that never reads its text as markup.
QLabel* makeLabel(const QString& text = {}, const char* role = "");
QLabel* makeParagraph(const QString& text = {}, const char* role = "");

QFrame* makeFrame(const char* role);

void setRole(QWidget* widget, const char* role);

/// Sets the object name, the accessible name and the tooltip. Not for a label, whose text is its
/// name.
void describe(QWidget* widget, const char* id, const QString& name, const QString& help);

/// Names the glossary's entry for a widget and all that is in it. One whose object name is an
/// entry's key needs none.
void setTopic(QWidget* widget, std::string_view key);
/// Empty if none was set.
QString topicOf(const QWidget& widget);

struct ActionWords {
    const char* id;
    QString text;
    QString help;
    const char* icon = nullptr;
    QKeySequence shortcut{};
};

/// The shortcut works while `owner` is visible.
QAction* makeAction(QWidget* owner, const ActionWords& words,
                    const std::function<void()>& act = {});
QAction* makeToggle(QWidget* owner, const ActionWords& words, bool checked = false);

QToolButton* makeButton(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly,
                        const char* role = "");

QToolButton* makeTextButton(QAction* action, const char* role = "outlined");
QPushButton* makePushButton(const char* id, const QString& text, const QString& help);

/// A check box that stays in step with a checkable action.
QCheckBox* makeCheckBox(QAction* action);

QComboBox* makeComboBox(const char* id, const QString& name, const QString& help,
                        const QStringList& items = {});

QSpinBox* makeSpinBox(const char* id, const QString& name, const QString& help, int least,
                      int most);
QTabBar* makeTabs(const char* id, const QString& name, const QStringList& titles);

/// Changes the tabs without a signal, keeping to the one with the same title if it is still there.
void setTabs(QTabBar& tabs, const QStringList& titles);

/// A click on its groove jumps there, and leaves the keyboard's focus where it was.
QSlider* makeSlider(const char* id, const QString& name, const QString& help);

/// Shows `content`, with a scroll bar when it is too tall.
QWidget* makeScroller(QLayout* content);

/// A card of settings for the side of a screen. It is shown while `toggle` is checked.
QFrame* makeDrawer(const QString& title, QLayout* content, QAction* toggle);

/// Removes a layout's widgets. They are deleted later, since one of them may be the caller.
void clearLayout(QLayout& layout);

/// Keeps what is typed into `field` in `drafts`, under its object name, for as long as it
/// counts as modified. Puts back what the last launch left there.
void keepTyping(QLineEdit* field, Drafts& drafts);

/// Makes the field that has the focus commit what has been typed, as Enter would.
void commitEditing(const QWidget* window);

/// Puts back what the field that has the focus showed before the typing. False if no field has it.
bool cancelEditing(const QWidget* window);

/// Lays out `widgets`, with a stretch for each null.
QBoxLayout* makeRow(std::initializer_list<QWidget*> widgets, int spacing = 6);
/// Stacks `widgets`. Those that expand take the room that is left.
QBoxLayout* makeColumn(std::initializer_list<QWidget*> widgets, int spacing = 6);
/// A plain widget around a layout.
QWidget* makeBox(QLayout* content);
QFrame* makeCard(QLayout* content);

} // namespace tourlab::ui
