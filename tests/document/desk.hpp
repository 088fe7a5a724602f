#pragma once

#include "tests/support/fixtures.hpp"
#include "ui/document/commands.hpp"
#include "ui/document/edit_session.hpp"
#include "ui/document/step_session.hpp"
#include "ui/document/work_keeper.hpp"

namespace tourlab::test {

/// All that a window holds but its widgets. Destroying it is a crash: nothing more is written.
struct Desk {
    ui::Document document;
    ui::WorkKeeper keeper{document};
    ui::EditSession editor{document};
    ui::StepSession steps{document};

    [[nodiscard]] const ui::DocumentState& state() const { return document.state(); }

    /// As a launch does. Returns whether there was work to resume.
    bool resume();
    /// Waits for everything in the background but the keeper's writing.
    void settle();
    void advance(Generation generations);
    void open(const std::string& bundledName);
    void set(std::string_view key, const SettingValue& value, std::optional<std::size_t> lane = {});
    void drawTriangle();

    /// The lab, and where each lane and each pinned lane stands, once it has settled.
    std::string picture();
};

/// Gives each test its own preferences and data folder.
class DeskTest : public testing::Test {
protected:
    DeskTest();

    Scratch& scratch() { return scratch_; }

private:
    Scratch scratch_;
};

/// Runs the event loop until `done`; throws if that takes minutes.
void runUntil(const std::function<bool()>& done);

/// Each lane's generation, best cost, mean cost and best tour.
std::string standingsIn(const RaceSnapshot& race);

} // namespace tourlab::test
