#include "ui/document/document.hpp"

#include "core/formats/files.hpp"
#include "core/library/bundled.hpp"
#include "core/problem/exact.hpp"
#include "ui/document/diagnostic_wording.hpp"
#include "ui/document/wording.hpp"

#include <QFileInfo>
#include <QUndoCommand>

#include <chrono>
#include <utility>

namespace tourlab::ui {
namespace {

constexpr int mostCommandsKept = 1'000;
constexpr std::size_t bytesOfHistory = std::size_t{512} << 20U;
/// The latest commands can always be undone, however much memory they take.
constexpr int fewestCommandsKept = 5;
/// After this many undos or deleted cities in a row, a copy of the earlier work is kept.
constexpr int stepsBeforeCopy = 3;

std::size_t roughBytes(const OpenInstance& opened, const OpenInstance& stillOpen) {
    const Instance& instance = opened.instance();
    const std::size_t cities = instance.size();
    const bool ownMatrix = opened.problem.instance != stillOpen.problem.instance &&
                           (instance.points().empty() || cities <= 1'024);
    return (&opened == &stillOpen ? 0 : 100 * cities) +
           (ownMatrix ? cities * cities * sizeof(Cost) : 0);
}

/// The memory that it takes to keep `former`, leaving out what it shares with `current`.
std::size_t roughBytes(Parts parts, const DocumentState& former, const DocumentState& current) {
    constexpr std::size_t bytesOfStep = 600;
    std::size_t bytes =
        parts.testFlag(Part::Instance) ? roughBytes(*former.opened, *current.opened) : 0;
    if (const StepView& step = former.step.view;
        parts.testFlag(Part::Step) && step.moment.walk != current.step.view.moment.walk) {
        bytes += roughBytes(*step.opened, *current.step.view.opened) +
                 (bytesOfStep * step.walk().lastStep());
    }
    return bytes;
}

} // namespace

/// Holds the state before a command, or once that is undone, the state after it. Undo and redo are
/// the same exchange, so redo brings back what undo found, such as a race that had run on since.
class Document::HistoryEntry : public QUndoCommand {
public:
    HistoryEntry(Document& document, const Command& command, const DocumentState& next)
        : QUndoCommand(command.text), document_(document), parts_(command.parts | Part::Screen),
          mergeKey_(command.mergeKey), madeIn_(document.state_.screen), leadsTo_(next.screen),
          bytes_(roughBytes(parts_, document.state_, next)) {
        other_.take(parts_, next);
    }

    void undo() override { exchange(madeIn_); }
    void redo() override { exchange(leadsTo_); }

    [[nodiscard]] int id() const override { return mergeKey_.isEmpty() ? -1 : 0; }

    bool mergeWith(const QUndoCommand* command) override {
        const auto& later = static_cast<const HistoryEntry&>(*command);
        const bool merges = later.mergeKey_ == mergeKey_ && later.parts_ == parts_ &&
                            later.madeAt_ - madeAt_ < std::chrono::seconds(1);
        madeAt_ = merges ? later.madeAt_ : madeAt_;
        return merges;
    }

    [[nodiscard]] std::size_t bytes() const { return bytes_; }

    void forget() {
        other_ = {};
        setObsolete(true);
    }

private:
    void exchange(ScreenId shown) {
        other_.screen = shown;
        document_.exchange(parts_, other_);
    }

