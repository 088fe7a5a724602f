#pragma once

#include "core/compat/formats/table_body.hpp"

namespace tourlab {

/// Where a cost matrix lies in a table.
struct MatrixShape {
    std::optional<std::size_t> labels;
    std::vector<std::size_t> columns; ///< for each city, the column of the costs of going to it
};

/// A matrix with a column whose cells all stand in the heading too.
std::optional<MatrixShape> labelledMatrix(const TableBody& body);

/// Nothing unless the rows, after any column of labels, are a square or a triangle. A small table
/// of coordinates can be square too, so unless it is `known` to be a matrix, a small one must have
/// a diagonal that is all alike.
std::optional<MatrixShape> squareMatrix(const TableBody& body, bool known);

/// If one triangle is wholly empty, it mirrors the other. Throws InputError.
Instance readMatrix(const TableBody& body, const MatrixShape& shape);

} // namespace tourlab
