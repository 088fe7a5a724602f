#pragma once

#include "ui/document/document.hpp"
#include "ui/paint/figure.hpp"
#include "ui/widgets/progress_card.hpp"

namespace tourlab::ui {

// Everything that the window exports is saved through these. Each writes its file in one step, and
// tells the user how it went.

/// The path chosen, or nothing. `name` is a suggestion without a suffix, and may hold any text.
/// Each filter ends in its suffix, as in "CSV (*.csv)".
QString askWhereToSave(const QString& title, const QString& name, const QStringList& filters);

/// Asks where to save. `contents` is given the suffix chosen, and may throw InputError.
void exportFile(Document& document, const QString& name, const QStringList& filters,
                const std::function<QByteArray(const QString& suffix)>& contents);
void exportFigure(Document& document, const Figure& figure);
void exportCsv(Document& document, const QString& name,
               const std::function<std::string()>& contents);
/// As a TSPLIB tour, or as a route in CSV.
void exportTour(Document& document, const QString& name, const Instance& instance, TourView tour);

/// Gives the contents of each file, on another thread.
using SlowContents =
    std::function<std::vector<QByteArray>(const std::stop_token&, const ProgressReport&)>;
/// Writes files that take `steps` to make. If that is cancelled, none is written.
void exportSlowly(Document& document, ProgressCard& progress, const QStringList& paths,
                  std::size_t steps, const SlowContents& contents);

} // namespace tourlab::ui
