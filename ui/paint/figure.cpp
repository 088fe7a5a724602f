#include "ui/paint/figure.hpp"

#include "core/problem/metric.hpp"
#include "core/support/input_error.hpp"

#include <QBuffer>
#include <QGuiApplication>
#include <QIODevice>
#include <QPageSize>
#include <QPaintDevice>
#include <QSvgGenerator>

namespace tourlab::ui {
namespace {

void paintOn(QPaintDevice& device, const Figure& figure) {
    QPainter painter(&device);
    paintFigure(painter, figure);
}

} // namespace

QFont figureFont() {
    QFont font = QGuiApplication::font();
    font.setPixelSize(14);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

void paintFigure(QPainter& painter, const Figure& figure) {
    const Theme& theme = Theme::light();
    QRectF area({}, figure.size);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(area, theme.surface);
    const auto write = [&](const QString& text, const QFont& font, const QColor& colour) {
        QRectF used;
        painter.setFont(font);
        painter.setPen(colour);
        painter.drawText(area, Qt::TextWordWrap, text.left(600), &used);
        area.setTop(text.isEmpty() ? area.top() : used.bottom() + 4);
    };
    if (!figure.title.isEmpty()) {
        const double scale = std::clamp(area.height() / 540, 1.0, 1.35);
        area -= QMarginsF(16, 12, 16, 10) * scale;
        write(figure.title, scaledFont(figureFont(), 1.2 * scale, QFont::DemiBold), theme.text);
        write(figure.note, scaledFont(figureFont(), scale), theme.muted);
    }
    painter.setFont(figureFont());
    figure.paint(painter, area, theme);
    painter.restore();
}

QImage figureImage(const Figure& figure, double density) {
    QImage image(figure.size * density, QImage::Format_RGB32);
    image.setDevicePixelRatio(density);
    paintOn(image, figure);
    return image;
}

QByteArray figurePng(const Figure& figure, double density) {
    QBuffer buffer;
    figureImage(figure, density).save(&buffer, "PNG");
    return buffer.data();
}

QByteArray renderFigure(const Figure& figure, const QString& suffix) {
    if (suffix == "png") {
        return figurePng(figure, 2);
    }
    if (suffix == "pdf") {
        return makePdf(figure.title, pageOf(figure),
                       [&figure](QPainter& painter, QPdfWriter&) { paintFigure(painter, figure); });
    }
    if (suffix != "svg") {
        throw InputError("a figure's name must end in .png, .svg or .pdf");
    }
    QBuffer buffer;
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setResolution(96);
    svg.setSize(figure.size);
    svg.setViewBox(QRect({}, figure.size));
    svg.setTitle("TourLab");
    svg.setDescription("");
    paintOn(svg, figure);
    return buffer.data();
}

QByteArray makePdf(const QString& title, const QPageLayout& page,
                   const std::function<void(QPainter&, QPdfWriter&)>& paint) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setTitle(title);
    pdf.setCreator("TourLab");
    pdf.setResolution(96);
    pdf.setPageLayout(page);
    QPainter painter(&pdf);
    paint(painter, pdf);
    painter.end();
    return buffer.data();
}

QPageLayout pageOf(const Figure& figure) {
    const QPageSize size(QSizeF(figure.size) * 0.75, QPageSize::Point, {}, QPageSize::ExactMatch);
    return {size, QPageLayout::Portrait, {}};
}

} // namespace tourlab::ui
