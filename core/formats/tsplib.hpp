#pragma once

#include "core/problem/instance.hpp"
#include "core/support/diagnostic.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace tourlab {

/// Reads a TSPLIB .tsp or .atsp file from decoded text. Throws InputError with `file`, the line and
/// the cause. What is readable but doubtful is added to `warnings`.
///
/// Comments of the form "COMMENT : CITY 3 Lisbon" name the cities.
Instance readTsplib(std::string_view text, const std::string& file,
                    std::vector<Diagnostic>& warnings);

/// The same, where `missing` is as in ReadOptions. "inf" and its like always mean no road.
Instance readTsplib(std::string_view text, const std::string& file, const std::string& missing,
                    std::vector<Diagnostic>& warnings);

/// "berlin52" from "data/berlin52.tsp.gz".
std::string instanceNameOf(std::string_view file);

/// Whether the points are so close together that rounding leaves almost nothing of the distances.
bool roundingSwampsCosts(const Instance& instance);

} // namespace tourlab
