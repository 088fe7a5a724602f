#include "tests/ui/window_test.hpp"

#include "ui/document/preferences.hpp"
#include "ui/widgets/progress_card.hpp"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QComboBox>
#include <QFile>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QMenuBar>
#include <QSettings>
#include <QSlider>
#include <QTabBar>
#include <QToolButton>

#include <cstdio>

namespace tourlab::test {

namespace {

QAction* entryIn(const QMenu& menu, const QString& name) {
    for (QAction* action : menu.actions()) {
        QAction* found = action->menu() != nullptr ? entryIn(*action->menu(), name) : action;
        if (found != nullptr && found->objectName() == name) {
            return found;
        }
    }
    return nullptr;
}

/// Answers the file dialog that `act` brings up.
void withFile(const std::string& path, const std::function<void()>& act) {
    QTimer answer;
    answer.callOnTimeout([&path] {
        if (auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget())) {
            auto* field = dialog->findChild<QLineEdit*>("fileNameEdit");
            field->setText(QString::fromStdString(path));
            QTest::keyClick(field, Qt::Key_Return);
        }
    });
    answer.start(10);
    act();
}

} // namespace

void WindowTest::SetUp() {
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope,
                       QString::fromStdString(scratch_.path("preferences")));
    qputenv("XDG_DATA_HOME", scratch_.path("data").c_str());
    ui::preferences::motion.set(false); // so that a picture can be read as soon as it changes
    launch();
}

void WindowTest::launch(const QString& instance) {
    if (window_) {
        window_->close();
    }
    window_.reset();
    window_ = std::make_unique<ui::MainWindow>();
    window_->start(instance);
    window_->resize(1366, 700);
    window_->show();
    ASSERT_TRUE(QTest::qWaitForWindowActive(window_.get()));
    settle();
}

bool WindowTest::answering(QMessageBox::StandardButton button, const std::function<void()>& act) {
    bool asked = false;
    QTimer answer;
    answer.callOnTimeout([&] {
        if (auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget())) {
            asked = true;
            box->button(button)->click();
        }
    });
    answer.start(10);
    act();
    if (window_->isVisible()) {
        window_->activateWindow();
        EXPECT_TRUE(QTest::qWaitForWindowActive(window_.get()));
    }
    return asked;
}

