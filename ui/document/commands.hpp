#pragma once

#include "core/evolution/presets.hpp"
#include "ui/document/document.hpp"

// The commands that change what is open, the race and its pins, and the lesson. Each is one step of
// the document's history. Those on cities are in EditSession, and those on the step-through in
// StepSession.

namespace tourlab::ui {

/// Opens another instance with the same lanes, first ending any lesson. If its costs are the same
/// as before, the race, its pins and the user's own tour stay. `step`, if given, is shown too.
void openInstance(Document& document, const QString& text, const SharedInstance& opened,
                  const std::optional<StepView>& step = {});

/// Replaces all the work, as opening a lab does. If `work` is a lesson, the present work is set
/// aside until the lesson ends.
void openWork(Document& document, const QString& text, const DocumentState& work);

/// Goes back to what a first launch shows.
void startAfresh(Document& document);

/// Replaces the open instance with `opened`, an edited copy of it. If the costs differ, the race
/// restarts and its pins are removed.
void editInstance(Document& document, const QString& text, const SharedInstance& opened,
                  const QString& mergeKey = {});

/// Draws a tour of the open instance under the maps.
void showOverlay(Document& document, const Tour& tour);

enum class Restart : std::uint8_t { IfNeeded, Always };

/// Changes the lanes. A race under way goes on if only live settings differ (see Setting::live),
/// and otherwise restarts.
void setSetup(Document& document, const QString& text, const RaceSetup& setup,
              Restart restart = Restart::IfNeeded, const QString& mergeKey = {});

/// Changes one lane's setting, or with no `lane`, the setting that all lanes share.
void setSetting(Document& document, const Setting& setting, const SettingValue& value,
                std::optional<std::size_t> lane = {});

/// Changes a setting that all lanes share, and races it from generation 0.
void raceWith(Document& document, const Setting& setting, const SettingValue& value);
/// Gives one lane, or all, a preset's settings. A preset that names an operator brings it along.
void usePreset(Document& document, const Preset& preset, std::optional<std::size_t> lane = {});
/// Gives a lane the crossover or the rival with this operatorKey; with no `lane`, it adds one. A
/// new rival moves by inversion, or on one-way costs by a segment move, which reverses no edge.
void setOperator(Document& document, const std::string& key, std::optional<std::size_t> lane = {});

void addLane(Document& document, const Settings& settings);
void removeLane(Document& document, std::size_t lane);
/// An empty `name` names the lane after its operator again.
void nameLane(Document& document, std::size_t lane, const QString& name);
void resetRace(Document& document);

/// Runs the race. One that has finished runs again from the start.
void runRace(Document& document);

/// Races one lane with exactly these settings, as for a run of an experiment.
void raceOne(Document& document, const SharedInstance& opened, const Settings& settings);

/// Whether there is room for another pin, and the race has advanced since it was last pinned.
bool canPin(const Document& document);
void pinRace(Document& document);
/// Removes the pin with this tag, or with no tag, every pin.
void unpin(Document& document, const std::optional<std::string>& tag = {});

/// Sets the user's work aside, unless another lesson has done so, and sets up lessons()[index].
void beginLesson(Document& document, std::size_t index);
/// Begins a lesson that a lecturer has written, on the work that is open. See checkOwnLesson.
void beginOwnLesson(Document& document, const Lesson& lesson);
/// Ends the lesson, and brings back the work that it set aside.
void leaveLesson(Document& document);

/// Turns to the screen, and the page of it, that the work's lesson is about.
void turnToLesson(DocumentState& work);

/// Whether turnToLesson would change nothing.
bool isAtLesson(const DocumentState& work);

} // namespace tourlab::ui
