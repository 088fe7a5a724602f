#include "ui/document/script_session.hpp"

#include "core/formats/files.hpp"
#include "core/script/python_setup.hpp"
#include "core/support/input_error.hpp"
#include "ui/document/diagnostic_wording.hpp"
#include "ui/document/preferences.hpp"
#include "ui/document/wording.hpp"

#include <QDir>
#include <QFileInfo>

namespace tourlab::ui {
namespace {

constexpr qsizetype mostScriptFiles = 30;

std::filesystem::path scriptPathFrom(const QString& path) {
    return QFileInfo(path).filesystemAbsoluteFilePath();
}

void useInterpreter(const QString& path) {
    setPythonSetup({.interpreter = pathFromText(path.toStdString())});
}

void rememberScript(const QString& name) {
    QStringList names = QStringList{name} + preferences::scriptFiles.get();
    names.removeDuplicates();
    preferences::scriptFiles.set(names.mid(0, mostScriptFiles));
}

/// The file that the user has raced which has this script's name and very text; empty if none has.
QString ownFileOf(const Script& script) {
    const QString path = ScriptSession::namesakeOf(script);
    return !path.isEmpty() && textOfScriptFile(path) == fromUtf8(script.source().text) ? path
                                                                                       : QString();
}

void exchangeKeys(DocumentState& state, const std::map<std::string, std::string>& keys) {
    for (const auto& [former, next] : keys) {
        for (Overrides& lane : state.setup.lanes) {
            if (withOverrides(state.setup.common, lane).crossover == former) {
                lane["crossover"] = next;
            }
        }
        std::ranges::replace(state.plan.operators, fromUtf8(former), fromUtf8(next));
    }
}

} // namespace

QString pathOf(const Script& script) {
    return QDir::fromNativeSeparators(fromUtf8(pathText(script.path())));
}

std::optional<QString> textOfScriptFile(const QString& path) {
    try {
        return fromUtf8(readScriptText(scriptPathFrom(path)));
    } catch (const InputError&) {
        return std::nullopt;
    }
}

ScriptSession::ScriptSession(Document& document) : document_(document) {
    useInterpreter(preferences::python.get());
    // Editors save in several steps, and often by putting a new file in the old one's place.
    settling_.setSingleShot(true);
    settling_.setInterval(150);
    settling_.callOnTimeout(this, &ScriptSession::reloadChangedFiles);
    const auto reloadSoon = [this] {
        if (!settling_.isActive()) {
            settling_.start();
        }
    };
    connect(&watcher_, &QFileSystemWatcher::fileChanged, &settling_, qOverload<>(&QTimer::start));
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, this, reloadSoon);
    connect(&document_, &Document::historyChanged, this, [this] {
        allowOwnScripts();
        announceWaiting();
        watchFiles();
    });
    connect(&document_, &Document::replaced, this, [this] { announced_.clear(); });
    connect(&document_.race(), &RaceController::progressed, this, &ScriptSession::announceFaults);
    connect(&document_.race(), &RaceController::restarted, this,
            [this] { faultsAnnounced_.clear(); });
    showScript_.setText(tr("See the code"));
    connect(&showScript_, &QAction::triggered, this,
            [this] { emit document_.scriptWanted(showScript_.data().toString().toStdString()); });
}

Script& ScriptSession::openFile(const QString& path, const std::string& usual) {
    return race(loadScript(scriptPathFrom(path), usual));
}

Script& ScriptSession::openModule(const QString& name) {
    if (!namesScript(name.toStdString())) {
        throw InputError("write a module, a colon and a function, as in deap.tools:cxOrdered");
    }
    Script& script = loadScript(name.toStdString());
    rememberScript(fromUtf8(script.key()));
    return race(script);
}

Script& ScriptSession::save(const Script& script, const QString& text, const QString& path) {
    if (path.endsWith(".ipynb", Qt::CaseInsensitive)) {
        throw InputError("saving would lose the notebook's text and output; change it in Jupyter, "
                         "or save the code as a .py file");
    }
    writeFile(scriptPathFrom(path), text.toStdString());
    Script& saved = loadScript(scriptPathFrom(path), script.source().function);
    Exchange keys = versionsIn(pathOf(saved));
    keys[script.key()] = saved.key();
    lastSeen_[pathOf(saved)] = saved.source().text;
    exchange(keys, saved, true);
    return saved;
}

Script& ScriptSession::chooseFunction(const Script& script, const QString& function, bool beside) {
    ScriptSource source = script.source();
    source.function = function.toStdString();
    Script& chosen = Script::of(source);
    if (script.allowed()) {
        chosen.allow(script.path());
    }
    exchange(beside ? Exchange() : Exchange{{script.key(), chosen.key()}}, chosen, true);
    return chosen;
}

Script& ScriptSession::race(Script& script) {
    Exchange keys;
    for (const Script* other : document_.state().scripts()) {
        if (other->info().spelling() == script.info().spelling() &&
            (other->path().empty() || other->path() == script.path())) {
            keys[other->key()] = script.key();
        }
    }
    lastSeen_.erase(pathOf(script));
    exchange(keys, script, true);
    return script;
}

ScriptSession::Exchange ScriptSession::versionsIn(const QString& path) const {
    Exchange keys;
    for (const Script* script : document_.state().scripts()) {
        if (pathOf(*script) == path) {
            keys[script->key()] = loadScript(script->path(), script->source().function).key();
        }
    }
    return keys;
}

