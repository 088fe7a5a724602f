#include "core/formats/tour_file.hpp"

#include "core/formats/tsplib_document.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

namespace tourlab {

bool isTourFile(std::string_view text) {
    constexpr std::size_t longestHeader = 1U << 16U;
    return upperCase(text.substr(0, longestHeader)).find("TOUR_SECTION") != std::string::npos;
}

Tour readTour(std::string_view text, const std::string& file, std::size_t cities) {
    const TsplibDocument document(text, file);
    const auto section = document.section("TOUR_SECTION");
    if (!section) {
        throw InputError(file, "TOUR_SECTION is missing, so this is not a TSPLIB tour");
    }
    if (const auto dimension = document.keyword("DIMENSION");
        dimension && parseWhole(dimension->text) != cities) {
        document.fail(*dimension, fmt::format("the tour has DIMENSION {}, but the instance has {} "
                                              "cities",
                                              printable(dimension->text), cities));
    }
    Tour tour;
    std::vector<bool> seen(cities);
    Excerpt last = *section;
    for (WordReader words(*section); const auto word = words.next();) {
        last = *word;
        if (word->text == "-1") {
            break;
        }
        const auto number = parseWhole(word->text);
        if (!number || *number < 1 || *number > cities) {
            document.fail(*word, fmt::format("{} is not a city: the cities are 1 to {}",
                                             quote(word->text), cities));
        }
        const auto city = static_cast<City>(*number - 1);
        if (tour.size() == cities && city == tour.front()) {
            continue; // some programs write the return to the start
        }
        if (seen[city]) {
            document.fail(*word, fmt::format("city {} is repeated", *number));
        }
        seen[city] = true;
        tour.push_back(city);
    }
    if (const auto fault = tourFault(tour, cities)) {
        document.fail(last, *fault);
    }
    rotateToFirstCity(tour);
    return tour;
}

std::string writeTour(const Instance& instance, TourView tour) {
    return fmt::format("NAME : {}.tour\nCOMMENT : Length = {}\nTYPE : TOUR\nDIMENSION : {}\n"
                       "TOUR_SECTION\n{}\n-1\nEOF\n",
                       printable(instance.name()), formatNumber(instance.tourCost(tour)),
                       tour.size(), formatTour(tour, "\n"));
}

} // namespace tourlab
