#include "ui/document/commands.hpp"

#include "core/lessons/lessons.hpp"
#include "core/library/bundled.hpp"
#include "core/support/text.hpp"
#include "ui/document/diagnostic_wording.hpp"
#include "ui/document/operator_keys.hpp"
#include "ui/document/wording.hpp"

#include <QCoreApplication>

namespace tourlab::ui {
namespace {

class Words {
    Q_DECLARE_TR_FUNCTIONS(Commands)
};

void endLesson(DocumentState& state) {
    if (const auto borrowed = state.lesson ? state.lesson->borrowed : nullptr) {
        state.take(wholeWork, *borrowed);
    }
    state.lesson.reset();
}

/// The work that a lesson which begins now must bring back when it ends.
std::shared_ptr<const DocumentState> workToSetAside(DocumentState state) {
    endLesson(state);
    return std::make_shared<const DocumentState>(std::move(state));
}

/// Resets the population to its default if it is too large for the instance. Returns a warning if
/// it did.
QString fitPopulation(DocumentState& state) {
    try {
        for (const Settings& lane : state.setup.laneSettings()) {
            checkSettings(lane, state.opened->instance().size());
        }
        return {};
    } catch (const InputError& error) {
        state.setup.common.population = Settings{}.population;
        for (Overrides& lane : state.setup.lanes) {
            lane.erase("population");
        }
        return Words::tr("%1 The population is now %2.")
            .arg(windowCause(error.diagnostic()), countText(state.setup.common.population));
    }
}

/// Makes `opened` the open instance. Returns a warning, if there is one.
QString switchInstance(DocumentState& state, const SharedInstance& opened) {
    state.blankSheet = false;
    if (sameCosts(state.opened->instance(), opened->instance())) {
        OpenInstance updated = *opened;
        updated.handTour = state.opened->handTour;
        updated.overlay = state.opened->overlay.empty() ? opened->overlay : state.opened->overlay;
        state.opened = shared(std::move(updated));
        return {};
    }
    state.branch();

    state.opened = opened;
    state.pins.clear();
    state.view.labels = DocumentState::fresh(opened).view.labels;
    const QString warning = fitPopulation(state);
    state.restartRace();
    return warning;
}

bool isOpen(const DocumentState& state, const OpenInstance& opened) {
    return !state.blankSheet && state.opened->problem.origin == opened.problem.origin &&
           sameInstance(state.opened->instance(), opened.instance());
}

/// Whether `setup` differs only in live settings. A race at generation 0 has nothing to keep, so it
/// always restarts.
bool raceCanGoOnWith(const DocumentState& state, const RaceSetup& setup) {
    return state.race.generation > 0 &&
           std::ranges::equal(setup.laneSettings(), state.setup.laneSettings(),
                              [](const Settings& one, const Settings& other) {
                                  return std::ranges::all_of(differences(one, other),
                                                             &Setting::live);
                              });
}

/// The record up to the generation that the window shows. The lanes may be further on.
RaceRecord recordOnShow(const RaceController& race) {
    RaceRecord record = race.record();
    record.generation = race.generation();
    std::erase_if(record.changes, [&record](const SettingChange& change) {
        return change.generation >= record.generation;
    });
    return record;
}

using LessonPage = std::tuple<ScreenId, StepSubject, CompareTab>;

/// Whatever the lesson does not care about is as `work` has it.
LessonPage pageOfLesson(const DocumentState& work) {
    const LessonState lesson = work.lesson.value_or(LessonState{});
    const StepState& step = work.step;
    switch (lesson.taught().activity) {
    case Activity::Race:
        return {ScreenId::Race, step.subject, step.compareTab};
    case Activity::HandTour:
        return {ScreenId::Editor, step.subject, step.compareTab};
    case Activity::OneGeneration:
        return {ScreenId::Steps, StepSubject::OneGeneration, step.compareTab};
    case Activity::Profile:
    case Activity::HiddenSearch:
        // Their figures would give away the answer, so they wait for the prediction.
        return {ScreenId::Steps, StepSubject::Comparison,
                lesson.prediction ? compareTabOf(lesson.taught()) : step.compareTab};
    case Activity::Steps:
    case Activity::Practice:
        break;
    }
    return {ScreenId::Steps, StepSubject::Crossover, step.compareTab};
}

} // namespace

void openInstance(Document& document, const QString& text, const SharedInstance& opened,
                  const std::optional<StepView>& step) {
    const DocumentState before = document.now();
    const bool newStep =
        step && !sameCosts(before.step.view.opened->instance(), opened->instance());
    if (isOpen(before, *opened) && !newStep) {
        return;
    }
    QString warning;
    document.perform({text, wholeWork, [&](DocumentState& state) {
                          endLesson(state);
                          state.screen = before.screen;
                          warning = switchInstance(state, opened);
                          if (step &&
                              !sameCosts(state.step.view.opened->instance(), opened->instance())) {
                              state.step.given = {};
                              state.step.answer.clear();
                              state.step.typed = false;
                              state.step.show(*step);
                          }
                      }});
    if (!warning.isEmpty()) {
        emit document.message(Severity::Warning, warning);
    }
}

void openWork(Document& document, const QString& text, const DocumentState& work) {
    document.perform({text, wholeWork, [&work](DocumentState& state) {
                          const auto borrowed = workToSetAside(state);
                          state.take(wholeWork, work);
                          if (state.lesson && !state.lesson->borrowed) {
                              state.lesson->borrowed = borrowed;
                          }
                      }});
}

void startAfresh(Document& document) {
    openWork(document, Words::tr("Start afresh"),
             DocumentState::fresh(shared(laidOut(openBundled(defaultInstance)))));
}

void editInstance(Document& document, const QString& text, const SharedInstance& opened,
                  const QString& mergeKey) {
    const bool otherCosts = !sameCosts(document.state().opened->instance(), opened->instance());
    document.perform({text,
                      otherCosts ? Part::Instance | Part::Race | Part::Pins : Parts(Part::Instance),
                      [&](DocumentState& state) {
                          state.opened = opened;
                          if (otherCosts) {
                              state.pins.clear();
                              state.restartRace();
                          }
                      },
                      mergeKey});
}

void showOverlay(Document& document, const Tour& tour) {
    document.perform(
        {Words::tr("Open a tour"), Part::Instance | Part::View, [&tour](DocumentState& state) {
             OpenInstance opened = *state.opened;
             opened.overlay = tour;
             state.opened = shared(std::move(opened));
             state.view.overlay = true;
         }});
}

void setSetup(Document& document, const QString& text, const RaceSetup& setup, Restart restart,
              const QString& mergeKey) {
    const DocumentState before = document.now();
    const bool goesOn = restart == Restart::IfNeeded && raceCanGoOnWith(before, setup);
    if (setup == before.setup && (goesOn || before.race.generation == 0)) {
        return;
    }
    const bool wasRunning = document.race().running() && !document.race().replaying();
    const bool done = document.perform({text, Part::Race,
                                        [&](DocumentState& state) {
                                            state.setup = setup;
                                            if (!goesOn) {
                                                state.restartRace();
                                            }
                                        },
                                        mergeKey});
    if (done && wasRunning && !goesOn) {
        document.race().run();
    }
}

void setSetting(Document& document, const Setting& setting, const SettingValue& value,
                std::optional<std::size_t> lane) {
    RaceSetup setup = document.state().setup;
    if (lane) {
        Settings settings = setup.laneSettings().at(*lane);
        if (setting.get(settings) == value) {
            return;
        }
        setting.assign(settings, value);
        setup.lanes[*lane] = setup.overridesFor(settings);
    } else {
        setting.assign(setup.common, value);
    }
    // Quick changes to one control are undone together, unless each would restart the race.
    const QString key = fromUtf8(setting.key) + (lane ? QString::number(*lane) : QString());
    const bool merges = setting.live || document.race().generation() == 0;
    setSetup(document, Words::tr("Set %1").arg(settingText(setting, value)), setup,
             Restart::IfNeeded, merges ? key : QString());
}

void raceWith(Document& document, const Setting& setting, const SettingValue& value) {
    RaceSetup setup = document.state().setup;
    setting.assign(setup.common, value);
    setSetup(document, Words::tr("Set %1").arg(settingText(setting, value)), setup, Restart::Always,
             fromUtf8(setting.key));
    document.race().run();
}

void usePreset(Document& document, const Preset& preset, std::optional<std::size_t> lane) {
    RaceSetup setup = document.state().setup;
    const std::vector<Settings> lanes = setup.laneSettings();
    const bool namesOperator = preset.settings.crossover != Settings{}.crossover;
    const Settings& before = lane ? lanes.at(*lane) : setup.common;
    Settings settings = preset.settings;
    settings.seed = before.seed;
    settings.crossover = lane && namesOperator ? settings.crossover : before.crossover;
    if (lane) {
        setup.lanes[*lane] = setup.overridesFor(settings);
    } else {
        setup.common = settings;
        for (std::size_t index = 0; index < lanes.size(); ++index) {
            Settings kept = settings;
            kept.crossover = lanes[index].crossover;
            kept.method = lanes[index].method;
            kept.mutation = rivalIn(kept) != nullptr ? lanes[index].mutation : kept.mutation;
            setup.lanes[index] = setup.overridesFor(kept);
        }
        if (namesOperator &&
            std::ranges::count(lanes, preset.settings.crossover, &Settings::crossover) == 0) {
            setup.lanes.resize(std::min(lanes.size() + 1, RaceSetup::mostLanes));
            setup.lanes.back() = {{"crossover", preset.settings.crossover}};
        }
    }
    setSetup(document, Words::tr("Use the preset %1").arg(fromUtf8(preset.key)), setup,
             Restart::Always);
}

void setOperator(Document& document, const std::string& key, std::optional<std::size_t> lane) {
    RaceSetup setup = document.state().setup;
    Settings settings = lane ? setup.laneSettings().at(*lane) : setup.common;
    const SolverInfo* before = rivalIn(settings);
    const SolverInfo* rival = rivalWithKey(key);
    const bool moved = before != nullptr && before->mutates;
    const bool moves = rival != nullptr && rival->mutates;
    if (moves && !moved) {
        const bool symmetric = document.state().opened->instance().symmetric();
        settings.mutation = symmetric ? Mutation::Inversion : Mutation::Segment;
    } else if (moved && !moves) {
        settings.mutation = setup.common.mutation;
    }
    settings.method = rival != nullptr ? std::string(rival->key) : Settings{}.method;
    settings.crossover = rival != nullptr ? Settings{}.crossover : key;
    if (!lane) {
        addLane(document, settings);
    } else if (settings != setup.laneSettings()[*lane]) {
        setup.lanes[*lane] = setup.overridesFor(settings);
        setSetup(document, Words::tr("Change a lane to %1").arg(operatorName(fromUtf8(key))),
                 setup);
    }
}

void addLane(Document& document, const Settings& settings) {
    RaceSetup setup = document.state().setup;
    setup.lanes.push_back(setup.overridesFor(settings));
    setSetup(document, Words::tr("Add a lane"), setup);
}

void removeLane(Document& document, std::size_t lane) {
    RaceSetup setup = document.state().setup;
    setup.lanes.erase(setup.lanes.begin() + static_cast<std::ptrdiff_t>(lane));
    for (const auto& [index, name] : std::exchange(setup.names, {})) {
        if (index != lane) {
            setup.names[index > lane ? index - 1 : index] = name;
        }
    }
    setSetup(document, Words::tr("Remove a lane"), setup);
}

void nameLane(Document& document, std::size_t lane, const QString& name) {
    auto names = document.state().setup.names;
    names[lane] = printable(name.trimmed().toStdString());
    std::erase_if(names, [](const auto& entry) { return entry.second.empty(); });
    if (names != document.state().setup.names) {
        document.perform({Words::tr("Name a lane"), Part::Race,
                          [&names](DocumentState& state) { state.setup.names = names; },
                          QString("name%1").arg(lane)});
    }
}

void resetRace(Document& document) {
    if (document.race().record().generation == 0) {
        document.race().pause();
        return;
    }
    document.perform({Words::tr("Back to the start"), Part::Race, &DocumentState::restartRace});
}

void runRace(Document& document) {
    if (document.race().finished()) {
        resetRace(document);
    }
    document.race().run();
}

void raceOne(Document& document, const SharedInstance& opened, const Settings& settings) {
    if (document.perform(
            {Words::tr("Race a run of the experiment"), wholeWork, [&](DocumentState& state) {
                 endLesson(state);
                 state.branch();
                 if (!sameCosts(state.opened->instance(), opened->instance())) {
                     switchInstance(state, opened);
                 }
                 // Only the lane names a rival or a script, so that removing the lane drops it.
                 state.setup = {.common = settings};
                 state.setup.common.method = Settings{}.method;
                 if (Script::withKey(settings.crossover) != nullptr) {
                     state.setup.common.crossover = Settings{}.crossover;
                 }
                 state.setup.lanes = {state.setup.overridesFor(settings)};
                 state.restartRace();
                 state.screen = ScreenId::Race;
             }})) {
        document.race().run();
    }
}

bool canPin(const Document& document) {
    const std::vector<Pin>& pins = document.state().pins;
    const RaceController& race = document.race();
    return race.generation() > 0 && pins.size() < mostPins &&
           std::ranges::none_of(
               pins,
               [&race](const Pin& pin) {
                   return pin.saved.race.generation == race.generation() &&
                          pin.saved.race == recordOnShow(race);
               });
}

void pinRace(Document& document) {
    if (!canPin(document)) {
        return;
    }
    const RaceController& race = document.race();
    document.perform({Words::tr("Pin the run"), Part::Pins, [&race](DocumentState& state) {
                          SavedPin saved{.tag = "A", .race = recordOnShow(race)};
                          while (std::ranges::any_of(state.pins, [&saved](const Pin& pin) {
                              return pin.saved.tag == saved.tag;
                          })) {
                              ++saved.tag.front();
                          }
                          state.pins.push_back({.saved = saved, .race = race.snapshot()});
                      }});
}

void unpin(Document& document, const std::optional<std::string>& tag) {
    document.perform({tag ? Words::tr("Unpin run %1").arg(fromUtf8(*tag)) : Words::tr("Unpin all"),
                      Part::Pins, [&tag](DocumentState& state) {
                          std::erase_if(state.pins, [&tag](const Pin& pin) {
                              return !tag || pin.saved.tag == tag;
                          });
                      }});
}

void turnToLesson(DocumentState& work) {
    const LessonPage page = pageOfLesson(work);
    std::tie(work.screen, work.step.subject, work.step.compareTab) = page;
}

bool isAtLesson(const DocumentState& work) {
    return pageOfLesson(work) == LessonPage(work.screen, work.step.subject, work.step.compareTab);
}

void beginLesson(Document& document, std::size_t index) {
    const Lesson& lesson = lessons()[index];
    const DocumentState& before = document.state();
    // The opening lessons pass the user's own tour on, and the last of them races against it.
    const bool goesOn = lesson.opening && before.lesson && before.lesson->taught().opening &&
                        before.opened->instance().name() == lesson.instance;
    DocumentState work = DocumentState::fresh(
        goesOn ? before.opened : shared(laidOut(openBundled(lesson.instance))));
    work.lesson = {.index = index};
    switch (lesson.activity) {
    case Activity::Race:
        work.setup = lesson.race;
        work.restartRace();
        work.view.edges = lesson.showsEdges;
        work.view.measure = lesson.measure;
        work.view.labels = false;
        break;
    case Activity::Steps:
    case Activity::Profile:
    case Activity::HiddenSearch:
        work.step.show(crossoverOf(lesson));
        break;
    case Activity::Practice: {
        const StepView view = crossoverOf(lesson);
        work.step.practising = true;
        work.step.show(view, view.walk().lastStep()); // which stops at the first question
        break;
    }
    case Activity::OneGeneration:
    case Activity::HandTour:
        break;
    }
    turnToLesson(work);
    openWork(document, Words::tr("Begin “%1”").arg(coreText(lesson.title)), work);
}

void beginOwnLesson(Document& document, const Lesson& lesson) {
    DocumentState work = document.now();
    if (!work.lesson || !work.lesson->own) {
        work.branch();
    }
    work.lesson = {.own = std::make_shared<const Lesson>(lesson)};
    if (lesson.activity == Activity::Race) {
        work.setup = lesson.race;
        work.restartRace();
    } else {
        work.step.score = {};
        work.step.show(work.step.view);
    }
    turnToLesson(work);
    openWork(document, Words::tr("Begin “%1”").arg(fromUtf8(lesson.title)), work);
}

void leaveLesson(Document& document) {
    if (document.state().lesson) {
        document.perform({Words::tr("Leave the lesson"), wholeWork, endLesson});
    }
}

} // namespace tourlab::ui
