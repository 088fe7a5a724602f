// The figures in docs/speed.md that need the real window, and so a display. Linux only, since
// memory is read from /proc. TSPLIB comes from TOURLAB_TSPLIB_DIR.
#include "core/library/user_folders.hpp"
#include "tests/benchmarks/stopwatch.hpp"
#include "tests/support/fixtures.hpp"
#include "ui/charts/plot_view.hpp"
#include "ui/document/commands.hpp"
#include "ui/race/race_screen.hpp"
#include "ui/shell/main_window.hpp"

#include <QAbstractButton>
#include <QApplication>
#include <QSettings>

#include <benchmark/benchmark.h>

#include <fstream>

namespace tourlab::test {
namespace {

using Milliseconds = std::chrono::milliseconds;

/// "VmRSS:" is what the process holds now, and "VmHWM:" the most that it has held.
double megabytes(std::string_view field) {
    std::ifstream status("/proc/self/status");
    std::string word;
    while (status >> word && word != field) {
    }
    double kilobytes = 0;
    status >> kilobytes;
    return kilobytes / 1024;
}

/// A main window on an instance, with its event loop run in stretches.
class Bench : public QObject {
public:
    explicit Bench(const char* instance) {
        std::filesystem::remove_all(userDataFolder() / "recovery"); // or it would resume
        window_.resize(1366, 700);
        window_.show();
        window_.start(instance);
        waitUntil([this] { return !window_.loading() && race().idle(); });
        if (problem().instance->name() != instance) {
            throw InputError(instance, "not found");
        }
        if (qEnvironmentVariableIsSet("TOURLAB_MANY_SEEDS")) {
            showManySeeds(true);
        }
        chart().viewport()->installEventFilter(this);
    }

    void showManySeeds(bool shown) {
        document().adjust(ui::Part::View,
                          [shown](ui::DocumentState& state) { state.view.manySeeds = shown; });
    }

    ui::Document& document() { return window_.document(); }
    ui::MainWindow& window() { return window_; }
    ui::PlotView& chart() {
        return *window_.findChild<QWidget*>("convergence")->findChild<ui::PlotView*>();
    }
    ui::RaceController& race() { return document().race(); }
    const Problem& problem() { return document().state().opened->problem; }
    [[nodiscard]] double frames() const { return frames_; }

