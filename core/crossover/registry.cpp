#include "core/crossover/registry.hpp"

#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

namespace tourlab {

// Each is defined in its operator's own file.
CrossoverInfo scxInfo();
CrossoverInfo erxInfo();
CrossoverInfo gnxInfo();

std::span<const CrossoverInfo> crossovers() {
    static const std::vector<CrossoverInfo> all{scxInfo(), erxInfo(), gnxInfo()};
    return all;
}

const CrossoverInfo& crossoverNamed(std::string_view key) {
    std::vector<std::string> keys;
    for (const CrossoverInfo& info : crossovers()) {
        if (upperCase(info.key) == upperCase(key)) {
            return info;
        }
        keys.emplace_back(info.key);
    }
    throw InputError(
        fmt::format("crossover must be {}, not {}", listInWords(keys, "or"), quote(key)));
}

} // namespace tourlab
