#pragma once

#include "core/evolution/setting_table.hpp"

namespace tourlab {

/// Settings that give the same runs as these on any instance, with each value that cannot matter
/// put back to its default. So two sets of settings that reduce to the same give the same runs.
Settings reduced(Settings settings);

/// Whether some other value of `setting` could change a run of `settings`. Stricter than hasEffect:
/// a mutation or crossover rate of 0 also switches off the settings that it governs.
bool matters(const Setting& setting, const Settings& settings);

} // namespace tourlab
