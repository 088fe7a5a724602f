#include "ui/widgets/exporting.hpp"

#include "core/formats/files.hpp"
#include "core/formats/instance_writers.hpp"
#include "core/formats/tour_file.hpp"
#include "ui/document/diagnostic_wording.hpp"
#include "ui/document/preferences.hpp"
#include "ui/document/wording.hpp"

#include <QApplication>
#include <QCoreApplication>
#include <QDialog>
#include <QFileDialog>
#include <QFileInfo>
#include <QRegularExpression>

namespace tourlab::ui {
namespace {

class ExportWords {
    Q_DECLARE_TR_FUNCTIONS(Exporting)
};

QString suffixOfFilter(const QString& filter) {
    return filter.section("*.", -1).chopped(1);
}

/// Leaves only characters that every platform allows in a file name.
QString safeFileName(QString name) {
    static const QRegularExpression unsafe(R"([^\w+-]+)",
                                           QRegularExpression::UseUnicodePropertiesOption);
    return name.replace(unsafe, "_").right(80);
}

QString filesInWords(const QStringList& paths) {
    return paths.size() <= 3 ? listText(paths)
                             : ExportWords::tr("%1 and %2 more files beside it")
                                   .arg(paths.front(), QString::number(paths.size() - 1));
}

void writeFiles(Document& document, const QStringList& paths,
                const std::function<QByteArray(qsizetype)>& contents) {
    qsizetype done = 0;
    try {
        for (; done < paths.size(); ++done) {
            writeFile(QFileInfo(paths[done]).filesystemFilePath(), contents(done).toStdString());
        }
        emit document.message(Severity::Success,
                              ExportWords::tr("Saved %1").arg(filesInWords(paths)));
    } catch (const InputError& error) {
        const QString cause = windowText(error.diagnostic());
        emit document.message(
            Severity::Error,
            done == 0
                ? ExportWords::tr("Nothing was saved: %1").arg(cause)
                : ExportWords::tr("Saved only %1: %2").arg(filesInWords(paths.first(done)), cause));
    }
}

} // namespace

QString askWhereToSave(const QString& title, const QString& name, const QStringList& filters) {
    QFileDialog dialog(QApplication::activeWindow(), title, preferences::exportFolder.get());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(suffixOfFilter(filters.front()));
    dialog.selectFile(safeFileName(name) + '.' + dialog.defaultSuffix());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        dialog.setDefaultSuffix(suffixOfFilter(filter));
    });
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    const QFileInfo file(dialog.selectedFiles().value(0));
    preferences::exportFolder.set(file.absolutePath());
    return file.absoluteFilePath();
}

void exportFile(Document& document, const QString& name, const QStringList& filters,
                const std::function<QByteArray(const QString& suffix)>& contents) {
    if (const QString path = askWhereToSave(ExportWords::tr("Export"), name, filters);
        !path.isEmpty()) {
        writeFiles(document, {path},
                   [&](qsizetype) { return contents(QFileInfo(path).suffix().toLower()); });
    }
}

void exportFigure(Document& document, const Figure& figure) {
    exportFile(document, figure.name,
               {ExportWords::tr("PNG image (*.png)"), ExportWords::tr("SVG drawing (*.svg)"),
                ExportWords::tr("PDF document (*.pdf)")},
               [&figure](const QString& suffix) { return renderFigure(figure, suffix); });
}

void exportCsv(Document& document, const QString& name,
               const std::function<std::string()>& contents) {
    exportFile(document, name, {ExportWords::tr("CSV table (*.csv)")},
               [&contents](const QString&) { return QByteArray::fromStdString(contents()); });
}

void exportTour(Document& document, const QString& name, const Instance& instance, TourView tour) {
    exportFile(document, name,
               {ExportWords::tr("TSPLIB tour (*.tour)"),
                ExportWords::tr("Route with names, as CSV (*.csv)")},
               [&](const QString& suffix) {
                   return QByteArray::fromStdString(
                       (suffix == "csv" ? writeRouteCsv : writeTour)(instance, tour));
               });
}

void exportSlowly(Document& document, ProgressCard& progress, const QStringList& paths,
                  std::size_t steps, const SlowContents& contents) {
    progress.finish(); // so that starting does not cancel an earlier export
    progress.start(ExportWords::tr("Writing %1").arg(QFileInfo(paths.front()).fileName().left(60)),
                   steps,
                   [=, &document](const std::stop_token& stop, const ProgressReport& report) {
                       return [=, &document, files = contents(stop, report)] {
                           writeFiles(document, paths, [&files](qsizetype file) {
                               return files.at(static_cast<std::size_t>(file));
                           });
                       };
                   });
}

} // namespace tourlab::ui
