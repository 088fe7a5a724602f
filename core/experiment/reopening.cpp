#include "core/experiment/instance_copies.hpp"
#include "core/experiment/plan.hpp"
#include "core/formats/tsplib.hpp"
#include "core/library/catalogue.hpp"

#include <algorithm>
#include <functional>

namespace tourlab {
namespace {

using WayToReopen = std::function<Problem()>;

/// The likeliest first. There is at least one.
std::vector<WayToReopen> waysToReopen(const PlannedInstance& planned,
                                      const std::filesystem::path& tsplibFolder) {
    std::vector<WayToReopen> ways;
    const auto addName = [&](const std::string& name, const ReadOptions& reading) {
        ways.emplace_back([=] { return openProblem(name, tsplibFolder, {}, reading); });
    };
    if (planned.open) {
        ways.emplace_back([&planned] { return *planned.open; });
    }
    if (planned.origin.kind != InstanceOrigin::Kind::Unsaved) {
        ways.emplace_back([&planned] { return openOrigin(planned.origin); });
        // 0.2.0 took every number for a cost.
        ways.emplace_back([origin = planned.origin]() mutable {
            origin.reading.missing = "none";
            return openOrigin(origin);
        });
    } else if (!planned.source.empty()) {
        addName(planned.source, planned.origin.reading); // in a plan that a caller put together
    }
    // Without an origin, a copy that is missing is the fault to report.
    if (std::error_code ignored;
        !planned.copy.empty() && (ways.empty() || exists(planned.copy, ignored))) {
        ways.emplace_back([&planned] { return openCopy(planned); });
    }
    for (const CatalogueEntry& entry : catalogue()) {
        if (entry.fingerprint == planned.fingerprint) {
            addName(entry.name, {});
        }
    }
    // Its name in the plan may have a number added, and its exact costs are in no catalogue.
    const ReadOptions lengths{.exact = planned.origin.reading.exact,
                              .firstCities = planned.origin.reading.firstCities};
    if (planned.origin.kind == InstanceOrigin::Kind::File) {
        addName(instanceNameOf(planned.source), lengths);
    }
    addName(planned.name, lengths);
    return ways;
}

} // namespace

Problem reopenInstance(const PlannedInstance& planned, const std::filesystem::path& tsplibFolder) {
    std::vector<Diagnostic> faults;
    for (const WayToReopen& open : waysToReopen(planned, tsplibFolder)) {
        try {
            Problem problem = open();
            if (problem.instance->fingerprint() != planned.fingerprint) {
                throw InputError(problem.source,
                                 "its costs are no longer those that the experiment ran on");
            }
            // Runs stop at the optimum, so the rest must have the one that the first had.
            if (problem.optimum != planned.optimum) {
                problem.optimum = planned.optimum;
                problem.optimalTour.clear();
            }
            return problem;
        } catch (const InputError& error) {
            faults.push_back(error.diagnostic());
        }
    }
    // Getting TSPLIB is easier than finding a file from another machine.
    const auto tsplib =
        std::ranges::find(faults, Diagnostic::Kind::TsplibMissing, &Diagnostic::kind);
    throw InputError(tsplib != faults.end() ? *tsplib : faults.front());
}

Experiment reopenExperiment(const Plan& plan, const std::filesystem::path& tsplibFolder) {
    Experiment experiment{.plan = plan, .problems = {}};
    for (const PlannedInstance& instance : plan.instances) {
        experiment.problems.push_back(reopenInstance(instance, tsplibFolder));
        for (const Configuration& configuration : plan.configurations) {
            checkSettings(configuration.settings, instance.cities);
        }
    }
    return experiment;
}

} // namespace tourlab
