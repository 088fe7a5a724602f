#pragma once

#include "ui/paint/look.hpp"

#include <QPainter>
#include <QRectF>
#include <QString>
#include <QStringList>

#include <optional>
#include <vector>

namespace tourlab::ui {

/// A small table of plain text that appears beside the pointer.
struct Callout {
    struct Row {
        QStringList cells; ///< the first is set to the left, and the others to the right
        std::optional<LaneLook> look{};
    };

    QString title;
    std::vector<Row> rows{};
    QStringList notes{}; ///< lines under the rows

    /// All of it, a line a row.
    [[nodiscard]] QString text() const;

    /// Beside `anchor`, on the side that keeps it within `bounds`.
    void paint(QPainter& painter, QPointF anchor, const QRectF& bounds, const Theme& theme) const;
};

} // namespace tourlab::ui
