#include "tests/document/desk.hpp"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QSettings>

#include <fmt/format.h>

namespace tourlab::test {

DeskTest::DeskTest() {
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope,
                       QString::fromStdString(scratch_.path("preferences")));
    qputenv("XDG_DATA_HOME", scratch_.path("data").c_str());
}

void runUntil(const std::function<bool()>& done) {
    for (const QDeadlineTimer deadline(240'000); !done(); QCoreApplication::processEvents()) {
        if (deadline.hasExpired()) {
            throw std::runtime_error("the document never reached the state that was waited for");
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
}

std::string standingsIn(const RaceSnapshot& race) {
    std::string text;
    for (const auto& lane : race.lanes) {
        const Sample& last = lane->history.samples().back();
        text += fmt::format("{} {} {} {}\n", last.generation, last.best, last.mean,
                            formatTour(lane->history.bestTours().back()->tour));
    }
    return text;
}

bool Desk::resume() {
    std::optional<bool> resumed;
    keeper.resume([&resumed](bool any) { resumed = any; });
    runUntil([&resumed] { return resumed.has_value(); });
    settle();
    return held(resumed);
}

void Desk::settle() {
    editor.finish();
    steps.finish();
    runUntil([this] { return !keeper.loading() && !document.busy() && document.race().idle(); });
}

void Desk::advance(Generation generations) {
    settle();
    for (Generation made = 0; made < generations; ++made) {
        document.race().step();
    }
    settle();
}

void Desk::open(const std::string& bundledName) {
    ui::openInstance(document, "Open", ui::shared(ui::laidOut(bundled(bundledName))));
}

void Desk::set(std::string_view key, const SettingValue& value, std::optional<std::size_t> lane) {
    ui::setSetting(document, settingNamed(key), value, lane);
}

void Desk::drawTriangle() {
    editor.clear();
    for (const Point& corner : {Point{0, 0}, Point{300, 400}, Point{300, 0}}) {
        editor.addCity(corner);
    }
}

std::string Desk::picture() {
    settle();
    Lab lab = document.now().lab();
    // The order of one lane's changes against another's means nothing.
    std::ranges::stable_sort(lab.race.changes, {}, &SettingChange::lane);
    std::string text = writeLab(lab) + standingsIn(*document.race().snapshot());
    for (const ui::Pin& pin : state().pins) {
        text += standingsIn(*pin.race);
    }
    return text + formatTour(steps.view().walk().trace().child);
}

} // namespace tourlab::test
