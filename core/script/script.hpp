#pragma once

#include "core/crossover/crossover_info.hpp"

#include <filesystem>
#include <mutex>
#include <span>
#include <string>
#include <vector>

namespace tourlab {

inline constexpr std::size_t maxScriptBytes = std::size_t{1} << 20U;

/// A Python function, as labs and experiment folders keep it.
struct ScriptSource {
    std::string file{};   ///< a name with no folder, or empty for a module
    std::string module{}; ///< an installed module, whose text is not kept; or empty
    std::string function = "crossover";
    std::string text{};

    /// "my.py", "my.py:pmx" or "deap.tools:cxOrdered"
    [[nodiscard]] std::string spelling() const;

    bool operator==(const ScriptSource&) const = default;
};

/// One version of a user's operator. Its key can be used like a built-in operator's. The key
/// includes a hash of the text, so the same settings always give the same run. Scripts last as long
/// as the program, and any thread may use them.
class Script {
public:
    /// Registers the script, but does not allow it to run. Throws InputError for an invalid name.
    static Script& of(const ScriptSource& source);
    /// Null if the key is not a script's.
    static Script* withKey(std::string_view key);

    [[nodiscard]] const ScriptSource& source() const { return source_; }
    [[nodiscard]] const std::string& key() const { return key_; }
    [[nodiscard]] const CrossoverInfo& info() const { return info_; }

    /// Call it only when the user has asked for this code to run. A `path` is the file that holds
    /// the text, beside which the script's imports are looked for.
    void allow(const std::filesystem::path& path = {});
    [[nodiscard]] bool allowed() const;
    /// Empty unless it has been read from a file of the user's.
    [[nodiscard]] std::filesystem::path path() const;

    /// The most recent part of what the script has printed.
    [[nodiscard]] std::string output() const;
    void addOutput(std::string_view text);
    void clearOutput();

private:
    Script(ScriptSource source, std::string key);

    ScriptSource source_;
    std::string key_;
    CrossoverInfo info_;
    mutable std::mutex mutex_;
    bool allowed_ = false;
    std::filesystem::path path_;
    std::string output_;
};

/// Whether `text` has the form FILE.py, FILE.py:FUNCTION or MODULE:FUNCTION.
bool namesScript(std::string_view text);

/// The script that a user has named in one of those forms, allowed to run. Nothing runs yet. Throws
/// InputError if the file cannot be read.
Script& loadScript(std::string_view text);
Script& loadScript(const std::filesystem::path& file, const std::string& function);

/// The file's text, as UTF-8. Throws InputError.
std::string readScriptText(const std::filesystem::path& file);

/// The functions that a script defines at its top level, found without running it.
std::vector<std::string> functionsIn(std::string_view text);

/// A short script to start from.
std::string_view scriptTemplate();

/// The scripts among these operators' keys, each once.
std::vector<Script*> scriptsAmong(std::span<const std::string> keys);

} // namespace tourlab
