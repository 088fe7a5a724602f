#pragma once

#include "core/problem/tour.hpp"

#include <array>

namespace tourlab {

/// What someone calls the cities: numbers from 1, numbers from 0, or letters.
class CityLabels {
public:
    CityLabels() = default;
    static CityLabels fromZero();
    /// Different words, in any order. City 1 is the first by length and then by alphabet. Throws
    /// InputError for a word that is not a letter and up to two more letters or digits.
    static CityLabels fromLetters(std::vector<std::string> words);

    [[nodiscard]] std::string operator()(City city) const;
    [[nodiscard]] std::string list(TourView cities, std::string_view separator = ", ") const;
    /// "1, 2 and 3"; a long list ends in "and 12 more".
    [[nodiscard]] std::string inWords(TourView cities) const;
    /// "1 to 7"
    [[nodiscard]] std::string range(std::size_t cities) const;
    /// Letters match in either case.
    [[nodiscard]] std::optional<City> cityCalled(std::string_view word, std::size_t cities) const;

    [[nodiscard]] std::uint32_t firstNumber() const { return firstNumber_; }
    /// Empty for numbers.
    [[nodiscard]] const std::vector<std::string>& letters() const { return letters_; }

    bool operator==(const CityLabels&) const = default;

private:
    std::uint32_t firstNumber_ = 1;
    std::vector<std::string> letters_;
};

/// Two tours as someone typed them, neither of them rotated to start at city 1.
struct TypedParents {
    std::array<Tour, 2> tours{};
    CityLabels labels{};
    /// Where bars stand, as in "1 2 | 3 4 | 5": how many cities lie before each.
    std::vector<std::uint32_t> cuts{};
};

// These take "1 2 3", "[0, 1, 2]", "A-B-C" and "ABC" alike. They throw InputError, naming the
// cities that are repeated, missing or unknown.

/// The labels follow from the text, and so does the number of cities unless it is given.
TypedParents readParents(std::string_view first, std::string_view second,
                         std::optional<std::size_t> cities = {});

Tour readLabelledTour(std::string_view text, const CityLabels& labels, std::size_t cities);

/// Reads whole numbers such as "3,7". "none" is no numbers. Throws InputError.
std::vector<std::uint32_t> readNumbers(std::string_view text);

} // namespace tourlab
