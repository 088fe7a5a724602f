#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <stdexcept>
#include <vector>

// For the declarations that core/CMakeLists.txt lists, such as the mutations.
namespace tourlab {

struct CrossoverInfo;
struct MutationInfo;
struct SelectionInfo;
struct SolverInfo;

// The build generates these from the lists.
std::vector<CrossoverInfo> listedCrossovers();
std::vector<MutationInfo> listedMutations();
std::vector<SelectionInfo> listedSelections();
std::vector<SolverInfo> listedSolvers();

/// Gives a value of the enumeration `Value` to each declaration that has none. Those values lie
/// above any enumerator's, and are never stored in a file.
template <class Value, class Info>
std::vector<Info> numbered(std::vector<Info> infos) {
    for (std::uint8_t next = 128; Info & info : infos) {
        info.value = info.value.value_or(static_cast<Value>(next++));
    }
    return infos;
}

template <class Info, class Value>
const Info& withValue(std::span<const Info> infos, Value value) {
    const auto found = std::ranges::find(infos, value, &Info::value);
    if (found == infos.end()) {
        throw std::out_of_range("a setting holds a value that its enumeration does not have");
    }
    return *found;
}

} // namespace tourlab
