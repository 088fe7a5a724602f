#include "core/formats/table/literal.hpp"

#include "core/formats/lines.hpp"
#include "core/formats/table/headings.hpp"
#include "core/formats/table/sheet.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <utility>

namespace tourlab::table {
namespace {

constexpr std::string_view openers = "[({";
constexpr std::string_view closers = "])}";
constexpr std::size_t deepestBracket = 12;

/// Whether a word starts with an ASCII character past the digits, as letters and '_' are.
bool startsLikeName(std::string_view word) {
    const auto first = static_cast<unsigned char>(word.front());
    return first > '9' && first < 0x80;
}

class LiteralParser {
public:
    LiteralParser(std::string_view text, const std::string& file) : rest_(text), file_(file) {
        open_.push_back({.literal = {.line = 1, .bracketed = true}});
    }

    std::optional<Literal> parse() {
        while (!rest_.empty()) {
            if (!step()) {
                return std::nullopt;
            }
        }
        addPendingValue();
        if (open_.size() > 1 && open_[1].closer != ')' && open_[1].startsValue) {
            throw InputError(file_, open_[1].literal.line,
                             "a bracket opens here and never closes; is the file cut short?");
        }
        open_.front().literal.lastLine = line_;
        return open_.size() == 1 ? std::optional(std::move(open_.front().literal)) : std::nullopt;
    }

private:
    struct Open {
        Literal literal;
        char closer = 0;
        bool startsValue = false; ///< it starts its line, or follows a key
        bool call = false;        ///< as in float("inf")
    };

    std::vector<Literal>& items() { return open_.back().literal.items; }

    /// Consumes one token. False if the brackets do not match, or lie too deep.
    bool step() {
        const char letter = rest_.front();
        if (letter == '#' || letter == '%' || rest_.starts_with("//")) {
            rest_.remove_prefix(std::min(rest_.find('\n'), rest_.size()));
        } else if (const std::size_t kind = openers.find(letter); kind != std::string_view::npos) {
            return open(closers[kind]);
        } else if (closers.find(letter) != std::string_view::npos) {
            return close();
        } else if (std::string_view(" \t\n,;:=").find(letter) != std::string_view::npos) {
            takeSeparator();
        } else {
            addPendingValue();
            pending_ = (letter == '"' || letter == '\'') ? takeString() : takeWord();
            afterComma_ = false;
        }
        return true;
    }

    void takeSeparator() {
        const char sign = rest_.front();
        rest_.remove_prefix(1);
        adjoining_ = false;
        if (sign == ':' || sign == '=') {
            // In {(0, 1): 14}, the value goes in the same row as the pair before it.
            joinsBracket_ =
                !pending_ && sign == ':' && !items().empty() && items().back().bracketed;
            key_ = std::exchange(pending_, {}).value_or("");
        } else if (sign != ' ' && sign != '\t') {
            addPendingValue();
            // MATLAB ends a row with a semicolon or a line end. In other languages, a comma before
            // the line end continues the row.
            seriesIsOver_ = seriesIsOver_ || sign == ';' ||
                            (sign == '\n' && (!afterComma_ || open_.size() == 1));
            afterComma_ = sign == ',';
            line_ += sign == '\n' ? 1 : 0;
        }
    }

    std::optional<std::string> takeWord() {
        const std::string_view word = rest_.substr(0, rest_.find_first_of(" \t\n,;:=[](){}"));
        rest_.remove_prefix(word.size());
        adjoining_ = true;
        if (word == "..." || word == "…") {
            if (seriesIsOver_ || !trimmed(rest_.substr(0, rest_.find('\n'))).empty() ||
                open_.size() != 2) {
                throw InputError(file_, line_, abbreviatedPrintout);
            }
            // In MATLAB, dots at the end of a line continue the row on the next.
            takeLine(rest_);
            ++line_;
            return std::nullopt;
        }
        // np.inf, math.nan, sys.maxsize, INT_MAX and the like.
        const bool namesInfinity = startsLikeName(word) &&
                                   word.find_first_of("._") != std::string_view::npos &&
                                   headingIs(word, "INF INFINITY NAN MAXSIZE MAX");
        return std::string(namesInfinity ? "inf" : word);
    }