    Document& document_;
    Parts parts_;
    QString mergeKey_;
    ScreenId madeIn_;
    ScreenId leadsTo_;
    std::size_t bytes_;
    std::chrono::steady_clock::time_point madeAt_ = std::chrono::steady_clock::now();
    DocumentState other_;
};

Document::Document() : state_(DocumentState::fresh(shared(laidOut(openBundled(defaultInstance))))) {
    state_.plan = PlanDraft::of(QVariantMap());
    history_.setUndoLimit(mostCommandsKept);
    race_.show(state_.opened->problem, state_.race);
    connect(&race_, &RaceController::failed, this,
            [this](const QString& reason) { emit message(Severity::Error, reason); });
}

DocumentState Document::now() const {
    DocumentState state = state_;
    state.race = race_.record();
    return state;
}

bool Document::perform(const Command& command) {
    const DocumentState before = now();
    DocumentState next = before;
    try {
        command.edit(next);
        for (const Settings& lane : next.setup.laneSettings()) {
            checkSettings(lane, next.opened->instance().size());
        }
    } catch (const InputError& error) {
        emit refused();
        emit message(Severity::Error, windowCause(error.diagnostic()));
        return false;
    }
    if (next.race == before.race && next.id == state_.id && next.setup != state_.setup) {
        next.race.lanes.clear(); // no lanes tells exchange() to go on with the running race
    }
    const auto undone =
        history_.canRedo() ? std::exchange(beforeUndo_, std::nullopt) : std::nullopt;
    history_.push(new HistoryEntry(*this, command, next));
    limitHistoryMemory();
    announceExchange();
    if (undone) {
        askForCopy(*undone, Effort::Settings, tr("Undo"));
    }
    noteLoss(before, command);
    return true;
}

void Document::askForCopy(DocumentState state, Effort most, const QString& command) {
    state.branch();
    emit copyWanted(state, std::min(effortIn(state), most), command);
}

void Document::noteLoss(const DocumentState& before, const Command& command) {
    const std::size_t cities = state_.opened->instance().size();
    if (before.id != state_.id || cities >= before.opened->instance().size()) {
        beforeDeleting_.reset();
    } else if (!beforeDeleting_) {
        beforeDeleting_ = before;
    } else if (beforeDeleting_->opened->instance().size() == cities + stepsBeforeCopy) {
        askForCopy(*beforeDeleting_, Effort::ByHand, command.text);
    }
    if (before.id == state_.id) {
        // A slider that restarts the race does so at every notch, which needs no notice.
        if (const auto loss = lossBetween(before, now());
            loss && (loss->effort != Effort::None || command.mergeKey.isEmpty())) {
            emit message(Severity::Undoable, tr("%1. %2").arg(command.text, loss->notice));
            askForCopy(before, loss->effort, command.text);
        }
    } else if (!before.lesson && state_.lesson && unsavedEffort(before) != Effort::None) {
        emit message(Severity::Notice, tr("Your own work comes back when you leave the lesson."));
    } else if (before.lesson && state_.lesson && before.opened == state_.opened) {
        return; // the next lesson has taken over the user's own tour
    } else if (unsavedEffort(before) == Effort::ByHand) {
        emit message(Severity::Undoable, tr("Kept in File > Earlier work: your work on %1.")
                                             .arg(fromUtf8(before.opened->instance().name())));
    }
}

void Document::adjust(Parts parts, const Edit& edit) {
    edit(state_);
    emit changed(parts);
}

void Document::turnTo(ScreenId screen) {
    adjust(Part::Screen, [screen](DocumentState& state) { state.screen = screen; });
}

void Document::start(const DocumentState& state) {
    history_.clear();
    state_.take(wholeWork, state);
    race_.show(state_.opened->problem, state_.race);
    announce(wholeWork);
    emit historyChanged();
}

void Document::exchange(Parts parts, DocumentState& other) {
    DocumentState former = now();
    state_.take(parts, other);
    if (parts.testFlag(Part::Race) && other.race.lanes.empty()) {
        race_.change(state_.setup.laneSettings());
        state_.race = race_.record();
        if (former.setup.laneSettings() == state_.setup.laneSettings()) {
            former.race.lanes.clear(); // only a name changed, so undoing it leaves the race alone
        }
    } else if (parts.testFlag(Part::Race)) {
        former.race = race_.show(state_.opened->problem, state_.race);
    }
    other.take(parts, former);
    exchanged_ = parts;
    if (former.id != state_.id) {
        replaced_ = std::move(former);
    }
}

void Document::announceExchange() {
    const Parts parts = exchanged_;
    if (const auto former = std::exchange(replaced_, std::nullopt)) {
        emit replaced(*former);
    }
    announce(parts);
    emit historyChanged();
}

void Document::announce(Parts parts) {
    if (parts.testFlag(Part::Instance)) {
        findOptimum();
    }
    if (parts.testFlag(Part::Pins)) {
        replayPins();
    }
    emit changed(parts);
}

void Document::undo() {
    if (undoText().isEmpty()) {
        return;
    }
    if (!history_.canRedo()) {
        beforeUndo_ = now();
    }
    history_.undo();
    if (beforeUndo_ && history_.count() - history_.index() == stepsBeforeCopy) {
        askForCopy(*beforeUndo_, Effort::ByHand, tr("Undo"));
        beforeUndo_.reset();
    }
    announceExchange();
}

void Document::redo() {
    if (history_.canRedo()) {
        history_.redo();
        announceExchange();
    }
}

QString Document::undoText() const {
    return history_.canUndo() && !history_.command(history_.index() - 1)->isObsolete()
               ? history_.undoText()
               : QString();
}

/// QUndoStack can limit only the number of commands, so the oldest are emptied where they stand.
void Document::limitHistoryMemory() {
    std::size_t bytes = 0;
    for (int index = history_.index() - fewestCommandsKept; index-- > 0;) {
        const auto& entry = static_cast<const HistoryEntry&>(*history_.command(index));
        bytes += entry.bytes();
        if (bytes > bytesOfHistory) {
            // NOLINTNEXTLINE(cppcoreguidelines-pro-type-const-cast): QUndoStack gives only const
            const_cast<HistoryEntry&>(entry).forget();
        }
    }
}

bool Document::unsaved() const {
    return unsavedEffort(now()) != Effort::None;
}

Effort Document::unsavedEffort(const DocumentState& state) const {
    if (state.file.isEmpty()) {
        return effortIn(state);
    }
    const auto file = files_.find(state.file);
    const std::optional<DocumentState> held =
        file != files_.end() ? file->second.holds : std::nullopt;
    return held ? effortBeyond(state, *held) : Effort::ByHand;
}

void Document::noteFile(const DocumentState& state, const QDateTime& modified, bool holdsIt) {
    const bool sameAsBefore = holdsIt && unsavedEffort(state) == Effort::None;
    files_[state.file] = {.ids = (sameAsBefore ? files_[state.file].ids : QStringList())
                                 << state.id,
                          .holds = holdsIt ? std::optional(state) : std::nullopt,
                          .modified = modified};
}

QDateTime Document::fileTimeOf(const DocumentState& state) const {
    const auto found = files_.find(state.file);
    return found != files_.end() &&
                   (found->second.ids.contains(state.id) || unsavedEffort(state) == Effort::None)
               ? found->second.modified
               : QDateTime();
}

void Document::save(const QString& path) {
    waitForOptimum();
    writeFile(QFileInfo(path).filesystemFilePath(), writeLab(now().lab()));
    state_.file = path;
    noteFile(now(), QFileInfo(path).lastModified());
    emit changed(Part::Identity);
}

void Document::rerunScripts() {
    race_.rerunScripts();
    for (Pin& pin : state_.pins) {
        if (pin.race && std::ranges::any_of(pin.race->lanes, [](const auto& lane) {
                return lane->fault != nullptr;
            })) {
            pin.race.reset();
        }
    }
    announce(Part::Race | Part::Pins);
    const std::string stepped = state_.step.view.walk().setup().crossover;
    if (Script::withKey(stepped) != nullptr) {
        emit scriptChanged(stepped, stepped);
    }
}

/// An edit does not wait for the exact search, which takes half a second on 20 cities.
void Document::findOptimum() {
    optimumJob_.cancel();
    const Problem& problem = state_.opened->problem;
    if (problem.optimum || problem.instance->size() > maxExactCities) {
        return;
    }
    optimumJob_.start([this, instance = problem.instance](const std::stop_token& stop) {
        return [this, instance, tour = exactTour(*instance, stop).value_or(Tour())] {
            OpenInstance opened = *state_.opened;
            opened.problem.optimum = instance->tourCost(tour);
            opened.problem.optimalTour = tour;
            opened.overlay = opened.overlay.empty() ? tour : opened.overlay;
            state_.opened = shared(std::move(opened));
            const bool running = race_.running();
            race_.show(state_.opened->problem, race_.record());
            if (running) {
                race_.run();
            }
            emit changed(Part::Instance);
        };
    });
}

void Document::replayPins() {
    pinJob_.cancel();
    const auto missing = std::ranges::find(state_.pins, nullptr, &Pin::race);
    if (missing == state_.pins.end()) {
        return;
    }
    pinJob_.start([this, saved = missing->saved, problem = state_.opened->problem](
                      const std::stop_token& stop) -> BackgroundJob::Delivery {
        const Race race(saved.race, problem.instance, problem.optimalTour);
        while (race.busy() && !stop.stop_requested()) {
            std::this_thread::sleep_for(std::chrono::milliseconds(2));
        }
        if (const auto failure = race.failure()) {
            return [this, tag = saved.tag, reason = *failure] {
                emit message(Severity::Error, tr("Pinned run %1 could not be run again: %2.")
                                                  .arg(fromUtf8(tag), fromUtf8(reason)));
            };
        }
        return [this, saved, snapshot = race.snapshot()] {
            std::ranges::find(state_.pins, saved, &Pin::saved)->race = snapshot;
            announce(Part::Pins);
        };
    });
}

} // namespace tourlab::ui
