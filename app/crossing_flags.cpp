#include "app/crossing_flags.hpp"

#include "app/reading_flags.hpp"
#include "core/crossover/registry.hpp"
#include "core/library/bundled.hpp"
#include "core/stepping/exercise.hpp"
#include "core/stepping/mutation_steps.hpp"
#include "core/support/input_error.hpp"
#include "core/support/named.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace tourlab::app {
namespace {

std::vector<std::uint32_t> numbersOfFlag(std::string_view name, const std::string& text) {
    try {
        return readNumbers(text);
    } catch (const InputError& error) {
        throw InputError(fmt::format("{}: {}", name, error.what()));
    }
}

} // namespace

void CrossingFlags::add(CLI::App& command) {
    CLI::Option* instance = addInstanceArgument(command, instance_);
    command
        .add_option("--parents", parents_,
                    "Two tours of any length, or one for a mutation, such as 1,5,7,3,6,4,2 or \"0 "
                    "2 1 3\" or ACBD")
        ->expected(1, 2)
        ->allow_extra_args(false)
        ->type_name("TOUR");
    addParsedFlag(command, "--cuts", "LIST",
                  "Where to cut, such as 3,7: the number of positions before each cut",
                  [this](const std::string& text) { given_.cuts = numbersOfFlag("cuts", text); });
    addParsedFlag(
        command, "--positions", "LIST", "The positions to pick, from 1, such as 2,3,6",
        [this](const std::string& text) { given_.positions = numbersOfFlag("positions", text); });
    addParsedFlag(
        command, "--exercise", "CODE",
        "The code on a homework sheet, which gives the operator, the parents and the rest",
        [this](const std::string& text) { exercise_ = text; })
        ->excludes(instance)
        ->excludes("--parents", "--cuts", "--positions");
    addOperatorSettings(command, settings_);
    addReadingFlags(command, reading_);
}

Crossing CrossingFlags::exercise(std::string_view crossover) const {
    const CrossoverOptions options = settings_.settings().crossoverOptions;
    const Exercise exercise = exerciseWithCode(exercise_.value_or(""), crossover, options);
    const CrossoverCase& setup = exercise.setup;
    const auto contradicts = [&](const OperatorSetting& setting) {
        return settings_.given(setting.key) && setting.in(options) != setting.in(setup.options);
    };
    if ((!crossover.empty() && crossover != setup.crossover) ||
        std::ranges::any_of(setup.info().settings, contradicts)) {
        throw InputError(fmt::format("{} is an exercise in {}, but the flags name another operator "
                                     "or variant: leave them out",
                                     exercise.code, variantName(setup)));
    }
    return {.setup = setup, .given = exercise.given};
}

Crossing CrossingFlags::crossing(std::string_view crossover, const Console& console) const {
    if (exercise_) {
        return exercise(crossover);
    }
    const CrossoverInfo& info = operatorNamed(crossover);
    if (!parents_.empty() && parents_.size() != (info.mutates ? 1 : 2)) {
        throw CLI::ValidationError(fmt::format("--parents: {} takes {}", info.name,
                                               info.mutates ? "one parent" : "two parents"));
    }
    const Problem problem = instance_.empty() ? openBundled(exampleInstance)
                                              : openInstanceArgument(instance_, console, reading_);
    const Settings settings = settings_.settings();
    Crossing crossing{.setup = randomCase(problem, crossover, settings.seed), .given = given_};
    CrossoverCase& setup = crossing.setup;
    if (!parents_.empty()) {
        const TypedParents typed =
            readParents(parents_.front(), parents_.back(),
                        instance_.empty() ? std::nullopt : std::optional(problem.instance->size()));
        if (instance_.empty() && typed.labels != CityLabels()) {
            setup.instance.reset(); // the paper's costs are for its own cities, 1 to 7
        }
        setup = setup.withParents(typed);
        crossing.given.cuts = given_.cuts.empty() ? typed.cuts : given_.cuts;
    } else if (problem.instance->fingerprint() == paperExample().instance->fingerprint()) {
        setup.parents = exampleParents();
    }
    setup = setup.under(crossover);
    setup.options = settings.crossoverOptions;
    if (settings_.given("seed") || setup.options != CrossoverOptions{}) {
        setup.script.clear();
    }
    if (given_ != GivenChoices{}) {
        printWarnings(ignoredChoices(setup), console);
    }
    return crossing;
}

std::vector<std::string> CrossingFlags::ignoredChoices(const CrossoverCase& setup) const {
    if (setup.method().scripted()) {
        return {"a script makes its own choices, so cuts and positions are ignored"};
    }
    const Walkthrough walk(setup);
    const std::string_view name = setup.method().name;
    std::vector<std::string> warnings;
    if (!given_.cuts.empty() && !walk.stepDrawing(ChoiceKind::Cut)) {
        warnings.push_back(fmt::format("{} makes no cuts, so --cuts is ignored", name));
    }
    if (given_.positions && !walk.stepDrawing(ChoiceKind::Position)) {
        warnings.push_back(fmt::format("{} picks no positions, so --positions is ignored", name));
    }
    return warnings;
}

void addOperatorSettings(CLI::App& command, SettingFlags& settings) {
    for (const Setting& setting : settingTable()) {
        if (ownerOf(setting) != nullptr) {
            settings.add(command, setting);
        }
    }
}

std::string keyOfAsFlag(std::string_view name) {
    std::vector<CrossoverInfo> all(crossovers().begin(), crossovers().end());
    std::ranges::copy(steppedMutations(), std::back_inserter(all));
    return std::string(namedIn<CrossoverInfo>(all, "as", trimmed(name)).key);
}

std::string crossingTitle(const Walkthrough& walk) {
    std::string name = variantName(walk.setup());
    if (!walk.hasCosts()) {
        return name;
    }
    return name + " on " + (walk.setup().costsMadeUp ? "made-up costs" : walk.instance().name());
}

Json jsonCity(const CityLabels& labels, std::optional<City> city) {
    if (!city) {
        return {};
    }
    return labels.letters().empty() ? Json(*city + labels.firstNumber()) : Json(labels(*city));
}

Json jsonCities(const CityLabels& labels, TourView cities) {
    Json list = Json::array();
    for (const City city : cities) {
        list.push_back(jsonCity(labels, city));
    }
    return list;
}

Json jsonParents(const Walkthrough& walk) {
    Json parents = Json::array();
    for (std::size_t parent = 0; parent < walk.parentCount(); ++parent) {
        parents.push_back(jsonCities(walk.labels(), walk.trace().parents.at(parent)));
    }
    return parents;
}

Json jsonChildren(const Walkthrough& walk) {
    Json children = Json::array({jsonCities(walk.labels(), walk.built())});
    const Tour& second = walk.twin() != nullptr ? walk.twin()->built() : walk.trace().secondChild;
    if (!second.empty()) {
        children.push_back(jsonCities(walk.labels(), second));
    }
    return children;
}

Json jsonDrawn(const Walkthrough& walk, ChoiceKind kind) {
    const auto index = walk.stepDrawing(kind);
    return index ? Json(walk.drawnAt(*index)) : Json();
}

} // namespace tourlab::app
