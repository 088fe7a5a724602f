#pragma once

#include "ui/paint/theme.hpp"

#include <QImage>
#include <QPageLayout>
#include <QPainter>
#include <QPdfWriter>
#include <QString>

#include <functional>

namespace tourlab::ui {

/// Draws in an area, with the painter's font.
using Painting = std::function<void(QPainter&, const QRectF&, const Theme&)>;

/// A picture to copy or export. It is drawn on white, for print, whatever the window's theme.
struct Figure {
    QString name{};       ///< for its file; it may hold any text
    QString title{};      ///< written above it, unless empty
    QString note{};       ///< what was run
    QSize size{960, 540}; ///< in pixels at 96 to the inch
    Painting paint{};
};

/// The font that a figure's painter starts with.
QFont figureFont();

/// With its title and note, at the painter's origin.
void paintFigure(QPainter& painter, const Figure& figure);

/// With `density` pixels for each of the figure's.
QImage figureImage(const Figure& figure, double density);
QByteArray figurePng(const Figure& figure, double density);

/// The bytes of a PNG (at twice the size), SVG or PDF file, by `suffix`. Throws InputError for any
/// other.
QByteArray renderFigure(const Figure& figure, const QString& suffix);

/// The bytes of a PDF file that `paint` fills, at 96 pixels to the inch.
QByteArray makePdf(const QString& title, const QPageLayout& page,
                   const std::function<void(QPainter&, QPdfWriter&)>& paint);
QPageLayout pageOf(const Figure& figure);

} // namespace tourlab::ui
