#include "core/crossover/registry.hpp"
#include "core/evolution/presets.hpp"
#include "core/formats/files.hpp"
#include "tests/document/desk.hpp"

#include <QFileInfo>

namespace tourlab::test {
namespace {

using Move = std::function<void(Desk&, Random&)>;

std::string anyOperator(Random& random) {
    return std::string(crossovers()[random.below(crossovers().size())].key);
}

City anyCity(const Desk& desk, Random& random) {
    return static_cast<City>(random.below(desk.editor.drawing().size()));
}

Point anyPoint(Random& random) {
    return {.x = static_cast<double>(random.below(60)), .y = static_cast<double>(random.below(60))};
}

std::optional<std::size_t> anyLane(const Desk& desk, Random& random) {
    return random.below(2) == 0 ? std::nullopt
                                : std::optional(random.below(desk.state().setup.lanes.size()));
}

std::vector<Move> raceCommands() {
    return {[](Desk& desk, Random& random) {
                desk.set("mutation_rate", random.unit(), anyLane(desk, random));
            },
            [](Desk& desk, Random& random) {
                desk.set("population", std::uint64_t{4 + random.below(12)}, anyLane(desk, random));
            },
            [](Desk& desk, Random& random) {
                desk.set("generations", std::uint64_t{random.below(30)}, anyLane(desk, random));
            },
            [](Desk& desk, Random& random) { desk.set("seed", std::uint64_t{random.below(99)}); },
            [](Desk& desk, Random& random) {
                RaceSetup setup = desk.state().setup;
                setup.lanes.resize(1 + random.below(4), {{"crossover", anyOperator(random)}});
                ui::setSetup(desk.document, "Lanes", setup);
            },
            [](Desk& desk, Random&) {
                RaceSetup setup{.common = presetNamed("diverse").settings};
                setup.common.population = 10;
                ui::setSetup(desk.document, "Preset", setup, ui::Restart::Always);
            },
            [](Desk& desk, Random&) { ui::resetRace(desk.document); },
            [](Desk& desk, Random&) { ui::pinRace(desk.document); },
            [](Desk& desk, Random&) { ui::pinRace(desk.document); },
            [](Desk& desk, Random&) { ui::unpin(desk.document, "A"); },
            [](Desk& desk, Random& random) {
                ui::raceOne(desk.document, ui::shared(ui::laidOut(bundled("circle30"))),
                            {.crossover = anyOperator(random), .population = 8, .generations = 1});
            }};
}

std::vector<Move> cityCommands() {
    const auto onCity = [](void (*edit)(ui::EditSession&, City, Random&)) {
        return [edit](Desk& desk, Random& random) {
            if (desk.editor.drawing().size() > 0) {
                edit(desk.editor, anyCity(desk, random), random);
            }
        };
    };
    return {
        [](Desk& desk, Random& random) {
            desk.open(std::array{"ahmed7", "circle30", "europe38"}.at(random.below(3)));
        },
        [](Desk& desk, Random& random) {
            desk.editor.generate(random.below(2) == 0 ? "uniform" : "asymmetric",
                                 1 + random.below(14), 1);
        },
        [](Desk& desk, Random&) { desk.editor.clear(); },
        [](Desk& desk, Random& random) { desk.editor.addCity(anyPoint(random)); },
        [](Desk& desk, Random& random) { desk.editor.rename(QString::number(random.below(9))); },
        [](Desk& desk, Random& random) {
            Tour tour = randomTour(desk.state().opened->instance().size(), random);
            rotateToFirstCity(tour);
            ui::showOverlay(desk.document, tour);
        },
        onCity([](ui::EditSession& editor, City city, Random& random) {
            editor.moveCity(city, anyPoint(random));
        }),
        onCity([](ui::EditSession& editor, City city, Random&) { editor.removeCity(city); }),
        onCity([](ui::EditSession& editor, City city, Random&) { editor.visit(city); })};
}

std::vector<Move> teachingCommands() {
    return {[](Desk& desk, Random& random) { desk.steps.setCrossover(anyOperator(random)); },
            [](Desk& desk, Random& random) { desk.steps.shuffleParents(random.below(99)); },
            [](Desk& desk, Random& random) { desk.steps.dealExercise(random.below(99)); },
            [](Desk& desk, Random& random) {
                desk.steps.openBookExample(bookExamples()[random.below(bookExamples().size())]);
            },
            [](Desk& desk, Random&) { desk.steps.typeParents(readParents("C|AD|B", "BACD")); },
            [](Desk& desk, Random&) { desk.steps.showOtherChild(); },
            [](Desk& desk, Random&) { desk.steps.setMarking(!desk.steps.marking()); },
            [](Desk& desk, Random&) {
                if (desk.steps.marking() && desk.steps.setup().parents[0].size() < 10) {
                    desk.steps.mark(QString::fromStdString(
                        desk.steps.setup().labels.list(desk.steps.setup().parents[1])));
                    desk.steps.finish();
                }
            },
            [](Desk& desk, Random&) { desk.steps.openInstance(desk.state().opened); },
            [](Desk& desk, Random&) { desk.steps.setPractising(!desk.steps.practising()); },
            [](Desk& desk, Random& random) {
                if (desk.steps.view().opened->instance().size() > 1) {
                    desk.steps.editCost(0, 1, static_cast<Cost>(random.below(50)));
                }
            },
            [](Desk& desk, Random& random) {
                ui::beginLesson(desk.document, random.below(lessonIndex("paper")));
            },
            [](Desk& desk, Random&) { ui::leaveLesson(desk.document); }};
}

/// Plays random moves on a document, and knows what each place in its history should look like.
class Player {
public:
    Player(std::uint64_t seed, QString labPath) : random_(seed), labPath_(std::move(labPath)) {
        for (const auto& group : {raceCommands(), cityCommands(), teachingCommands()}) {
            commands_.insert(commands_.end(), group.begin(), group.end());
        }
        desk_->resume();
        desk_->set("population", 8U);
    }

