#include "core/crossover/registry.hpp"

#include "core/support/named.hpp"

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
    return namedIn(crossovers(), "crossover", key);
}

} // namespace tourlab
