#pragma once

#include "core/evolution/setting_table.hpp"

namespace tourlab {

/// Settings that give the same runs as these on any instance, with each value that cannot matter
/// put back to its default. Two that reduce to the same cannot differ.
Settings reduced(Settings settings);

/// Whether some other value of `setting` could change a run of `settings`.
bool matters(const Setting& setting, const Settings& settings);

} // namespace tourlab
