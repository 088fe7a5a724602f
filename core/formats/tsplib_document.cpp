#include "core/formats/tsplib_document.hpp"

#include "core/formats/lines.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace tourlab {
namespace {

constexpr auto tsplibSections = std::to_array<std::string_view>(
    {"NODE_COORD_SECTION", "EDGE_WEIGHT_SECTION", "DISPLAY_DATA_SECTION", "TOUR_SECTION",
     "FIXED_EDGES_SECTION", "EDGE_DATA_SECTION", "DEPOT_SECTION", "DEMAND_SECTION"});

constexpr auto tsplibKeywords = std::to_array<std::string_view>(
    {"NAME", "TYPE", "COMMENT", "DIMENSION", "CAPACITY", "EDGE_WEIGHT_TYPE", "EDGE_WEIGHT_FORMAT",
     "EDGE_DATA_FORMAT", "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE"});

/// A line read as "KEY : value". The key is empty if the line does not start with a letter.
struct Heading {
    std::string key{};
    std::string_view value{};
    bool colon = false;
};

Heading headingOf(std::string_view line) {
    line = trimmed(line);
    const std::string initial = upperCase(line.substr(0, 1));
    if (initial < "A" || initial > "Z") {
        return {};
    }
    Heading heading{.key = upperCase(takeWord(line, " \t:="))};
    line = trimmed(line);
    heading.colon = line.starts_with(':') || line.starts_with('=');
    heading.value = trimmed(line.substr(heading.colon ? 1 : 0));
    return heading;
}

std::optional<Excerpt> entryIn(const auto& entries, std::string_view key) {
    const auto found = entries.find(key);
    return found == entries.end() ? std::nullopt : std::optional(found->second);
}

} // namespace

std::optional<Excerpt> WordReader::next() {
    const std::string_view gap = rest_.text.substr(0, rest_.text.find_first_not_of(blanks));
    rest_.line += static_cast<std::size_t>(std::ranges::count(gap, '\n'));
    const std::string_view word = takeWord(rest_.text);
    return word.empty() ? std::nullopt : std::optional(Excerpt{.text = word, .line = rest_.line});
}

std::vector<Excerpt> WordReader::nextLine() {
    std::vector<Excerpt> words;
    for (; words.empty() && !rest_.text.empty(); ++rest_.line) {
        for (const std::string_view word : splitWords(takeLine(rest_.text))) {
            words.push_back({.text = word, .line = rest_.line});
        }
    }
    return words;
}

TsplibDocument::TsplibDocument(std::string_view text, std::string file) : file_(std::move(file)) {
    Excerpt* section = nullptr;
    for (std::size_t number = 1; !text.empty(); ++number) {
        const Excerpt line{.text = takeLine(text), .line = number};
        const Heading heading = headingOf(line.text);
        if (heading.key == "EOF") {
            section = nullptr; // so data after EOF is an error, and is not lost
        } else if (heading.key.ends_with("_SECTION")) {
            if (std::ranges::count(tsplibSections, heading.key) == 0) {
                fail(line, fmt::format("{} is not a TSPLIB section", quote(heading.key)));
            }
            if (sections_.contains(heading.key)) {
                fail(line, fmt::format("a second {}", heading.key));
            }
            section = &sections_[heading.key];
            *section = {.text = heading.value.empty() ? line.text.substr(line.text.size())
                                                      : heading.value,
                        .line = number};
        } else if (heading.colon || std::ranges::count(tsplibKeywords, heading.key) > 0) {
            section = nullptr;
            addKeyword(heading.key, {.text = heading.value, .line = number});
        } else if (section != nullptr) {
            section->text = {std::to_address(section->text.begin()),
                             std::to_address(line.text.end())};
        } else if (const auto stray = trimmed(line.text); !stray.empty() && stray[0] != '#') {
            fail(line, fmt::format("{} is neither a keyword nor in a section", quote(stray)));
        }
    }
}

bool TsplibDocument::recognises(std::string_view text) {
    while (!text.empty()) {
        const Heading heading = headingOf(takeLine(text));
        if (std::ranges::count(tsplibSections, heading.key) > 0 ||
            heading.key == "EDGE_WEIGHT_TYPE" || (heading.key == "DIMENSION" && heading.colon)) {
            return true;
        }
    }
    return false;
}

void TsplibDocument::addKeyword(const std::string& key, const Excerpt& value) {
    if (key == "COMMENT") {
        comments_.push_back(value);
    } else if (const auto [entry, added] = keywords_.emplace(key, value);
               !added && entry->second.text != value.text) {
        fail(value, fmt::format("{} has another value on line {}", key, entry->second.line));
    }
}

std::optional<Excerpt> TsplibDocument::keyword(std::string_view key) const {
    return entryIn(keywords_, key);
}

std::optional<Excerpt> TsplibDocument::section(std::string_view key) const {
    return entryIn(sections_, key);
}

void TsplibDocument::fail(const Excerpt& where, std::string_view cause) const {
    throw InputError(file_, where.line, cause);
}

double TsplibDocument::number(const Excerpt& word) const {
    const auto value = parseReal(word.text);
    if (!value) {
        const bool comma = word.text.find(',') != std::string_view::npos;
        fail(word,
             fmt::format("{} is not a number{}", quote(word.text),
                         comma ? ": TSPLIB has decimal points, and spaces between numbers" : ""));
    }
    return *value;
}

} // namespace tourlab
