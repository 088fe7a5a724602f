#pragma once

#include "core/support/random.hpp"

#include <cstdint>
#include <map>
#include <span>
#include <utility>
#include <vector>

namespace tourlab {

/// What an operator leaves to chance.
enum class ChoiceKind : std::uint8_t {
    NextCity,    ///< a city, among those that the rule allows
    Cut,         ///< how many positions lie before a cut
    FirstOrder,  ///< the next segment of the first pass, from 0
    SecondOrder, ///< the next segment of the second pass, from 0
    Cycle,       ///< one of the cycles that two parents form, from 0
};

/// For each kind of choice, the options taken, in order. A choice of one is not a choice.
using ChoiceScript = std::map<ChoiceKind, std::vector<std::uint32_t>>;

/// The source of choices in a run.
class RandomChoices {
public:
    explicit RandomChoices(Random random) : random_(random) {}

    /// The index of one of `options`, which must not be empty.
    std::size_t pick(ChoiceKind /*kind*/, std::span<const std::uint32_t> options) {
        return options.size() == 1 ? 0 : random_.below(options.size());
    }

private:
    Random random_;
};

/// Follows a script, and falls back on chance where it has run out or names something that is not
/// on offer. With an empty script it chooses exactly as RandomChoices does.
class ScriptedChoices {
public:
    ScriptedChoices(Random random, ChoiceScript script)
        : chance_(random), script_(std::move(script)) {}

    std::size_t pick(ChoiceKind kind, std::span<const std::uint32_t> options);

    /// The script that would repeat every choice so far.
    [[nodiscard]] const ChoiceScript& taken() const { return taken_; }

private:
    RandomChoices chance_;
    ChoiceScript script_;
    ChoiceScript taken_;
};

/// Moves `count` of `items`, chosen one after another, to the front.
template <class Choices>
void drawToFront(Choices& choices, ChoiceKind kind, std::span<std::uint32_t> items,
                 std::size_t count) {
    for (std::size_t drawn = 0; drawn < count; ++drawn) {
        std::swap(items[drawn], items[drawn + choices.pick(kind, items.subspan(drawn))]);
    }
}

} // namespace tourlab
