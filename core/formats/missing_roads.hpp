#pragma once

#include "core/formats/read_options.hpp"
#include "core/problem/road_penalty.hpp"

namespace tourlab {

/// A sentinel is a number, such as -1 or 999999, that a file writes for a missing road. TSPLIB's
/// numbers are costs by definition, so there a large one must be far larger to count as a sentinel.
enum class MatrixSource : std::uint8_t { Table, Tsplib };

/// A TSPLIB comment, which is written where a cost would otherwise be taken for a sentinel.
inline constexpr std::string_view everyNumberIsACost = "Every number is a cost";

/// The numbers in a matrix that stand for missing roads.
struct Sentinels {
    std::vector<Cost> taken{};      ///< each of these means no road
    std::optional<Cost> doubtful{}; ///< may mean no road, but is kept as a cost
};

/// `missing` is as in ReadOptions; if it is empty, this looks for -1, for numbers that dwarf all
/// the others, and for zeros. The diagonal must hold zeros.
Sentinels findSentinels(std::span<const Cost> costs, std::size_t cities, const std::string& missing,
                        MatrixSource source);

/// Replaces each sentinel in `costs` with noRoad. It warns of a doubtful one, and of those that
/// were `guessed`, unless they are too large to be anything else.
void applySentinels(const Sentinels& sentinels, std::span<Cost> costs, const std::string& file,
                    bool guessed, std::vector<Diagnostic>& warnings);

/// Whether a negative number may be a sentinel, and so is no error.
bool mayBeSentinel(Cost cost, const std::string& missing);

} // namespace tourlab
