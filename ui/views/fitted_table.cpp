#include "ui/views/fitted_table.hpp"

#include "ui/views/text_fit.hpp"
#include "ui/views/theme.hpp"

#include <QHeaderView>
#include <QPainter>
#include <QScrollBar>

#include <algorithm>
#include <numeric>

namespace tourlab::ui {
namespace {

/// The style sheet's headings cannot wrap.
class WrappingHeader : public QHeaderView {
public:
    WrappingHeader() : QHeaderView(Qt::Horizontal) {}

protected:
    void paintSection(QPainter* painter, const QRect& box, int column) const override {
        const Theme& theme = Theme::current();
        const QVariant given = model()->headerData(column, Qt::Horizontal, Qt::TextAlignmentRole);
        const Qt::Alignment side = given.isValid()
                                       ? given.value<Qt::Alignment>() & Qt::AlignHorizontal_Mask
                                       : Qt::AlignHCenter;
        painter->fillRect(box, theme.surface);
        painter->setFont(font());
        painter->setPen(theme.muted);
        painter->drawText(box.adjusted(scaled(4), 0, -scaled(4), -scaled(3)),
                          static_cast<int>((side | Qt::AlignBottom).toInt()) | Qt::TextWordWrap,
                          model()->headerData(column, Qt::Horizontal).toString());
        painter->setPen(theme.grid);
        painter->drawLine(box.bottomLeft(), box.bottomRight());
    }
};

/// The least width in which `text` fits on two lines.
int widthOnTwoLines(const QFontMetrics& metrics, const QString& text) {
    int width = metrics.horizontalAdvance(text);
    for (qsizetype space = text.indexOf(' '); space > 0; space = text.indexOf(' ', space + 1)) {
        width = std::min(width, std::max(metrics.horizontalAdvance(text.left(space)),
                                         metrics.horizontalAdvance(text.mid(space + 1))));
    }
    return width;
}

int totalOf(const std::vector<int>& widths) {
    return std::reduce(widths.begin(), widths.end());
}

} // namespace

FittedTable::FittedTable(const char* id, const QString& name, QAbstractItemModel* model) {
    setObjectName(id);
    setAccessibleName(name);
    setProperty("role", "rows");
    setHorizontalHeader(new WrappingHeader);
    QTableView::setModel(model);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    horizontalHeader()->setMinimumSectionSize(1);
    horizontalHeader()->setSectionsClickable(true);
    connect(model, &QAbstractItemModel::modelReset, this, &FittedTable::fit);
    whenRoomChanges(this, [this] { fit(); });
}

QSize FittedTable::minimumSizeHint() const {
    return QSizeF(10 * lineHeight(), 5.5 * lineHeight()).toSize();
}

std::vector<int> FittedTable::columnWidths(double scale, bool breakHeadings) const {
    constexpr int rowsMeasured = 200;
    const QFontMetrics metrics(fontAt(scale));
    const int rows = model()->rowCount();
    std::vector<int> widths;
    for (int column = 0; column < model()->columnCount(); ++column) {
        QString longest;
        for (int row = 0; row < rows; row += 1 + (rows / (rowsMeasured + 1))) {
            const QString text = model()->index(row, column).data().toString();
            longest = text.size() > longest.size() ? text : longest;
        }
        const QString heading = model()->headerData(column, Qt::Horizontal).toString();
        // Another cell of as many characters may be a little wider.
        const int cells = (metrics.horizontalAdvance(longest) * 21 / 20) + scaled(8);
        widths.push_back(std::max(cells, breakHeadings ? widthOnTwoLines(metrics, heading)
                                                       : metrics.horizontalAdvance(heading)) +
                         (2 * scaled(4)) + 2);
    }
    return widths;
}

void FittedTable::fit() {
    const int room = width() - verticalScrollBar()->sizeHint().width();
    std::vector<int> widths = columnWidths(1, false);
    const bool breakHeadings = totalOf(widths) > room;
    double scale = 1;
    if (breakHeadings) {
        scale = totalOf(columnWidths(1, true)) > room ? 0.9 : 1;
        widths = columnWidths(scale, true);
    }
    setTextScale(*this, scale);
    const int line = QFontMetrics(fontAt(scale)).height();
    verticalHeader()->setDefaultSectionSize(line * 3 / 2);
    horizontalHeader()->setFixedHeight(((breakHeadings ? 2 : 1) * line) + scaled(6));
    const int spare = std::max(room - totalOf(widths), 0) / std::max(model()->columnCount(), 1);
    for (int column = 0; const int width : widths) {
        setColumnWidth(column++, width + spare);
    }
    updateGeometries();
}

} // namespace tourlab::ui
