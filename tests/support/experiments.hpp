#pragma once

#include "core/experiment/runner.hpp"

namespace tourlab::test {

inline Sweep sweepOf(std::string_view key, std::string_view values) {
    return parseSweep(settingNamed(key), values);
}

inline Findings finish(const Recipe& recipe, const std::filesystem::path& folder,
                       const Shard& shard = {}, std::size_t jobs = 2) {
    const ExperimentRunner runner(prepareExperiment(recipe, {}), folder, shard, jobs);
    while (!runner.progress().over) {
        runner.wait(std::chrono::seconds(1));
    }
    return readFindings({&folder, 1});
}

/// Without a folder.
inline Findings findingsOf(const Experiment& experiment) {
    Findings findings{.plan = experiment.plan};
    for (std::size_t run = 0; run < experiment.plan.size(); ++run) {
        findings.results[run] = performRun(experiment, run, {}).value_or(RunResult{});
    }
    return findings;
}

/// Made-up results on instances whose optimum is 1,000: `costOf(key)` for each run. Configuration
/// i is SCX with a population of 200 + i.
Findings madeUpFindings(std::size_t instances, std::size_t configurations, std::uint32_t runs,
                        const auto& costOf) {
    Findings findings{.plan = {.runs = runs}};
    for (std::size_t index = 0; index < instances; ++index) {
        findings.plan.instances.push_back(
            {.name = "i" + std::to_string(index), .source = "", .optimum = 1000});
    }
    for (std::uint32_t index = 0; index < configurations; ++index) {
        findings.plan.configurations.push_back(
            {"c" + std::to_string(index), "paper", {.population = 200 + index}});
    }
    for (std::size_t run = 0; run < findings.plan.size(); ++run) {
        findings.results[run] = {.curve = {{.cost = costOf(findings.plan.keyOf(run))}}};
    }
    return findings;
}

} // namespace tourlab::test
