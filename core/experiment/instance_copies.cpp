#include "core/experiment/instance_copies.hpp"

#include "core/formats/files.hpp"
#include "core/formats/instance_writers.hpp"
#include "core/library/catalogue.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tourlab {
namespace {

/// Every shard's folder holds a copy, so this keeps each to a few megabytes.
constexpr std::size_t mostNumbersCopied = 1'000'000;

/// Recognises a TSPLIB instance by its name and size. One that was read with exact lengths has
/// other costs than the catalogue's, so `identify` does not know it.
bool isNamedAsCatalogued(const Instance& instance) {
    return std::ranges::any_of(catalogue(), [&instance](const CatalogueEntry& entry) {
        return entry.cities == instance.size() &&
               upperCase(entry.name) == upperCase(instance.name());
    });
}

} // namespace

bool hasFileOfItsOwn(const InstanceOrigin& origin) {
    return origin.kind == InstanceOrigin::Kind::Bundled ||
           origin.kind == InstanceOrigin::Kind::File;
}

bool needsCopy(const Problem& problem) {
    const Instance& instance = *problem.instance;
    if (problem.origin.kind == InstanceOrigin::Kind::Bundled || identify(instance) != nullptr) {
        return false;
    }
    if (!hasFileOfItsOwn(problem.origin)) {
        return true;
    }
    const std::size_t numbersPerCity = instance.metric() == Metric::Explicit
                                           ? instance.size()
                                           : coordinateCount(instance.metric());
    return instance.size() * numbersPerCity <= mostNumbersCopied &&
           !(problem.origin.reading.exact && isNamedAsCatalogued(instance));
}

std::filesystem::path copyPath(const std::filesystem::path& folder,
                               const PlannedInstance& planned) {
    return folder / "instances" / fmt::format("{}.tsp", planned.fingerprint);
}

void writeCopies(const std::filesystem::path& folder, const Plan& plan,
                 std::span<const Problem> problems) {
    for (std::size_t index = 0; index < problems.size(); ++index) {
        const std::filesystem::path path = copyPath(folder, plan.instances.at(index));
        if (std::error_code reportedByTheWrite;
            !exists(path, reportedByTheWrite) && needsCopy(problems[index])) {
            create_directories(path.parent_path(), reportedByTheWrite);
            writeFile(path, writeTsplib(*problems[index].instance));
        }
    }
}

Problem openCopy(const PlannedInstance& planned) {
    Problem problem =
        readProblem(readFile(planned.copy), pathText(planned.copy), {.missing = "none"});
    problem.origin.reading = {};
    // Any warnings concern the original file, and were shown when that was read.
    problem.diagnostics.clear();
    problem.warnings.clear();
    return problem;
}

} // namespace tourlab
