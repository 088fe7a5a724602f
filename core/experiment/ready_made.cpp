#include "core/experiment/ready_made.hpp"

#include "core/formats/csv_rows.hpp"
#include "core/library/embedded.hpp"
#include "core/support/named.hpp"

namespace tourlab {
namespace {

std::vector<std::string> instancesOfTables(int first, int last) {
    std::vector<std::string> names;
    for (const PublishedResult& result : publishedResults()) {
        if (result.table >= first && result.table <= last && result.crossover == "scx") {
            names.push_back(result.instance);
        }
    }
    return names;
}

std::vector<ReadyMadePlan> makeReadyMadePlans() {
    const auto sweep = [](std::string_view key, std::string_view values) {
        return parseSweep(settingNamed(key), values);
    };
    const Sweep papersOperators = sweep("crossover", "scx,erx,gnx");
    const Sweep shortRuns = sweep("generations", "1000");
    return {
        {"bundled",
         "Bundled instances (no TSPLIB)",
         {.instances = {"circle30", "europe38", "oneway40", "uniform50", "grid64", "clusters80"},
          .sweeps = {papersOperators, shortRuns}},
         "Is SCX really better than ERX and GNX?",
         "The three operators on six bundled instances"},
        {"tuning",
         "Tune population and mutation",
         {.instances = {"uniform50"},
          .sweeps = {sweep("crossover", "scx"), shortRuns, sweep("population", "25,50,100,200"),
                     sweep("mutation_rate", "0,0.01,0.1,0.3,0.6,0.9")}},
         "Which matters more, population or mutation?",
         "SCX with four populations by six mutation rates",
         true},
        {"budget",
         "Populations at equal work",
         {.instances = {"uniform50"},
          .sweeps = {sweep("crossover", "scx"), sweep("population", "25,50,100,200,400,800,1600")},
          .evaluations = 20'000},
         "Is a larger population better for the same work?",
         "Seven populations, each with 20,000 evaluations",
         true},
        {"ablation",
         "From paper to diverse",
         {.instances = {"europe38", "oneway40", "uniform50", "clusters80"},
          .presets = {"paper", "diverse"},
          .sweeps = {sweep("crossover", "scx"), sweep("generations", "300")},
          .ablation = true},
         "Which change stops SCX from stalling?",
         "Each of the three changes from paper to diverse, on four bundled instances"},
        {"presets",
         "Presets at equal work",
         {.instances = {"uniform50"},
          .presets = {"paper", "diverse", "tuned"},
          .sweeps = {sweep("crossover", "scx")},
          .evaluations = 100'000},
         {},
         {},
         true},
        {"operators",
         "Eight operators",
         {.instances = {"uniform50"},
          .sweeps = {sweep("crossover", "scx,erx,gnx,pmx,ox,cx,bcscx,eax"),
                     sweep("generations", "200")}},
         "Which crossover is best?",
         "Eight operators for 200 generations",
         true},
        // At the paper's rate, mutation is too rare for its kind to matter.
        {"mutation",
         "Four mutations",
         {.instances = {"uniform50"},
          .sweeps = {sweep("crossover", "scx"),
                     sweep("mutation", "swap,insertion,inversion,scramble"),
                     sweep("mutation_rate", "0.5"), sweep("mutation_target", "children"),
                     sweep("population", "50")},
          .evaluations = 30'000},
         "Which mutation?",
         "Four mutations, each on half of SCX's children",
         true},
        // The paper's survival and SCX both favour cheap tours, which would hide what selection
        // does.
        {"selection",
         "Five kinds of selection",
         {.instances = {"uniform50"},
          .sweeps = {sweep("crossover", "erx"),
                     sweep("selection", "remainder,roulette,rank,tournament,everyone"),
                     sweep("survival", "generational"), sweep("population", "100")},
          .evaluations = 30'000},
         "Which selection?",
         "Five schemes, where children replace their parents",
         true},
        {"rivals",
         "The paper's GA against its rivals",
         {.instances = {"uniform50"},
          .sweeps = {sweep("crossover", "scx"), sweep("method", "ga,random,climb,anneal")},
          .evaluations = 1'000'000,
          .rivalMutation = Mutation::Inversion},
         {},
         {},
         true},
        {"table3",
         "The paper's Table 3 (asymmetric)",
         {.instances = instancesOfTables(3, 3), .sweeps = {papersOperators}}},
        {"table4",
         "The paper's Table 4 (symmetric)",
         {.instances = instancesOfTables(4, 4), .sweeps = {papersOperators}}},
        {"tables",
         "The paper's Tables 3 and 4",
         {.instances = instancesOfTables(3, 4), .sweeps = {papersOperators}},
         "Do the paper's tables reproduce?",
         "Its 26 instances beside the published figures, in a few minutes"},
        {"figure2",
         "The paper's Figure 2 (ftv170)",
         {.instances = {"ftv170"}, .sweeps = {papersOperators, shortRuns}}},
    };
}

} // namespace

std::span<const ReadyMadePlan> readyMadePlans() {
    static const std::vector<ReadyMadePlan> plans = makeReadyMadePlans();
    return plans;
}

const ReadyMadePlan& readyMadePlanNamed(std::string_view key) {
    return namedIn(readyMadePlans(), "plan", key);
}

std::vector<std::string> missingInstances(const Recipe& recipe,
                                          const std::filesystem::path& tsplibFolder) {
    std::vector<std::string> missing;
    for (const std::string& name : recipe.instances) {
        try {
            locateInstance(name, tsplibFolder);
        } catch (const InputError&) {
            missing.push_back(name);
        }
    }
    return missing;
}

const PublishedResult* publishedResultFor(const PlannedInstance& instance,
                                          const Settings& settings) {
    for (const PublishedResult& result : publishedResults()) {
        // Only the real instance is given the optimum, so a file that shares its name cannot match.
        if (instance.optimum == result.optimum && instance.cities == result.cities &&
            upperCase(instance.name) == upperCase(result.instance) &&
            settings == Settings{.crossover = result.crossover, .seed = settings.seed}) {
            return &result;
        }
    }
    return nullptr;
}

std::vector<PublishedPoint> publishedCurveFor(const PlannedInstance& instance, Settings settings) {
    settings.generations = Settings{}.generations;
    const PublishedResult* result = publishedResultFor(instance, settings);
    std::vector<PublishedPoint> points;
    if (result == nullptr || result->instance != "ftv170") {
        return points;
    }
    for (const CsvRow& cells :
         csvRowsBelowHeading(embeddedFile("resources/figure2.csv").value_or(""))) {
        if (cells.at(0) == settings.crossover) {
            points.push_back({.generation = parseWhole(cells.at(1)).value_or(0),
                              .cost = parseReal(cells.at(2)).value_or(0)});
        }
    }
    return points;
}

std::span<const PublishedResult> publishedResults() {
    static const std::vector<PublishedResult> results = [] {
        std::vector<PublishedResult> read;
        for (const CsvRow& cells :
             csvRowsBelowHeading(embeddedFile("resources/published.csv").value_or(""))) {
            const auto number = [&cells](std::size_t column) {
                return parseReal(cells.at(column)).value_or(0);
            };
            read.push_back({static_cast<int>(number(0)), cells.at(1),
                            static_cast<std::size_t>(number(2)), number(3), cells.at(4), number(5),
                            number(6), number(7)});
        }
        return read;
    }();
    return results;
}

} // namespace tourlab
