#include "ui/views/exporting.hpp"

#include "core/formats/files.hpp"
#include "core/formats/instance_writers.hpp"
#include "core/formats/tour_file.hpp"
#include "core/support/input_error.hpp"
#include "ui/document/preferences.hpp"
#include "ui/views/diagnostic_wording.hpp"
#include "ui/views/theme.hpp"

#include <QApplication>
#include <QBuffer>
#include <QFileDialog>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSvgGenerator>

namespace tourlab::ui {
namespace {

void paintOn(QPaintDevice& device, const Figure& figure) {
    QPainter painter(&device);
    paintFigure(painter, figure);
}

QString suffixOfFilter(const QString& filter) {
    return filter.section("*.", -1).chopped(1);
}

/// Leaves only characters that every platform allows in a file name.
QString safeFileName(QString name) {
    static const QRegularExpression unsafe(R"([^\w+-]+)",
                                           QRegularExpression::UseUnicodePropertiesOption);
    return name.replace(unsafe, "_").right(80);
}

} // namespace

QFont figureFont() {
    QFont font = QApplication::font();
    font.setPixelSize(14);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

QRectF paintCaption(QPainter& painter, const QRectF& area, const QString& title,
                    const QString& note) {
    QRectF rest = area.adjusted(14, 12, -14, -10);
    const auto write = [&](const QString& text, const QFont& font, const QColor& colour) {
        painter.save();
        painter.setFont(font);
        painter.setPen(colour);
        QRectF used;
        painter.drawText(rest, Qt::TextWordWrap, text.left(600), &used);
        rest.setTop(used.bottom() + 4);
        painter.restore();
    };
    write(title, scaledFont(painter.font(), 1.2, QFont::DemiBold), Theme::light().text);
    if (!note.isEmpty()) {
        write(note, painter.font(), Theme::light().muted);
    }
    return rest;
}

void paintFigure(QPainter& painter, const Figure& figure) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(figureFont());
    const QRectF area({}, figure.size);
    painter.fillRect(area, Theme::light().surface);
    figure.paint(painter, area);
    painter.restore();
}

void fitPagesTo(QPdfWriter& pdf, const Figure& figure) {
    pdf.setCreator("TourLab");
    pdf.setResolution(96);
    pdf.setPageSize(
        QPageSize(QSizeF(figure.size) * 0.75, QPageSize::Point, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
}

QByteArray figurePng(const Figure& figure, double density) {
    QImage image(figure.size * density, QImage::Format_RGB32);
    image.setDevicePixelRatio(density);
    paintOn(image, figure);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    image.save(&buffer, "PNG");
    return buffer.data();
}

QByteArray renderFigure(const Figure& figure, const QString& suffix) {
    if (suffix == "png") {
        return figurePng(figure, 2);
    }
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (suffix == "svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setResolution(96);
        svg.setSize(figure.size);
        svg.setViewBox(QRect({}, figure.size));
        svg.setTitle("TourLab");
        svg.setDescription("");
        paintOn(svg, figure);
    } else if (suffix == "pdf") {
        QPdfWriter pdf(&buffer);
        fitPagesTo(pdf, figure);
        paintOn(pdf, figure);
    } else {
        throw InputError("a figure's name must end in .png, .svg or .pdf");
    }
    return buffer.data();
}

QString askWhereToSave(QWidget* parent, const QString& title, const QString& name,
                       const QStringList& filters) {

    QFileDialog dialog(parent, title, preferences::exportFolder.get());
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

void Exporter::saveTour(const QString& name, const Instance& instance, TourView tour) const {
    save(tr("Export a tour"), name,
         {tr("TSPLIB tour (*.tour)"), tr("Route with names, as CSV (*.csv)")},
         [&](const QString& suffix) {
             return QByteArray::fromStdString(
                 (suffix == "csv" ? writeRouteCsv : writeTour)(instance, tour));
         });
}

void Exporter::saveFigure(const QString& title, const QString& name, const Figure& figure) const {
    save(title, name,
         {tr("PNG image (*.png)"), tr("SVG drawing (*.svg)"), tr("PDF document (*.pdf)")},
         [&figure](const QString& suffix) { return renderFigure(figure, suffix); });
}

void Exporter::save(const QString& title, const QString& name, const QStringList& filters,
                    const std::function<QByteArray(const QString& suffix)>& contents) const {
    const QString path = askWhereToSave(&workspace_, title, name, filters);
    if (!path.isEmpty()) {
        write({path}, [&](qsizetype) { return contents(QFileInfo(path).suffix().toLower()); });
    }
}

void Exporter::saveSlowly(ProgressCard& progress, const QStringList& paths, std::size_t steps,
                          const SlowContents& contents) const {
    progress.finish(); // so that starting does not cancel an earlier export
    progress.start(
        tr("Writing %1").arg(QFileInfo(paths.front()).fileName().left(60)), steps,
        [=, self = *this](const std::stop_token& stop, const ProgressCard::Report& report) {
            return [=, files = contents(stop, report)] {
                self.write(paths, [&files](qsizetype file) {
                    return files.at(static_cast<std::size_t>(file));
                });
            };
        });
}

void Exporter::write(const QStringList& paths,
                     const std::function<QByteArray(qsizetype)>& contents) const {
    qsizetype done = 0;
    try {
        for (; done < paths.size(); ++done) {
            writeFile(QFileInfo(paths[done]).filesystemFilePath(), contents(done).toStdString());
        }
        emit workspace_.message(Severity::Success, tr("Saved %1").arg(paths.join(tr(" and "))));
    } catch (const InputError& error) {
        emit workspace_.message(
            Severity::Error,
            done == 0
                ? tr("Nothing was saved: %1").arg(windowText(error.diagnostic()))
                : tr("Only %1 was saved: %2").arg(paths.front(), windowText(error.diagnostic())));
    }
}

} // namespace tourlab::ui