    void move() {
        const std::size_t kind = random_.below(20);
        if (kind < 9) {
            command();
        } else if (kind < 13) {
            goOnWithoutCommand();
        } else if (kind < 18) {
            travel(kind < 16 ? &ui::Document::undo : &ui::Document::redo);
        } else if (kind == 18) {
            saveAndReopen();
        } else {
            goToStartAndBack();
        }
        const Problem& problem = desk_->state().opened->problem;
        const Race fresh(desk_->document.race().record(), problem.instance);
        fresh.wait();
        ASSERT_EQ(standingsIn(*desk_->document.race().snapshot()), standingsIn(*fresh.snapshot()));
    }

    void crashAndResume() {
        const std::string before = desk_->picture();
        const bool unsaved = desk_->document.unsaved();
        const InstanceOrigin origin = desk_->state().opened->problem.origin;
        runUntil([this] { return !desk_->keeper.busy(); });
        desk_.reset();
        desk_ = std::make_unique<Desk>();
        ASSERT_TRUE(desk_->resume());
        ASSERT_EQ(desk_->picture(), before);
        ASSERT_EQ(desk_->state().opened->problem.origin, origin);
        ASSERT_EQ(desk_->document.unsaved(), unsaved);
        expected_.clear();
    }

    [[nodiscard]] int comparisons() const { return comparisons_; }

private:
    [[nodiscard]] int commandsDone() const { return desk_->document.commandsDone(); }

    std::string seen() {
        const std::string picture = desk_->picture(); // first, since the state settles in it
        return picture + (desk_->state().blankSheet ? " blank " : " ") +
               desk_->state().opened->problem.origin.name;
    }

    void command() {
        const std::string before = expected_[commandsDone()] = seen();
        const int from = commandsDone();
        commands_[random_.below(commands_.size())](*desk_, random_);
        if (const std::string after = seen(); commandsDone() != from || after != before) {
            expected_.erase(expected_.upper_bound(commandsDone()), expected_.end());
            expected_[commandsDone()] = after;
        }
    }

    /// Undo leaves these alone unless it takes back a command on the same part.
    void goOnWithoutCommand() {
        desk_->advance(1 + random_.below(6));
        desk_->steps.goTo(random_.below(8));
        desk_->document.adjust(
            ui::Part::View, [](ui::DocumentState& state) { state.view.logY = !state.view.logY; });
        expected_ = {{commandsDone(), seen()}};
    }

    void travel(void (ui::Document::*way)()) {
        expected_[commandsDone()] = seen();
        (desk_->document.*way)();
        const std::string now = seen();
        comparisons_ += expected_.contains(commandsDone()) ? 1 : 0;
        ASSERT_EQ(expected_.emplace(commandsDone(), now).first->second, now);
    }

    void goToStartAndBack() {
        const std::string before = seen();
        const int from = commandsDone();
        while (commandsDone() > 0) {
            desk_->document.undo();
        }
        while (commandsDone() < from) {
            desk_->document.redo();
        }
        ASSERT_EQ(seen(), before);
    }

    void saveAndReopen() {
        desk_->settle();
        desk_->document.save(labPath_);
        ASSERT_FALSE(desk_->document.unsaved());
        Desk other;
        ui::openWork(other.document, "Open",
                     ui::DocumentState::of(readLab(readFile(labPath_.toStdString()), "l")));
        ASSERT_EQ(other.picture(), desk_->picture());
    }

    Random random_;
    QString labPath_;
    std::vector<Move> commands_;
    std::unique_ptr<Desk> desk_ = std::make_unique<Desk>();
    std::map<int, std::string> expected_;
    int comparisons_ = 0;
};

class RandomHistory : public DeskTest, public testing::WithParamInterface<std::uint64_t> {};

TEST_P(RandomHistory, AnyCommandsWithUndoRedoSavingAndCrashesGiveTheSameStateAndRace) {
    Player player(GetParam(), QString::fromStdString(scratch().path("saved.tourlab")));
    for (int move = 1; move <= 90; ++move) {
        SCOPED_TRACE(move);
        ASSERT_NO_FATAL_FAILURE(player.move());
        if (move % 45 == 0) {
            ASSERT_NO_FATAL_FAILURE(player.crashAndResume());
        }
    }
    EXPECT_GT(player.comparisons(), 3);
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomHistory, testing::Range<std::uint64_t>(1, 9));

} // namespace
} // namespace tourlab::test
