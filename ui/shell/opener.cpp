#include "ui/shell/opener.hpp"

#include "ui/document/diagnostic_wording.hpp"
#include "ui/document/preferences.hpp"
#include "ui/document/recent_files.hpp"
#include "ui/document/wording.hpp"
#include "ui/shell/reading_dialog.hpp"
#include "ui/shell/table_dialog.hpp"
#include "ui/shell/tsplib_dialog.hpp"
#include "ui/widgets/controls.hpp"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QDialog>
#include <QFileDialog>
#include <QFileInfo>
#include <QInputDialog>
#include <QMimeData>

namespace tourlab::ui {

Opener::Opener(QWidget* window, Document& document)
    : window_(window), document_(document),
      open_(makeAction(window, {"open", tr("&Open…"),
                                tr("Open an instance, a lab, a Python operator, or a tour to draw"),
                                nullptr, QKeySequence::Open})),
      import_(makeAction(window, {"importTable",
                                  tr("Open a table, choosing &columns…"),
                                  {},
                                  nullptr,
                                  QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_O)})),
      paste_(makeAction(window, {"paste", tr("&Paste cities"), {}, nullptr, QKeySequence::Paste})),
      first_(makeAction(window, {"firstCities", tr("Keep the &first cities…"),
                                 tr("Make a smaller instance from the start of this one")})),
      tsplib_(makeAction(
          window, {"getTsplib", tr("Get &TSPLIB…"), tr("Download TSPLIB, or import a copy")})),
      assign_(makeAction(window,
                         {"assignColumns", tr("Choose how to read it…"),
                          tr("See the table, and say what its columns, lines and encoding are")})),
      exact_(makeAction(window, {"exactLengths", tr("Use exact lengths"),
                                 tr("Open it again without rounding the costs")})),
      loader_(document) {
    connect(open_, &QAction::triggered, this, [this] {
        if (const auto file = askForFile(tr("Open an instance, a lab or a tour"),
                                         tr("Instances, labs and tours (*.tsp *.atsp *.csv *.tsv "
                                            "*.txt *.xlsx *.ods *.xml *.json *.md *.dat *.gz "
                                            "*.tourlab *.tour *.sol *.py *.ipynb)"))) {
            open(fromUtf8(file->name));
        }
    });
    connect(import_, &QAction::triggered, this, [this] {
        if (const auto file =
                askForFile(tr("Open a table"),
                           tr("Tables (*.csv *.tsv *.txt *.xlsx *.ods *.json *.md *.dat)"))) {
            preview(*file, {});
        }
    });
    connect(paste_, &QAction::triggered, this, &Opener::paste);
    connect(tsplib_, &QAction::triggered, this, [this] { getTsplib(); });
    connect(assign_, &QAction::triggered, this, [this] { ask({}, readings_); });
    connect(first_, &QAction::triggered, this, &Opener::askForFirstCities);
    connect(exact_, &QAction::triggered, this, [this] {
        latest_.options.exact = true;
        open(latest_);
    });

    connect(&loader_, &InstanceLoader::opened, this, &Opener::warn);
    connect(&loader_, &InstanceLoader::ambiguous, this,
            [this](const Diagnostic& cause, const std::vector<ReadingChoice>& readings) {
                ask(windowCause(cause), readings);
            });
    connect(&loader_, &InstanceLoader::failed, this, [this](const Diagnostic& cause) {
        end();
        emit document_.message(Severity::Error, tr("Could not open %1").arg(windowText(cause)),
                               remedyAction(cause));
    });
}

void Opener::open(const OpenRequest& request) {
    latest_ = request;
    staleOptions_.clear();
    readings_.clear();
    window_->setCursor(Qt::BusyCursor);
    emit began();
    loader_.open(request);
}

void Opener::open(const QString& name) {
    if (name.endsWith(".py", Qt::CaseInsensitive) || name.endsWith(".ipynb", Qt::CaseInsensitive)) {
        emit scriptChosen(name);
        return;
    }
    const std::vector<RecentFile> recent = recentFiles();
    const auto found =
        std::ranges::find(recent, QFileInfo(name).canonicalFilePath(), [](const RecentFile& file) {
            return QFileInfo(file.path).canonicalFilePath();
        });
    const RecentFile file =
        found != recent.end() && QFileInfo(name).isFile() ? *found : RecentFile{.path = name};
    open(OpenRequest{.name = name.toStdString(), .options = file.reading});
    staleOptions_ = file.changedSince ? file.warning() : QString();
}

