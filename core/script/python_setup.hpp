#pragma once

#include <chrono>
#include <filesystem>
#include <functional>
#include <string_view>
#include <vector>

namespace tourlab {

/// How scripts are run.
struct PythonSetup {
    std::filesystem::path interpreter{}; ///< the user's choice, if there is one
    /// The time limit for one child. The limit for starting a script is 1.6 times this, or 1.6
    /// times the default if that is more.
    std::chrono::duration<double> timeForChild{5};
    std::size_t memoryBytes = std::size_t{1} << 30U;
    std::function<void(std::string_view)> echo{}; ///< receives what scripts print, on any thread
};

/// The setup is shared by the whole program. A change affects only processes that start later.
void setPythonSetup(const PythonSetup& setup);
PythonSetup pythonSetup();

/// The interpreters to try for a script in `folder`. There is only one if the user has chosen it,
/// TOURLAB_PYTHON names it, an environment is active, or the folder has a .venv or a venv.
/// Otherwise they are those on the PATH.
std::vector<std::filesystem::path> interpretersFor(const std::filesystem::path& folder);

} // namespace tourlab
