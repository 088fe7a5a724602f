#include "core/problem/city_labels.hpp"

#include "core/problem/instance.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <set>

namespace tourlab {
namespace {

constexpr bool isAsciiDigit(char character) {
    return character >= '0' && character <= '9';
}

constexpr bool isAsciiLetter(char character) {
    return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
}

bool isLetterLabel(std::string_view word) {
    return !word.empty() && word.size() <= 3 && isAsciiLetter(word.front()) &&
           std::ranges::all_of(word, [](char character) {
               return isAsciiLetter(character) || isAsciiDigit(character);
           });
}

bool labelBefore(const std::string& one, const std::string& other) {
    return one.size() != other.size() ? one.size() < other.size() : one < other;
}

/// A typed tour, split into words that are not yet matched to cities.
struct TypedWords {
    std::vector<std::string> words;
    std::vector<std::uint32_t> bars;
};

std::vector<std::string> cityWordsIn(std::string text) {
    for (std::size_t at = 0; (at = text.find("→", at)) != std::string::npos;) {
        text.replace(at, std::string_view("→").size(), " ");
    }
    std::vector<std::string> words;
    for (const std::string_view word : splitWords(text, " \t\r\n,;()[]{}'\">")) {
        if (word.size() > 1 && word[0] == '-' && isAsciiDigit(word[1])) {
            words.emplace_back(word); // a negative number, to be refused
            continue;
        }
        for (const std::string_view part : splitWords(word, "-")) {
            words.emplace_back(part);
        }
    }
    return words;
}

TypedWords splitTyped(std::string_view text) {
    text = trimmed(text);
    text.remove_suffix(text.ends_with('.') ? 1 : 0);
    std::vector<std::vector<std::string>> stretches;
    for (std::size_t from = 0; from <= text.size();) {
        const std::size_t bar = std::min(text.find('|', from), text.size());
        stretches.push_back(cityWordsIn(std::string(text.substr(from, bar - from))));
        from = bar + 1;
    }
    // With nothing but bars between them, the cities are single characters, as in "AB|CD|E".
    const bool runTogether = std::ranges::all_of(stretches, [](const auto& words) {
        return words.empty() ||
               (words.size() == 1 && (std::ranges::all_of(words[0], isAsciiDigit) ||
                                      std::ranges::all_of(words[0], isAsciiLetter)));
    });
    TypedWords typed;
    for (const std::vector<std::string>& words : stretches) {
        for (const std::string& word : words) {
            const std::size_t length = runTogether ? 1 : word.size();
            for (std::size_t at = 0; at < word.size(); at += length) {
                typed.words.push_back(word.substr(at, length));
            }
        }
        typed.bars.push_back(static_cast<std::uint32_t>(typed.words.size()));
    }
    typed.bars.pop_back();
    return typed;
}

std::string citiesThatAre(std::string_view state, TourView cities, const CityLabels& labels) {
    return fmt::format(fmt::runtime(cities.size() == 1 ? "city {} is {}" : "cities {} are {}"),
                       labels.inWords(cities), state);
}

/// Whether the last word only repeats the first, as in "1-3-2-1".
bool returnsHome(std::span<const std::string> words) {
    return words.size() > 3 && upperCase(words.front()) == upperCase(words.back());
}

/// Why `words` are not a tour. If they are one, it returns nothing and fills `tour`.
std::optional<std::string> readWords(std::span<const std::string> words, const CityLabels& labels,
                                     std::size_t cities, Tour& tour) {
    std::vector<std::uint32_t> counts(cities);
    std::string unknownWord;
    tour.clear();
    if (words.size() == cities + 1 && returnsHome(words)) {
        words = words.first(cities);
    }
    for (const std::string& word : words) {
        if (const auto city = labels.cityCalled(word, cities)) {
            ++counts[tour.emplace_back(*city)];
        } else if (unknownWord.empty()) {
            unknownWord = fmt::format("{} is not a city: the cities are {}", quote(word),
                                      labels.range(cities));
        }
    }
    Tour repeated;
    Tour missing;
    for (City city = 0; city < cities; ++city) {
        if (counts[city] != 1) {
            (counts[city] == 0 ? missing : repeated).push_back(city);
        }
    }
    std::vector<std::string> faults;
    if (!repeated.empty()) {
        faults.push_back(citiesThatAre("repeated", repeated, labels));
    }
    if (!missing.empty()) {
        faults.push_back(citiesThatAre("missing", missing, labels));
    }
    if (faults.empty()) {
        return unknownWord.empty() ? std::nullopt : std::optional(unknownWord);
    }
    return unknownWord + (unknownWord.empty() ? "" : "; ") + listInWords(faults);
}

/// The cities that a typed tour implies: their labels, and how many there are.
struct CitySet {
    CityLabels labels;
    std::size_t cities;
};

CitySet citySetOf(const std::vector<std::string>& words) {
    std::set<std::string> letters;
    std::size_t lettered = 0;
    for (const std::string& word : words) {
        if (isLetterLabel(word)) {
            letters.insert(word);
            ++lettered;
        }
    }
    if (2 * lettered > words.size()) {
        return {CityLabels::fromLetters({letters.begin(), letters.end()}), letters.size()};
    }
    const bool zero =
        std::ranges::any_of(words, [](const std::string& word) { return parseWhole(word) == 0U; });
    return {zero ? CityLabels::fromZero() : CityLabels(),
            words.size() - (returnsHome(words) ? 1 : 0)};
}

/// Takes the cities from a parent that is a valid tour by itself; if both are, from the longer.
CitySet citySetOfBoth(const std::array<TypedWords, 2>& typed) {
    std::optional<CitySet> valid;
    Tour tour;
    for (const TypedWords& parent : typed) {
        const CitySet citySet = citySetOf(parent.words);
        if (!readWords(parent.words, citySet.labels, citySet.cities, tour) &&
            (!valid || citySet.cities > valid->cities)) {
            valid = citySet;
        }
    }
    return valid.value_or(citySetOf(typed[0].words));
}

} // namespace

CityLabels CityLabels::fromZero() {
    CityLabels labels;
    labels.firstNumber_ = 0;
    return labels;
}

CityLabels CityLabels::fromLetters(std::vector<std::string> words) {
    std::ranges::sort(words, labelBefore);
    if (const auto bad = std::ranges::find_if_not(words, isLetterLabel); bad != words.end()) {
        throw InputError(quote(*bad) + " is not a letter with up to two more letters or digits");
    }
    if (const auto twice = std::ranges::adjacent_find(words); twice != words.end()) {
        throw InputError(fmt::format("city {} is repeated", *twice));
    }
    CityLabels labels;
    labels.letters_ = std::move(words);
    return labels;
}

std::string CityLabels::operator()(City city) const {
    return letters_.empty() ? std::to_string(city + firstNumber_) : letters_.at(city);
}

std::string CityLabels::list(TourView cities, std::string_view separator) const {
    std::string text;
    for (const City city : cities) {
        text.append(text.empty() ? "" : separator).append((*this)(city));
    }
    return text;
}

std::string CityLabels::inWords(TourView cities) const {
    const std::size_t shown = cities.size() <= 9 ? cities.size() : 8;
    std::vector<std::string> words;
    for (const City city : cities.first(shown)) {
        words.push_back((*this)(city));
    }
    if (shown < cities.size()) {
        words.push_back(std::to_string(cities.size() - shown) + " more");
    }
    return listInWords(words);
}

std::string CityLabels::range(std::size_t cities) const {
    if (!letters_.empty()) {
        return inWords(identityTour(letters_.size()));
    }
    return fmt::format("{} to {}", firstNumber_, cities + firstNumber_ - 1);
}

std::optional<City> CityLabels::cityCalled(std::string_view word, std::size_t cities) const {
    if (letters_.empty()) {
        const auto number = parseWhole(word);
        if (!number || *number < firstNumber_ || *number - firstNumber_ >= cities) {
            return std::nullopt;
        }
        return static_cast<City>(*number - firstNumber_);
    }
    auto found = std::ranges::lower_bound(letters_, std::string(word), labelBefore);
    if (found == letters_.end() || *found != word) {
        found = std::ranges::find(letters_, upperCase(word),
                                  [](const std::string& label) { return upperCase(label); });
    }
    const auto city = static_cast<City>(found - letters_.begin());
    return found != letters_.end() && city < cities ? std::optional(city) : std::nullopt;
}

TypedParents readParents(std::string_view first, std::string_view second,
                         std::optional<std::size_t> cities) {
    const std::array typed{splitTyped(first), splitTyped(second)};
    const auto refuse = [](std::size_t parent, const std::string& cause) {
        throw InputError(
            InputError(cause).diagnostic().within(fmt::format("parent {}", parent + 1)));
    };
    for (std::size_t parent = 0; parent < typed.size(); ++parent) {
        if (typed.at(parent).words.empty()) {
            refuse(parent, "it has no cities");
        }
        if (typed.at(parent).words.size() > maxCities) {
            refuse(parent, fmt::format("a tour can have at most {} cities", maxCities));
        }
    }
    const CitySet citySet = citySetOfBoth(typed);
    if (cities && !citySet.labels.letters().empty() && citySet.cities != *cities) {
        throw InputError(fmt::format("the parents have {} cities, but the instance has {}",
                                     citySet.cities, *cities));
    }
    TypedParents parents{.labels = citySet.labels,
                         .cuts = typed[typed[0].bars.empty() ? 1 : 0].bars};
    for (std::size_t parent = 0; parent < typed.size(); ++parent) {
        if (const auto fault =
                readWords(typed.at(parent).words, citySet.labels, cities.value_or(citySet.cities),
                          parents.tours.at(parent))) {
            refuse(parent, *fault);
        }
    }
    if (!typed[1].bars.empty() && typed[1].bars != parents.cuts) {
        refuse(1, "its bars are not where parent 1 has them");
    }
    return parents;
}

Tour readLabelledTour(std::string_view text, const CityLabels& labels, std::size_t cities) {
    Tour tour;
    if (const auto fault = readWords(splitTyped(text).words, labels, cities, tour)) {
        throw InputError(*fault);
    }
    return tour;
}

std::vector<std::uint32_t> readNumbers(std::string_view text) {
    std::vector<std::uint32_t> numbers;
    if (upperCase(trimmed(text)) == "NONE") {
        return numbers;
    }
    for (const std::string_view word : splitWords(text, " \t,;()[]")) {
        const auto number = parseWhole(word);
        if (!number || *number > maxCities) {
            throw InputError(
                fmt::format("{} is not a whole number from 0 to {}", quote(word), maxCities));
        }
        numbers.push_back(static_cast<std::uint32_t>(*number));
    }
    return numbers;
}

} // namespace tourlab
