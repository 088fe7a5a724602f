#pragma once

#include <QAction>
#include <QLabel>

#include <string_view>

class QBoxLayout;
class QCheckBox;
class QComboBox;
class QPushButton;
class QSlider;
class QSpinBox;
class QTabBar;
class QToolButton;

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

/// A label that never reads its text as markup.
QLabel* makeLabel(const QString& text = {}, const char* role = "");
QLabel* makeParagraph(const QString& text = {}, const char* role = "");

QFrame* makeFrame(const char* role);

void setRole(QWidget* widget, const char* role);

/// Sets the text, and keeps room for `widest`, so that what is beside the label does not twitch.
void setSteadyText(QLabel& label, const QString& text, const QString& widest);

/// Sets the object name, the accessible name and the tooltip.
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
QAction* makeAction(QWidget* owner, const ActionWords& words);
QAction* makeToggle(QWidget* owner, const ActionWords& words, bool checked = false);

QToolButton* makeButton(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly,
                        const char* role = "");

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

/// Removes a layout's widgets. They are deleted later, since one of them may be the caller.
void clearLayout(QLayout& layout);

/// Makes the field that has the focus commit what has been typed, as Enter would.
void commitEditing(const QWidget* window);

/// Puts back what the field that has the focus showed before the typing. False if no field has it.
bool cancelEditing(const QWidget* window);

/// Lays out `widgets`, with a stretch for each null.
QBoxLayout* makeRow(std::initializer_list<QWidget*> widgets, int spacing = 6);

} // namespace tourlab::ui