void ScriptSession::exchange(const Exchange& keys, Script& script, bool needsLane) {
    if (const QString path = pathOf(script); !path.isEmpty()) {
        rememberScript(path);
    }
    script.clearOutput();
    const QString name = fromUtf8(script.info().name);
    bool displaced = false;
    document_.perform({tr("Race %1").arg(name), Part::Race | Part::Plan, [&](DocumentState& state) {
                           exchangeKeys(state, keys);
                           std::vector<Overrides>& lanes = state.setup.lanes;
                           if (needsLane &&
                               std::ranges::count(state.setup.laneSettings(), script.key(),
                                                  &Settings::crossover) == 0) {
                               displaced = lanes.size() == RaceSetup::mostLanes;
                               lanes.resize(std::min(lanes.size() + 1, RaceSetup::mostLanes));
                               lanes.back() = {{"crossover", script.key()}};
                               state.setup.names.erase(lanes.size() - 1);
                           }
                           state.restartRace();
                       }});
    if (displaced) {
        emit document_.message(Severity::Undoable,
                               tr("The race was full, so %1 has taken the last lane.").arg(name));
    }
    document_.race().run();
    for (const auto& [former, next] : keys) {
        emit document_.scriptChanged(former, next);
    }
}

QString ScriptSession::namesakeOf(const Script& script) {
    for (const QString& path : preferences::scriptFiles.get()) {
        if (QFileInfo(path).fileName() == fromUtf8(script.source().file) &&
            QFileInfo::exists(path)) {
            return path;
        }
    }
    return {};
}

void ScriptSession::agreeTo(Script& script) {
    // If the user has raced a file with this very text, that file is watched again.
    const QString path = ownFileOf(script);
    script.allow(path.isEmpty() ? "" : scriptPathFrom(path));
    // Other functions of that text have been seen too.
    for (Script* other : waiting()) {
        if (!script.source().file.empty() && other->source().file == script.source().file &&
            other->source().text == script.source().text) {
            other->allow(script.path());
        }
    }
    watchFiles();
    document_.rerunScripts();
}

void ScriptSession::allowOwnScripts() {
    for (Script* script : waiting()) {
        const bool named = script->source().file.empty() &&
                           preferences::scriptFiles.get().contains(fromUtf8(script->key()));
        if (!script->allowed() && (named || !ownFileOf(*script).isEmpty())) {
            agreeTo(*script);
        }
    }
}

void ScriptSession::announceWaiting() {
    const std::vector<Script*> scripts = waiting();
    if (!scripts.empty() && !announced_.contains(scripts.front())) {
        announced_.insert(scripts.begin(), scripts.end());
        showScript_.setData(fromUtf8(scripts.front()->key()));
        emit document_.message(
            Severity::Warning,
            tr("%1 is Python code that came with this work. It runs only if you agree.")
                .arg(fromUtf8(scripts.front()->info().name)),
            &showScript_);
    }
}

void ScriptSession::announceFaults() {
    const auto snapshot = document_.race().snapshot();
    for (std::size_t index = 0; snapshot && index < snapshot->lanes.size(); ++index) {
        const LaneSnapshot& lane = *snapshot->lanes[index];
        if (lane.fault && lane.fault->kind != CrossoverFault::Kind::NotAllowed &&
            faultsAnnounced_.insert(lane.fault).second) {
            showScript_.setData(fromUtf8(lane.settings.crossover));
            emit document_.message(Severity::Error, fromUtf8(lane.fault->cause) + '.',
                                   &showScript_);
        }
    }
}

std::vector<Script*> ScriptSession::waiting() const {
    std::vector<Script*> scripts = scriptsIn(document_.state().lab());
    std::erase_if(scripts, std::mem_fn(&Script::allowed));
    return scripts;
}

void ScriptSession::chooseInterpreter(const QString& path) {
    preferences::python.set(path);
    useInterpreter(path);
    std::ranges::for_each(document_.state().scripts(), &Script::clearOutput);
    document_.rerunScripts();
}

void ScriptSession::watchFiles() {
    std::map<QString, std::string> seen;
    QStringList wanted;
    for (const Script* script : document_.state().scripts()) {
        if (const QString path = pathOf(*script); !path.isEmpty()) {
            seen[path] = lastSeen_.contains(path) ? lastSeen_[path] : script->source().text;
            wanted << path << QFileInfo(path).absolutePath();
        } else if (const QString namesake = namesakeOf(*script); !namesake.isEmpty()) {
            wanted << namesake << QFileInfo(namesake).absolutePath();
        }
    }
    lastSeen_ = std::move(seen);
    for (const QString& path : watcher_.files() + watcher_.directories()) {
        if (wanted.removeAll(path) == 0) {
            watcher_.removePath(path);
        }
    }
    wanted.removeDuplicates();
    for (const QString& path : wanted) {
        watcher_.addPath(path);
    }
}

void ScriptSession::reloadChangedFiles() {
    watchFiles();
    for (const Script* script : document_.state().scripts()) {
        const QString path = pathOf(*script);
        if (!lastSeen_.contains(path) || !QFileInfo::exists(path)) {
            continue;
        }
        try {
            Script& next = loadScript(script->path(), script->source().function);
            if (std::exchange(lastSeen_[path], next.source().text) != next.source().text) {
                const Exchange keys = versionsIn(path);
                for (const auto& [former, made] : keys) {
                    emit reloaded(*Script::withKey(former), *Script::withKey(made));
                }
                exchange(keys, next, false);
            }
        } catch (const InputError& error) {
            emit document_.message(Severity::Error, windowText(error.diagnostic()));
        }
    }
    emit filesTouched();
}

} // namespace tourlab::ui
