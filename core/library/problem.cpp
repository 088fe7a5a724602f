#include "core/library/problem.hpp"

#include "core/formats/decode.hpp"
#include "core/formats/files.hpp"
#include "core/formats/table.hpp"
#include "core/formats/tour_file.hpp"
#include "core/formats/tsplib.hpp"
#include "core/formats/tsplib_document.hpp"
#include "core/library/bundled.hpp"
#include "core/library/catalogue.hpp"
#include "core/library/embedded.hpp"
#include "core/problem/exact.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

namespace tourlab {
namespace {

namespace fs = std::filesystem;

bool isThere(const fs::path& path) {
    std::error_code ignored;
    return fs::exists(path, ignored);
}

Problem problemFromText(std::string_view text, const std::string& source,
                        const std::stop_token& stop) {
    if (trimmed(text).empty()) {
        throw InputError(source, "the file is empty");
    }
    std::vector<std::string> warnings;
    Problem problem =
        problemOf(TsplibDocument::recognises(text) ? readTsplib(text, source, warnings)
                                                   : readTable(text, source),
                  stop);
    problem.source = source;
    for (const std::string& warning : warnings) {
        problem.warnings.push_back(fmt::format("{}: {}", source, warning));
    }
    return problem;
}

void adoptIfOptimal(Problem& problem, Tour tour) {
    if (problem.optimum && reaches(problem.instance->tourCost(tour), *problem.optimum)) {
        problem.optimalTour = std::move(tour);
    }
}

Problem openFile(const fs::path& path, const std::stop_token& stop) {
    const std::string source = pathText(path);
    Problem problem = problemFromText(decodeText(readFile(path), source), source, stop);
    for (const std::string_view extension : {".opt.tour", ".opt.tour.gz"}) {
        const fs::path beside =
            path.parent_path() / pathFromText(instanceNameOf(source).append(extension));
        if (problem.optimum && problem.optimalTour.empty() && isThere(beside)) {
            try {
                adoptIfOptimal(problem, openTour(beside, *problem.instance));
            } catch (const InputError& error) {
                problem.warnings.emplace_back(error.what());
            }
        }
    }
    return problem;
}

} // namespace

std::optional<fs::path> locateInstance(const std::string& name, const fs::path& tsplibFolder) {
    fs::path path = pathFromText(name);
    std::error_code ignored;
    if (isThere(path) && !fs::is_directory(path, ignored)) {
        return path;
    }
    if (bundledNamed(name) != nullptr) {
        return std::nullopt;
    }
    if (!tsplibFolder.empty() && !name.empty() && !path.has_parent_path()) {
        for (const char* extension : {".tsp", ".atsp", ".tsp.gz", ".atsp.gz", ""}) {
            if (fs::path inFolder = tsplibFolder / pathFromText(name + extension);
                isThere(inFolder)) {
                return inFolder;
            }
        }
    }
    if (isThere(path)) {
        throw InputError(name, "this is a folder, not a file");
    }
    if (path.has_parent_path()) {
        throw InputError(name, "there is no such file");
    }
    std::vector<std::string> names;
    for (const BundledInstance& bundled : bundledInstances()) {
        names.emplace_back(bundled.name);
    }
    throw InputError(
        name, fmt::format("there is no such file{}, and the bundled instances are {}",
                          tsplibFolder.empty() ? "" : " here or in " + pathText(tsplibFolder),
                          listInWords(names)));
}

Problem openProblem(const std::string& name, const fs::path& tsplibFolder,
                    const std::stop_token& stop) {
    const auto path = locateInstance(name, tsplibFolder);
    return path ? openFile(*path, stop) : openBundled(name);
}

Problem openBundled(std::string_view name) {
    const BundledInstance* bundled = bundledNamed(name);
    if (bundled == nullptr) {
        throw InputError(name, "there is no such bundled instance");
    }
    const std::string source(name);
    const auto file = [name](std::string_view extension) {
        return embeddedFile(fmt::format("instances/{}{}", name, extension));
    };
    Problem problem = problemFromText(file(bundled->extension).value_or(""), source, {});
    if (const auto tour = file(".opt.tour")) {
        adoptIfOptimal(problem, readTour(*tour, source, problem.instance->size()));
    }
    return problem;
}

Problem problemOf(Instance instance, const std::stop_token& stop) {
    Problem problem{.instance = std::make_shared<const Instance>(std::move(instance))};
    if (auto tour = exactTour(*problem.instance, stop)) {
        problem.optimum = problem.instance->tourCost(*tour);
        problem.optimalTour = std::move(*tour);
    } else if (const CatalogueEntry* entry = identify(*problem.instance)) {
        problem.optimum = entry->optimum;
    }
    return problem;
}

Tour openTour(const fs::path& path, const Instance& instance) {
    const std::string file = pathText(path);
    return readTour(decodeText(readFile(path), file), file, instance.size());
}

} // namespace tourlab
