#include "ui/widgets/row_table.hpp"

#include "ui/widgets/controls.hpp"

#include <QHeaderView>

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

namespace tourlab::ui {
namespace {

class RowTable : public QTableView {
protected:
    /// Called whenever the size, the font or the rows change.
    void updateGeometries() override {
        if (model() != nullptr && !std::exchange(fitting_, true)) {
            verticalHeader()->setDefaultSectionSize(fontMetrics().height() * 3 / 2);
            std::vector<int> widths;
            widths.reserve(static_cast<std::size_t>(model()->columnCount()));
            for (int column = 0; column < model()->columnCount(); ++column) {
                widths.push_back(std::max(sizeHintForColumn(column),
                                          horizontalHeader()->sectionSizeHint(column)));
            }
            // A last column that stretches is prose, and takes whatever room the others leave.
            const bool endsInProse = horizontalHeader()->stretchLastSection();
            const int room = viewport()->width();
            const int spare = std::max(room - std::reduce(widths.begin(), widths.end()), 0);
            for (int column = 0; const int width : widths) {
                setColumnWidth(column++, endsInProse ? std::min(width, room / 4)
                                                     : width + (spare / model()->columnCount()));
            }
            fitting_ = false;
        }
        QTableView::updateGeometries();
    }

private:
    bool fitting_ = false;
};

} // namespace

QTableView* makeRowTable(const char* id, const QString& name, QAbstractItemModel* model) {
    auto* table = new RowTable;
    describe(table, id, name, {});
    table->setProperty("role", "rows");
    table->setModel(model);
    table->setShowGrid(false);
    table->setWordWrap(false);
    table->setTabKeyNavigation(false);
    table->setSelectionBehavior(QTableView::SelectRows);
    table->setSelectionMode(QTableView::SingleSelection);
    table->setHorizontalScrollMode(QTableView::ScrollPerPixel);
    table->verticalHeader()->hide();
    table->verticalHeader()->setMinimumSectionSize(1);
    table->horizontalHeader()->setResizeContentsPrecision(50);
    return table;
}

} // namespace tourlab::ui
