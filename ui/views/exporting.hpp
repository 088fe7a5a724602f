#pragma once

#include "ui/views/workspace.hpp"

#include <QCoreApplication>
#include <QRectF>

#include <functional>

namespace tourlab::ui {

/// A picture to export. It is drawn on white, for print, whatever the window's theme.
struct Figure {
    QSize size; ///< in pixels at 96 to the inch
    std::function<void(QPainter&, const QRectF&)> paint;
};

/// The font that a figure's painter starts with.
QFont figureFont();

/// Writes a figure's title and a note under it, if there is one. Returns the area that is left.
QRectF paintCaption(QPainter& painter, const QRectF& area, const QString& title,
                    const QString& note);

/// The bytes of a PNG (at twice the size), SVG or PDF file, by `suffix`. Throws InputError for any
/// other.
QByteArray renderFigure(const Figure& figure, const QString& suffix);

/// The path chosen, or nothing. `name` is a suggestion without a suffix, and may hold any text.
/// Each filter ends in its suffix, as in "CSV (*.csv)".
QString askWhereToSave(QWidget* parent, const QString& title, const QString& name,
                       const QStringList& filters);

/// Asks where to save, writes the file in one step, and tells the user how it went.
class Exporter {
    Q_DECLARE_TR_FUNCTIONS(Exporter)

public:
    explicit Exporter(Workspace& workspace) : workspace_(workspace) {}

    /// `name` is a suggestion without a suffix, and may hold any text.
    void saveFigure(const QString& title, const QString& name, const Figure& figure) const;

    /// As a TSPLIB tour, or as a route in CSV.
    void saveTour(const QString& name, const Instance& instance, TourView tour) const;
    /// `contents` is given the suffix chosen.
    void save(const QString& title, const QString& name, const QStringList& filters,
              const std::function<QByteArray(const QString& suffix)>& contents) const;

private:
    Workspace& workspace_;
};

} // namespace tourlab::ui
