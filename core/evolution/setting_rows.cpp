// The rows of the settings table.

#include "core/crossover/registry.hpp"
#include "core/evolution/setting_table.hpp"
#include "core/evolution/solver.hpp"
#include "core/support/listed.hpp"

#include <algorithm>
#include <limits>

namespace tourlab {
namespace {

using Whole = std::uint64_t;

/// The fields of a Setting that do not depend on the type of its value.
struct RowHead {
    std::string_view key;
    std::string_view label;
    std::string_view help;
    bool (*isRead)(const Settings&) = nullptr;
    bool (*isReached)(const Settings&) = nullptr;
};

enum class When : std::uint8_t { AtStart, Live };

/// `field` leads from a Settings, const or not, to the member.
template <class Value, class Range, class Field>
Setting plainSetting(const RowHead& head, Range range, When when, Field field) {
    return {.key = head.key,
            .label = head.label,
            .help = head.help,
            .domain = std::move(range),
            .live = when == When::Live,
            .get = [field](const Settings& all) { return Value{std::invoke(field, all)}; },
            .assign =
                [field](Settings& all, const SettingValue& value) {
                    auto& member = std::invoke(field, all);
                    member = static_cast<std::remove_reference_t<decltype(member)>>(
                        std::get<Value>(value));
                },
            .isRead = head.isRead,
            .isReached = head.isReached};
}

template <class Enumeration>
struct Option {
    std::optional<Enumeration> value;
    std::string_view key;
    std::string_view label;
    std::string_view help;
};

template <class Enumeration>
using Options = std::vector<Option<Enumeration>>;

SettingOptions optionsOf(const auto& infos) {
    SettingOptions options;
    for (const auto& info : infos) {
        options.push_back({.key = info.key, .label = info.label, .help = info.help});
    }
    return options;
}

/// For an enumeration. `infos` are Options, or declarations that have the same members.
template <class Infos, class Field>
Setting optionSetting(const RowHead& head, const Infos& infos, When when, Field field) {
    using Info = Infos::value_type;
    return {.key = head.key,
            .label = head.label,
            .help = head.help,
            .domain = optionsOf(infos),
            .live = when == When::Live,
            .get =
                [=](const Settings& all) {
                    return std::string(withValue<Info>(infos, std::invoke(field, all)).key);
                },
            .assign =
                [=](Settings& all, const SettingValue& value) {
                    auto& member = std::invoke(field, all);
                    member = std::ranges::find(infos, std::get<std::string>(value), &Info::key)
                                 ->value.value_or(member);
                },
            .isRead = head.isRead,
            .isReached = head.isReached};
}

SettingOptions crossoverOptions() {
    SettingOptions options;
    for (const CrossoverInfo& info : crossovers()) {
        options.push_back({.key = info.key, .label = info.name, .help = info.idea});
    }
    return options;
}

bool mutates(const Settings& all) {
    return all.mutationRate > 0 || rivalIn(all) != nullptr;
}

bool searches(const Settings& all) {
    return all.search.moves != SearchMoves::None && rivalIn(all) == nullptr;
}

/// A staged operator ends its run when it stalls, so it matters even if it never crosses a pair.
bool crosses(const Settings& all) {
    return all.crossoverRate > 0 || crossoverNamed(all.crossover).stages != nullptr;
}

bool hasStages(const Settings& all) {
    const CrossoverInfo& info = crossoverNamed(all.crossover);
    return info.stages != nullptr && info.stages(all.crossoverOptions);
}

/// Whether the chosen operator is `owner`, or hands its work to it.
bool follows(const Settings& all, const CrossoverInfo& owner) {
    const auto chosen = std::ranges::find(crossovers(), all.crossover, &CrossoverInfo::key);
    return chosen != crossovers().end() &&
           (&owner == &*chosen || &owner == &chosen->method(all.crossoverOptions));
}

std::vector<Setting> paperSettings() {
    return {
        plainSetting<std::string>({"crossover",
                                   "Crossover",
                                   "The operator that makes a child from two parents",
                                   {},
                                   crosses},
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
            {"mutation_scope",
             "Mutation rate is",
             "Whether the mutation rate applies once to a tour or to each of its cities",
             {},
             mutates},
            Options<MutationScope>{
                {MutationScope::PerTour, "tour", "per tour",
                 "Each tour has that chance of one mutation."},
                {MutationScope::PerGene, "gene", "per gene",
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
        optionSetting({"mutation",
                       "Mutation",
                       "What a mutation does; mixed is an inversion or a segment move, and near is "
                       "one of those that joins near cities",
                       {},
                       mutates},
                      mutations(), When::Live, &Settings::mutation),
        optionSetting(
            {"mutation_target",
             "Mutation acts on",
             "Which tours are mutated; the mate is a copy of parent 2, just before it is crossed",
             {},
             mutates},
            Options<MutationTarget>{
                {MutationTarget::Survivors, "survivors", "survivors",
                 "The tours that have survived, at the end of the generation, as in the paper."},
                {MutationTarget::Mate, "mate", "the mate",
                 "A copy of parent 2, just before it is crossed."},
                {MutationTarget::Children, "children", "children",
                 "Each child, before survival, so that a harmful mutation dies at once."}},
            When::Live, &Settings::mutationTarget),
        plainSetting<Whole>(
            {"brood", "Brood", "How many children a pair has, of which the best is kept"},
            WholeRange{1, 1'000}, When::Live, &Settings::brood),
        optionSetting(
            {"local_search", "Local search", "The moves that improve each child"},
            Options<SearchMoves>{
                {SearchMoves::None, "none", "none",
                 "Children stay as crossover and mutation made them."},
                {SearchMoves::TwoOpt, "2opt", "2-opt",
                 "Reverses stretches of the child for as long as that helps. It undoes crossings."},
                {SearchMoves::OrOpt, "oropt", "Or-opt",
                 "Moves one, two or three cities elsewhere for as long as that helps."},
                {SearchMoves::ThreeOpt, "3opt", "3-opt",
                 "Lets two neighbouring stretches change places for as long as that helps."},
                {SearchMoves::All, "all", "all three",
                 "Tries 2-opt, Or-opt and 3-opt until none of them helps."}},
            When::Live, [](auto& all) -> auto& { return all.search.moves; }),
        plainSetting<Whole>(
            {"neighbours", "Neighbours",
             "How many cities count as near to each, for local search and near mutation",
             [](const Settings& all) {
                 return searches(all) || infoOf(all.mutation).usesNeighbours;
             },
             [](const Settings& all) { return searches(all) || mutates(all); }},
            WholeRange{1, NeighbourLists::longest}, When::Live,
            [](auto& all) -> auto& { return all.search.neighbours; }),
    };
}

std::vector<Setting> populationSettings() {
    return {
        optionSetting(
            {"selection", "Selection", "How the mating pool is filled; everyone is each tour once"},
            selections(), When::Live, &Settings::selection),
        plainSetting<Whole>(
            {"tournament_size", "Contestants",
             "How many tours contest each place in tournament selection",
             [](const Settings& all) { return infoOf(all.selection).usesContestants; }},
            WholeRange{1, 100}, When::Live, &Settings::tournamentSize),
        optionSetting(
            {"survival", "Survival",
             "Who lives on: the cheapest, those of distinct costs, the children, or each "
             "parent's better child, chosen by cost or by entropy"},
            Options<Survival>{
                {Survival::Plus, "plus", "best of all (μ + λ)",
                 "Parents (μ) and children (λ) are ranked together, and the cheaper half live on."},
                {Survival::Distinct, "distinct", "best, without repeats",
                 "Parents and children are ranked together, but a tour that repeats another's cost "
                 "goes to the back, which keeps the population varied."},
                {Survival::Generational, "generational", "generational",
                 "The children replace their parents, except for the few best parents, the "
                 "elites."},
                {Survival::Parent, "parent", "child or parent",
                 "Each child competes only with its own parent 1, and replaces it if it is "
                 "cheaper."},
                {Survival::Entropy, "entropy", "entropy",
                 "Each child competes with its own parent 1. Of a pair's children, the one that is "
                 "kept saves the most cost for the least loss of variety."}},
            When::Live, &Settings::survival),
        plainSetting<Whole>(
            {"elites", "Elites",
             "How many of the best parents outlive generational survival; all but one at most",
             [](const Settings& all) { return all.survival == Survival::Generational; }},
            WholeRange{0, 100'000}, When::Live, &Settings::elites),
        optionSetting(
            {"start", "Start",
             "The first tours; improved is random tours after 2-opt, or after 3-opt if asymmetric"},
            Options<Start>{
                {Start::Random, "random", "random",
                 "Each of the first tours visits the cities in a random order."},
                {Start::Nearest, "nearest", "nearest city",
                 "Each starts at a random city, and always goes on to the nearest unvisited one."},
                {Start::Improved, "improved", "improved",
                 "Random tours, each improved by local search."},
                {Start::LinKernighan, "lk", "Lin-Kernighan",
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
        plainSetting<Whole>(
            {"patience", "Patience",
             "A stage of EAX ends after this many generations, plus population / 5, without a new "
             "best; 0 is the rule of Nagata and Kobayashi",
             // A patience also changes what counts as progress towards a restart.
             [](const Settings& all) { return hasStages(all) || all.restartAfter > 0; }},
            WholeRange{0, 1'000'000}, When::Live, &Settings::patience),
        plainSetting<Whole>({"largest_population", "Grow up to",
                             "When staged EAX has converged, it starts again with its best tour "
                             "and twice as many, up to this number",
                             hasStages},
                            WholeRange{0, 100'000}, When::Live, &Settings::largestPopulation),
    };
}

Setting rowFor(const CrossoverInfo& owner, const OperatorSetting& own) {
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
                .inPaper = own.inPaper,
                .isRead = [&owner](const Settings& all) { return follows(all, owner); },
                .isReached = crosses,
                .owner = &owner};
    if (own.variants.empty()) {
        return row;
    }
    row.domain = optionsOf(own.variants);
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
                         rowFor(info, own));
        }
    }
    for (const Setting& setting : stageSettings()) {
        table.emplace_back(setting).inPaper = false;
    }
    table
        .emplace_back(plainSetting<std::string>({"method", "Method",
                                                 "The genetic algorithm, or a rival: random "
                                                 "search, hill climbing or simulated annealing"},
                                                optionsOf(solvers()), When::AtStart,
                                                &Settings::method))
        .inPaper = false;
    return table;
}

} // namespace

std::span<const Setting> settingTable() {
    static const std::vector<Setting> table = makeSettingTable();
    return table;
}

} // namespace tourlab
