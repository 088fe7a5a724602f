#include "core/compat/formats/decode.hpp"
#include "core/compat/formats/table.hpp"
#include "core/compat/formats/tsplib.hpp"
#include "core/compat/formats/tsplib_sections.hpp"
#include "core/compat/support/diagnostic.hpp"
#include "core/formats/table/choice.hpp"

namespace tourlab {

Instance readTable(std::string_view text, const std::string& file, const ReadOptions& options,
                   std::vector<Diagnostic>& warnings) {
    Reading reading = table::chooseReading(table::Tables::inText(text, file, options), file);
    warnings.insert(warnings.end(), reading.warnings.begin(), reading.warnings.end());
    return std::move(reading.instance);
}

Instance readTable(std::string_view text, const std::string& file, const ReadOptions& options,
                   std::vector<std::string>& warnings) {
    std::vector<Diagnostic> diagnostics;
    Instance instance = readTable(text, file, options, diagnostics);
    appendCauses(diagnostics, warnings);
    return instance;
}

Instance readTable(std::string_view text, const std::string& file) {
    std::vector<Diagnostic> ignored;
    return readTable(text, file, {}, ignored);
}

std::string decodeText(std::string bytes, std::string_view file, const std::string& encoding,
                       std::vector<std::string>& warnings) {
    std::vector<Diagnostic> diagnostics;
    std::string text = decodeText(std::move(bytes), file, encoding, diagnostics);
    appendCauses(diagnostics, warnings);
    return text;
}

Instance readTsplib(std::string_view text, const std::string& file,
                    std::vector<std::string>& warnings) {
    std::vector<Diagnostic> diagnostics;
    Instance instance = readTsplib(text, file, diagnostics);
    appendCauses(diagnostics, warnings);
    return instance;
}

std::vector<Cost> readWeights(const TsplibDocument& document, const Excerpt& section,
                              std::size_t cities) {
    return readRoads(document, section, cities, "none");
}

TableDoubt::TableDoubt(std::string_view file, std::size_t line, const std::string& cause,
                       const std::string& remedy)
    : InputError(file, line, cause + "; " + remedy), remedyLength_(remedy.size()) {}

std::string_view TableDoubt::withoutRemedy() const {
    const std::size_t advice = remedyLength_ + terminalAdvice(diagnostic()).size();
    const std::string_view whole = what();
    return whole.substr(0, whole.size() - (advice > 0 ? advice + 2 : 0));
}

} // namespace tourlab
