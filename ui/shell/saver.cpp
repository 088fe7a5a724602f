#include "ui/shell/saver.hpp"

#include "core/formats/files.hpp"
#include "core/formats/instance_writers.hpp"
#include "core/problem/derived.hpp"
#include "ui/document/diagnostic_wording.hpp"
#include "ui/document/recent_files.hpp"
#include "ui/document/wording.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/exporting.hpp"
#include "ui/widgets/list_dialog.hpp"
#include "ui/widgets/question.hpp"

#include <QAction>
#include <QFileInfo>

namespace tourlab::ui {

Saver::Saver(QWidget* window, Document& document, WorkKeeper& keeper,
             std::function<SharedInstance()> shown)
    : window_(window), document_(document), keeper_(keeper), shown_(std::move(shown)),
      save_(makeAction(window, {"saveLab", tr("&Save lab"), {}, nullptr, QKeySequence::Save})),
      saveAs_(makeAction(window,
                         {"saveLabAs", tr("Save lab &as…"), tr("Save the lab under another name"),
                          nullptr, QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_S)})),
      saveInstance_(makeAction(window, {"saveInstance", tr("Save &instance…"),
                                        tr("Save the cities on show as TSPLIB or CSV")})),
      forSolvers_(makeAction(
          window, {"saveForSolvers", tr("Save for Concorde and LKH…"),
                   tr("Save the instance with its costs scaled and rounded to whole numbers")})),
      earlier_(makeAction(window, {"earlierWork", tr("Earlier &work…"), {}})) {
    connect(save_, &QAction::triggered, this, [this] { save(false); });
    connect(saveAs_, &QAction::triggered, this, [this] { save(true); });
    connect(saveInstance_, &QAction::triggered, this, &Saver::saveInstance);
    connect(forSolvers_, &QAction::triggered, this, &Saver::saveForSolvers);
    connect(earlier_, &QAction::triggered, this, &Saver::showEarlierWork);
}

bool Saver::write(const QString& path, QAction* remedy, const std::function<void()>& writing) {
    try {
        writing();
    } catch (const InputError& error) {
        emit document_.message(Severity::Error,
                               tr("Nothing was saved: %1").arg(windowText(error.diagnostic())),
                               remedy);
        return false;
    }
    emit saved();
    emit document_.message(Severity::Success, tr("Saved %1").arg(path));
    return true;
}

bool Saver::save(bool asking) {
    emit aboutToSave();
    QString path = document_.state().file;
    if (const QFileInfo file(path);
        !asking && file.exists() &&
        file.lastModified() != document_.fileTimeOf(document_.state())) {
        const Answer answer = askBeforeLosing(
            window_,
            {.text = tr("%1 has changed since this work was saved to it.").arg(file.fileName()),
             .detail = tr("Saving over it would lose those changes."),
             .keep = tr("Save &as…"),
             .discard = tr("Save &over it")});
        if (answer == Answer::Cancel) {
            return false;
        }
        asking = answer == Answer::Keep;
    }
    if (asking || path.isEmpty()) {
        path = askWhereToSave(tr("Save the lab"),
                              fromUtf8(document_.state().opened->instance().name()),
                              {tr("TourLab lab (*.tourlab)")});
    }
    return !path.isEmpty() && write(path, saveAs_, [&] {
        document_.save(path);
        rememberFile({.kind = InstanceOrigin::Kind::Lab, .name = path.toStdString()});
    });
}

void Saver::saveInstance() {
    emit aboutToSave();
    const SharedInstance opened = shown_();
    if (!opened) {
        return;
    }
    const Instance& instance = opened->instance();
    const QString path = askWhereToSave(
        tr("Save the instance"), fromUtf8(instance.name()),
        {instance.symmetric() ? tr("TSPLIB instance (*.tsp)") : tr("TSPLIB instance (*.atsp)"),
         tr("CSV table (*.csv)")});
    if (path.isEmpty()) {
        return;
    }
    write(path, saveInstance_, [&] {
        const InstanceOrigin origin{.kind = InstanceOrigin::Kind::File, .name = path.toStdString()};
        writeFile(QFileInfo(path).filesystemFilePath(), writeInstance(instance, origin.name));
        rememberFile(origin);
        if (document_.state().opened->problem.instance == opened->problem.instance) {
            document_.adjust(Part::Instance, [&origin](DocumentState& state) {
                OpenInstance filed = *state.opened;
                filed.problem.origin = origin;
                state.opened = shared(std::move(filed));
            });
        }
    });
}

void Saver::saveForSolvers() {
    emit aboutToSave();
    const SharedInstance opened = shown_() ? shown_() : document_.state().opened;
    const Instance& instance = opened->instance();
    const double scale = scaleForSolvers(instance);
    const QString path =
        askWhereToSave(tr("Save with costs times %1, rounded").arg(costText(scale)),
                       fromUtf8(instance.name()) + "-whole",
                       {instance.symmetric() ? tr("TSPLIB instance (*.tsp)")
                                             : tr("TSPLIB instance, for LKH only (*.atsp)")});
    if (!path.isEmpty() && write(path, forSolvers_, [&] {
            writeFile(QFileInfo(path).filesystemFilePath(),
                      writeTsplib(inWholeNumbers(instance, scale)));
        })) {
        emit document_.message(Severity::Success,
                               tr("Saved %1, with costs times %2").arg(path, costText(scale)));
    }
}

bool Saver::mayClose() {
    emit aboutToSave();
    for (QString failure = keeper_.finish(); !failure.isEmpty(); failure = keeper_.finish()) {
        const Answer answer = askBeforeLosing(
            window_,
            {.text = tr("Your work cannot be kept for the next launch: %1").arg(failure),
             .detail = tr("Closing would lose:\n%1\n\nUndo brings back work that was put away, so "
                          "that you can save it as a lab.")
                           .arg(keeper_.unwritten().join('\n')),
             .keep = document_.unsaved() ? tr("&Save as a lab") : QString()});
        if (answer != Answer::Keep || !save(false)) {
            return answer == Answer::Discard;
        }
    }
    return true;
}

void Saver::showEarlierWork() {
    keeper_.finish();
    auto* dialog = new ListDialog(window_, tr("Earlier work"),
                                  tr("Work as it was before something replaced it. Cities, tours, "
                                     "costs and pins stay here until "
                                     "you delete them; of the rest, the latest twenty do."));
    const auto works = std::make_shared<std::vector<KeptWork>>();
    const auto list = [this, dialog, works] {
        *works = keeper_.earlierWork();
        std::vector<ListDialog::Row> rows;
        for (const KeptWork& work : *works) {
            rows.push_back({.what = work.title, .when = work.kept});
        }
        dialog->setRows(rows);
    };
    dialog->addButton("deleteWork", tr("Delete…"), tr("Delete the selected work for good"), true,
                      [dialog, works, list](std::size_t row) {
                          if (askBeforeLosing(dialog, {.text = tr("Delete this work for good?"),
                                                       .detail = works->at(row).title,
                                                       .discard = tr("&Delete")}) ==
                              Answer::Discard) {
                              works->at(row).remove();
                              list();
                          }
                      });
    connect(dialog, &ListDialog::chosen, this,
            [this, works](std::size_t row) { keeper_.reopen(works->at(row)); });
    list();
    dialog->open();
}

} // namespace tourlab::ui
