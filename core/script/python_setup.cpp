#include "core/script/python_setup.hpp"

#include "core/formats/files.hpp"
#include "core/support/system.hpp"
#include "core/support/text.hpp"

#include <algorithm>
#include <array>
#include <iterator>
#include <mutex>

namespace tourlab {
namespace {

struct SharedPythonSetup {
    std::mutex mutex;
    PythonSetup setup;
};

SharedPythonSetup& sharedPythonSetup() {
    static SharedPythonSetup shared;
    return shared;
}

#ifdef _WIN32
constexpr std::string_view pathSeparator = ";";
constexpr std::string_view programExtension = ".exe";
constexpr std::array pythonNames{"python", "py"};
/// Where a virtual environment keeps its interpreter, and where a conda environment does.
constexpr std::array pythonsInEnvironment{"Scripts\\python.exe", "python.exe"};
#else
constexpr std::string_view pathSeparator = ":";
constexpr std::string_view programExtension;
constexpr std::array pythonNames{"python3", "python"};
constexpr std::array pythonsInEnvironment{"bin/python"};
#endif

bool isProgram(const std::filesystem::path& path) {
    std::error_code ignored;
    return is_regular_file(path, ignored) &&
           (status(path, ignored).permissions() & std::filesystem::perms::owner_exec) !=
               std::filesystem::perms::none;
}

/// The environment's interpreter. If it has none, the usual path of one, for the error message.
std::filesystem::path pythonIn(const std::filesystem::path& environment) {
    for (const char* place : pythonsInEnvironment) {
        if (isProgram(environment / place)) {
            return environment / place;
        }
    }
    return environment / pythonsInEnvironment.front();
}

/// Windows puts a python.exe on the PATH even without Python. It only points to the Store.
bool mayBeStoreLink(const std::filesystem::path& program) {
    return program.parent_path().filename() == "WindowsApps";
}

std::vector<std::filesystem::path> programsNamed(std::filesystem::path name) {
    if (name.extension() != programExtension) {
        name += programExtension;
    }
    std::vector<std::filesystem::path> found;
    const std::string folders = environmentVariable("PATH");
    for (const std::string_view folder : splitWords(folders, pathSeparator)) {
        const std::filesystem::path path = pathFromText(folder) / name;
        const auto isSame = [&path](const std::filesystem::path& other) {
            std::error_code ignored;
            return equivalent(path.parent_path(), other.parent_path(), ignored);
        };
        // The Store's links are a kind of file that cannot be followed.
        std::error_code absent;
        const bool present =
            mayBeStoreLink(path) ? exists(symlink_status(path, absent)) : isProgram(path);
        if (path.is_absolute() && present && std::ranges::none_of(found, isSame)) {
            found.push_back(path);
        }
    }
    return found;
}

/// A bare name is looked up on the PATH, and a folder is taken for an environment.
std::filesystem::path programMeantBy(const std::filesystem::path& choice) {
    if (const auto found =
            choice.has_parent_path() ? std::vector<std::filesystem::path>() : programsNamed(choice);
        !found.empty()) {
        return found.front();
    }
    std::error_code ignored;
    return is_directory(choice, ignored) ? pythonIn(choice) : choice;
}

} // namespace

void setPythonSetup(const PythonSetup& setup) {
    SharedPythonSetup& shared = sharedPythonSetup();
    const std::scoped_lock lock(shared.mutex);
    shared.setup = setup;
}

PythonSetup pythonSetup() {
    SharedPythonSetup& shared = sharedPythonSetup();
    const std::scoped_lock lock(shared.mutex);
    return shared.setup;
}

std::vector<std::filesystem::path> interpretersFor(const std::filesystem::path& folder) {
    for (const std::filesystem::path& choice :
         {pythonSetup().interpreter, pathFromText(environmentVariable("TOURLAB_PYTHON"))}) {
        if (!choice.empty()) {
            return {programMeantBy(choice)};
        }
    }
    for (const std::filesystem::path& environment :
         {pathFromText(environmentVariable("VIRTUAL_ENV")), folder / ".venv", folder / "venv",
          pathFromText(environmentVariable("CONDA_PREFIX"))}) {
        if (environment.has_parent_path() && isProgram(pythonIn(environment))) {
            return {pythonIn(environment)};
        }
    }
    std::vector<std::filesystem::path> storeLinks;
    for (const char* name : pythonNames) {
        std::vector<std::filesystem::path> found = programsNamed(name);
        std::ranges::copy_if(found, std::back_inserter(storeLinks), mayBeStoreLink);
        std::erase_if(found, mayBeStoreLink);
        if (!found.empty()) {
            return found;
        }
    }
    return storeLinks;
}

} // namespace tourlab
