#include "app/command.hpp"
#include "app/crossing_flags.hpp"
#include "app/json.hpp"
#include "app/script_flags.hpp"
#include "app/setting_flags.hpp"
#include "app/terminal.hpp"
#include "core/formats/files.hpp"
#include "core/homework/class_marks.hpp"
#include "core/script/python_setup.hpp"
#include "core/stepping/mutation_steps.hpp"
#include "core/support/text.hpp"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include <future>
#include <memory>

namespace tourlab::app {
namespace {

struct MarkRequest {
    std::string source;
    std::string crossover;
    SettingFlags settings;
    std::string codeColumn;
    std::string answerColumn;
    std::string exercise;
    std::string output;
    bool json = false;

    [[nodiscard]] OperatorVariant variant() const {
        return {.crossover = crossover, .options = settings.settings().crossoverOptions};
    }
};

/// The column that `flag` named, or else the only likely one. Throws InputError.
std::size_t chosenColumn(const AnswerSheet& sheet, const std::string& named,
                         std::span<const std::size_t> likely, std::string_view what,
                         std::string_view advice) {
    if (!named.empty() || likely.size() == 1) {
        return named.empty() ? likely.front() : sheet.columnNamed(named);
    }
    std::vector<std::string> headings;
    for (const std::size_t column : likely) {
        headings.push_back(fmt::format("{} (column {})", quote(sheet.heading[column]), column + 1));
    }
    throw InputError(likely.empty() ? fmt::format("no column seems to hold {}; {}", what, advice)
                                    : fmt::format("{} could be in {}; {}", what,
                                                  listInWords(headings, "or"), advice));
}

AnswerColumns columnsFor(const AnswerSheet& sheet, const MarkRequest& request) {
    AnswerColumns columns{.commonCode = request.exercise, .usual = request.variant()};
    columns.answer = chosenColumn(sheet, request.answerColumn, sheet.answerColumns, "the answers",
                                  "give --answer-column");
    if (request.exercise.empty()) {
        columns.code = chosenColumn(sheet, request.codeColumn, sheet.codeColumnsFor(columns.answer),
                                    "the exercises' codes",
                                    "give --code-column, or --exercise if all had the same one");
    } else {
        exerciseWithCode(request.exercise, request.crossover); // which refuses a mistyped code
    }
    return columns;
}

/// Shows the progress, and throws if Ctrl-C stops it.
ClassMarks markWithProgress(std::size_t students, const Console& console,
                            const std::function<ClassMarks(const MarkingControl&)>& mark) {
    const InterruptGuard guard;
    ProgressLine line(console.err);
    std::stop_source stop;
    std::atomic<std::size_t> done = 0;
    std::future<ClassMarks> marks = std::async(std::launch::async, [&] {
        return mark(
            {.stop = stop.get_token(), .progress = [&done](std::size_t now) { done = now; }});
    });
    while (marks.wait_for(std::chrono::milliseconds(100)) != std::future_status::ready) {
        if (line.due()) {
            line.show(fmt::format("{} of {} marked", done.load(), students));
        }
        if (InterruptGuard::interrupted()) {
            stop.request_stop();
        }
    }
    if (stop.stop_requested()) {
        throw std::runtime_error("interrupted; nothing was saved");
    }
    return marks.get();
}

ClassMarks markCode(const MarkRequest& request, const Console& console) {
    if (request.crossover.empty() || operatorNamed(request.crossover).mutates) {
        throw CLI::ValidationError("--as must name the crossover that the students were to write");
    }
    PythonSetup setup = pythonSetup();
    setup.echo = {}; // what a whole class prints would bury the marks
    setPythonSetup(setup);
    const Submissions submissions(pathFromText(request.source));
    printWarnings(submissions.warnings(), console);

    return markWithProgress(submissions.all().size(), console, [&](const MarkingControl& control) {
        return markSubmissions(submissions, request.variant(), control);
    });
}

ClassMarks markWritten(const MarkRequest& request, const Console& console) {
    const AnswerSheet sheet =
        readAnswerSheet(readFile(pathFromText(request.source)), request.source);
    const AnswerColumns columns = columnsFor(sheet, request);
    return markWithProgress(sheet.rows.size(), console, [&](const MarkingControl& control) {
        return markAnswers(sheet, columns, control);
    });
}

Json jsonMarks(const ClassMarks& result) {
    Json json{{"marks", Json::array()}, {"mistakes", Json::array()}};
    for (const StudentMark& mark : result.marks) {
        json["marks"].push_back(
            {{"student", mark.student},
             {"verdict", verdictOf(mark)},
             {"first_wrong_step", mark.wrongStep ? Json(*mark.wrongStep) : Json()},
             {"feedback", mark.feedback},
             {"exercise", mark.exercise ? Json(mark.exercise->code) : Json()},
             {"details", mark.check ? Json(mark.check->details()) : Json()}});
    }
    for (const auto& [words, students] : result.mistakes()) {
        json["mistakes"].push_back({{"mistake", words}, {"students", students}});
    }
    return json;
}

void printMarks(const ClassMarks& result, std::ostream& out) {
    std::size_t width = 0;
    for (const StudentMark& mark : result.marks) {
        width = std::max(width, std::min<std::size_t>(mark.student.size(), 40));
    }
    for (const StudentMark& mark : result.marks) {
        out << fmt::format("{:{}}  {}\n", mark.student, width, mark.feedback);
    }
    out << fmt::format("\n{} right, {} wrong and {} not checked.\n", result.count(Grade::Right),
                       result.count(Grade::Wrong), result.count(Grade::NotChecked));
    for (const auto& [words, students] : result.mistakes()) {
        out << fmt::format("{:>4} × {}\n", students, words);
    }
}

void runMark(const MarkRequest& request, const Console& console) {
    const std::filesystem::path source = pathFromText(request.source);
    if (!request.output.empty()) {
        checkOutputPath(pathFromText(request.output), request.source, "the students' work");
    }
    const ClassMarks result = (holdsSubmissions(source) ? markCode : markWritten)(request, console);
    request.json ? printJson(console.out, jsonMarks(result)) : printMarks(result, console.out);
    if (!request.output.empty()) {
        writeFile(pathFromText(request.output), result.csv());
    }
}

} // namespace

void addMarkCommand(CLI::App& program, const Console& console) {
    const auto request = std::make_shared<MarkRequest>();
    CLI::App& command =
        *program.add_subcommand("mark", "Mark a whole class's written answers, or their code");
    command
        .add_option(
            "WORK", request->source,
            "A spreadsheet of answers (CSV, Excel or OpenDocument), or a folder or a zip of "
            "Python files")
        ->type_name("")
        ->required();
    addParsedFlag(
        command, "--as", "NAME",
        "The crossover that the code should be; or the operator of exercises that have "
        "numbers and not codes",
        [&key = request->crossover](const std::string& text) { key = keyOfAsFlag(text); });
    command.add_option("--output", request->output, "Save the marks as CSV")->type_name("FILE");
    command.add_flag("--json", request->json, "Print JSON");
    command
        .add_option("--answer-column", request->answerColumn,
                    "The heading or the number of the answers' column, if that is not clear")
        ->type_name("COLUMN");
    command.add_option("--code-column", request->codeColumn, "The same for the exercises' codes")
        ->type_name("COLUMN");
    command.add_option("--exercise", request->exercise, "The code, if all had the same exercise")
        ->type_name("CODE")
        ->excludes("--code-column");
    addOperatorSettings(command, request->settings);
    addPythonFlags(command);
    command.footer("Marking a folder or a zip runs the students' code, with no sandbox: it can do "
                   "whatever you can.");
    command.callback([request, console] { runMark(*request, console); });
}

} // namespace tourlab::app
