#pragma once

#include "core/crossover/crossover_info.hpp"

#include <span>
#include <string_view>

namespace tourlab {

/// Every operator and control, the paper's three first. An operator's index decides its colour.
std::span<const CrossoverInfo> crossovers();

/// The operators of one Heritage.
struct CrossoverGroup {
    std::string_view title;
    std::string_view idea;
    std::vector<const CrossoverInfo*> operators{};
};

/// As menus list them.
std::vector<CrossoverGroup> crossoverGroups();

/// Makes an operator known by its key, though not listed. Settings name their operator by key
/// alone, so it becomes known to the whole process, and must last as long as that.
void addCrossover(const CrossoverInfo& info);

/// Null if none was added under this key.
const CrossoverInfo* addedCrossover(std::string_view key);

/// Throws InputError, listing the operators, if none has this key. Case is ignored.
const CrossoverInfo& crossoverNamed(std::string_view key);

} // namespace tourlab
