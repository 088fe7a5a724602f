#include "core/experiment/folder.hpp"

#include "core/experiment/instance_copies.hpp"
#include "core/experiment/plan_file.hpp"
#include "core/formats/files.hpp"
#include "core/support/input_error.hpp"
#include "core/support/system.hpp"

#include <algorithm>

namespace tourlab {
namespace {

constexpr const char* planFileName = "plan.json";
constexpr const char* runsFileName = "runs.csv";

bool folderHas(const std::filesystem::path& folder, const char* name) {
    std::error_code ignored;
    return std::filesystem::exists(folder / name, ignored);
}

Plan planOf(const std::filesystem::path& folder) {
    if (!folderHas(folder, planFileName)) {
        throw InputError(pathText(folder),
                         "this is not an experiment's folder: it has no plan.json");
    }
    return readPlan(readFile(folder / planFileName), pathText(folder / planFileName));
}

Findings findingsOf(const std::filesystem::path& folder) {
    Findings findings{.plan = planOf(folder)};
    for (PlannedInstance& instance : findings.plan.instances) {
        std::error_code ignored;
        instance.copy = absolute(copyPath(folder, instance), ignored);
    }
    if (folderHas(folder, runsFileName)) {
        findings.results = readRuns(findings.plan, readFile(folder / runsFileName),
                                    pathText(folder / runsFileName));
    }
    return findings;
}

[[noreturn]] void failToWrite(const std::filesystem::path& path) {
    throw InputError(pathText(path), "cannot be written: " +
                                         std::generic_category().message(errno != 0 ? errno : EIO));
}

} // namespace

std::vector<std::size_t> Findings::missing(const Shard& shard) const {
    std::vector<std::size_t> runs;
    for (std::size_t run = 0; run < plan.size(); ++run) {
        if (shard.holds(run) && !results.contains(run) &&
            !std::ranges::binary_search(conflicts, run)) {
            runs.push_back(run);
        }
    }
    return runs;
}

Findings readFindings(std::span<const std::filesystem::path> folders) {
    Findings merged = findingsOf(folders.front());
    for (const std::filesystem::path& folder : folders.subspan(1)) {
        const Findings part = findingsOf(folder);
        if (const auto difference = part.plan.differenceFrom(merged.plan)) {
            throw InputError(pathText(folder), "this is not the experiment of " +
                                                   pathText(folders.front()) + ": " + *difference);
        }
        for (const auto& [run, result] : part.results) {
            if (const auto [entry, added] = merged.results.emplace(run, result);
                !added && !entry->second.sameCourseAs(result)) {
                merged.conflicts.push_back(run);
            }
        }
    }
    std::ranges::sort(merged.conflicts);
    merged.conflicts.erase(std::ranges::unique(merged.conflicts).begin(), merged.conflicts.end());
    for (const std::size_t run : merged.conflicts) {
        merged.results.erase(run);
    }
    return merged;
}

ExperimentFolder::Lock::Lock(const std::filesystem::path& folder) {
    const FileLock lock = lockFile(folder / ".lock");
    descriptor_ = lock.descriptor;
    if (lock.heldByOther) {
        throw InputError(pathText(folder), "the folder is in use by another experiment");
    }
    if (descriptor_ < 0) {
        failToWrite(folder);
    }
}

ExperimentFolder::Lock::~Lock() {
    unlockFile(descriptor_);
}

ExperimentFolder::ExperimentFolder(std::filesystem::path folder, const Plan& plan,
                                   std::span<const Problem> problems)
    : folder_(std::move(folder)) {
    checkPlan(plan); // before the lock, which is itself a file
    std::error_code error;
    std::filesystem::create_directories(folder_, error);
    if (error) {
        throw InputError(pathText(folder_), "the folder cannot be made: " + error.message());
    }
    lock_.emplace(folder_);
    checkPlan(plan); // another process may have come and gone since
    if (!folderHas(folder_, planFileName)) {
        writeCopies(folder_, plan, problems); // first, so that no plan is ever without them
        writeFile(folder_ / planFileName, writePlan(plan));
    }
    findings_ = findingsOf(folder_);
    writeCopies(folder_, plan, problems); // any that a resumed folder lacks
    tidy();                               // which also drops a torn last line
}

void ExperimentFolder::checkPlan(const Plan& plan) const {
    if (folderHas(folder_, planFileName) || folderHas(folder_, runsFileName)) {
        Plan held = planOf(folder_);
        if (held.configurations.size() > plan.configurations.size()) {
            held.configurations = withoutDuplicates(held.configurations); // which 0.2.0 ran too
        }
        if (const auto difference = held.differenceFrom(plan)) {
            throw InputError(pathText(folder_),
                             "the folder holds a different experiment: " + *difference);
        }
    }
}

void ExperimentFolder::add(std::size_t run, const RunResult& result) {
    errno = 0;
    if (!(rows_ << runRow(findings_.plan, run, result) << std::flush)) {
        failToWrite(folder_ / runsFileName);
    }
    findings_.results.emplace(run, result);
}

void ExperimentFolder::tidy() {
    rows_.close();
    writeFile(folder_ / runsFileName, [this](std::ostream& file) {
        file << runsHeader(findings_.plan);
        for (const auto& [run, result] : findings_.results) {
            file << runRow(findings_.plan, run, result);
        }
    });
    rows_.clear();
    rows_.open(folder_ / runsFileName, std::ios::binary | std::ios::app);
}

} // namespace tourlab
