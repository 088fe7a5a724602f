#pragma once

#include "tests/support/fixtures.hpp"
#include "ui/document/commands.hpp"
#include "ui/race/race_screen.hpp"
#include "ui/shell/main_window.hpp"

#include <QMessageBox>
#include <QTest>

#include <functional>

inline void PrintTo(const QString& text, std::ostream* out) {
    *out << '"' << text.toStdString() << '"';
}

namespace tourlab::test {

/// A real main window with fresh preferences, as on a first launch, driven by clicks and keys.
class WindowTest : public testing::Test {
protected:
    void SetUp() override;

    /// Closes the window, if there is one, and starts the program again.
    void launch(const QString& instance = {});

    /// Ends the program as a crash would, without closing the window.
    void crash() { window_.reset(); }
    /// Does `act`, and presses this button in the question that it brings up. False if none came.
    bool answering(QMessageBox::StandardButton button, const std::function<void()>& act);
    /// Runs the event loop until `done`; throws if that takes minutes.
    static void waitUntil(const std::function<bool()>& done);

    /// Waits for loading and other background work to end, and for the race to stand still.
    void settle();
    void open(const std::string& name);

    /// The visible widget with this object name, within `scope` if one is named.
    template <class Widget = QWidget>
    Widget& find(const QString& name, const QString& scope = {}) {
        return dynamic_cast<Widget&>(findWidget(name, scope));
    }

    /// Throws if no widget has this name, so that a check cannot outlive what it checks.
    [[nodiscard]] bool showing(const QString& name) const;
    /// What the line of messages says.
    std::string message() { return text("message"); }
    /// Its kind: "caption", "notice", "warning" or "error".
    std::string messageRole();
    /// Makes the screen if need be, but does not turn to it.
    template <class Screen>
    Screen& screen(ui::ScreenId id) {
        return dynamic_cast<Screen&>(window_->screenFor(id));
    }
    std::string text(const QString& label, const QString& scope = {});

    void click(const QString& name);
    void clickTab(const QString& bar, int index);
    /// Gives the main window the keyboard again, after a dialog or a menu.
    void returnToWindow();
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    /// Replaces a field's text and presses Enter.
    void type(const QString& field, const QString& text);
    /// Opens a combo box and picks the item that starts with `item`.
    void choose(const QString& box, const QString& item);
    static void scroll(QWidget& widget, QPointF spot, int notches);
    static void hover(QWidget& widget, QPointF spot);
    static void drag(QWidget& widget, QPoint from, QPoint to);

    /// Opens a button's menu, and picks the entry with this object name.
    void pickFromMenu(const QString& button, const QString& entry, const QString& scope = {});
    /// Chooses an operator, by its key, in an OperatorPicker.
    void pickOperator(const QString& picker, const QString& key) {
        pickFromMenu(picker, "pick_" + key);
    }
    /// Types a setting, or chooses it, in the race's drawer.
    void setInDrawer(const QString& key, const QString& value);
    /// What the race's drawer says about the cities.
    std::string instanceFacts();
    std::string instanceName() { return opened().instance().name(); }
    /// Picks an entry of the window's menus by its object name.
    void trigger(const QString& action);
    /// Picks a menu entry and answers its file dialog.
    void triggerWithFile(const QString& action, const std::string& path);

    ui::MainWindow& window() { return *window_; }
    ui::Document& document() { return window_->document(); }
    ui::RaceController& race() { return document().race(); }
    const ui::OpenInstance& opened() { return *document().state().opened; }
    Scratch& scratch() { return scratch_; }

    /// What a shell command prints, with single spaces. Throws if it fails.
    static std::string outputOf(const std::string& command);
    /// The text of a PDF file, as poppler reads it.
    static std::string textOfPdf(const std::string& path);

    /// Picks an entry of a button's menu and answers its file dialog.
    void pickWithFile(const QString& button, const QString& entry, const std::string& path,
                      const QString& scope = {});
    /// Runs at full speed to generation `limit`.
    void raceTo(int limit);

private:
    QWidget& findWidget(const QString& name, const QString& scope);

    Scratch scratch_;
    std::unique_ptr<ui::MainWindow> window_;
};

} // namespace tourlab::test
