#include "ui/shell/detail_delegate.hpp"

#include "ui/paint/theme.hpp"

#include <QPainter>
#include <QStyleOptionViewItem>

#include <array>

namespace tourlab::ui {

void DetailDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                           const QModelIndex& index) const {
    QStyledItemDelegate::paint(painter, option, index);
    const QStringList cells = index.data(detailRole).toStringList();
    const double line = option.fontMetrics.height();
    QRectF cell(option.rect.right() - (detailWidth * line) - 8, option.rect.top(), 0,
                option.rect.height());
    painter->save();
    painter->setPen(Theme::current().muted);
    for (qsizetype column = 0; const double share : std::array{0.2, 0.25, 0.29, 0.26}) {
        cell = {cell.right(), cell.top(), share * detailWidth * line, cell.height()};
        painter->drawText(cell, Qt::AlignRight | Qt::AlignVCenter, cells.value(column++));
    }
    painter->restore();
}

} // namespace tourlab::ui