    std::string takeString() {
        const char quoteMark = rest_.front();
        std::size_t end = 1;
        while (end < rest_.size() && rest_[end] != quoteMark && rest_[end] != '\n') {
            end += rest_[end] == '\\' && end + 1 < rest_.size() && rest_[end + 1] != '\n' ? 2U : 1U;
        }
        std::string inner(rest_.substr(1, end - 1));
        rest_.remove_prefix(end + (end < rest_.size() && rest_[end] == quoteMark ? 1 : 0));
        adjoining_ = false;
        if (inner.find('\\') != std::string::npos) {
            if (const auto json = nlohmann::json::parse('"' + inner + '"', nullptr, false);
                json.is_string()) {
                return json.get<std::string>();
            }
        }
        return inner;
    }

    void addPendingValue() {
        if (const auto value = std::exchange(pending_, {})) {
            addCells(escapedCell(*value));
        }
    }

    void addCells(const std::string& cells) {
        if (std::exchange(joinsBracket_, false)) {
            items().back().items.push_back({.line = line_, .cells = cells, .lastLine = line_});
        } else if (seriesIsOver_ || !key_.empty() || items().empty() || items().back().bracketed ||
                   !items().back().key.empty()) {
            items().push_back(
                {.line = line_, .key = std::exchange(key_, {}), .cells = cells, .lastLine = line_});
        } else {
            items().back().cells.append("\t").append(cells);
            items().back().lastLine = line_;
        }
        seriesIsOver_ = false;
    }

    bool open(char closer) {
        // The name in np.array(…) or Point(…) is dropped, but the one in A(1, 2) may be a city's.
        const bool startsValue = !key_.empty() || (seriesIsOver_ && !pending_);
        const bool call = closer == ')' && adjoining_ && pending_ && startsLikeName(*pending_);
        if (call && (open_.size() > 1 || !key_.empty())) {
            pending_.reset();
        }
        addPendingValue();
        rest_.remove_prefix(1);
        open_.push_back(
            {.literal = {.line = line_, .key = std::exchange(key_, {}), .bracketed = true},
             .closer = closer,
             .startsValue = startsValue,
             .call = call});
        seriesIsOver_ = true;
        joinsBracket_ = adjoining_ = false;
        return open_.size() <= deepestBracket;
    }

    bool close() {
        addPendingValue();
        if (rest_.front() != open_.back().closer) {
            return false;
        }
        rest_.remove_prefix(1);
        Open closed = std::move(open_.back());
        open_.pop_back();
        closed.literal.lastLine = line_;
        const std::vector<Literal>& inner = closed.literal.items;
        joinsBracket_ = adjoining_ = seriesIsOver_ = afterComma_ = false;
        key_.clear();
        if (closed.call && inner.size() == 1 && !inner[0].bracketed &&
            inner[0].cells.find('\t') == std::string::npos) {
            key_ = closed.literal.key;
            addCells(inner[0].cells);
        } else {
            items().push_back(std::move(closed.literal));
        }
        return true;
    }

    std::string_view rest_;
    const std::string& file_;
    std::size_t line_ = 1;
    std::vector<Open> open_;
    std::optional<std::string> pending_; ///< a value, unless a colon follows
    std::string key_;
    bool adjoining_ = false; ///< nothing has come since the pending word
    bool seriesIsOver_ = true;
    bool afterComma_ = false;
    bool joinsBracket_ = false;
};

} // namespace

std::optional<Literal> parseLiteral(std::string_view text, const std::string& file) {
    return LiteralParser(text, file).parse();
}

} // namespace tourlab::table
