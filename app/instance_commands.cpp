#include "app/command.hpp"
#include "app/reading_flags.hpp"
#include "app/setting_flags.hpp"
#include "core/formats/files.hpp"
#include "core/formats/instance_writers.hpp"
#include "core/problem/derived.hpp"
#include "core/problem/generators.hpp"
#include "core/support/named.hpp"

namespace tourlab::app {
namespace {

void addOutputFlag(CLI::App& command, std::optional<std::string>& output) {
    command
        .add_option("--output", output, "A .csv file, or a TSPLIB one [TSPLIB on standard output]")
        ->type_name("FILE");
}

void writeOrPrintInstance(const Instance& instance, const std::optional<std::string>& output,
                          const Console& console) {
    if (output) {
        writeFile(pathFromText(*output), writeInstance(instance, *output));
    } else {
        console.out << writeTsplib(instance);
    }
}

} // namespace

void addGenerateCommand(CLI::App& program, const Console& console) {
    struct Request {
        std::string kind;
        std::size_t cities = 50;
        std::size_t seed = 1;
        std::optional<std::string> output;
    };
    const auto request = std::make_shared<Request>();
    CLI::App& command =
        *program.add_subcommand("generate", "Make an instance from a size and a seed");
    std::vector<std::string> kinds;
    for (const Generator& generator : generators()) {
        kinds.emplace_back(generator.key);
    }
    command.add_option("KIND", request->kind, listInWords(kinds, "or"))
        ->type_name("")
        ->required()
        ->check(CLI::IsMember(kinds).description(""));
    addWholeFlag(command, "--cities", "How many [50]", {1, maxCities}, request->cities);
    addWholeFlag(command, "--seed", "The same seed gives the same cities [1]", {0, ~std::size_t{0}},
                 request->seed);
    addOutputFlag(command, request->output);
    command.callback([request, console] {
        writeOrPrintInstance(generate(request->kind, request->cities, request->seed).instance(),
                             request->output, console);
    });
}

void addConvertCommand(CLI::App& program, const Console& console) {
    struct Request {
        std::string instance;
        ReadOptions reading;
        std::optional<std::string> scale;
        std::optional<std::string> output;
    };
    const auto request = std::make_shared<Request>();
    CLI::App& command =
        *program.add_subcommand("convert", "Write an instance as clean TSPLIB or CSV");
    addInstanceArgument(command, request->instance)->required();
    addOutputFlag(command, request->output);
    command
        .add_option("--scale", request->scale,
                    "Multiply the costs by this and round them, as Concorde and LKH need; auto "
                    "keeps about six digits")
        ->type_name("FACTOR")
        ->check([](const std::string& text) {
            return text == "auto" || parseReal(text) > 0.0 ? ""
                                                           : "it must be auto, or a number above 0";
        });
    addReadingFlags(command, request->reading);
    command.callback([request, console] {
        const Problem problem = openInstanceArgument(request->instance, console, request->reading);
        if (request->output) {
            checkOutputPath(pathFromText(*request->output), problem);
        }
        const Instance& instance = *problem.instance;
        if (request->scale) {
            writeOrPrintInstance(
                inWholeNumbers(instance,
                               parseReal(*request->scale).value_or(scaleForSolvers(instance))),
                request->output, console);
        } else {
            writeOrPrintInstance(instance, request->output, console);
        }
    });
}

} // namespace tourlab::app
