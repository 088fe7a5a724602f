#pragma once

#include "ui/shell/instance_loader.hpp"

#include <QDateTime>
#include <QMainWindow>

class QStackedWidget;
class QTabBar;

namespace tourlab::ui {

class Appearance;
class Banner;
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
    /// opened, the default takes its place.
    void start(const QString& name);

    /// Opens an instance or a tour in the background. If that fails, nothing changes.
    void open(const QString& name);

    [[nodiscard]] const SharedInstance& openInstance() const { return place_; }
    [[nodiscard]] bool loading() const { return loader_.busy(); }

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
    void getTsplib();
    void askForFile();
    void showAbout();
    void adopt(const SharedInstance& place);
    void reportFailure(const QString& reason);

    Appearance* appearance_;
    QAction* open_;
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
    QMenu* exportMenu_ = nullptr;
    QMenu* commandMenu_ = nullptr;
    QMenu* viewMenu_ = nullptr;
    std::vector<Workspace*> workspaces_;
    QList<QAction*> workspaceActions_;
    SharedInstance place_;
    QDateTime openedAt_;
    QByteArray windowed_; ///< the geometry before presenting
    bool fallingBack_ = false;
    InstanceLoader loader_;
};

} // namespace tourlab::ui
