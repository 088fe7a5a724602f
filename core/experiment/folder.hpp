#pragma once

#include "core/experiment/run_result.hpp"

#include <fstream>

namespace tourlab {

/// A plan, and those of its runs that have been made.
struct Findings {
    Plan plan{};
    RunResults results{};
    /// Runs for which merged folders disagree. They are left out of `results`.
    std::vector<std::size_t> conflicts{};

    /// Those of `shard` that have no result, conflicts aside.
    [[nodiscard]] std::vector<std::size_t> missing(const Shard& shard = {}) const;
};

/// Reads and merges folders of one plan, changing nothing; they may be in use. Throws InputError.
Findings readFindings(std::span<const std::filesystem::path> folders);

/// An experiment's folder, held for writing: plan.json, copies of instances, and runs.csv, to which
/// each run is added as it ends. The hold is a lock of the operating system's, so it ends with the
/// process however that ends.
class ExperimentFolder {
public:
    /// Makes the folder, or resumes it. Throws InputError, having changed nothing, if it holds
    /// another plan, is damaged, or is in use. Given the plan's `problems`, it keeps a copy of each
    /// that reopenInstance might not otherwise find. The plan of findings() is the folder's own,
    /// which may also have configurations that cannot differ from those of `plan`.
    ExperimentFolder(std::filesystem::path folder, const Plan& plan,
                     std::span<const Problem> problems = {});

    [[nodiscard]] const Findings& findings() const { return findings_; }

    /// Throws InputError if the row cannot be written; the folder can then still be resumed.
    void add(std::size_t run, const RunResult& result);

    /// Puts the rows in the plan's order, so that the file does not depend on the order of work.
    void tidy();

private:
    class Lock {
    public:
        explicit Lock(const std::filesystem::path& folder);
        ~Lock();
        Lock(const Lock&) = delete;
        Lock& operator=(const Lock&) = delete;

    private:
        int descriptor_;
    };

    void checkPlan(const Plan& plan) const;

    std::filesystem::path folder_;
    std::optional<Lock> lock_;
    Findings findings_;
    std::ofstream rows_;
};

} // namespace tourlab
