#pragma once

#include "ui/shell/lab_keeper.hpp"
#include "ui/shell/opener.hpp"

#include <QDateTime>
#include <QMainWindow>

class QStackedWidget;
class QTabBar;

namespace tourlab::ui {

class Appearance;
class Banner;
class EditorWorkspace;
class ExperimentWorkspace;
class InstancePicker;
class LessonPanel;
class RaceWorkspace;
class StepperWorkspace;

/// The workspaces, under one toolbar, one set of menus and one open instance.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();

    /// Opens the first instance: `name`, or the one last used if that is empty. If it cannot be
    /// opened, the default takes its place. Work that a crash left behind is offered first.
    void start(const QString& name);

    /// Opens an instance, a lab or a tour in the background. If that fails, nothing changes.
    void open(const QString& name);

    [[nodiscard]] const SharedInstance& openInstance() const { return place_; }
    [[nodiscard]] bool loading() const { return opener_.loader().busy(); }
    [[nodiscard]] const LabKeeper& keeper() const { return keeper_; }

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    QWidget* makeHeader();
    void makeMenus();
    void addWorkspace(Workspace* workspace);
    void showWorkspace(int index);
    void showWorkspaceInstance();
    void pick(const QString& name);
    void present(bool presenting);
    void makeLessonMenu();
    void beginLesson(std::size_t index);
    void getTsplib(const QString& wanted = {});
    void showAbout();
    void connectWorkspaces();
    void connectFiles();
    void tell(Severity severity, const QString& text);
    void bringForward(Workspace* workspace);
    void adopt(const SharedInstance& place);
    void adoptLab(const SharedInstance& place, const Lab& lab);
    /// Makes `place` the open instance of every workspace.
    void share(const SharedInstance& place);
    [[nodiscard]] std::optional<Lab> gatherLab() const;
    void reportFailure(const QString& reason);

    SharedInstance place_;
    Opener opener_;
    LabKeeper keeper_;
    Appearance* appearance_;
    QAction* present_;
    QAction* stopPresenting_;
    QTabBar* tabs_;
    QWidget* chooser_; ///< the part of the header that picks an instance
    InstancePicker* picker_;
    QStackedWidget* toolbars_;
    Banner* banner_;
    Banner* notice_;
    LessonPanel* lesson_;
    QStackedWidget* pages_;
    RaceWorkspace* race_;
    StepperWorkspace* stepper_;
    ExperimentWorkspace* experiment_;
    EditorWorkspace* editor_;
    QMenu* exportMenu_ = nullptr;
    QMenu* commandMenu_ = nullptr;
    QMenu* viewMenu_ = nullptr;
    std::vector<Workspace*> workspaces_;
    QList<QAction*> workspaceActions_;
    QDateTime openedAt_;
    QByteArray windowed_; ///< the geometry before presenting
    bool fallingBack_ = false;
    bool unsaved_ = false;
};

} // namespace tourlab::ui
