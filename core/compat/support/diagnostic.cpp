#include "core/compat/support/diagnostic.hpp"

namespace tourlab {

void appendCauses(std::span<const Diagnostic> diagnostics, std::vector<std::string>& warnings) {
    for (const Diagnostic& diagnostic : diagnostics) {
        warnings.push_back(
            terminalText({.kind = diagnostic.kind, .arguments = diagnostic.arguments}));
    }
}

} // namespace tourlab
