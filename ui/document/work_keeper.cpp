#include "ui/document/work_keeper.hpp"

#include "core/support/thread_priority.hpp"
#include "ui/document/commands.hpp"
#include "ui/document/diagnostic_wording.hpp"
#include "ui/document/wording.hpp"

#include <QDir>
#include <QElapsedTimer>
#include <QFileInfo>

#include <iterator>

namespace tourlab::ui {
namespace {

using namespace std::chrono_literals;

/// Of the copies that are Effort::Settings. Those that are Effort::ByHand are never removed.
constexpr int mostSetupsKept = 20;
/// A smaller copy is read before the window first shows, so that nothing flickers.
constexpr qint64 bytesReadAtOnce = 1 << 20;

QString titleOf(const DocumentState& state) {
    const Instance& instance = state.opened->instance();
    QStringList parts{fromUtf8(instance.name()).left(60)};
    const auto noteIf = [&parts](bool holds, const QString& words) {
        if (holds) {
            parts << words;
        }
    };
    noteIf(state.opened->problem.origin.kind == InstanceOrigin::Kind::Unsaved,
           cityCountText(instance.size()));
    noteIf(!state.file.isEmpty(),
           WorkKeeper::tr("changed from %1").arg(QFileInfo(state.file).fileName()));
    noteIf(state.lesson.has_value(), WorkKeeper::tr("in a lesson"));
    noteIf(state.setup != RaceSetup{}, WorkKeeper::tr("own settings"));
    noteIf(!state.pins.empty(), WorkKeeper::tr("pinned runs"));
    noteIf(!state.opened->handTour.empty(), WorkKeeper::tr("a tour by hand"));
    noteIf(state.step.view.opened->ownCosts, WorkKeeper::tr("edited costs"));
    return parts.join(", ");
}

QString borrowedIdOf(const DocumentState& state) {
    return state.lesson && state.lesson->borrowed ? state.lesson->borrowed->id : QString();
}

} // namespace

WorkKeeper::WorkKeeper(Document& document)
    : document_(document), reader_([this](const Diagnostic& cause) {
          readFailure_ = tr("Could not bring back your work: %1").arg(windowText(cause));
          afterReading_(nullptr);
          emit document_.message(Severity::Error, readFailure_);
      }) {
    delay_.setSingleShot(true);
    delay_.callOnTimeout(this, [this] {
        enqueue(document_.now());
        writeQueue();
        writeDrafts();
    });
    connect(&document_.drafts(), &Drafts::changed, this, [this] { noteChange(300ms); });
    connect(&document_, &Document::changed, this, [this](Parts parts) {
        if (parts.testFlag(Part::Plan)) {
            document_.drafts().set("plan", document_.state().plan.stored());
        }
        noteChange(300ms);
    });
    connect(&document_, &Document::replaced, this, &WorkKeeper::putAway);
    connect(&document_, &Document::copyWanted, this, &WorkKeeper::keepCopy);
    connect(&document_.race(), &RaceController::settled, this, [this] { noteChange(300ms); });
    connect(&document_.race(), &RaceController::progressed, this, [this] { noteChange(5s); });
}

bool WorkKeeper::claim(const QString& id) {
    if (locks_.contains(id)) {
        return true;
    }
    auto lock = std::make_unique<QLockFile>(KeptWork{.id = id}.labPath() + ".lock");
    lock->setStaleLockTime(0); // stale only when its process has gone
    if (!keptWorkFolder().mkpath(".") || !lock->tryLock()) {
        return false;
    }
    locks_[id] = std::move(lock);
    return true;
}

void WorkKeeper::read(const KeptWork& work, const std::function<void(const DocumentState*)>& then) {
    std::vector<KeptWork> notes{work};
    std::ranges::copy_if(keptWork(), std::back_inserter(notes),
                         [&work](const KeptWork& other) { return other.id == work.borrowedId; });
    afterReading_ = then;
    reader_.start([this, notes, then](const std::stop_token& stop) {
        std::vector<DocumentState> states;
        states.reserve(notes.size());
        for (const KeptWork& note : notes) {
            states.push_back(note.read(stop));
        }
        return [this, notes, states, then]() mutable {
            for (std::size_t index = 0; const KeptWork& note : notes) {
                DocumentState& state = states[index++];
                if (!claim(note.id)) {
                    state.branch(); // another window has that copy
                }
                // A lesson and the work that it set aside may name the same file, which holds only
                // one of them.
                if (!state.file.isEmpty() && (note.fileTime.isValid() || index == 1)) {
                    document_.noteFile(state, note.fileTime,
                                       note.effort == Effort::None &&
                                           QFileInfo(note.file).lastModified() == note.fileTime);
                }
            }
            if (auto& lesson = states.front().lesson; lesson && states.size() > 1) {
                states.back().lesson.reset();
                lesson->borrowed = std::make_shared<const DocumentState>(states.back());
            }
            then(&states.front());
        };
    });
    if (QFileInfo(work.labPath()).size() < bytesReadAtOnce) {
        reader_.finish();
    }
}

void WorkKeeper::resume(const std::function<void(bool)>& then) {
    document_.adjust(Part::Plan, [this](DocumentState& state) {
        state.plan = PlanDraft::of(document_.drafts().value("plan").toMap());
    });
    const auto goOn = [this, then](const DocumentState* work) {
        keeping_ = true;
        if (work != nullptr && document_.commandsDone() == 0) {
            document_.start(*work);
        } else if (work != nullptr) { // the user has already given commands
            openWork(document_, tr("Resume"), *work);
        }
        then(work != nullptr);
    };
    const std::vector<KeptWork> all = keptWork();
    if (!all.empty()) {
        lastKept_ = all.front().kept;
    }
    if (!all.empty() && claim(all.front().id)) {
        read(all.front(), goOn);
    } else {
        goOn(nullptr);
    }
}

std::vector<KeptWork> WorkKeeper::earlierWork() const {
    std::vector<KeptWork> all = keptWork();
    std::erase_if(all, [this](const KeptWork& work) {
        return work.effort == Effort::None || work.id == document_.state().id;
    });
    return all;
}

void WorkKeeper::reopen(const KeptWork& work) {
    KeptWork alone = work;
    alone.borrowedId.clear(); // a lesson sets aside the work that is open now
    read(alone, [this](const DocumentState* state) {
        if (state != nullptr) {
            openWork(document_, tr("Open earlier work"), *state);
        }
    });
}

void WorkKeeper::noteChange(std::chrono::milliseconds within) {
    // A large instance takes long to write, and must not keep a core busy.
    within = std::max(within, 10 * lastWriteTook_);
    if (keeping_ && (!delay_.isActive() || delay_.remainingTimeAsDuration() > within)) {
        delay_.start(within);
    }
}

void WorkKeeper::putAway(const DocumentState& former) {
    // An existing copy is rewritten even if nothing is unsaved, or Earlier work would describe an
    // older state of it.
    if (keeping_ && (document_.unsavedEffort(former) != Effort::None ||
                     locks_.contains(former.id) || former.id == borrowedIdOf(document_.state()))) {
        failure_.clear(); // if writing still fails, that is worth saying again
        enqueue(former);
        enqueue(document_.now()); // which must stay the latest
        writeQueue();
    }
}

void WorkKeeper::keepCopy(const DocumentState& copy, Effort effort, const QString& command) {
    if (copy.plan != document_.state().plan) {
        keepPlan(document_.drafts(), copy.plan);
    }
    const bool keptAlready = lastCopy_ && lastCopyEffort_ >= effort &&
                             effortBeyond(copy, *lastCopy_) == Effort::None &&
                             QFileInfo::exists(KeptWork{.id = lastCopy_->id}.labPath());
    if (keeping_ && effort != Effort::None && !keptAlready) {
        lastCopy_ = copy;
        lastCopyEffort_ = effort;
        failure_.clear();
        KeptWork& note = enqueue(copy);
        note.title = tr("Before “%1”: %2").arg(command, note.title);
        note.effort = effort;
        enqueue(document_.now());
        writeQueue();
    }
}

KeptWork& WorkKeeper::enqueue(const DocumentState& state) {
    lastKept_ = std::max(QDateTime::currentDateTimeUtc(), lastKept_.addMSecs(1));
    std::erase_if(queue_, [&state](const Copy& copy) { return copy.note.id == state.id; });
    queue_.push_back({.note = {.id = state.id,
                               .title = titleOf(state),
                               .kept = lastKept_,
                               .effort = document_.unsavedEffort(state),
                               .origin = state.opened->problem.origin,
                               .file = state.file,
                               .fileTime = document_.fileTimeOf(state),
                               .borrowedId = borrowedIdOf(state)},
                      .state = state});
    claim(state.id); // if the folder cannot be written, the write says so
    return queue_.back().note;
}

void WorkKeeper::writeQueue() {
    if (writer_.busy() || queue_.empty()) {
        return;
    }
    writer_.start([this, copies = std::exchange(queue_, {})](const std::stop_token&) {
        lowerThreadPriority();
        QElapsedTimer clock;
        clock.start();
        std::vector<Copy> failed;
        std::optional<Diagnostic> fault;
        for (const Copy& copy : copies) {
            try {
                copy.note.write(copy.state.lab());
            } catch (const std::exception& error) {
                fault = diagnosticOf(error);
                failed.push_back(copy);
            }
        }
        return [this, failed, fault, took = std::chrono::milliseconds(clock.elapsed())] {
            lastWriteTook_ = took;
            if (!fault) {
                if (!document_.drafts().unwritten()) {
                    failure_.clear();
                }
                prune();
                writeQueue();
                return;
            }
            // They are tried again with the next change.
            std::ranges::copy_if(
                failed, std::inserter(queue_, queue_.begin()), [this](const Copy& copy) {
                    return std::ranges::none_of(queue_, [&copy](const Copy& later) {
                        return later.note.id == copy.note.id;
                    });
                });
            noteFailure(*fault);
        };
    });
}

void WorkKeeper::writeDrafts() {
    try {
        document_.drafts().write();
    } catch (const InputError& error) {
        noteFailure(error.diagnostic());
    }
}

void WorkKeeper::noteFailure(const Diagnostic& cause) {
    if (std::exchange(failure_, windowText(cause)).isEmpty()) {
        emit document_.message(
            Severity::Warning,
            tr("Your work cannot be kept for the next launch, so save it as a lab: %1")
                .arg(failure_));
    }
}

void WorkKeeper::prune() {
    const std::vector<KeptWork> all = keptWork();
    for (int setups = 0; const KeptWork& work : all) {
        const bool wanted = work.effort == Effort::ByHand ||
                            (work.effort == Effort::Settings && ++setups <= mostSetupsKept) ||
                            work.id == all.front().id || work.id == document_.state().id ||
                            work.id == borrowedIdOf(document_.state());
        if (!wanted && claim(work.id)) {
            work.remove();
            locks_.erase(work.id);
        }
    }
}

QString WorkKeeper::finish() {
    reader_.finish();
    writer_.finish();
    if (keeping_ && (delay_.isActive() || !queue_.empty())) {
        delay_.stop();
        enqueue(document_.now());
    }
    writeQueue();
    writer_.finish();
    writeDrafts();
    return unwritten().isEmpty() ? QString() : failure_;
}

QStringList WorkKeeper::unwritten() const {
    QStringList titles;
    for (const Copy& copy : queue_) {
        if (copy.note.effort != Effort::None) {
            titles << copy.note.title;
        }
    }
    if (document_.drafts().unwritten()) {
        titles << tr("what you have typed into a script, a lesson or a plan");
    }
    return titles;
}

} // namespace tourlab::ui
