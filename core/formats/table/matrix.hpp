#pragma once

#include "core/formats/table/proposal.hpp"

namespace tourlab::table {

/// Where the costs of a matrix lie in the rows of a frame. Each row has as many slots as there are
/// rows, and a slot holds a cost, the diagonal, or padding.
struct MatrixForm {
    enum class Part : std::uint8_t { Cost, Diagonal, Padding };

    TableLayout layout = TableLayout::Full;
    bool leftAligned = false;            ///< an upper triangle whose rows all start on the left
    std::vector<std::size_t> columns{};  ///< for each slot, its column in the table
    std::optional<std::size_t> labels{}; ///< the column of the cities' names
    bool byHeading = false; ///< the heading repeats the labels, and other columns may hold anything

    [[nodiscard]] bool hasDiagonal() const {
        return layout != TableLayout::Lower && layout != TableLayout::Upper;
    }
    [[nodiscard]] std::size_t cities() const { return columns.size() + (hasDiagonal() ? 0 : 1); }
    [[nodiscard]] std::size_t from(std::size_t row) const {
        return row + (layout == TableLayout::Lower ? 1 : 0);
    }
    [[nodiscard]] std::size_t to(std::size_t slot) const {
        return slot + (layout == TableLayout::Upper ? 1 : 0);
    }

    [[nodiscard]] std::size_t column(std::size_t row, std::size_t slot) const {
        return columns[leftAligned ? (slot + columns.size() - row) % columns.size() : slot];
    }

    [[nodiscard]] Part part(std::size_t row, std::size_t slot) const {
        if (hasDiagonal() && slot == row) {
            return Part::Diagonal;
        }
        const bool lower = layout == TableLayout::Lower || layout == TableLayout::LowerWithDiagonal;
        return layout == TableLayout::Full || (lower ? slot <= row : slot >= row) ? Part::Cost
                                                                                  : Part::Padding;
    }
};

/// Puts a row's costs into `costs` by slot, with noRoad for a blank or a word such as "inf".
/// Returns why the row does not fit, if it does not.
std::optional<std::string> readMatrixRow(const Frame& frame, const MatrixForm& form,
                                         std::size_t row, const Cells& cells,
                                         std::span<Cost> costs);

/// `missing` is as in ReadOptions. Throws InputError.
Content matrixIn(const Frame& frame, const MatrixForm& form, const std::string& missing);

} // namespace tourlab::table
