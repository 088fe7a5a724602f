#include "core/stepping/exercise.hpp"

#include "core/crossover/registry.hpp"
#include "core/stepping/mutation_steps.hpp"
#include "core/stepping/other_readings.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>

// A code, such as PMX-F2K-7RD-9XC, is the operator's key and nine symbols: one for the size, one
// for the variant, four for the serial number, and three that check all the rest.
namespace tourlab {
namespace {

/// No two look alike, and there is no vowel with which to spell a word.
constexpr std::string_view codeSymbols = "23456789CDFHJKMNPRTVWXY";
constexpr std::size_t symbolsInCode = 9;
constexpr std::size_t serialSymbols = 4;
constexpr std::size_t checkSymbols = 3;
/// The size is always a letter, so a code that is cut short is not taken for a number of 0.3.0.
constexpr std::size_t firstSizeSymbol = codeSymbols.find('C');
/// Read as a number in base 23, a code is a multiple of this prime. One wrong character, or a swap
/// of neighbours, changes that number by a product of smaller factors, and so is always noticed.
constexpr std::uint32_t checkPrime = 12'107;
/// The variant's symbol holds the settings' values in this base. The last setting may exceed it.
constexpr std::uint32_t variantBase = 5;

std::string inSymbols(std::size_t value, std::size_t length) {
    std::string symbols(length, ' ');
    for (; length > 0; value /= codeSymbols.size()) {
        symbols[--length] = codeSymbols[value % codeSymbols.size()];
    }
    return symbols;
}

/// Their value in base 23, modulo `modulus`. Any other character has a value above the symbols'.
std::uint32_t valueOfSymbols(std::string_view symbols, std::uint32_t modulus = exerciseSerials) {
    std::size_t value = 0;
    for (const char symbol : symbols) {
        const std::size_t digit = std::min(codeSymbols.find(symbol),
                                           codeSymbols.size() + static_cast<unsigned char>(symbol));
        value = ((value * codeSymbols.size()) + digit) % modulus;
    }
    return static_cast<std::uint32_t>(value);
}

std::optional<CrossoverOptions> optionsOfVariant(const CrossoverInfo& info, std::size_t variant) {
    CrossoverOptions options;
    for (const OperatorSetting& setting : info.settings) {
        const bool last = &setting == &info.settings.back();
        const std::size_t value = last ? variant : variant % variantBase;
        variant = last ? 0 : variant / variantBase;
        if (value < setting.least ||
            value > (setting.variants.empty() ? setting.most : setting.variants.size() - 1)) {
            return std::nullopt;
        }
        setting.set(options, static_cast<std::uint32_t>(value));
    }
    return variant == 0 ? std::optional(options) : std::nullopt;
}

/// The number of the variant, and its options without the settings of other operators.
std::pair<std::size_t, CrossoverOptions> variantOfOptions(const CrossoverInfo& info,
                                                          const CrossoverOptions& options) {
    for (std::size_t variant = 0; variant < codeSymbols.size(); ++variant) {
        const std::optional<CrossoverOptions> own = optionsOfVariant(info, variant);
        if (own && std::ranges::all_of(info.settings, [&](const OperatorSetting& setting) {
                return setting.in(*own) == setting.in(options);
            })) {
            return {variant, *own};
        }
    }
    throw InputError(fmt::format("no exercise's code can hold these settings of {}", info.name));
}

/// In upper case, split at blanks and at the dashes and punctuation that people put in a code.
std::vector<std::string> wordsOfCode(std::string_view code) {
    std::string text = upperCase(code);
    for (const std::string_view gap : {"\u00A0", "\u2011", "\u2013", "\u2014", "EXERCISE"}) {
        for (std::size_t at = 0; (at = text.find(gap, at)) != std::string::npos;) {
            text.replace(at, gap.size(), " ");
        }
    }
    const std::vector<std::string_view> words = splitWords(text, " \t\r\n-,.");
    return {words.begin(), words.end()};
}

std::string runTogether(std::span<const std::string> words) {
    std::string text;
    for (const std::string& word : words) {
        text += word;
    }
    return text;
}

bool spellsName(std::string_view spelling, std::string_view name) {
    return spelling == runTogether(wordsOfCode(name));
}

/// One-way costs from 1 to 99, like the paper's.
Problem randomCosts(std::size_t cities, Random random, const std::string& name) {
    std::vector<Cost> costs(cities * cities);
    for (Cost& cost : costs) {
        cost = static_cast<Cost>(1 + random.below(99));
    }
    return {.instance = std::make_shared<const Instance>(
                Instance::fromMatrix(cities, std::move(costs), {.name = name}))};
}

/// Writes down what chance decides.
Exercise exerciseOfWalk(std::string code, Problem problem, const Walkthrough& walk) {
    Exercise exercise{
        .code = std::move(code), .problem = std::move(problem), .setup = walk.setup(), .given = {}};
    exercise.setup.script = walk.trace().choices;
    if (const auto index = walk.stepDrawing(ChoiceKind::Cut)) {
        exercise.given.cuts = walk.drawnAt(*index);
    }
    if (const auto index = walk.stepDrawing(ChoiceKind::Position)) {
        exercise.given.positions = walk.drawnAt(*index);
    }
    return exercise;
}

/// The exercise that 0.3.0 printed under an operator's name, with any variant, and a number.
std::optional<Exercise> numberedExercise(std::string_view name, std::uint64_t number,
                                         const CrossoverOptions& options) {
    for (const CrossoverInfo& info : crossovers()) {
        for (const CrossoverCase& variant :
             variantsOf({.crossover = std::string(info.key), .options = options})) {
            if (spellsName(name, info.key) || spellsName(name, info.name) ||
                spellsName(name, variantName(variant))) {
                const Problem problem = randomExerciseFor(info, number);
                CrossoverCase setup = randomCase(problem, info.key, number);
                setup.options = variant.options;
                return exerciseOfWalk(fmt::format("{} {}", variantName(setup), number), problem,
                                      Walkthrough(setup));
            }
        }
    }
    return std::nullopt;
}

std::optional<Exercise> decodedExercise(std::string_view code) {
    if (code.size() <= symbolsInCode || valueOfSymbols(code, checkPrime) != 0) {
        return std::nullopt;
    }
    const std::string_view key = code.substr(0, code.size() - symbolsInCode);
    const std::string_view symbols = code.substr(key.size());
    const std::size_t size = codeSymbols.find(symbols[0]);
    if (symbols.find_first_not_of(codeSymbols) != std::string_view::npos ||
        size < firstSizeSymbol) {
        return std::nullopt;
    }
    for (const std::span<const CrossoverInfo> kind : {crossovers(), steppedMutations()}) {
        for (const CrossoverInfo& info : kind) {
            const auto options = optionsOfVariant(info, codeSymbols.find(symbols[1]));
            if (options && spellsName(key, info.key)) {
                return codedExercise(info, *options, size - firstSizeSymbol + fewestExerciseCities,
                                     valueOfSymbols(symbols.substr(2, serialSymbols)));
            }
        }
    }
    return std::nullopt;
}

} // namespace

Exercise codedExercise(const CrossoverInfo& info, const CrossoverOptions& options,
                       std::size_t cities, std::uint32_t serial) {
    if (info.scripted() || (info.heritage == Heritage::Control && !info.mutates)) {
        throw InputError(fmt::format("{} has no rule of its own to set as homework", info.name));
    }
    if (cities < fewestExerciseCities || cities > mostExerciseCities) {
        throw InputError(fmt::format("an exercise has from {} to {} cities", fewestExerciseCities,
                                     mostExerciseCities));
    }
    const auto [variant, ownOptions] = variantOfOptions(info, options);
    const std::string key = upperCase(info.key);
    std::string symbols = inSymbols(cities - fewestExerciseCities + firstSizeSymbol, 1) +
                          inSymbols(variant, 1) + inSymbols(serial, serialSymbols);
    const std::uint32_t excess =
        valueOfSymbols(key + symbols + inSymbols(0, checkSymbols), checkPrime);
    symbols += inSymbols((checkPrime - excess) % checkPrime, checkSymbols);
    const std::string code = fmt::format("{}-{}-{}-{}", key, symbols.substr(0, 3),
                                         symbols.substr(3, 3), symbols.substr(6));

    const Problem problem = info.needsCosts()
                                ? randomCosts(cities, Random(serial).fork(1), "exercise " + code)
                                : madeUpProblem(cities);
    CrossoverCase setup = randomCase(problem, info.key, serial);
    setup.options = ownOptions;
    setup.script.clear();
    setup.costsMadeUp = !info.needsCosts();
    if (!info.needsCosts()) { // the rules that read costs start from city 1
        Random turns = Random(serial).fork(2);
        for (Tour& parent : setup.parents) {
            std::ranges::rotate(parent,
                                parent.begin() + static_cast<std::ptrdiff_t>(turns.below(cities)));
        }
    }
    return exerciseOfWalk(code, problem, Walkthrough(setup));
}

Exercise exerciseWithCode(std::string_view code, std::string_view usualOperator) {
    return exerciseWithCode(code, usualOperator, {});
}

Exercise exerciseWithCode(std::string_view code, std::string_view usualOperator,
                          const CrossoverOptions& usualOptions) {
    constexpr std::uint64_t highestNumber = 1'999'999; // 0.3.0's sets began below a million
    const std::vector<std::string> words = wordsOfCode(code);
    if (words.empty()) {
        throw InputError("the exercise's code is missing");
    }
    std::optional<Exercise> exercise = decodedExercise(runTogether(words));
    if (const auto number = parseWhole(words.back());
        !exercise && number && *number <= highestNumber) {
        const std::string name = words.size() > 1
                                     ? runTogether(std::span(words).first(words.size() - 1))
                                     : runTogether(wordsOfCode(usualOperator));
        exercise = numberedExercise(name, *number, usualOptions);
        if (!exercise && words.size() == 1) {
            throw InputError(
                fmt::format("exercise {0} needs its crossover, as in \"PMX {0}\"", *number));
        }
    }
    if (!exercise) {
        throw InputError(fmt::format("{} is not an exercise's code: check it against the sheet",
                                     quote(trimmed(code))));
    }
    return *exercise;
}

} // namespace tourlab