void WindowTest::waitUntil(const std::function<bool()>& done) {
    if (!QTest::qWaitFor(done, 240'000)) {
        throw std::runtime_error("the window never reached the state that was waited for");
    }
}

void WindowTest::settle() {
    waitUntil([this] {
        return !window_->loading() && !document().busy() && race().idle() &&
               std::ranges::none_of(window_->findChildren<ui::ProgressCard*>(),
                                    &ui::ProgressCard::busy);
    });
    QCoreApplication::processEvents();
}

void WindowTest::open(const std::string& name) {
    window_->open(QString::fromStdString(name));
    settle();
}

QWidget& WindowTest::findWidget(const QString& name, const QString& scope) {
    const QWidget& parent = scope.isEmpty() ? *window_ : findWidget(scope, {});
    for (QWidget* widget : parent.findChildren<QWidget*>(name)) {
        if (widget->isVisible()) {
            return *widget;
        }
    }
    throw std::runtime_error("no visible widget is named " + name.toStdString());
}

bool WindowTest::showing(const QString& name) const {
    const QWidgetList named = window_->findChildren<QWidget*>(name);
    if (named.isEmpty()) {
        throw std::runtime_error("no widget is named " + name.toStdString());
    }
    return std::ranges::any_of(named, &QWidget::isVisible);
}

std::string WindowTest::messageRole() {
    return find("messageLine").property("role").toString().toStdString();
}

std::string WindowTest::text(const QString& label, const QString& scope) {
    return find(label, scope).property("text").toString().replace(u'\u00A0', ' ').toStdString();
}

void WindowTest::click(const QString& name) {
    auto& button = find<QAbstractButton>(name);
    QTest::mouseClick(&button, Qt::LeftButton, {}, {8, button.height() / 2});
    QCoreApplication::processEvents();
}

void WindowTest::press(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    QTest::keyClick(window_->windowHandle(), key, modifiers);
}

void WindowTest::type(const QString& field, const QString& text) {
    QWidget& widget = find(field);
    widget.setFocus();
    QTest::keyClick(&widget, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(&widget, text);
    QTest::keyClick(&widget, Qt::Key_Return);
    if (QApplication::activePopupWidget() == nullptr) {
        window_->screenFor(document().state().screen).setFocus();
    }
    QCoreApplication::processEvents();
}

void WindowTest::choose(const QString& box, const QString& item) {
    auto& combo = find<QComboBox>(box);
    const int exact = combo.findText(item);
    const int row = exact >= 0 ? exact : combo.findText(item, Qt::MatchStartsWith);
    ASSERT_GE(row, 0) << item.toStdString();
    combo.showPopup();
    combo.view()->setCurrentIndex(combo.model()->index(row, 0));
    QTest::keyClick(combo.view(), Qt::Key_Return);
    returnToWindow();
}

void WindowTest::scroll(QWidget& widget, QPointF spot, int notches) {
    QWheelEvent event(spot, widget.mapToGlobal(spot), {}, {0, 120 * notches}, {}, {},
                      Qt::NoScrollPhase, false);
    QCoreApplication::sendEvent(&widget, &event);
}

void WindowTest::hover(QWidget& widget, QPointF spot) {
    QMouseEvent event(QEvent::MouseMove, spot, widget.mapToGlobal(spot), Qt::NoButton, {}, {});
    QCoreApplication::sendEvent(&widget, &event);
}

void WindowTest::drag(QWidget& widget, QPoint from, QPoint to) {
    QTest::mousePress(&widget, Qt::LeftButton, {}, from);
    QMouseEvent move(QEvent::MouseMove, to, widget.mapToGlobal(to), Qt::NoButton, Qt::LeftButton,
                     {});
    QCoreApplication::sendEvent(&widget, &move);
    QTest::mouseRelease(&widget, Qt::LeftButton, {}, to);
}

std::string WindowTest::outputOf(const std::string& command) {
    // Not by QProcess, whose fork ThreadSanitizer does not survive.
    FILE* pipe = popen(command.c_str(), "r");
    QByteArray text;
    if (QFile reader; pipe != nullptr && reader.open(pipe, QIODevice::ReadOnly)) {
        text = reader.readAll();
    }
    if (pipe == nullptr || pclose(pipe) != 0) {
        throw std::runtime_error("this command is missing or failed: " + command);
    }
    return text.simplified().toStdString();
}

std::string WindowTest::textOfPdf(const std::string& path) {
    return outputOf("pdftotext '" + path + "' -");
}

void WindowTest::clickTab(const QString& bar, int index) {
    auto& tabs = find<QTabBar>(bar);
    QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(index).center());
}

void WindowTest::returnToWindow() {
    window_->activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(window_.get()));
}

void WindowTest::pickFromMenu(const QString& button, const QString& entry, const QString& scope) {
    QMenu& menu = *find<QToolButton>(button, scope).menu();
    menu.popup({});
    QAction* action = entryIn(menu, entry);
    menu.close();
    ASSERT_TRUE(action != nullptr && action->isEnabled()) << entry.toStdString();
    action->trigger();
    returnToWindow();
}

void WindowTest::setInDrawer(const QString& key, const QString& value) {
    QAction& drawer = *window_->screenFor(ui::ScreenId::Race).settingsAction();
    const bool wasOpen = drawer.isChecked();
    drawer.setChecked(true);
    if (qobject_cast<QComboBox*>(&find(key)) != nullptr) {
        choose(key, value);
    } else {
        type(key, value);
    }
    drawer.setChecked(wasOpen);
    QCoreApplication::processEvents();
}

std::string WindowTest::instanceFacts() {
    trigger("showSettings");
    const std::string facts = text("instanceFacts");
    trigger("showSettings");
    return facts;
}

void WindowTest::trigger(const QString& action) {
    for (const QAction* title : window_->menuBar()->actions()) {
        emit title->menu()->aboutToShow();
        if (QAction* found = entryIn(*title->menu(), action)) {
            ASSERT_TRUE(found->isEnabled()) << action.toStdString();
            found->trigger();
            return;
        }
    }
    FAIL() << "no menu has " << action.toStdString();
}

void WindowTest::triggerWithFile(const QString& action, const std::string& path) {
    withFile(path, [&] { trigger(action); });
    returnToWindow();
}

void WindowTest::pickWithFile(const QString& button, const QString& entry, const std::string& path,
                              const QString& scope) {
    withFile(path, [&] { pickFromMenu(button, entry, scope); });
}

void WindowTest::raceTo(int limit) {
    setInDrawer("generations", QString::number(limit));
    find<QSlider>("speed").triggerAction(QSlider::SliderToMaximum);
    click("run");
    settle();
    ASSERT_EQ(race().generation(), static_cast<Generation>(limit));
}

} // namespace tourlab::test
