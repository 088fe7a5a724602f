#pragma once

#include "core/experiment/plan.hpp"

// The copies of instances that let an experiment's folder resume and replay by itself.
namespace tourlab {

/// Whether the instance is bundled or was read from an instance file. A lab does not count, since
/// the next save may overwrite it.
bool hasFileOfItsOwn(const InstanceOrigin& origin);

/// Whether the folder should keep a copy: the instance has no file of its own, or its file, which
/// may move or change, is small enough to copy. False for a bundled instance or one of TSPLIB's,
/// which are found again by name.
bool needsCopy(const Problem& problem);

/// The file is named by the fingerprint of the costs, so that no text in a plan can choose which
/// file is read or written.
std::filesystem::path copyPath(const std::filesystem::path& folder, const PlannedInstance& planned);

/// Writes the copies that are needed and not yet there. `problems` are the plan's instances, in
/// order. Throws InputError.
void writeCopies(const std::filesystem::path& folder, const Plan& plan,
                 std::span<const Problem> problems);

/// Reads `planned.copy`. Throws InputError.
Problem openCopy(const PlannedInstance& planned);

} // namespace tourlab
