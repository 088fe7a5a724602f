#pragma once

#include "ui/shell/opener.hpp"
#include "ui/shell/saver.hpp"

#include <QMainWindow>

class QStackedWidget;

namespace tourlab::ui {

class Appearance;
class GlossaryDialog;
class Header;
class InstancePicker;
class LessonPanel;
class Messages;
class ScriptPanel;
class WelcomeBar;
class Workspace;

/// One document, shown by the workspaces under one toolbar and one set of menus.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    /// Resumes where the user stopped, and then opens `name`, unless it is empty.
    void start(const QString& name);

    /// Opens an instance, a lab or a tour in the background. If that fails, nothing changes.
    void open(const QString& name);

    [[nodiscard]] Document& document() { return document_; }
    [[nodiscard]] const WorkKeeper& keeper() const { return keeper_; }
    [[nodiscard]] bool loading() const { return opener_.busy() || keeper_.loading(); }

signals:
    /// The last session's work has been restored, if there was any.
    void resumed();

protected:
    bool event(QEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void layOut();
    void makeMenus();
    void makeWorkspaces();
    void addWorkspace(Workspace* workspace);
    void connectDocument();
    void connectFiles();

    /// The workspace that is showing.
    [[nodiscard]] Workspace& front() const;
    void turnTo(WorkspaceId workspace);
    void showWorkspace();
    void fillWorkspaceMenus();
    void showInstance();
    void showHistory();
    void stepThroughHistory(bool forwards);
    /// Commits what has been typed, cancels any file being opened, and waits for the workspaces'
    /// background commands, so that the document holds still.
    void settleInput();
    void present(bool presenting);
    void showSettings();
    [[nodiscard]] bool scriptCrowdsSettings() const;
    void makeRoomForScripts();
    void showGlossary();
    void showAbout();

    Document document_;
    WorkKeeper keeper_;
    Opener opener_;
    Saver saver_;
    Appearance* appearance_;
    QAction* undo_;
    QAction* redo_;
    QAction* settings_;
    QAction* present_;
    QAction* escape_;
    QMenu* lessonMenu_;
    InstancePicker* picker_;
    Header* header_;
    Messages* messages_;
    LessonPanel* lesson_;
    WelcomeBar* welcome_;
    ScriptPanel* scripts_;
    bool crowded_ = false;           ///< scriptCrowdsSettings(), when room was last made
    bool settingsHidden_ = false;    ///< to make room for the script panel
    bool scriptPanelHidden_ = false; ///< to make room for an experiment's plan
    GlossaryDialog* glossary_ = nullptr;
    QStackedWidget* pages_;
    QMenu* exportMenu_ = nullptr;
    QMenu* commandMenu_ = nullptr;
    QMenu* viewMenu_ = nullptr;
    std::vector<Workspace*> workspaces_; ///< in the order of WorkspaceId
    QList<QAction*> workspaceActions_;
    QByteArray windowed_; ///< the geometry before presenting
};

} // namespace tourlab::ui
