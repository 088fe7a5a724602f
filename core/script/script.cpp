#include "core/script/script.hpp"

#include "core/crossover/registry.hpp"
#include "core/formats/decode.hpp"
#include "core/formats/files.hpp"
#include "core/library/embedded.hpp"
#include "core/script/script_crossover.hpp"
#include "core/support/input_error.hpp"
#include "core/support/json_document.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <memory>
#include <utility>

namespace tourlab {
namespace {

constexpr std::size_t bytesOfOutputKept = 32'000;

struct KnownScripts {
    std::mutex mutex;
    std::map<std::string, std::unique_ptr<Script>, std::less<>> byKey;
};

KnownScripts& knownScripts() {
    static KnownScripts known;
    return known;
}

bool isNameLetter(char letter) {
    return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') ||
           (letter >= '0' && letter <= '9') || letter == '_' ||
           static_cast<unsigned char>(letter) >= 0x80;
}

bool isPythonName(std::string_view text) {
    return !text.empty() && (text.front() < '0' || text.front() > '9') &&
           std::ranges::all_of(text, isNameLetter);
}

bool isModuleName(std::string_view text) {
    const std::vector<std::string_view> parts = splitWords(text, ".");
    return std::cmp_equal(parts.size(), std::ranges::count(text, '.') + 1) &&
           std::ranges::all_of(parts, isPythonName);
}

bool isNotebook(std::string_view name) {
    return upperCase(name).ends_with(".IPYNB");
}

bool isPythonFile(std::string_view text) {
    return upperCase(text).ends_with(".PY") || isNotebook(text);
}

/// A notebook's code cells, one after another. Commands to Jupyter itself become comments.
std::string codeOfNotebook(const std::string& text, const std::string& file) {
    std::string cells;
    try {
        const auto notebook = JsonValue::parse(text);
        for (const JsonValue& cell : notebook.at("cells")) {
            if (cell.at("cell_type") != "code") {
                continue;
            }
            for (const JsonValue& part : cell.at("source")) {
                const auto line = part.get<std::string>();
                cells += line.starts_with('%') || line.starts_with('!') ? "# " + line : line;
            }
            cells += "\n\n";
        }
    } catch (const JsonValue::exception&) {
        throw InputError(file, "this is not a Jupyter notebook, or it is damaged");
    }
    return cells;
}

/// Splits a script's name into its file or module, and its function.
std::pair<std::string_view, std::string> partsOfScriptName(std::string_view text) {
    const std::size_t colon = text.rfind(':');
    if (isPythonFile(text) || colon == std::string_view::npos) {
        return {text, ScriptSource{}.function};
    }
    return {text.substr(0, colon), std::string(text.substr(colon + 1))};
}

void checkSource(const ScriptSource& source) {
    const bool plainFile = source.file == printable(source.file) && source.file.size() <= 255 &&
                           pathText(pathFromText(source.file).filename()) == source.file &&
                           trimmed(source.file) == source.file;
    if (source.file.empty() ? !isModuleName(source.module) || !source.text.empty()
                            : !plainFile || !source.module.empty()) {
        throw InputError(quote(source.file + source.module) + " cannot be the name of a script");
    }
    if (!isPythonName(source.function)) {
        throw InputError(quote(source.function) + " cannot be the name of a function");
    }
    if (source.text.size() > maxScriptBytes) {
        throw InputError(source.file, "a script can be at most 1 MB");
    }
}

std::string keyOfSource(const ScriptSource& source) {
    std::uint64_t hash = source.text.size();
    for (const char letter : source.text) {
        hash = scramble(hash + static_cast<unsigned char>(letter));
    }
    return source.file.empty() ? source.spelling()
                               : fmt::format("{}@{:012x}", source.spelling(), hash >> 16U);
}

} // namespace

std::string ScriptSource::spelling() const {
    return file + module +
           (function == ScriptSource{}.function && !file.empty() ? "" : ':' + function);
}

Script::Script(ScriptSource source, std::string key)
    : source_(std::move(source)), key_(std::move(key)),
      info_{.key = key_,
            .name = {},
            .title =
                source_.file.empty() ? std::string_view(source_.module) : "Your own, in Python",
            .idea = "A Python function makes the child.",
            .hint = "",
            .focus = TraceFocus::Result,
            .heritage = Heritage::Edges, // a guess: what a script inherits is not known
            .createScripted = [this](const Instance& instance) {
                return makeScriptCrossover(*this, instance);
            }} {
    info_.name = source_.file.empty() ? source_.function : info_.spelling();
}

Script& Script::of(const ScriptSource& source) {
    checkSource(source);
    const std::string key = keyOfSource(source);
    KnownScripts& known = knownScripts();
    const std::scoped_lock lock(known.mutex);
    std::unique_ptr<Script>& script = known.byKey[key];
    if (!script) {
        script = std::unique_ptr<Script>(new Script(source, key));
        addCrossover(script->info_);
    }
    // If two texts had the same hash, permission to run one would also cover the other.
    if (script->source_ != source) {
        throw InputError(source.file, "another script has the same name and hash");
    }
    return *script;
}

Script* Script::withKey(std::string_view key) {
    KnownScripts& known = knownScripts();
    const std::scoped_lock lock(known.mutex);
    const auto found = known.byKey.find(key);
    return found == known.byKey.end() ? nullptr : found->second.get();
}

void Script::allow(const std::filesystem::path& path) {
    const std::scoped_lock lock(mutex_);
    allowed_ = true;
    path_ = path.empty() ? path_ : path;
}

bool Script::allowed() const {
    const std::scoped_lock lock(mutex_);
    return allowed_;
}

std::filesystem::path Script::path() const {
    const std::scoped_lock lock(mutex_);
    return path_;
}

std::string Script::output() const {
    const std::scoped_lock lock(mutex_);
    return output_;
}

void Script::addOutput(std::string_view text) {
    const std::scoped_lock lock(mutex_);
    output_ += text;
    if (output_.size() > bytesOfOutputKept) {
        const std::size_t from = output_.size() - (bytesOfOutputKept / 2);
        const std::size_t line = output_.find('\n', from);
        output_.replace(0, line < output_.size() - 1 ? line + 1 : from, "[…]\n");
    }
}

void Script::clearOutput() {
    const std::scoped_lock lock(mutex_);
    output_.clear();
}

bool namesScript(std::string_view text) {
    const auto [fileOrModule, function] = partsOfScriptName(text);
    return isPythonFile(fileOrModule) ||
           (fileOrModule != text && isModuleName(fileOrModule) && isPythonName(function));
}

std::string readScriptText(const std::filesystem::path& file) {
    std::string bytes = readFile(file);
    const std::string name = pathText(file);
    const std::string text = bytes.empty() ? std::string() : decodeText(std::move(bytes), name);
    return isNotebook(name) ? codeOfNotebook(text, name) : text;
}

Script& loadScript(const std::filesystem::path& file, const std::string& function) {
    const std::string text = readScriptText(file);
    Script& script =
        Script::of({.file = pathText(file.filename()), .function = function, .text = text});
    script.allow(absolute(file));
    return script;
}

Script& loadScript(std::string_view text) {
    const auto [fileOrModule, function] = partsOfScriptName(text);
    if (isPythonFile(fileOrModule)) {
        return loadScript(pathFromText(fileOrModule), function);
    }
    // A module in the working folder is the user's own, so its text should be kept.
    std::error_code ignored;
    if (const auto file = pathFromText(std::string(fileOrModule) + ".py");
        is_regular_file(file, ignored)) {
        return loadScript(file, function);
    }
    Script& script = Script::of({.module = std::string(fileOrModule), .function = function});
    script.allow();
    return script;
}

std::vector<std::string> functionsIn(std::string_view text) {
    std::vector<std::string> names;
    for (std::string_view line : splitWords(text, "\n")) {
        if (line.starts_with("def") && takeWord(line) == "def") {
            if (const std::string name(takeWord(line, " \t(["));
                isPythonName(name) && std::ranges::count(names, name) == 0) {
                names.push_back(name);
            }
        }
    }
    return names;
}

std::string_view scriptTemplate() {
    return embeddedFile("resources/python/template.py").value_or("");
}

std::vector<Script*> scriptsAmong(std::span<const std::string> keys) {
    std::vector<Script*> scripts;
    for (const std::string& key : keys) {
        if (Script* script = Script::withKey(key);
            script != nullptr && std::ranges::count(scripts, script) == 0) {
            scripts.push_back(script);
        }
    }
    return scripts;
}

} // namespace tourlab