void Opener::cancel() {
    loader_.cancel();
    end();
}

void Opener::end() {
    window_->unsetCursor();
    emit ended();
}

void Opener::warn(const std::vector<Diagnostic>& warnings,
                  const std::vector<ReadingChoice>& readings) {
    end();
    readings_ = readings;
    QStringList lines;
    QAction* remedy = nullptr;
    if (!staleOptions_.isEmpty()) {
        lines << std::exchange(staleOptions_, {});
        remedy = assign_;
    }
    for (const Diagnostic& warning : warnings) {
        lines << windowText(warning);
        remedy = remedy != nullptr ? remedy : remedyAction(warning);
    }
    if (!lines.isEmpty()) {
        emit document_.message(Severity::Warning, lines.join('\n'), remedy);
    }
    if (std::ranges::count(warnings, Diagnostic::Kind::AnotherReading, &Diagnostic::kind) > 0) {
        ask({}, readings);
    }
}

void Opener::ask(const QString& cause, const std::vector<ReadingChoice>& readings) {
    if (readings.empty()) {
        preview(latest_, cause);
        return;
    }
    end();
    auto* dialog = new ReadingDialog(window_, latest_, cause, readings);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &ReadingDialog::chosen, this, qOverload<const OpenRequest&>(&Opener::open));
    connect(dialog, &ReadingDialog::cellsWanted, this,
            [this, request = latest_] { preview(request, {}); });
    dialog->open();
}

void Opener::askForFirstCities() {
    const auto cities = static_cast<int>(document_.state().opened->instance().size());
    auto* dialog = new QInputDialog(window_);
    dialog->setObjectName("firstDialog");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Keep the first cities"));
    dialog->setLabelText(
        tr("How many of the %1?").arg(cityCountText(static_cast<std::uint64_t>(cities))));
    dialog->setIntRange(1, cities);
    dialog->setIntValue(std::min(cities, 10));
    connect(dialog, &QInputDialog::intValueSelected, this, [this, cities](int count) {
        if (count < cities) {
            emit began();
            loader_.keepFirst(static_cast<std::size_t>(count));
        }
    });
    dialog->open();
}

QAction* Opener::remedyAction(const Diagnostic& fault) const {
    switch (remedyFor(fault)) {
    case Remedy::ExactLengths:
        return exact_;
    case Remedy::ChooseReading:
        return fault.place.file == latest_.name ? assign_ : nullptr;
    case Remedy::GetTsplib:
        return tsplib_;
    case Remedy::None:
        break;
    }
    return nullptr;
}

std::optional<OpenRequest> Opener::askForFile(const QString& title, const QString& filter) const {
    const QString path = QFileDialog::getOpenFileName(window_, title, preferences::openFolder.get(),
                                                      filter + ";;" + tr("All files (*)"));
    if (path.isEmpty()) {
        return std::nullopt;
    }
    preferences::openFolder.set(QFileInfo(path).absolutePath());
    return OpenRequest{.name = path.toStdString()};
}

void Opener::paste() {
    const QMimeData* clipboard = QApplication::clipboard()->mimeData();
    if (const QString file =
            clipboard != nullptr ? clipboard->urls().value(0).toLocalFile() : QString();
        !file.isEmpty()) {
        open(file);
    } else if (const QString text = QApplication::clipboard()->text(); !text.trimmed().isEmpty()) {
        open(OpenRequest{.name = tr("pasted cities").toStdString(),
                         .pasted = std::make_shared<const std::string>(text.toStdString())});
    } else {
        emit document_.message(
            Severity::Error,
            tr("The clipboard holds no text. Copy the cells in your spreadsheet first."), nullptr);
    }
}

void Opener::preview(const OpenRequest& request, const QString& cause) {
    end();
    auto* dialog = new TableDialog(window_, request, cause);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] { open(dialog->request()); });
    dialog->open();
}

void Opener::getTsplib(const QString& wanted) {
    auto* dialog = new TsplibDialog(window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::finished, this, [this, wanted] {
        emit tsplibChanged();
        end();
        if (std::ranges::count(tsplibFiles(), wanted, &QFileInfo::baseName) > 0) {
            open(wanted);
        }
    });
    dialog->open();
}

} // namespace tourlab::ui
