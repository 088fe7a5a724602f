#include "app/crossing_flags.hpp"
#include "core/formats/files.hpp"
#include "core/stepping/homework.hpp"
#include "core/stepping/other_readings.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <random>

namespace tourlab::app {
namespace {

struct ExercisesRequest {
    HomeworkPlan plan;
    SettingFlags settings;
    std::string output;
    bool json = false;
};

Json jsonExercise(const Exercise& exercise, std::size_t student) {
    const Walkthrough walk(exercise.setup);
    Json costs;
    for (City from = 0; walk.hasCosts() && from < walk.instance().size(); ++from) {
        for (City to = 0; to < walk.instance().size(); ++to) {
            costs[from].push_back(jsonNumber(from == to ? 0 : walk.instance().cost(from, to)));
        }
    }
    return {{"student", student},
            {"code", exercise.code},
            {walk.info().mutates ? "mutation" : "crossover", walk.info().key},
            {"parents", jsonParents(walk)},
            {"cuts", jsonDrawn(walk, ChoiceKind::Cut)},
            {"positions", jsonDrawn(walk, ChoiceKind::Position)},
            {"children", jsonChildren(walk)},
            {"costs", costs}};
}

void printExercise(const Exercise& exercise, std::size_t student, const Console& console) {
    const Walkthrough walk(exercise.setup);
    console.out << fmt::format("Student {}: {}, {}{}\n", student, exercise.code,
                               variantName(exercise.setup), givenInWords(walk));
    const auto printTour = [&](const std::string& label, const Tour& tour) {
        console.out << fmt::format("  {:<10}{}\n", label, walk.labels().list(tour, " "));
    };
    for (std::size_t parent = 0; parent < walk.parentCount(); ++parent) {
        printTour(walk.parentName(parent), walk.trace().parents.at(parent));
    }
    printTour(walk.twin() != nullptr ? "Child 1" : "Child", walk.built());
    if (walk.twin() != nullptr) {
        printTour("Child 2", walk.twin()->built());
    }
}

void runExercises(const ExercisesRequest& request, const Console& console) {
    HomeworkPlan plan = request.plan;
    const Settings settings = request.settings.settings();
    plan.options = settings.crossoverOptions;
    plan.seed = request.settings.given("seed") ? settings.seed : std::random_device()();
    const Homework homework = dealHomework(plan);
    if (!request.output.empty()) {
        writeFile(pathFromText(request.output), homeworkKeyCsv(homework));
    }
    Json exercises = Json::array();
    for (std::size_t student = 1; student <= homework.size(); ++student) {
        for (const Exercise& exercise : homework[student - 1]) {
            if (request.json) {
                exercises.push_back(jsonExercise(exercise, student));
            } else {
                printExercise(exercise, student, console);
            }
        }
    }
    if (request.json) {
        printJson(console.out, {{"seed", plan.seed}, {"exercises", exercises}});
    }
}

} // namespace

void addExercisesCommand(CLI::App& program, const Console& console) {
    const auto request = std::make_shared<ExercisesRequest>();
    CLI::App& command = *program.add_subcommand(
        "exercises", "Make homework: exercises with their codes and answers");
    addParsedFlag(command, "--as", "NAMES", "Crossovers or mutations, such as pmx,ox,swap",
                  [&operators = request->plan.operators](const std::string& text) {
                      operators.clear();
                      for (const std::string_view name : splitWords(text, ", ")) {
                          operators.push_back(keyOfAsFlag(name));
                      }
                      if (operators.empty()) {
                          throw InputError("as must name an operator");
                      }
                  })
        ->required();
    addWholeFlag(command, "--count", "How many students; each gets one for each operator [1]",
                 {.least = 1, .most = mostStudents}, request->plan.students);
    addWholeFlag(command, "--cities", fmt::format("How many cities [{}]", usualExerciseCities),
                 {.least = fewestExerciseCities, .most = mostExerciseCities}, request->plan.cities);
    command.add_option("--output", request->output, "Write the key as CSV too")
        ->type_name("FILE.csv");
    command.add_flag("--json", request->json, "Print JSON");
    request->settings.add(command, settingNamed("seed"));
    command.get_option("--seed")->description("Repeats a set; without it, each set is new");
    addOperatorSettings(command, request->settings);
    command.footer("Each exercise needs the hard part of its rule. trace and verify open it with "
                   "--exercise CODE,\nso a student who has TourLab can look the answer up.");
    command.callback([request, console] { runExercises(*request, console); });
}

} // namespace tourlab::app
