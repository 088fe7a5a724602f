#pragma once

#include "ui/document/document.hpp"
#include "ui/document/script_session.hpp"
#include "ui/shell/opener.hpp"
#include "ui/shell/saver.hpp"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QDragEnterEvent>
#include <QDropEvent>
#include <QMainWindow>
#include <QMenu>
#include <QPointer>

namespace tourlab::ui {

class Appearance;
class Header;
class HelpDialog;
class InstancePicker;
class LessonColumn;
class MessageLine;
class Screen;
class StepsScreen;

/// One document, shown by the screens under one header and one set of menus.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    /// Resumes where the user stopped, and then opens `name`, unless it is empty.
    void start(const QString& name);
    /// Opens an instance, a lab, a tour or a Python operator. If that fails, nothing changes.
    void open(const QString& name);

    [[nodiscard]] Document& document() { return document_; }
    [[nodiscard]] const WorkKeeper& keeper() const { return keeper_; }
    [[nodiscard]] bool loading() const { return opener_.busy() || keeper_.loading(); }
    /// A screen is made when it is first wanted.
    Screen& screenFor(ScreenId id);

signals:
    /// The last session's work has been restored, if there was any.
    void resumed();

protected:
    bool focusNextPrevChild(bool next) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void layOut();
    void makeMenus();
    Screen* makeScreen(ScreenId id);
    StepsScreen& steps();
    void connectDocument();
    void connectFiles();

    /// The screen that is showing.
    Screen& front() { return screenFor(document_.state().screen); }
    void turnTo(ScreenId id);
    void showScreen();
    void fillScreenMenus();
    void showInstance();
    void showHistory();
    void stepThroughHistory(bool forwards);
    /// Commits what has been typed, cancels any file being opened, and waits for the screens'
    /// background commands, so that the document holds still.
    void settleInput();
    void escape();
    void present(bool presenting);

    void addHelpMenu();
    HelpDialog& help();
    void showAbout();

    Document document_;
    WorkKeeper keeper_;
    ScriptSession scripts_;
    Opener opener_;
    Saver saver_;
    Appearance* appearance_;

    QAction* undo_;
    QAction* redo_;
    QAction* present_;
    std::array<QAction*, 5> screenActions_; ///< in the order of ScreenId

    InstancePicker* picker_;
    Header* header_;
    MessageLine* messages_;
    LessonColumn* lesson_;
    QPointer<HelpDialog> help_;
    QBoxLayout* body_;
    QMenu* exportMenu_ = nullptr;
    QMenu* commandMenu_ = nullptr;
    QMenu* viewMenu_ = nullptr;

    std::map<ScreenId, Screen*> screens_;
    Screen* shown_ = nullptr;
    QByteArray windowed_; ///< the geometry before presenting
};

} // namespace tourlab::ui
