#pragma once

#include "core/experiment/plan.hpp"

namespace tourlab {

struct ReadyMadePlan {
    std::string_view key;
    std::string_view title;
    Recipe recipe;
    std::string_view question{}; ///< the question that the plan answers
    std::string_view method{};   ///< how it answers it, in a sentence
    bool anyInstance = false;    ///< whether the plan suits any instance
};

/// The first plan runs without TSPLIB installed.
std::span<const ReadyMadePlan> readyMadePlans();

/// Throws InputError, listing the valid keys, if none has this key.
const ReadyMadePlan& readyMadePlanNamed(std::string_view key);

/// The recipe's instances that cannot be found.
std::vector<std::string> missingInstances(const Recipe& recipe,
                                          const std::filesystem::path& tsplibFolder);

/// A cell of the paper's Table 3 or 4.
struct PublishedResult {
    int table = 0;
    std::string instance;
    std::size_t cities = 0;
    Cost optimum = 0;
    std::string crossover;
    double bestExcess = 0;
    double meanExcess = 0;
    double seconds = 0; ///< to convergence, on a 3 GHz Pentium 4
};

std::span<const PublishedResult> publishedResults();

/// Null unless the instance is one of the paper's and the settings are exactly the paper's.
const PublishedResult* publishedResultFor(const PlannedInstance& instance,
                                          const Settings& settings);

/// A point read off the paper's Figure 2, accurate to about 80 in cost.
struct PublishedPoint {
    Generation generation = 0;
    Cost cost = 0;
};

/// Empty unless the instance is ftv170 and every setting except the generations is the paper's.
std::vector<PublishedPoint> publishedCurveFor(const PlannedInstance& instance, Settings settings);

} // namespace tourlab
