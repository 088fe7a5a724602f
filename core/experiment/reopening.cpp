#include "core/experiment/instance_copies.hpp"
#include "core/experiment/plan.hpp"
#include "core/formats/tsplib.hpp"
#include "core/library/catalogue.hpp"

#include <algorithm>
#include <functional>

namespace tourlab {
namespace {

using WayToReopen = std::function<Problem()>;

/// The ways to try, the likeliest to succeed first. There is at least one.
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
        // 0.2.0 read every number as a cost, even one that now marks a missing road.
        ways.emplace_back([origin = planned.origin]() mutable {
            origin.reading.missing = "none";
            return openOrigin(origin);
        });
    } else if (!planned.source.empty()) {
        addName(planned.source, planned.origin.reading); // in a plan that a caller put together
    }
    // With no origin, try the copy even if it is missing, so that the error names it.
    if (std::error_code ignored;
        !planned.copy.empty() && (ways.empty() || exists(planned.copy, ignored))) {
        ways.emplace_back([&planned] { return openCopy(planned); });
    }
    for (const CatalogueEntry& entry : catalogue()) {
        if (entry.fingerprint == planned.fingerprint) {
            addName(entry.name, {});
        }
    }
    // Last, try names, since the catalogue has no fingerprint for exact lengths or for a part of an
    // instance. The file's name goes first: the plan's may have "(2)" added.
    const ReadOptions costOptions{.exact = planned.origin.reading.exact,
                                  .firstCities = planned.origin.reading.firstCities};
    if (planned.origin.kind == InstanceOrigin::Kind::File) {
        addName(instanceNameOf(planned.source), costOptions);
    }
    addName(planned.name, costOptions);
    return ways;
}

} // namespace

Problem reopenInstance(const PlannedInstance& planned, const std::filesystem::path& tsplibFolder) {
    std::vector<Diagnostic> faults;
    for (const WayToReopen& open : waysToReopen(planned, tsplibFolder)) {
        try {
            Problem problem = open();
            if (!planned.hasCostsOf(*problem.instance)) {
                throw InputError(problem.source,
                                 "its costs are no longer those that the experiment ran on");
            }
            // Runs stop at the optimum, so the remaining runs must use the same one as the earlier
            // runs.
            if (problem.optimum != planned.optimum) {
                problem.optimum = planned.optimum;
                problem.optimalTour.clear();
            }
            return problem;
        } catch (const InputError& error) {
            faults.push_back(error.diagnostic());
        }
    }
    // Prefer the error that asks for TSPLIB, which is easier to get than another machine's file.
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
