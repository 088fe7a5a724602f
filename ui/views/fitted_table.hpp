#pragma once

#include <QTableView>

#include <vector>

namespace tourlab::ui {

/// A read-only table of rows whose columns fill its width. Short of room, it first breaks headings
/// over two lines, then makes its text a little smaller, and only then scrolls sideways.
class FittedTable : public QTableView {
    Q_OBJECT

public:
    FittedTable(const char* id, const QString& name, QAbstractItemModel* model);

    /// Room for the headings and two rows.
    [[nodiscard]] QSize minimumSizeHint() const override;

private:
    void fit();
    [[nodiscard]] std::vector<int> columnWidths(double scale, bool breakHeadings) const;
};

} // namespace tourlab::ui
