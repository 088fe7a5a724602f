#include "core/library/problem.hpp"

#include "core/formats/decode.hpp"
#include "core/formats/early_limits.hpp"
#include "core/formats/files.hpp"
#include "core/formats/reading.hpp"
#include "core/formats/tour_file.hpp"
#include "core/formats/tsplib.hpp"
#include "core/library/bundled.hpp"
#include "core/library/catalogue.hpp"
#include "core/library/embedded.hpp"
#include "core/library/problem_json.hpp"
#include "core/problem/derived.hpp"
#include "core/problem/exact.hpp"
#include "core/problem/reach.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tourlab {
namespace {

namespace fs = std::filesystem;

bool pathExists(const fs::path& path) {
    std::error_code ignored;
    return fs::exists(path, ignored);
}

void addWarning(Problem& problem, const Diagnostic& warning) {
    problem.diagnostics.push_back(warning);
    problem.warnings.push_back(terminalText(warning));
}

/// The error for a name with no folder that is neither a file nor a bundled instance.
Diagnostic unknownName(const std::string& name, const fs::path& tsplibFolder) {
    std::vector<std::string> names;
    for (const BundledInstance& bundled : bundledInstances()) {
        names.emplace_back(bundled.name);
    }
    if (tsplibFolder.empty()) {
        return {.place = {.file = name},
                .arguments = {"there is no such file, and the bundled instances are " +
                              listInWords(names)}};
    }
    if (std::ranges::count(catalogue(), name, &CatalogueEntry::name) > 0) {
        return {.place = {.file = name},
                .kind = Diagnostic::Kind::TsplibMissing,
                .arguments = {pathText(tsplibFolder)}};
    }
    return {.place = {.file = name},
            .kind = Diagnostic::Kind::NoSuchInstance,
            .arguments = {pathText(tsplibFolder), listInWords(names)}};
}

Instance withExactLengths(const Instance& instance, const std::string& source) {
    const auto exact = exactMetricFor(instance.metric());
    if (!exact && instance.metric() != Metric::Explicit && instance.metric() < Metric::Exact2d) {
        throw InputError(Diagnostic{.place = {.file = source},
                                    .kind = Diagnostic::Kind::ExactNeedsEuclidean,
                                    .arguments = {std::string(metricName(instance.metric()))}});
    }
    return exact ? Instance::fromPoints(*exact, instance.points(), instance.details()) : instance;
}

/// Applies the options that change an instance after it is read: `exact` and `firstCities`.
Instance withOptionsApplied(Instance instance, const std::string& source,
                            const ReadOptions& options) {
    if (options.exact) {
        instance = withExactLengths(instance, source);
    }
    return options.firstCities ? firstCities(instance, *options.firstCities) : std::move(instance);
}

Problem problemOfReading(Reading reading, const std::string& source, const ReadOptions& options,
                         const std::stop_token& stop) {
    const std::size_t cities = reading.instance.size();
    Problem problem =
        problemOf(withOptionsApplied(std::move(reading.instance), source, options), stop);
    problem.readAs = reading.account;
    problem.readings = std::move(reading.choices);
    for (const Diagnostic& warning : reading.warnings) {
        if (!options.exact || warning.kind != Diagnostic::Kind::CostsRoundedAway) {
            addWarning(problem, warning);
        }
    }
    if (problem.instance->size() < cities) {
        problem.readAs +=
            fmt::format("; kept the first {} of its {} cities", problem.instance->size(), cities);
    } else if (options.firstCities > cities) {
        addWarning(problem, {.place = {.file = source},
                             .arguments = {fmt::format("there are only {} cities, so all are kept",
                                                       cities)}});
    }
    std::optional<std::string> why = whyNoTourExists(*problem.instance);
    if (!why && problem.instance->penalty().missingIn(problem.optimum.value_or(0)) > 0) {
        why = "the roads make no round trip";
    }
    if (why) {
        addWarning(problem, {.place = {.file = source},
                             .arguments = {*why + ", so every tour uses a missing road"}});
    }
    return problem;
}

/// Applies `exact` and `firstCities` to a problem that is already open, and looks for the optimum
/// again.
Problem problemWithOptionsApplied(Problem whole, const std::string& source,
                                  const ReadOptions& options, const std::stop_token& stop) {
    if (!options.exact && !options.firstCities) {
        return whole;
    }
    return problemOfReading({.instance = *whole.instance, .account = whole.readAs}, source, options,
                            stop);
}

/// Reads an instance or a lab. The origin gets its kind, File or Lab, and the caller adds its name.
Problem problemInBytes(std::string bytes, const std::string& source, const ReadOptions& options,
                       const std::stop_token& stop) {
    Problem problem;
    bool lab = false;
    if (isWorkbook(bytes)) {
        problem = problemOfReading(readInstanceFile(std::move(bytes), source, options), source,
                                   options, stop);
    } else {
        std::vector<Diagnostic> warnings;
        const std::string text = decodeText(std::move(bytes), source, options.encoding, warnings);
        lab = isMeantAsLab(text);
        if (lab) {
            problem = readLabProblem(text, source, stop);
            problem.readAs = "the instance of a lab";
            problem = problemWithOptionsApplied(std::move(problem), source, options, stop);
        } else {
            Reading reading = readInstanceText(text, source, options);
            reading.warnings.insert(reading.warnings.begin(), warnings.begin(), warnings.end());
            problem = problemOfReading(std::move(reading), source, options, stop);
        }
    }
    problem.source = source;
    problem.origin = {.kind = lab ? InstanceOrigin::Kind::Lab : InstanceOrigin::Kind::File,
                      .reading = options};
    return problem;
}

Problem openFile(const fs::path& path, const std::stop_token& stop, const ReadOptions& options) {
    const std::string source = pathText(path);
    Problem problem = problemInBytes(readFileWithinLimits(path), source, options, stop);
    if (std::error_code ignored; fs::is_regular_file(path, ignored)) {
        problem.origin.name = pathText(fs::absolute(path, ignored));
    } else {
        problem.origin.kind = InstanceOrigin::Kind::Unsaved;
    }
    for (const std::string_view extension : {".opt.tour", ".opt.tour.gz"}) {
        const fs::path beside =
            path.parent_path() / pathFromText(instanceNameOf(source).append(extension));
        if (problem.optimum && problem.optimalTour.empty() && pathExists(beside)) {
            try {
                adoptIfOptimal(problem, openTour(beside, *problem.instance));
            } catch (const InputError& error) {
                addWarning(problem, error.diagnostic());
            }
        }
    }
    return problem;
}

} // namespace

