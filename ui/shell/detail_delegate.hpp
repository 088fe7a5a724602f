#pragma once

#include <QStyledItemDelegate>

namespace tourlab::ui {

/// Draws a list's rows with grey columns of detail at the right.
class DetailDelegate : public QStyledItemDelegate {
public:
    /// A QStringList of up to four cells.
    static constexpr int detailRole = Qt::UserRole + 1;
    /// The width of those cells together, in heights of a line of text.
    static constexpr int detailWidth = 25;

    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
};

} // namespace tourlab::ui
