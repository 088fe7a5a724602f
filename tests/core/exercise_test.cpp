#include "core/crossover/registry.hpp"
#include "core/stepping/homework.hpp"
#include "core/stepping/marking.hpp"
#include "core/stepping/mutation_steps.hpp"
#include "core/stepping/other_readings.hpp"
#include "core/support/input_error.hpp"

#include <gtest/gtest.h>

#include <algorithm>

namespace tourlab::test {
namespace {

void expectKeyIsRight(const Exercise& dealt) {
    const Exercise opened = exerciseWithCode(dealt.code);
    const Walkthrough key(dealt.setup);
    EXPECT_EQ(Walkthrough(opened.setup).built(), key.built()) << dealt.code;
    for (const Walkthrough* made : {&key, key.twin() != nullptr ? key.twin() : &key}) {
        EXPECT_EQ(std::ranges::count(dealt.setup.parents, made->built()), 0) << dealt.code;
        EXPECT_EQ(markChild(opened.setup, opened.given, key.labels().list(made->built())).grade,
                  Grade::Right)
            << dealt.code;
    }
}

void expectKeysAreRight(const std::string& key) {
    for (const CrossoverCase& variant : variantsOf({.crossover = key})) {
        if (variant.options.eSets == ESets::Block) {
            continue; // small sizes are refused for it
        }
        for (const std::size_t cities : {8U, 11U, 20U}) {
            for (const auto& exercises : dealHomework({.operators = {key},
                                                       .options = variant.options,
                                                       .students = 5,
                                                       .cities = cities})) {
                expectKeyIsRight(exercises.front());
            }
        }
    }
}

TEST(Homework, EveryKeyIsMarkedRightAndCopiesNoParent) {
    for (const std::span<const CrossoverInfo> kind : {crossovers(), steppedMutations()}) {
        for (const CrossoverInfo& info : kind) {
            if (!info.scripted() && (info.mutates || info.heritage != Heritage::Control)) {
                expectKeysAreRight(std::string(info.key));
            }
        }
    }
}

TEST(Homework, RefusesASizeTooSmallForTheRule) {
    EXPECT_THROW(dealHomework({.operators = {"gpx"}, .cities = 6}), InputError);
}

TEST(ExerciseCode, PrintedCodesKeepTheirMeaning) {
    const auto childOf = [](std::string_view code) {
        return CityLabels().list(Walkthrough(exerciseWithCode(code).setup).built(), " ");
    };
    EXPECT_EQ(childOf("pmx f23 2xm8ry"), "5 2 3 4 8 6 7 1");
    EXPECT_EQ(childOf("SCX-F2R-W83-T89"), "1 4 3 5 2 6 7 8");
    EXPECT_EQ(childOf("GNX-F47-2WY-66T"), "6 8 4 1 7 5 3 2");
    EXPECT_EQ(childOf("SWAP-F2R-TN4-DTX"), "8 4 3 6 2 1 7 5");
}

bool opensAnExercise(const std::string& code) {
    try {
        return !exerciseWithCode(code, "ox").code.empty();
    } catch (const InputError&) {
        return false;
    }
}

TEST(ExerciseCode, RefusesEveryWrongCharacterAndSwapOfNeighbours) {
    for (const std::string code : {"OXF2CFRRXVJ", "OX2F2CFRRY4F", "SCXF2RW83T89"}) {
        for (std::size_t at = 0; at < code.size(); ++at) {
            std::string typed = code;
            for (const char other : std::string_view("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ")) {
                typed[at] = other;
                EXPECT_EQ(opensAnExercise(typed), typed == code) << typed;
            }
            typed = code;
            std::swap(typed[at], typed[(at + 1) % code.size()]);
            EXPECT_EQ(opensAnExercise(typed), typed == code) << typed;
        }
    }
}

TEST(ExerciseCode, AnOldNumberNeedsItsOperator) {
    EXPECT_EQ(exerciseWithCode("SCX, exercise 101").setup.parents,
              randomCase(randomExercise(101), "scx", 101).parents);
    EXPECT_EQ(exerciseWithCode("101", "pmx").code, "PMX 101");
    EXPECT_THROW(exerciseWithCode("101"), InputError);
}

TEST(TypedTour, MayReturnHomeOrEndInAFullStop) {
    EXPECT_EQ(readLabelledTour("4-2-1-3-4.", {}, 4), (Tour{3, 1, 0, 2}));
    EXPECT_EQ(readParents("4-2-1-3-4", "1 2 3 4.").tours[0], (Tour{3, 1, 0, 2}));
    EXPECT_THROW(readLabelledTour("4 2 1 4", {}, 4), InputError);
}

} // namespace
} // namespace tourlab::test