    static void waitUntil(const std::function<bool()>& done) {
        while (!done()) {
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
    }

    void wait(Milliseconds time) {
        bool over = false;
        QTimer::singleShot(time, Qt::PreciseTimer, this, [&over] { over = true; });
        waitUntil([&over] { return over; });
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        frames_ += event->type() == QEvent::Paint ? 1 : 0;
        return false;
    }

private:
    ui::MainWindow window_;
    double frames_ = 0;
};

void raceWithWindow(benchmark::State& state, const char* instance, Generation generations) {
    Bench bench(instance);
    RaceSetup setup;
    setup.common.generations = generations;
    bench.race().setSpeed(std::nullopt);
    double with = 0;
    double without = 0;
    while (state.KeepRunning()) {
        ui::setSetup(bench.document(), "Lanes", setup, ui::Restart::Always);
        with += secondsOf([&] {
            bench.race().run();
            Bench::waitUntil([&] { return bench.race().finished(); });
        });
        without += secondsOf([&] {
            Race({.lanes = setup.laneSettings(), .generation = generations},
                 bench.problem().instance, bench.problem().optimalTour)
                .wait();
        });
    }
    state.counters["share_of_speed"] = without / with;
}

/// Each round runs at full speed for a while and pauses; every fourth is then cancelled in mid-run.
void answering(benchmark::State& state, const char* instance, std::size_t lanes) {
    Bench bench(instance);
    RaceSetup setup;
    for (const char* crossover : {"pmx", "ox", "bcscx"}) {
        setup.lanes.push_back({{"crossover", crossover}});
    }
    setup.lanes.resize(lanes);
    ui::setSetup(bench.document(), "Lanes", setup);
    bench.race().setSpeed(std::nullopt);
    Bench::waitUntil([&] { return bench.race().idle(); });

    QElapsedTimer sinceBeat;
    qint64 longestBlock = 0;
    QTimer beat;
    beat.setTimerType(Qt::PreciseTimer);
    beat.callOnTimeout([&] { longestBlock = std::max(longestBlock, sinceBeat.restart()); });
    sinceBeat.start();
    beat.start(2);
    double slowestPause = 0;
    double slowestCancel = 0;
    for (int round = 1; state.KeepRunning(); ++round) {
        bench.race().run();
        bench.wait(Milliseconds(1500 + (37 * round)));
        if (round % 4 == 0) {
            slowestCancel =
                std::max(slowestCancel, secondsOf([&] { ui::resetRace(bench.document()); }));
            Bench::waitUntil([&] { return bench.race().idle(); });
            continue;
        }
        slowestPause = std::max(slowestPause, secondsOf([&] {
                                    bench.race().pause();
                                    Bench::waitUntil([&] { return bench.race().idle(); });
                                }));
    }
    state.counters["block_ms"] = static_cast<double>(longestBlock);
    state.counters["pause_ms"] = slowestPause * 1000;
    state.counters["cancel_ms"] = slowestCancel * 1000;
    state.counters["peak_MB"] = megabytes("VmHWM:");
}

void smoothness(benchmark::State& state) {
    Bench bench("uniform50");
    while (state.KeepRunning()) {
        bench.race().run();
        bench.wait(
            Milliseconds(13'000)); // until then, a paced race has fewer generations than frames
        const double before = bench.frames();
        const double seconds = secondsOf([&] { bench.wait(Milliseconds(10'000)); });
        state.counters["frames_a_second"] = (bench.frames() - before) / seconds;
        bench.race().pause();
        bench.wait(Milliseconds(1000));
        const std::clock_t ticks = std::clock();
        bench.wait(Milliseconds(3000));
        state.counters["paused_cpu_percent"] =
            static_cast<double>(std::clock() - ticks) / CLOCKS_PER_SEC / 3 * 100;
    }
}

/// Goes forward through the step-through or a generation, and counts frames while `view` moves.
void motion(benchmark::State& state, ui::StepSubject subject, const char* view) {
    Bench bench("uniform50");
    bench.document().adjust(ui::Part::Screen | ui::Part::Step, [subject](ui::DocumentState& work) {
        work.screen = ui::ScreenId::Steps;
        work.step.subject = subject;
    });
    bench.wait(Milliseconds(500));
    bench.window().findChild<QWidget*>(view)->installEventFilter(&bench);
    double seconds = 0;
    const double before = bench.frames();
    while (state.KeepRunning()) {
        for (QAbstractButton* forward : bench.window().findChildren<QAbstractButton*>("forward")) {
            if (forward->isVisible()) {
                forward->click();
            }
        }
        seconds += secondsOf([&] { bench.wait(Milliseconds(300)); }); // within any motion
    }
    state.counters["frames_a_second"] = (bench.frames() - before) / seconds;
}

/// From a change of a setting until every lane's new band is painted, and until the last run ends.
void firstBand(benchmark::State& state) {
    Bench bench("uniform50");
    bench.showManySeeds(true);
    const ui::Plot& plot = bench.chart().plot();
    const ui::SeedWatcher& seeds = bench.window().findChild<ui::RaceScreen*>()->seeds();
    double slowest = 0;
    double all = 0;
    for (std::uint64_t population = 201; state.KeepRunning(); ++population) {
        const double first = secondsOf([&] {
            ui::setSetting(bench.document(), settingNamed("population"), population);
            Bench::waitUntil([&] { return seeds.seeds().at(2).now->runs[2] != nullptr; });
            Bench::waitUntil([&] {
                return std::ranges::count(plot.curves, ui::Stroke::Thin, &ui::Curve::stroke) == 3;
            });
            const double frames = bench.frames();
            Bench::waitUntil([&] { return bench.frames() > frames; });
        });
        slowest = std::max(slowest, first);
        all = first + secondsOf([&] { Bench::waitUntil([&] { return !seeds.busy(); }); });
    }
    state.counters["slowest_first_ms"] = slowest * 1000;
    state.counters["all_seconds"] = all;
}

void millionGenerations(benchmark::State& state) {
    Bench bench("uniform50");
    ui::setSetting(bench.document(), settingNamed("generations"), 1'000'000U);
    bench.race().setSpeed(std::nullopt);
    while (state.KeepRunning()) {
        bench.race().run();
        Bench::waitUntil([&] { return bench.race().generation() >= 100'000; });
        state.counters["MB_at_100k"] = megabytes("VmRSS:");
        Bench::waitUntil([&] { return bench.race().finished(); });
        state.counters["MB_at_1M"] = megabytes("VmRSS:");
    }
}

void add(const char* name, int rounds, const std::function<void(benchmark::State&)>& measure) {
    benchmark::RegisterBenchmark(name,
                                 [measure](benchmark::State& state) {
                                     try {
                                         measure(state);
                                     } catch (const InputError& error) {
                                         state.SkipWithError(error.what());
                                     }
                                 })
        ->Iterations(rounds)
        ->UseRealTime()
        ->Unit(benchmark::kSecond);
}

} // namespace
} // namespace tourlab::test

int main(int argc, char** argv) try {
    using namespace tourlab::test;
    benchmark::Initialize(&argc, argv);
    const Scratch scratch;
    qputenv("XDG_CONFIG_HOME", scratch.path("preferences").c_str());
    qputenv("XDG_DATA_HOME", scratch.path("data").c_str());
    const QApplication application(argc, argv);
    add("smoothness", 1, smoothness);
    add("firstBand", 8, firstBand);
    add("motion/generation", 10, [](benchmark::State& state) {
        motion(state, tourlab::ui::StepSubject::OneGeneration, "scene");
    });
    add("motion/steps", 6, [](benchmark::State& state) {
        motion(state, tourlab::ui::StepSubject::Crossover, "genes");
    });
    add("millionGenerations", 1, millionGenerations);
    add("raceWithWindow/kroA100", 5,
        [](benchmark::State& state) { raceWithWindow(state, "kroA100", 100'000); });
    add("raceWithWindow/pr2392", 5,
        [](benchmark::State& state) { raceWithWindow(state, "pr2392", 200); });
    add("answering/pr2392", 12, [](benchmark::State& state) { answering(state, "pr2392", 6); });
    add("answering/usa13509", 12, [](benchmark::State& state) { answering(state, "usa13509", 3); });
    add("answering/pla85900", 12, [](benchmark::State& state) { answering(state, "pla85900", 3); });
    benchmark::RunSpecifiedBenchmarks();
} catch (const std::exception& error) {
    qCritical("%s", error.what());
    return 1;
}
