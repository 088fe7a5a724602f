#include "core/crossover/registry.hpp"

#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

namespace tourlab {

// Each is defined in its operator's own file.
// NOLINTBEGIN(readability-redundant-declaration): a unity build has seen the definitions
CrossoverInfo scxInfo();
CrossoverInfo erxInfo();
CrossoverInfo gnxInfo();
CrossoverInfo pmxInfo();
CrossoverInfo oxInfo();
CrossoverInfo cxInfo();
CrossoverInfo bcscxInfo();
CrossoverInfo eaxInfo();
// NOLINTEND(readability-redundant-declaration)

std::span<const CrossoverInfo> crossovers() {
    static const std::vector<CrossoverInfo> all{scxInfo(), erxInfo(), gnxInfo(),   pmxInfo(),
                                                oxInfo(),  cxInfo(),  bcscxInfo(), eaxInfo()};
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
