#pragma once

#include "core/experiment/plan.hpp"

// The copies of instances that let an experiment's folder resume and replay by itself.
namespace tourlab {

/// Not so for an instance that is unsaved, or from a lab, which the next save may overwrite.
bool hasFileOfItsOwn(const InstanceOrigin& origin);

/// Whether it has no file of its own, or has one that is small enough to copy in case it moves or
/// changes. Never for a bundled instance or one of TSPLIB's, which are found again by name.
bool needsCopy(const Problem& problem);

/// Follows from the costs alone, so that nothing in a plan decides which file is read or written.
std::filesystem::path copyPath(const std::filesystem::path& folder, const PlannedInstance& planned);

/// Writes the copies that are needed and not yet there. `problems` are the plan's instances, in
/// order. Throws InputError.
void writeCopies(const std::filesystem::path& folder, const Plan& plan,
                 std::span<const Problem> problems);

/// Reads `planned.copy`. Throws InputError.
Problem openCopy(const PlannedInstance& planned);

} // namespace tourlab
