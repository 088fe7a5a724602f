#pragma once

#include "core/stepping/walkthrough.hpp"
#include "ui/paint/theme.hpp"

#include <QPainter>
#include <QRectF>
#include <QString>

namespace tourlab::ui {

struct TableCell {
    enum class Look : std::uint8_t {
        Plain,
        Faint,      ///< plays no part in the step
        Struck,     ///< crossed out, since the city has been visited
        InRow,      ///< in the row that the step is about
        Considered, ///< offered in this step
        Taken,      ///< chosen in this step
        Kept,       ///< part of the child, or chosen in another step
    };

    QString text{};
    Look look = Look::Plain;
    Origin origin = Origin::Both;
};

/// A table that goes with a step. Cells are made on demand, so its size costs nothing.
class StepTable {
public:
    explicit StepTable(Moment moment) : moment_(std::move(moment)) {}
    virtual ~StepTable() = default;

    [[nodiscard]] virtual QString title() const = 0;
    [[nodiscard]] virtual std::size_t rows() const { return moment_.walk->instance().size(); }
    /// Unless overridden, a row is a city.
    [[nodiscard]] virtual QString rowName(std::size_t row) const;
    [[nodiscard]] virtual std::size_t columns() const = 0;
    [[nodiscard]] virtual QString columnName(std::size_t column) const = 0;
    [[nodiscard]] virtual TableCell cell(std::size_t row, std::size_t column) const = 0;

    /// What should be in view: a row, and the columns that matter most first.
    [[nodiscard]] virtual std::optional<std::size_t> focusRow() const {
        return moment_.step().current;
    }
    [[nodiscard]] virtual std::vector<std::size_t> focusColumns() const { return {}; }

protected:
    [[nodiscard]] const Moment& moment() const { return moment_; }

private:
    Moment moment_;
};

/// Null if there are no costs to show.
std::unique_ptr<StepTable> costTable(const Moment& moment);

/// The table that the operator itself works from; null if it has none but the costs.
std::unique_ptr<StepTable> operatorTable(const Moment& moment);

void paintTableCell(QPainter& painter, const QRectF& box, const TableCell& cell,
                    const Theme& theme);

/// The widest text of the cells near the table's focus, or of its columns' names.
double widestCell(const StepTable& table, const QFont& font);

/// As much of a table as fits, around its focus.
void paintTable(QPainter& painter, const QRectF& area, const StepTable& table, const Theme& theme);

} // namespace tourlab::ui
