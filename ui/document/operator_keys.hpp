#pragma once

#include "core/evolution/solver.hpp"

#include <QString>

// The window offers crossovers and rivals in one list, so one kind of key names both. A crossover's
// is its own. A rival's has a prefix, since "random" is both a crossover and a rival.
namespace tourlab::ui {

/// "rival-anneal"
std::string operatorKey(const SolverInfo& rival);
/// Of the settings' rival, or else of their crossover.
std::string operatorKey(const Settings& settings);

/// Null unless the key is a rival's.
const SolverInfo* rivalWithKey(std::string_view key);

/// "SCX". A key that no operator has, as in a plan from another release, stays as it is.
QString operatorName(const QString& key);

} // namespace tourlab::ui
