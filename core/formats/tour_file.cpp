#include "core/formats/tour_file.hpp"

#include "core/formats/lines.hpp"
#include "core/formats/table/grid.hpp"
#include "core/formats/tsplib_document.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

namespace tourlab {
namespace {

/// A file's cities as they are written, and the number that it gives the first city.
struct Stops {
    std::vector<Excerpt> words{};
    std::uint64_t base = 1;
};

bool hasTourSection(std::string_view text) {
    constexpr std::size_t longestHeader = 1U << 16U;
    return upperCase(text.substr(0, longestHeader)).find("TOUR_SECTION") != std::string::npos;
}

bool isRouteCsv(std::string_view text) {
    const std::string_view heading = text.substr(0, text.find('\n'));
    const auto words = splitWords(heading.substr(0, 40), ",;\t\"");
    return words.size() > 2 && words[0] == "stop" && words[1] == "city" &&
           heading.find("cost_to_next") != std::string_view::npos;
}

std::vector<Excerpt> wordsIn(const Excerpt& excerpt) {
    std::vector<Excerpt> words;
    WordReader reader(excerpt);
    // The longest form of a tour, a list of edges, has three words for each city.
    for (auto word = reader.next(); word && words.size() <= 3 * (maxCities + 1);
         word = reader.next()) {
        words.push_back(*word);
    }
    return words;
}

/// Concorde writes the number of cities on a line, and then the cities from 0. Its linkern writes
/// that number twice, and then a line "from to cost" for each edge in turn.
std::optional<Stops> concordeStops(std::string_view text) {
    const std::vector<Excerpt> heading = WordReader({.text = text, .line = 1}).nextLine();
    const std::uint64_t cities = heading.empty() ? 0 : parseWhole(heading[0].text).value_or(0);
    const bool edges = heading.size() == 2 && heading[1].text == heading[0].text;
    if (cities == 0 || cities > maxCities || (heading.size() > 1 && !edges)) {
        return std::nullopt;
    }
    const std::vector<Excerpt> words = wordsIn({.text = text, .line = 1});
    const std::size_t stride = edges ? 3 : 1;
    const auto isWhole = [](const Excerpt& word) { return parseWhole(word.text).has_value(); };
    if (words.size() != heading.size() + (stride * cities) ||
        2 * std::ranges::count_if(words, isWhole) < std::ssize(words) + 1) {
        return std::nullopt;
    }
    Stops stops{.base = 0};
    for (std::size_t word = heading.size(); word < words.size(); word += stride) {
        if (edges && word > heading.size() && words[word].text != words[word - 2].text) {
            return std::nullopt;
        }
        stops.words.push_back(words[word]);
    }
    const auto isZero = [](const Excerpt& word) { return word.text == "0"; };
    const auto isCount = [&](const Excerpt& word) { return parseWhole(word.text) == cities; };
    // With no city 0 and a city n, it was numbered from 1 by hand.
    stops.base =
        std::ranges::none_of(stops.words, isZero) && std::ranges::any_of(stops.words, isCount) ? 1
                                                                                               : 0;
    return stops;
}

/// numpy writes whole numbers with an exponent.
std::optional<std::uint64_t> cityNumberIn(std::string_view word) {
    const double number = parseReal(word).value_or(-1);
    return number >= 0 && number < 0x1p53 && number == std::floor(number)
               ? std::optional(static_cast<std::uint64_t>(number))
               : std::nullopt;
}

/// What is in the text's one pair of brackets; or the whole, without R's "[1]" before each line.
/// Nothing if there are other brackets, as an array has.
std::optional<std::vector<Excerpt>> linesOfList(std::string_view text) {
    std::vector<Excerpt> lines;
    const bool printedByR = trimmed(text).starts_with("[1] ");
    const std::size_t open = printedByR ? std::string_view::npos : text.find_first_of("[(");
    std::size_t line = 1;
    if (open != std::string_view::npos) {
        if (text.find_first_of("[(", open + 1) != std::string_view::npos) {
            return std::nullopt;
        }
        line += static_cast<std::size_t>(std::ranges::count(text.substr(0, open), '\n'));
        text = text.substr(open + 1, text.find_first_of("])", open) - open - 1);
    }
    for (; !text.empty() && lines.size() <= maxCities + 2; ++line) {
        std::string_view row = takeLine(text);
        row.remove_prefix(printedByR ? row.find(']') + 1 : 0);
        if (!trimmed(row).empty()) {
            lines.push_back({.text = row, .line = line});
        }
    }
    return lines;
}

/// "0 2 1 3", "[1, 3, 2, 4]", "1 -> 3 -> 2 -> 4 -> 1", or a number on each line; perhaps with a
/// label, as in "tour: 1 3 2". Rows of several numbers are a table, unless they are in brackets.
std::optional<Stops> bareStops(std::string_view text) {
    if (hasTourSection(text)) {
        return std::nullopt;
    }
    text = text.substr(0, text.find_last_not_of(blanks) + 1);
    if (text.ends_with(" -1") || text.ends_with("\n-1")) { // as TSPLIB ends a tour
        text.remove_suffix(3);
    }
    const bool bracketed = text.find_first_of("[(") != std::string_view::npos;
    Stops stops;
    for (bool first = true;
         const Excerpt& line : linesOfList(text).value_or(std::vector<Excerpt>())) {
        const std::size_t label = line.text.find_first_of(":=") + 1;
        const auto words = splitWords(line.text.substr(label), " \t,{}->→");
        const bool numbers = std::ranges::all_of(
            words, [](std::string_view word) { return cityNumberIn(word).has_value(); });
        // A heading such as "Path", or a note such as "Length: 73".
        if ((std::exchange(first, false) && !numbers && words.size() == 1) ||
            (label > 0 && words.size() <= 1)) {
            continue;
        }
        if (!numbers || stops.words.size() > maxCities) {
            return std::nullopt;
        }
        for (const std::string_view word : words) {
            stops.base = cityNumberIn(word) == 0 ? 0 : stops.base;
            stops.words.push_back({.text = word, .line = line.line});
        }
    }
    const bool column =
        std::ranges::adjacent_find(stops.words, {}, &Excerpt::line) == stops.words.end();
    const bool list = !stops.words.empty() &&
                      (bracketed || column || stops.words.front().line == stops.words.back().line);
    return list ? std::optional(stops) : std::nullopt;
}

Stops tsplibStops(std::string_view text, const std::string& file, std::size_t cities) {
    const TsplibDocument document(text, file);
    const auto section = document.section("TOUR_SECTION");
    if (!section) {
        throw InputError(file, "TOUR_SECTION is missing, so this is not a TSPLIB tour");
    }
    if (const auto dimension = document.keyword("DIMENSION");
        dimension && parseWhole(dimension->text) != cities) {
        document.fail(*dimension,
                      fmt::format("the tour has DIMENSION {}, but the instance has {} cities",
                                  printable(dimension->text), cities));
    }
    Stops stops{.words = wordsIn(*section)};
    stops.words.erase(std::ranges::find(stops.words, "-1", &Excerpt::text), stops.words.end());
    return stops;
}

Tour tourFrom(const Stops& stops, const std::string& file, std::size_t cities) {
    Tour tour;
    std::vector<bool> seen(cities);
    for (const Excerpt& word : stops.words) {
        const auto number = cityNumberIn(word.text);
        if (!number || *number < stops.base || *number - stops.base >= cities) {
            throw InputError(file, word.line,
                             fmt::format("{} is not a city: the cities are {} to {}",
                                         quote(word.text), stops.base, cities - 1 + stops.base));
        }
        const auto city = static_cast<City>(*number - stops.base);
        if (tour.size() == cities && city == tour.front()) {
            continue; // some programs write the return to the start
        }
        if (seen[city]) {
            throw InputError(file, word.line, fmt::format("city {} is repeated", *number));
        }
        seen[city] = true;
        tour.push_back(city);
    }
    if (const auto fault = tourFault(tour, cities)) {
        throw InputError(file, stops.words.empty() ? 1 : stops.words.back().line, *fault);
    }
    rotateToFirstCity(tour);
    return tour;
}

} // namespace

bool isTourFile(std::string_view text) {
    constexpr std::size_t fewestStops = 4; // three numbers may be one city
    const std::vector<Excerpt> words = bareStops(text).value_or(Stops{}).words;
    std::set<std::uint64_t> cities;
    for (const Excerpt& word : words) {
        cities.insert(
            std::min<std::uint64_t>(cityNumberIn(word.text).value_or(0), words.size() + 1));
    }
    // A list with a few repeated cities still counts as a tour, so that readTour reports the
    // mistake.
    const bool bare = words.size() >= fewestStops && 4 * cities.size() >= 3 * words.size() &&
                      *cities.begin() <= 1;
    return bare || hasTourSection(text) || isRouteCsv(text) || concordeStops(text);
}

Tour readTour(std::string_view text, const std::string& file, std::size_t cities) {
    if (isRouteCsv(text)) {
        const table::Sheet sheet{.text = text};
        const table::Grid grid(sheet, file, text[text.find_first_of(",;\t")]);
        Stops stops;
        for (std::size_t row = 1; row < grid.rows().size(); ++row) {
            stops.words.push_back(
                {.text = grid.cellAt(grid.rows()[row], 1), .line = grid.rows()[row].line});
        }
        return tourFrom(stops, file, cities);
    }
    const auto bare = bareStops(text);
    const auto concorde = concordeStops(text);
    // In a column, a first city can look like Concorde's count.
    if (bare && (!concorde || (concorde->words.size() != cities && bare->words.size() == cities))) {
        return tourFrom(*bare, file, cities);
    }
    if (concorde) {
        if (concorde->words.size() != cities) {
            throw InputError(file, 1,
                             fmt::format("the tour has {} cities, but the instance has {}",
                                         concorde->words.size(), cities));
        }
        return tourFrom(*concorde, file, cities);
    }
    if (const auto first = WordReader({.text = text, .line = 1}).next();
        first && (parseWhole(first->text) || !hasTourSection(text)) &&
        !TsplibDocument::recognises(text)) {
        throw InputError(file, first->line,
                         "this is not a list of cities, a TSPLIB tour, nor a whole Concorde one, "
                         "which gives the number of cities and then each city");
    }
    return tourFrom(tsplibStops(text, file, cities), file, cities);
}

std::string writeTour(const Instance& instance, TourView tour) {
    return fmt::format("NAME : {}.tour\nCOMMENT : Length = {}\nTYPE : TOUR\nDIMENSION : {}\n"
                       "TOUR_SECTION\n{}\n-1\nEOF\n",
                       printable(instance.name()), instance.penalty().text(instance.tourCost(tour)),
                       tour.size(), formatTour(tour, "\n"));
}

} // namespace tourlab
