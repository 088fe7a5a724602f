#include "app/crossing_flags.hpp"
#include "app/script_flags.hpp"
#include "app/script_verdict.hpp"
#include "core/crossover/registry.hpp"
#include "core/stepping/marking.hpp"
#include "core/stepping/mutation_steps.hpp"
#include "core/support/named.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <chrono>

namespace tourlab::app {
namespace {

struct VerifyRequest {
    CrossingFlags flags;
    std::string crossover;
    std::string child;
    std::optional<double> seconds;
    bool json = false;
};

/// The JSON field that names the operator.
const char* kindOf(const Walkthrough& walk) {
    return walk.info().mutates ? "mutation" : "crossover";
}

/// The choices with which the walkthrough makes its child.
Json jsonChoices(const Walkthrough& walk) {
    Json ties = Json::array();
    for (const TraceStep& step : walk.trace().steps) {
        if (step.draws == ChoiceKind::NextCity) {
            ties.push_back(jsonCity(walk.labels(), step.placed));
        }
    }
    return {{kindOf(walk), walk.info().key},
            {"settings",
             jsonVariant({.crossover = walk.setup().crossover, .options = walk.setup().options})},
            {"which_child", walk.childNumber()},
            {"cuts", jsonDrawn(walk, ChoiceKind::Cut)},
            {"positions", jsonDrawn(walk, ChoiceKind::Position)},
            {"ties", ties},
            {"child", jsonCities(walk.labels(), walk.built())}};
}

Json jsonMark(const ChildMark& mark, const Walkthrough& exercise) {
    Json json{{"verdict", verdictKey(mark.grade)},
              {kindOf(exercise), exercise.info().key},
              {"instance", exercise.hasCosts() ? Json(exercise.instance().name()) : Json()},
              {"text", mark.headline},
              {"reason", mark.reason},
              {"made_by", {}},
              {"nearest", {}},
              {"wrong_step", {}},
              {"right_under", Json::array()},
              {"notes", exercise.notes()}};
    if (mark.walk) {
        json[mark.grade == Grade::Right ? "made_by" : "nearest"] = jsonChoices(*mark.walk);
    }
    if (mark.walk && mark.wrongStep) {
        const TraceStep& step = mark.walk->step(*mark.wrongStep);
        json["wrong_step"] = {{"step", *mark.wrongStep + 1},
                              {"position", step.position ? Json(*step.position + 1) : Json()},
                              {"text", step.sentence}};
    }
    for (const OtherReading& other : mark.others) {
        Json& reading = json["right_under"].emplace_back(jsonChoices(Walkthrough(other.crossing)));
        reading["text"] = other.words;
    }
    return json;
}

void printMark(const ChildMark& mark, const Walkthrough& exercise, std::ostream& out) {
    std::string costs;
    if (exercise.method().needsCosts()) {
        costs = exercise.setup().costsMadeUp
                    ? "The costs are made up; name an instance to mark by your own."
                    : "The costs are those of " + exercise.instance().name() + '.';
    }
    std::string step;
    if (mark.walk && mark.wrongStep) {
        step =
            fmt::format("Step {}{}: {}", *mark.wrongStep + 1,
                        mark.walk->setup().secondChild ? ", with the parents' roles swapped" : "",
                        mark.walk->step(*mark.wrongStep).sentence);
    }
    for (const std::string& line :
         {mark.headline, mark.reason, step, mark.othersInWords(), costs}) {
        out << line << (line.empty() ? "" : "\n");
    }
}

Grade verifyChild(const VerifyRequest& request, const Console& console) {
    constexpr double longestSeconds = 1e6;
    const auto [setup, given] = request.flags.crossing(request.crossover, console);
    const Walkthrough exercise(setup);
    printWarnings(exercise.notes(), console);
    const ChildMark mark = markChild(
        setup, given, request.child,
        request.seconds
            ? std::chrono::duration_cast<std::chrono::milliseconds>(
                  std::chrono::duration<double>(std::min(*request.seconds, longestSeconds)))
            : usualMarkingTime);
    if (request.json) {
        printJson(console.out, jsonMark(mark, exercise));
    } else {
        printMark(mark, exercise, console.out);
    }
    return mark.grade;
}

std::string flagsOfVariant(const OperatorVariant& variant) {
    std::string flags;
    const Settings settings{.crossoverOptions = variant.options};
    for (const OperatorSetting& own : crossoverNamed(variant.crossover).settings) {
        const Setting& setting = settingNamed(own.key);
        flags += fmt::format(" {} {}", setting.flag(), formatSetting(setting.get(settings)));
    }
    return flags;
}

Grade verifyScript(const VerifyRequest& request, const Console& console) {
    Script& script = loadScript(request.flags.instance());
    std::optional<OperatorVariant> expected;
    if (!request.crossover.empty()) {
        if (operatorNamed(request.crossover).mutates) {
            throw InputError(
                "a script is checked as a crossover; to mark a mutation, give --child");
        }
        expected = {.crossover = request.crossover,
                    .options = request.flags.settings().settings().crossoverOptions};
    }
    const ScriptCheck check = checkScript(script, expected);
    if (request.json) {
        printJson(console.out, jsonCheck(script, expected, check));
    } else {
        console.out << printableLines(check.text());
        if (expected && check.grade == Grade::Wrong && !check.fitting.empty() &&
            check.fitting.front().crossover == expected->crossover) {
            console.out << "\nTo accept that variant, give" << flagsOfVariant(check.fitting.front())
                        << ".\n";
        }
    }
    return check.grade;
}

/// 0 for right, 1 for wrong, 3 for not sure. An error gives 2 and not the usual 1, which an
/// autograder would take for a wrong answer.
int exitStatusOf(const VerifyRequest& request, bool checksScript, const Console& console) {
    constexpr std::array statusOfGrade{0, 1, 3, 2};
    try {
        return statusOfGrade.at(static_cast<std::size_t>(
            (checksScript ? verifyScript : verifyChild)(request, console)));
    } catch (const std::exception& error) {
        printError(error, console.err);
        return 2;
    }
}

} // namespace

void addVerifyCommand(CLI::App& program, const Console& console) {
    const auto request = std::make_shared<VerifyRequest>();
    CLI::App& command = *program.add_subcommand(
        "verify", "Say whether an operator can make a student's child, or check a Python operator");
    addParsedFlag(command, "--as", "NAME",
                  "A crossover: " + keysInWords(crossovers()) +
                      ";\nor a mutation: " + keysInWords(steppedMutations()),
                  [&crossover = request->crossover](const std::string& text) {
                      crossover = keyOfAsFlag(text);
                  });
    command.add_option("--child", request->child, "The child to mark, written as the parents are")
        ->type_name("TOUR");
    addRealFlag(command, "--time-limit", "SECONDS", "How long to search before giving up [0.9]",
                request->seconds);
    command.add_flag("--json", request->json, "Print JSON");
    request->flags.add(command);
    addPythonFlags(command);
    command.footer(
        "Either child of a pair is right. Without --cuts or --positions, any will do.\n"
        "With FILE.py[:FUNCTION] or MODULE:FUNCTION in place of INSTANCE, and no --child, it "
        "runs that\ncode on many small cases, and --as is optional.\n"
        "The exit status is 0 if it is right, 1 if it is wrong, 2 if the "
        "exercise is faulty or the code is not checked, and 3 if the search was cut short.");
    command.callback([request, console, &command] {
        const bool checksScript =
            command.count("--child") == 0 && namesScript(request->flags.instance());
        if (!checksScript && command.count("--as") == 0 && !request->flags.namesExercise()) {
            throw CLI::RequiredError("--as");
        }
        if (!checksScript && command.count("--child") == 0) {
            throw CLI::RequiredError("--child");
        }
        for (const char* flag : {"--parents", "--cuts", "--positions"}) {
            if (checksScript && command.count(flag) > 0) {
                throw CLI::ValidationError(
                    fmt::format("{} is for marking a child, not a script", flag));
            }
        }
        if (const int status = exitStatusOf(*request, checksScript, console); status != 0) {
            throw CLI::RuntimeError(status);
        }
    });
}

} // namespace tourlab::app
