// The main window's dealings with files: what it does when something is opened or saved.
#include "core/library/bundled.hpp"
#include "ui/editor/editor_workspace.hpp"
#include "ui/experiment/experiment_workspace.hpp"
#include "ui/race/race_workspace.hpp"
#include "ui/shell/banner.hpp"
#include "ui/shell/instance_picker.hpp"
#include "ui/shell/lesson_panel.hpp"
#include "ui/shell/main_window.hpp"
#include "ui/shell/tsplib_dialog.hpp"
#include "ui/stepper/stepper_workspace.hpp"
#include "ui/views/folders.hpp"
#include "ui/views/wording.hpp"

#include <QStackedWidget>

namespace tourlab::ui {

void MainWindow::connectFiles() {
    connect(picker_, &InstancePicker::chosen, this, &MainWindow::pick);
    connect(picker_, &InstancePicker::tsplibWanted, this, &MainWindow::getTsplib);
    connect(&opener_.loader(), &InstanceLoader::opened, this, &MainWindow::adopt);
    connect(&opener_.loader(), &InstanceLoader::labOpened, this, &MainWindow::adoptLab);
    connect(&opener_.loader(), &InstanceLoader::failed, this, &MainWindow::reportFailure);
    connect(&opener_, &Opener::gaveUp, this, [this] {
        showWorkspaceInstance();
        if (!place_) {
            open(fromUtf8(defaultInstance));
        }
    });

    connect(&race_->controller(), &RaceController::setupChanged, &keeper_, &LabKeeper::noteChange);
    connect(&race_->controller(), &RaceController::settled, &keeper_, &LabKeeper::noteChange);
    connect(&stepper_->session(), &StepSession::changed, &keeper_, &LabKeeper::noteChange);
    connect(&editor_->session(), &EditSession::changed, &keeper_,
            [this] { keeper_.setLineage(editor_->session().drawing().sheet); });
    connect(&keeper_, &LabKeeper::aboutToGather, this, [this] {
        if (place_) { // or another instance could arrive while a dialog is open
            opener_.loader().cancel();
            unsetCursor();
        }
        editor_->session().finish();
        stepper_->session().finish();
    });
    connect(&keeper_, &LabKeeper::message, this, &MainWindow::tell);
    connect(&keeper_, &LabKeeper::unsavedChanged, this, [this](bool unsaved) {
        unsaved_ = unsaved;
        showWorkspaceInstance();
    });
    connect(&keeper_, &LabKeeper::savedTo, this, [this](const QString& path) {
        auto place = std::make_shared<OpenInstance>(*place_);
        place->problem.source = path.toStdString();
        share(place);
    });
}

void MainWindow::start(const QString& name) {
    const QString recovered = keeper_.offerRecovery();
    if (recovered.isEmpty()) {
        open(name.isEmpty() ? InstancePicker::lastUsed() : name);
    } else {
        open(recovered);
    }
}

void MainWindow::open(const QString& name) {
    opener_.open({.name = name.toStdString()});
}

void MainWindow::pick(const QString& name) {
    if (!place_ || !InstancePicker::isSource(name, place_->problem) ||
        name.endsWith(fromUtf8(labExtension)) || QFileInfo(name).lastModified() > openedAt_) {
        open(name);
        return;
    }
    static_cast<Workspace*>(pages_->currentWidget())->setInstance(place_); // and the race goes on
}

void MainWindow::getTsplib(const QString& wanted) {
    auto* dialog = new TsplibDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::finished, this, [this, wanted] {
        picker_->rebuild();
        showWorkspaceInstance();
        experiment_->refreshLibrary();
        if (std::ranges::count(tsplibFiles(), wanted, &QFileInfo::baseName) > 0) {
            open(wanted);
        }
    });
    dialog->open();
}

void MainWindow::share(const SharedInstance& place) {
    lesson_->setVisible(lesson_->isVisible() && place_ &&
                        place_->problem.instance == place->problem.instance);
    place_ = place;
    openedAt_ = QDateTime::currentDateTimeUtc();
    picker_->remember(place->problem);
    for (Workspace* workspace : workspaces_) {
        workspace->setInstance(place);
    }
    showWorkspaceInstance();
}

void MainWindow::adopt(const SharedInstance& place) {
    unsetCursor();
    const bool onlyOverlay = place_ && place_->problem.instance == place->problem.instance;
    if (!onlyOverlay && !keeper_.mayDiscard()) {
        showWorkspaceInstance();
        return;
    }
    if (!std::exchange(fallingBack_, false)) {
        banner_->hide();
    }
    QStringList warnings;
    for (const std::string& warning : place->problem.warnings) {
        warnings << fromUtf8(warning);
    }
    if (!warnings.isEmpty()) {
        banner_->announce(Severity::Warning, warnings.join('\n'), opener_.remedy(place));
    }
    share(place);
    if (onlyOverlay) {
        tell(Severity::Notice, tr("The opened tour costs %1, and is drawn in grey.")
                                   .arg(costText(place->instance().tourCost(place->overlay))));
    } else {
        keeper_.noteOpened(fromUtf8(place->problem.source), false);
    }
}

void MainWindow::adoptLab(const SharedInstance& place, const Lab& lab) {
    unsetCursor();
    const QString source = fromUtf8(place->problem.source);
    const int saves = keeper_.savesMade();
    // If the answer is to save over this very file, the window is ahead of what was read.
    if (!keeper_.mayDiscard() ||
        (keeper_.savesMade() > saves &&
         QFileInfo(fromUtf8(place_->problem.source)) == QFileInfo(source))) {
        showWorkspaceInstance();
        return;
    }
    auto shown = std::make_shared<OpenInstance>(*place);
    if (keeper_.isRecovered(source)) {
        shown->problem.source.clear();
    }
    share(shown);
    race_->restore(lab.setup, lab.race);
    if (lab.step) {
        stepper_->restore(*lab.step);
    }
    banner_->hide();
    if (const auto front =
            std::ranges::find(workspaces_, fromUtf8(lab.workspace), &QObject::objectName);
        front != workspaces_.end()) {
        bringForward(*front);
    }
    keeper_.noteOpened(source, true);
}

std::optional<Lab> MainWindow::gatherLab() const {
    if (!place_) {
        return std::nullopt;
    }
    return Lab{.problem = place_->problem,
               .overlay = place_->overlay,
               .handTour = place_->handTour,
               .setup = race_->controller().setup(),
               .race = race_->controller().record(),
               .step = stepper_->saved(),
               .workspace = pages_->currentWidget()->objectName().toStdString()};
}

void MainWindow::reportFailure(const QString& reason) {
    unsetCursor();
    showWorkspaceInstance();
    banner_->announce(Severity::Error, tr("Could not open %1").arg(reason),
                      place_ ? opener_.remedy(nullptr) : nullptr);
    if (!place_ && !std::exchange(fallingBack_, true)) {
        keeper_.leaveRecovered();
        open(fromUtf8(defaultInstance));
    }
}

} // namespace tourlab::ui
