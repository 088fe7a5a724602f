#pragma once

#include "core/support/input_error.hpp"

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace tourlab {

enum class ColumnRole : std::uint8_t { Skip, Name, X, Y, Z, Latitude, Longitude };

/// What the user says about a file. Whatever is left out is worked out from its content.
struct ReadOptions {
    std::vector<ColumnRole> columns{}; ///< from the left; any further columns are skipped
    bool matrix = false;               ///< the table holds costs, not coordinates
    std::optional<char> separator{};   ///< ' ' is any run of blanks
    std::optional<char> decimalMark{};
    std::optional<std::size_t> firstLine{}; ///< of the cities, from 1
    std::optional<std::size_t> lastLine{};
    std::string encoding{}; ///< as iconv names it, such as "windows-1250"
    bool exact = false;     ///< true lengths in place of TSPLIB's rounded Euclidean ones

    bool operator==(const ReadOptions&) const = default;
};

// Each takes the text of the flag of its name, and throws InputError if that is not valid.
void parseColumns(std::string_view text, ReadOptions& options);
void parseSeparator(std::string_view text, ReadOptions& options);
void parseDecimal(std::string_view text, ReadOptions& options);
void parseLines(std::string_view text, ReadOptions& options);

/// ReadOptions as the command line spells them, for storing: each flag's name without its dashes,
/// and its text. "exact" has the text "true". What is left at its default has no entry.
using ReadFlags = std::map<std::string, std::string>;

ReadFlags flagsOf(const ReadOptions& options);

/// The inverse of flagsOf. Throws InputError for an unknown name, or text that is not valid.
ReadOptions readOptionsFrom(const ReadFlags& flags);

/// A table that can be read in more than one way, until ReadOptions settle it.
class TableDoubt : public InputError {
public:
    explicit TableDoubt(const Diagnostic& diagnostic)
        : InputError(diagnostic), remedyLength_(terminalAdvice(diagnostic).size()) {}

    /// `remedy` follows the cause in what().
    TableDoubt(std::string_view file, std::size_t line, const std::string& cause,
               const std::string& remedy)
        : InputError(file, line, cause + "; " + remedy), remedyLength_(remedy.size()) {}

    /// what(), up to its advice.
    [[nodiscard]] std::string_view withoutRemedy() const {
        const std::string_view whole = what();
        return whole.substr(0, whole.size() - (remedyLength_ > 0 ? remedyLength_ + 2 : 0));
    }

private:
    std::size_t remedyLength_;
};

} // namespace tourlab