std::optional<fs::path> locateInstance(const std::string& name, const fs::path& tsplibFolder) {
    fs::path path = pathFromText(name);
    std::error_code ignored;
    if (pathExists(path) && !fs::is_directory(path, ignored)) {
        return path;
    }
    if (bundledNamed(name) != nullptr) {
        return std::nullopt;
    }
    if (!tsplibFolder.empty() && !name.empty() && !path.has_parent_path()) {
        for (const char* extension : {".tsp", ".atsp", ".tsp.gz", ".atsp.gz", ""}) {
            if (fs::path inFolder = tsplibFolder / pathFromText(name + extension);
                pathExists(inFolder)) {
                return inFolder;
            }
        }
    }
    if (pathExists(path)) {
        throw InputError(name, pathExists(path / "plan.json")
                                   ? "this is an experiment's folder; in the window, use "
                                     "Experiment > Earlier experiments"
                                   : "this is a folder, not a file");
    }
    if (path.has_parent_path()) {
        throw InputError(name, "there is no such file");
    }
    throw InputError(unknownName(name, tsplibFolder));
}

Problem readProblem(std::string bytes, const std::string& source, const ReadOptions& options,
                    const std::stop_token& stop) {
    Problem problem = problemInBytes(std::move(bytes), source, options, stop);
    problem.origin.kind = InstanceOrigin::Kind::Unsaved;
    return problem;
}

Problem openProblem(const std::string& name, const fs::path& tsplibFolder,
                    const std::stop_token& stop) {
    return openProblem(name, tsplibFolder, stop, {});
}

Problem openProblem(const std::string& name, const fs::path& tsplibFolder,
                    const std::stop_token& stop, const ReadOptions& options) {
    if (const auto path = locateInstance(name, tsplibFolder)) {
        return openFile(*path, stop, options);
    }
    return openOrigin({.kind = InstanceOrigin::Kind::Bundled, .name = name, .reading = options},
                      stop);
}

Problem openOrigin(const InstanceOrigin& origin, const std::stop_token& stop) {
    if (origin.kind == InstanceOrigin::Kind::Unsaved) {
        throw InputError("the instance was never saved, so it cannot be opened again");
    }
    if (origin.kind != InstanceOrigin::Kind::Bundled) {
        if (!pathExists(pathFromText(origin.name))) {
            throw InputError(origin.name, "there is no such file");
        }
        return openFile(pathFromText(origin.name), stop, origin.reading);
    }
    Problem problem = openBundled(origin.name);
    if (origin.reading.exact || origin.reading.firstCities) {
        problem = problemWithOptionsApplied(std::move(problem), origin.name, origin.reading, stop);
        problem.source = origin.name;
        problem.origin = {
            .kind = origin.kind,
            .name = origin.name,
            .reading = {.exact = origin.reading.exact, .firstCities = origin.reading.firstCities}};
    }
    return problem;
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
    Problem problem = readProblem(std::string(file(bundled->extension).value_or("")), source);
    problem.origin = {.kind = InstanceOrigin::Kind::Bundled, .name = source};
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

void adoptIfOptimal(Problem& problem, Tour tour) {
    if (problem.optimum && !tour.empty() &&
        reaches(problem.instance->tourCost(tour), *problem.optimum)) {
        problem.optimalTour = std::move(tour);
    }
}

Tour openTour(const fs::path& path, const Instance& instance) {
    const std::string file = pathText(path);
    return readTour(decodeText(readFile(path), file), file, instance.size());
}

} // namespace tourlab
