#include "core/formats/tour_file.hpp"

#include "core/formats/cell_grid.hpp"
#include "core/formats/tsplib_document.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

#include <algorithm>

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
    // A list of edges has three words for each city, and nothing has more.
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
    if (words.size() != heading.size() + (stride * cities)) {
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
        const auto number = parseWhole(word.text);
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
    return hasTourSection(text) || isRouteCsv(text) || concordeStops(text);
}

Tour readTour(std::string_view text, const std::string& file, std::size_t cities) {
    if (isRouteCsv(text)) {
        const CellGrid grid(text, file, {.decimalMark = '.'});
        Stops stops;
        for (std::size_t row = 1; row < grid.rows().size(); ++row) {
            stops.words.push_back({.text = grid.rows()[row][1], .line = grid.rows()[row].line});
        }
        return tourFrom(stops, file, cities);
    }
    if (const auto stops = concordeStops(text)) {
        if (stops->words.size() != cities) {
            throw InputError(file, 1,
                             fmt::format("the tour has {} cities, but the instance has {}",
                                         stops->words.size(), cities));
        }
        return tourFrom(*stops, file, cities);
    }
    if (const auto first = WordReader({.text = text, .line = 1}).next();
        first && parseWhole(first->text)) {
        throw InputError(file, first->line,
                         "this is neither a TSPLIB tour nor a whole Concorde one, which gives the "
                         "number of cities and then each city");
    }
    return tourFrom(tsplibStops(text, file, cities), file, cities);
}

std::string writeTour(const Instance& instance, TourView tour) {
    return fmt::format("NAME : {}.tour\nCOMMENT : Length = {}\nTYPE : TOUR\nDIMENSION : {}\n"
                       "TOUR_SECTION\n{}\n-1\nEOF\n",
                       printable(instance.name()), formatNumber(instance.tourCost(tour)),
                       tour.size(), formatTour(tour, "\n"));
}

} // namespace tourlab
