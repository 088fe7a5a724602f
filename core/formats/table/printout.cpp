#include "core/formats/cell_values.hpp"
#include "core/formats/lines.hpp"
#include "core/formats/table/sources.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tourlab::table {
namespace {

struct PrintedLine {
    std::size_t number = 0;
    std::vector<std::string_view> words{};
};

using Block = std::vector<PrintedLine>;

/// "3" for R's "[3,]" and "[,3]".
std::optional<std::string_view> indexOfR(std::string_view word) {
    if (word.size() < 4 || !((word.starts_with("[,") && word.ends_with(']')) ||
                             (word.starts_with('[') && word.ends_with(",]")))) {
        return std::nullopt;
    }
    const std::string_view digits = word.substr(word[1] == ',' ? 2 : 1, word.size() - 3);
    return parseWhole(digits) ? std::optional(digits) : std::nullopt;
}

/// A printout, cut into blocks of columns.
class Printout {
public:
    explicit Printout(std::string_view text) {
        for (std::size_t number = 1; !text.empty(); ++number) {
            const std::string_view line = takeLine(text);
            if (PrintedLine printed{.number = number, .words = splitWords(line)};
                !printed.words.empty()) {
                add(std::move(printed), line.front() == ' ');
            }
        }
    }

    [[nodiscard]] bool needsRewriting() const {
        return fromMatlab_ || fromR_ || (blocks_.size() > 1 && blocksAgree());
    }

    [[nodiscard]] Sheet rewritten() const {
        const bool joins = blocksAgree();
        SheetWriter writer;
        for (const Block& block : std::span(blocks_).first(joins ? 1 : blocks_.size())) {
            for (std::size_t row = 0; row < block.size(); ++row) {
                writer.startRow(block[row].number);
                write(block[row].words, writer);
                for (const Block& next : std::span(blocks_).subspan(joins ? 1 : blocks_.size())) {
                    write(std::span(next[row].words)
                              .subspan(
                                  fromMatlab_ || row == 0 ? 0 : labelLength(next[row], block[row])),
                          writer);
                }
            }
        }
        Sheet sheet = std::move(writer).finish("a printout");
        sheet.form += joins && blocks_.size() > 1
                          ? fmt::format(", joined with {} more block{} of columns",
                                        blocks_.size() - 1, blocks_.size() > 2 ? "s" : "")
                          : "";
        sheet.form += factor_.empty() ? "" : fmt::format(", times 1{}", factor_);
        sheet.separator = ' ';
        sheet.leftOut = leftOut_;
        return sheet;
    }

private:
    void add(PrintedLine line, bool indented) {
        std::vector<std::string_view>& words = line.words;
        if (words.size() == 2 && words[1] == "*" && words[0].starts_with("1.0e") &&
            parseReal(words[0])) {
            factor_ = words[0].substr(3);
            fromMatlab_ = true;
            return;
        }
        if (words.size() >= 2 && (words[0] == "Columns" || words[0] == "Column") &&
            words[1].front() <= '9' && words[1].front() >= '1' &&
            (words.size() == 2 || words[2] == "through" || words[2] == "and")) {
            fromMatlab_ = true;
            blocks_.emplace_back();
            return;
        }
        if (words.back() == "=" || words[0] == ">" || words[0] == ">>" || words[0] == ">>>" ||
            (words[0].starts_with('[') && words.back() == "columns]")) {
            leftOut_.push_back(line.number);
            return;
        }
        // In R and pandas, only a heading starts with blanks.
        const bool heading =
            !fromMatlab_ && indented && (!indexOfR(words[0]) || words[0][1] == ',');
        if (blocks_.empty() || (heading && !blocks_.back().empty())) {
            blocks_.emplace_back();
        }
        std::erase(words, "\\");
        for (std::string_view& word : words) {
            fromR_ = fromR_ || indexOfR(word);
            word = indexOfR(word).value_or(word);
        }
        if (!words.empty()) {
            blocks_.back().push_back(std::move(line));
        }
    }

    /// How many words of `line` are the row's label: the first, and any further words that `first`,
    /// the same row in the first block, has too.
    static std::size_t labelLength(const PrintedLine& line, const PrintedLine& first) {
        std::size_t length = 1;
        while (length < std::min(line.words.size(), first.words.size()) &&
               line.words[length] == first.words[length] &&
               kindOf(line.words[length]) == CellKind::Word) {
            ++length;
        }
        return length;
    }

    [[nodiscard]] bool blocksAgree() const {
        const auto label = [](const PrintedLine& line) { return line.words.front(); };
        return !blocks_.empty() && std::ranges::all_of(blocks_, [&](const Block& block) {
            const Block& first = blocks_.front();
            return block.size() == first.size() &&
                   (fromMatlab_ ||
                    (block.size() > 2 &&
                     std::ranges::equal(std::span(block).subspan(1), std::span(first).subspan(1),
                                        {}, label, label)));
        });
    }

    void write(std::span<const std::string_view> words, SheetWriter& writer) const {
        for (const std::string_view word : words) {
            // Appending the factor as an exponent avoids the rounding of a multiplication.
            writer.addCells(parseReal(word) ? std::string(word).append(factor_)
                                            : std::string(word));
        }
    }

    std::vector<Block> blocks_;
    std::vector<std::size_t> leftOut_;
    std::string_view factor_; ///< MATLAB's common factor, such as "e+03"
    bool fromMatlab_ = false;
    bool fromR_ = false;
};

} // namespace

std::optional<Sheet> printoutIn(std::string_view text) {
    constexpr std::size_t longestPrintout = 16U << 20U; // nobody copies more from a console
    if (text.size() > longestPrintout || text.find("  ") == std::string_view::npos) {
        return std::nullopt;
    }
    const Printout printout(text);
    return printout.needsRewriting() ? std::optional(printout.rewritten()) : std::nullopt;
}

} // namespace tourlab::table
