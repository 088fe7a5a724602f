#include "core/evolution/setting_table.hpp"

#include "core/crossover/registry.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>

namespace tourlab {
namespace {

/// At 12 bytes each (a parent, a child and a mutant), 2.4 GB.
constexpr std::uint64_t maxPopulationCities = 200'000'000;

struct Words {
    std::string_view key;
    std::string_view label;
    std::string_view help;
};

enum class When : std::uint8_t { AtStart, Live };

/// `field` leads from a Settings, const or not, to the member.
template <class Value, class Range, class Field>
Setting plainSetting(Words words, Range range, When when, Field field) {
    return {.key = words.key,
            .label = words.label,
            .help = words.help,
            .domain = std::move(range),
            .live = when == When::Live,
            .get = [field](const Settings& all) { return Value{std::invoke(field, all)}; },
            .assign =
                [field](Settings& all, const SettingValue& value) {
                    auto& member = std::invoke(field, all);
                    member = static_cast<std::remove_reference_t<decltype(member)>>(
                        std::get<Value>(value));
                }};
}

/// For an enumeration or a bool, whose values `options` follow in order.
template <class Field>
Setting optionSetting(Words words, const SettingOptions& options, When when, Field field) {
    return {.key = words.key,
            .label = words.label,
            .help = words.help,
            .domain = options,
            .live = when == When::Live,
            .get =
                [=](const Settings& all) {
                    return std::string(
                        options.at(static_cast<std::size_t>(std::invoke(field, all))).key);
                },
            .assign =
                [=](Settings& all, const SettingValue& value) {
                    const auto found = std::ranges::find(options, std::get<std::string>(value),
                                                         &SettingOption::key);
                    auto& member = std::invoke(field, all);
                    member = static_cast<std::remove_reference_t<decltype(member)>>(
                        found - options.begin());
                }};
}

SettingOptions crossoverOptions() {
    SettingOptions options;
    for (const CrossoverInfo& info : crossovers()) {
        options.push_back({.key = info.key, .label = info.name, .help = info.idea});
    }
    return options;
}

using Whole = std::uint64_t;

std::vector<Setting> paperSettings() {
    return {
        plainSetting<std::string>(
            {"crossover", "Crossover", "The operator that makes a child from two parents"},
            crossoverOptions(), When::AtStart, &Settings::crossover),
        plainSetting<Whole>(
            {"population", "Population", "How many tours live, and are bred, in each generation"},
            WholeRange{2, 100'000}, When::Live, &Settings::population),
        plainSetting<double>({"crossover_rate", "Crossover rate",
                              "The chance that a pair is crossed; otherwise its first parent "
                              "passes on"},
                             RealRange{0, 1, 0.05}, When::Live, &Settings::crossoverRate),
        plainSetting<double>({"mutation_rate", "Mutation rate", "The chance of a mutation"},
                             RealRange{0, 1, 0.01}, When::Live, &Settings::mutationRate),
        optionSetting(
            {"mutation_scope", "Rate applies",
             "Whether the mutation rate applies once to a tour or to each of its cities"},
            {{"tour", "per tour", "Each tour has that chance of one mutation."},
             {"gene", "per gene",
              "Each city of each tour has that chance, so a long tour is mutated far more."}},
            When::Live, &Settings::mutationScope),
        plainSetting<Whole>({"generations", "Generations", "The generation at which a run ends"},
                            WholeRange{0, 1'000'000'000}, When::Live, &Settings::generations),
        plainSetting<Whole>({"seed", "Seed", "Decides every random choice: one seed, one result"},
                            WholeRange{0, std::numeric_limits<Whole>::max()}, When::AtStart,
                            &Settings::seed),
    };
}

std::vector<Setting> variationSettings() {
    return {
        optionSetting({"mutation", "Mutation",
                       "What a mutation does; mixed is an inversion or a segment move, and near is "
                       "one of those that joins near cities"},
                      {{"swap", "swap", "Two cities change places."},
                       {"insertion", "insertion", "One city moves to another place in the tour."},
                       {"inversion", "inversion",
                        "A stretch of the tour is reversed, which replaces only two edges."},
                       {"segment", "segment move",
                        "A stretch of the tour moves elsewhere, in the same direction."},
                       {"scramble", "scramble", "The cities of one stretch are shuffled."},
                       {"mixed", "mixed", "An inversion or a segment move, with even chances."},
                       {"near", "near",
                        "An inversion or a segment move that joins cities near to each other."}},
                      When::Live, &Settings::mutation),
        optionSetting(
            {"mutation_target", "Mutate",
             "Which tours are mutated; the mate is a copy of parent 2, just before it is crossed"},
            {{"survivors", "survivors",
              "The tours that have survived, at the end of the generation, as in the paper."},
             {"mate", "the mate", "A copy of parent 2, just before it is crossed."},
             {"children", "children",
              "Each child, before survival, so that a harmful mutation dies at once."}},
            When::Live, &Settings::mutationTarget),
        plainSetting<Whole>(
            {"brood", "Brood", "How many children a pair has, of which the best is kept"},
            WholeRange{1, 1'000}, When::Live, &Settings::brood),
        optionSetting(
            {"local_search", "Local search", "The moves that improve each child"},
            {{"none", "none", "Children stay as crossover and mutation made them."},
             {"2opt", "2-opt",
              "Reverses stretches of the child for as long as that helps. It undoes crossings."},
             {"oropt", "Or-opt",
              "Moves one, two or three cities elsewhere for as long as that helps."},
             {"3opt", "3-opt",
              "Lets two neighbouring stretches change places for as long as that helps."},
             {"all", "all three", "Tries 2-opt, Or-opt and 3-opt until none of them helps."}},
            When::Live, [](auto& all) -> auto& { return all.search.moves; }),
        plainSetting<Whole>(
            {"neighbours", "Neighbours",
             "How many cities count as near to each, for local search and near mutation"},
            WholeRange{1, NeighbourLists::longest}, When::Live,
            [](auto& all) -> auto& { return all.search.neighbours; }),
    };
}

std::vector<Setting> populationSettings() {
    return {
        optionSetting(
            {"selection", "Selection", "How the mating pool is filled; everyone is each tour once"},
            {{"remainder", "remainder",
              "A tour's share is in proportion to 1 / cost. One that is due 1.4 copies gets one "
              "for certain, and a second with a chance of 0.4."},
             {"roulette", "roulette",
              "The same shares, but each place is a new spin of a wheel, so luck counts for more."},
             {"rank", "rank",
              "Only the order of costs counts: the best tour is due two copies, and the worst "
              "none."},
             {"tournament", "tournament",
              "Each place goes to the cheapest of a few tours drawn at random."},
             {"everyone", "everyone", "Each tour gets one copy, so selection favours none."}},
            When::Live, &Settings::selection),
        plainSetting<Whole>({"tournament_size", "Contestants",
                             "How many tours contest each place in tournament selection"},
                            WholeRange{1, 100}, When::Live, &Settings::tournamentSize),
        optionSetting(
            {"survival", "Survival",
             "Who lives on: the cheapest, those of distinct costs, the children, or each "
             "parent's better child, chosen by cost or by entropy"},
            {{"plus", "μ + λ",
              "Parents (μ) and children (λ) are ranked together, and the cheaper half live on."},
             {"distinct", "μ + λ distinct",
              "The same, but a tour that repeats another's cost goes to the back, which keeps the "
              "population varied."},
             {"generational", "generational",
              "The children replace their parents, except for the few best parents, the elites."},
             {"parent", "child or parent",
              "Each child competes only with its own parent 1, and replaces it if it is cheaper."},
             {"entropy", "entropy",
              "Each child competes with its own parent 1. Of a pair's children, the one that is "
              "kept saves the most cost for the least loss of variety."}},
            When::Live, &Settings::survival),
        plainSetting<Whole>(
            {"elites", "Elites",
             "How many of the best parents outlive generational survival; all but one at most"},
            WholeRange{0, 100'000}, When::Live, &Settings::elites),
        optionSetting(
            {"start", "Start",
             "The first tours; improved is random tours after 2-opt, or after 3-opt if asymmetric"},
            {{"random", "random", "Each of the first tours visits the cities in a random order."},
             {"nearest", "nearest city",
              "Each starts at a random city, and always goes on to the nearest unvisited one."},
             {"improved", "improved", "Random tours, each improved by local search."},
             {"lk", "Lin-Kernighan",
              "Random tours, each improved by chains of exchanges among the most promising "
              "edges."}},
            When::AtStart, &Settings::start),
        plainSetting<Whole>(
            {"restart_after", "Restart after",
             "Generations without improvement before the population is made anew; 0 is never"},
            WholeRange{0, 1'000'000'000}, When::Live, &Settings::restartAfter),
    };
}

std::vector<Setting> stageSettings() {
    return {
        plainSetting<Whole>({"patience", "Patience",
                             "Generations without a new best that end a stage of EAX, besides one "
                             "for every five tours; 0 is the rule of Nagata and Kobayashi"},
                            WholeRange{0, 1'000'000}, When::Live, &Settings::patience),
        plainSetting<Whole>({"largest_population", "Grow up to",
                             "When staged EAX has converged, it starts again with its best tour "
                             "and twice as many, up to this number"},
                            WholeRange{0, 100'000}, When::Live, &Settings::largestPopulation),
    };
}

Setting rowFor(const OperatorSetting& own) {
    Setting row{.key = own.key,
                .label = own.label,
                .help = own.help,
                .domain = WholeRange{own.least, own.most},
                .live = true,
                .get = [&own](const Settings& all) { return Whole{own.in(all.crossoverOptions)}; },
                .assign =
                    [&own](Settings& all, const SettingValue& value) {
                        own.set(all.crossoverOptions,
                                static_cast<std::uint32_t>(std::get<Whole>(value)));
                    },
                .inPaper = own.inPaper};
    if (own.variants.empty()) {
        return row;
    }
    SettingOptions options;
    for (const Variant& variant : own.variants) {
        options.push_back({.key = variant.key, .label = variant.label, .help = variant.help});
    }
    row.domain = options;
    row.get = [&own](const Settings& all) {
        return std::string(own.variants[own.in(all.crossoverOptions)].key);
    };
    row.assign = [&own](Settings& all, const SettingValue& value) {
        const auto found =
            std::ranges::find(own.variants, std::get<std::string>(value), &Variant::key);
        own.set(all.crossoverOptions, static_cast<std::uint32_t>(found - own.variants.begin()));
    };
    return row;
}

std::vector<Setting> makeSettingTable() {
    std::vector<Setting> table = paperSettings();
    for (const std::vector<Setting>& group : {populationSettings(), variationSettings()}) {
        for (const Setting& setting : group) {
            table.emplace_back(setting).inPaper = false;
        }
    }
    // Rows are the columns of exported files, so their order must not change: an operator's setting
    // with a field in CrossoverOptions has a fixed place, and all others go at the end.
    for (const CrossoverInfo& info : crossovers()) {
        for (const OperatorSetting& own : info.settings) {
            const std::string_view next = own.inPaper ? "generations" : "brood";
            table.insert(own.readField != nullptr ? std::ranges::find(table, next, &Setting::key)
                                                  : table.end(),
                         rowFor(own));
        }
    }
    for (const Setting& setting : stageSettings()) {
        table.emplace_back(setting).inPaper = false;
    }
    return table;
}

bool isAddedOperator(const Setting& setting, std::string_view key) {
    return setting.key == "crossover" && addedCrossover(key) != nullptr;
}

bool allows(const Setting& setting, const SettingValue& value) {
    if (const auto* range = std::get_if<WholeRange>(&setting.domain)) {
        const auto* whole = std::get_if<std::uint64_t>(&value);
        return whole != nullptr && *whole >= range->least && *whole <= range->most;
    }
    if (const auto* range = std::get_if<RealRange>(&setting.domain)) {
        const auto* real = std::get_if<double>(&value);
        return real != nullptr && *real >= range->least && *real <= range->most;
    }
    const auto* key = std::get_if<std::string>(&value);
    return key != nullptr && (std::ranges::count(std::get<SettingOptions>(setting.domain), *key,
                                                 &SettingOption::key) > 0 ||
                              isAddedOperator(setting, *key));
}

[[noreturn]] void refuseValue(const Setting& setting, std::string_view text) {
    throw InputError(
        Diagnostic{.kind = Diagnostic::Kind::SettingRefused,
                   .arguments = {std::string(setting.key), setting.domainInWords(), quote(text)}});
}

std::optional<SettingValue> readValue(const Setting& setting, std::string_view text) {
    if (std::holds_alternative<WholeRange>(setting.domain)) {
        return parseWhole(text);
    }
    if (std::holds_alternative<RealRange>(setting.domain)) {
        return parseReal(text);
    }
    for (const SettingOption& option : std::get<SettingOptions>(setting.domain)) {
        if (upperCase(option.key) == upperCase(text)) {
            return std::string(option.key);
        }
    }
    return isAddedOperator(setting, text) ? std::optional<SettingValue>(std::string(text))
                                          : std::nullopt;
}

} // namespace

void Setting::set(Settings& settings, const SettingValue& value) const {
    if (!allows(*this, value)) {
        refuseValue(*this, formatSetting(value));
    }
    assign(settings, value);
}

SettingValue Setting::parse(std::string_view text) const {
    const auto value = readValue(*this, trimmed(text));
    if (!value || !allows(*this, *value)) {
        refuseValue(*this, text);
    }
    return *value;
}

std::string Setting::flag() const {
    std::string flag = "--" + std::string(key);
    std::ranges::replace(flag, '_', '-');
    return flag;
}

std::string Setting::domainInWords() const {
    if (const auto* range = std::get_if<WholeRange>(&domain)) {
        return fmt::format("a whole number from {} to {}", range->least, range->most);
    }
    if (const auto* range = std::get_if<RealRange>(&domain)) {
        return fmt::format("a number from {} to {}", range->least, range->most);
    }
    std::vector<std::string> keys;
    for (const SettingOption& option : std::get<SettingOptions>(domain)) {
        keys.emplace_back(option.key);
    }
    return listInWords(keys, "or");
}

std::span<const Setting> settingTable() {
    static const std::vector<Setting> table = makeSettingTable();
    return table;
}

const Setting& settingNamed(std::string_view key) {
    const auto table = settingTable();
    const auto found = std::ranges::find(table, key, &Setting::key);
    if (found == table.end()) {
        throw InputError(fmt::format("there is no setting {}", quote(key)));
    }
    return *found;
}

const CrossoverInfo* ownerOf(const Setting& setting) {
    for (const CrossoverInfo& info : crossovers()) {
        if (std::ranges::count(info.settings, setting.key, &OperatorSetting::key) > 0) {
            return &info;
        }
    }
    return nullptr;
}

bool hasEffect(const Setting& setting, const Settings& settings) {
    const std::string_view key = setting.key;
    if (const CrossoverInfo* owner = ownerOf(setting)) {
        const auto chosen =
            std::ranges::find(crossovers(), settings.crossover, &CrossoverInfo::key);
        return chosen != crossovers().end() &&
               (owner == &*chosen || owner == &chosen->method(settings.crossoverOptions));
    }
    if (key == "patience" || key == "largest_population") {
        const CrossoverInfo& info = crossoverNamed(settings.crossover);
        // A patience also changes what counts as progress towards a restart.
        return (info.stages != nullptr && info.stages(settings.crossoverOptions)) ||
               (key == "patience" && settings.restartAfter > 0);
    }
    return (key != "tournament_size" || settings.selection == Selection::Tournament) &&
           (key != "elites" || settings.survival == Survival::Generational) &&
           (key != "neighbours" || settings.search.moves != SearchMoves::None ||
            settings.mutation == Mutation::Near);
}

std::string formatSetting(const SettingValue& value) {
    return std::visit([](const auto& held) { return fmt::format("{}", held); }, value);
}

std::string settingInWords(const Setting& setting, const Settings& settings) {
    if (setting.key == "crossover") {
        return std::string(crossoverNamed(settings.crossover).name);
    }
    return setting.flag().substr(2) + ' ' + formatSetting(setting.get(settings));
}

std::vector<const Setting*> differences(const Settings& one, const Settings& other) {
    std::vector<const Setting*> rows;
    for (const Setting& setting : settingTable()) {
        if (setting.get(one) != setting.get(other)) {
            rows.push_back(&setting);
        }
    }
    return rows;
}

void checkSettings(const Settings& settings, std::size_t cities) {
    for (const Setting& setting : settingTable()) {
        if (const SettingValue value = setting.get(settings); !allows(setting, value)) {
            refuseValue(setting, formatSetting(value));
        }
    }
    if (std::uint64_t{settings.population} * cities > maxPopulationCities) {
        throw InputError(fmt::format("a population of {} does not fit the memory budget: with {} "
                                     "cities it can be at most {}",
                                     settings.population, cities, maxPopulationCities / cities));
    }
}

std::uint32_t mostToursFor(std::size_t cities) {
    return static_cast<std::uint32_t>(maxPopulationCities / cities);
}

void checkChange(const Settings& from, const Settings& to, std::size_t cities) {
    checkSettings(to, cities);
    for (const Setting* setting : differences(from, to)) {
        if (!setting->live) {
            throw InputError(fmt::format("{} cannot change during a run", setting->key));
        }
    }
}

} // namespace tourlab
