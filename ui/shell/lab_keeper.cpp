#include "ui/shell/lab_keeper.hpp"

#include "core/formats/files.hpp"
#include "core/formats/instance_writers.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/exporting.hpp"
#include "ui/views/question.hpp"
#include "ui/views/wording.hpp"

#include <QFileInfo>

namespace tourlab::ui {
namespace {

bool sameCrossing(const std::optional<SavedStep>& one, const std::optional<SavedStep>& other) {
    return one && other && one->crossing.parents == other->crossing.parents &&
           one->crossing.script == other->crossing.script;
}

} // namespace

LabKeeper::LabKeeper(QWidget* window, std::function<std::optional<Lab>()> gather)
    : window_(window), gather_(std::move(gather)),
      save_(makeAction(window, {"saveLab", tr("&Save lab"), {}, nullptr, QKeySequence::Save})),
      saveAs_(makeAction(window, {"saveLabAs",
                                  tr("Save lab &as…"),
                                  {},
                                  nullptr,
                                  QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_S)})),
      saveInstance_(makeAction(window, {"saveInstance", tr("Save &instance…"),
                                        tr("Save the cities as TSPLIB or CSV")})) {
    connect(save_, &QAction::triggered, this, [this] { save(file().isEmpty()); });
    connect(saveAs_, &QAction::triggered, this, [this] { save(true); });
    connect(saveInstance_, &QAction::triggered, this, &LabKeeper::saveInstance);
    connect(&recovery_, &Recovery::failed, this, [this](const QString& reason) {
        emit message(Severity::Warning,
                     tr("Unsaved work would not survive a crash: %1").arg(reason));
    });
    pause_.setSingleShot(true);
    pause_.setInterval(500);
    pause_.callOnTimeout(this, [this] {
        if (const auto lab = gather_(); lab && unsaved()) {
            recovery_.keep(*lab);
        } else if (lab) {
            recovery_.forget();
        }
    });
}

QString LabKeeper::fileName() const {
    return QFileInfo(file()).fileName();
}

void LabKeeper::setFile(const QString& path) {
    path_ = path;
    lineageOfFile_ = lineage_;
}

void LabKeeper::setLineage(const std::shared_ptr<const void>& lineage) {
    lineage_ = lineage;
    noteChange();
}

bool LabKeeper::unsaved() const {
    const std::optional<Lab> now = gather_();
    if (!now) {
        return false;
    }
    const bool otherCities = now->problem.instance != saved_.problem.instance;
    const bool ownCosts =
        now->step && now->step->ownCosts &&
        !(saved_.step && saved_.step->problem.instance == now->step->problem.instance);
    return recovered_ || ownCosts || (otherCities && now->problem.source.empty()) ||
           (!now->handTour.empty() && now->handTour != saved_.handTour) ||
           (!file().isEmpty() &&
            (otherCities || now->setup != saved_.setup || !sameCrossing(now->step, saved_.step)));
}

void LabKeeper::noteChange() {
    const bool anyUnsaved = unsaved();
    emit unsavedChanged(anyUnsaved);
    if (!pause_.isActive() && (anyUnsaved || !recovery_.path().isEmpty())) {
        pause_.start();
    }
}

void LabKeeper::markSaved() {
    saved_ = gather_().value_or(Lab{});
    recovered_ = false;
    recovery_.forget();
    noteChange();
}

void LabKeeper::noteOpened(const QString& source, bool fromLab) {
    recovered_ = isRecovered(source);
    setFile(fromLab && !recovered_ ? source : QString());
    const Lab now = gather_().value_or(Lab{});
    // Costs edited in the step-through outlive the opening of an instance, and stay as they were.
    saved_ = fromLab && !source.isEmpty() ? now : Lab{.step = saved_.step};
    noteChange();
}

bool LabKeeper::mayDiscard() {
    emit aboutToGather();
    const std::optional<Lab> lab = gather_();
    if (!lab || !unsaved()) {
        return true;
    }
    const Answer answer = askBeforeLosing(
        window_,
        {.text = tr("Save your work on %1?")
                     .arg(file().isEmpty() ? fromUtf8(lab->problem.instance->name()) : fileName()),
         .detail = tr("What you have drawn, pasted or changed will be lost otherwise."),
         .keep = tr("&Save as a lab")});
    if (answer == Answer::Discard) {
        markSaved();
        return true;
    }
    return answer == Answer::Keep && save(file().isEmpty());
}

bool LabKeeper::write(const QString& path, const std::function<std::string()>& contents) {
    try {
        writeFile(QFileInfo(path).filesystemFilePath(), contents());
    } catch (const InputError& error) {
        emit message(Severity::Error, tr("Nothing was saved: %1").arg(error.what()));
        return false;
    }
    emit savedTo(path);
    emit message(Severity::Notice, tr("Saved %1").arg(path));
    return true;
}

bool LabKeeper::save(bool asking) {
    commitEditing(window_);
    emit aboutToGather();
    const std::optional<Lab> lab = gather_();
    if (!lab) {
        return false;
    }
    const QString path = asking ? askWhereToSave(window_, tr("Save the lab"),
                                                 fromUtf8(lab->problem.instance->name()),
                                                 {tr("TourLab lab (*.tourlab)")})
                                : file();
    if (path.isEmpty() || !write(path, [&lab] { return writeLab(*lab); })) {
        return false;
    }
    setFile(path);
    ++savesMade_;
    markSaved();
    return true;
}

void LabKeeper::saveInstance() {
    commitEditing(window_);
    emit aboutToGather();
    if (const std::optional<Lab> lab = gather_()) {
        const Instance& instance = *lab->problem.instance;
        const QString path = askWhereToSave(
            window_, tr("Save the instance"), fromUtf8(instance.name()),
            {instance.symmetric() ? tr("TSPLIB instance (*.tsp)") : tr("TSPLIB instance (*.atsp)"),
             tr("CSV table (*.csv)")});
        if (!path.isEmpty() &&
            write(path, [&] { return writeInstance(instance, path.toStdString()); })) {
            noteChange();
        }
    }
}

QString LabKeeper::offerRecovery() {
    const QString path = recovery_.adoptOrphan();
    if (path.isEmpty()) {
        return {};
    }
    const Answer answer = askBeforeLosing(
        window_, {.text = tr("TourLab did not close properly. Recover your unsaved work?"),
                  .detail = tr("It was last changed on %1.")
                                .arg(QLocale().toString(QFileInfo(path).lastModified(),
                                                        QLocale::ShortFormat)),
                  .keep = tr("&Recover"),
                  .wayOut = tr("Ask &next time")});
    if (answer == Answer::Discard) {
        recovery_.forget();
    } else if (answer != Answer::Keep) {
        recovery_.release();
    }
    return recovery_.path();
}

} // namespace tourlab::ui
