#pragma once

#include "core/support/random.hpp"

#include <cstdint>
#include <map>
#include <optional>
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
    Turn,        ///< in EAX, the city to which an AB-cycle goes next
    Seed,        ///< the seed of choices too many to list
    Position,    ///< one of a set of positions, from 0
    Mate,        ///< the seed of a random tour
};

/// For each kind of choice, the options taken, in order. A choice that had only one option is not
/// listed.
using ChoiceList = std::map<ChoiceKind, std::vector<std::uint32_t>>;

/// The source of choices in a run.
class RandomChoices {
public:
    explicit RandomChoices(Random random) : random_(random) {}

    /// The index of one of `options`, which must not be empty.
    std::size_t pick(ChoiceKind /*kind*/, std::span<const std::uint32_t> options) {
        // A single option must not advance the generator. Drawing anyway, and masking the old state
        // back in, is faster than a branch.
        Random drawn = random_;
        const std::size_t index = drawn.below(options.size());
        const std::uint64_t kept = 0 - std::uint64_t{options.size() > 1 ? 1U : 0U};
        random_ = Random::resuming((drawn.state() & kept) | (random_.state() & ~kept));
        return index;
    }

    /// A number from `low` up to but not including `high`, other than `barred`. There must be one.
    std::uint32_t pickBetween(ChoiceKind /*kind*/, std::uint32_t low, std::uint32_t high,
                              std::optional<std::uint32_t> barred = {}) {
        const auto value =
            static_cast<std::uint32_t>(low + random_.below(high - low - (barred ? 1 : 0)));
        return barred && value >= *barred ? value + 1 : value;
    }

    /// Sets each of `marks` to 0 or 1 by the toss of a coin.
    void tossForEach(ChoiceKind /*kind*/, std::span<std::uint8_t> marks) {
        std::uint64_t bits = 0;
        for (std::size_t index = 0; index < marks.size(); ++index, bits >>= 1U) {
            bits = index % 64 == 0 ? random_.next() : bits;
            marks[index] = static_cast<std::uint8_t>(bits & 1U);
        }
    }

    /// Says that the next choice of a city is for this position of the child.
    void decide(std::size_t /*position*/) {}

    /// Call after drawing cuts, so that ListedChoices can replace them. Random cuts never lie at
    /// an end of the tour, but listed ones may.
    void settleCuts(std::span<std::uint32_t> /*cuts*/, std::size_t /*cities*/) {}

private:
    Random random_;
};

/// Follows a ChoiceList, and falls back on chance where that has run out or names something that is
/// not on offer. With an empty list it chooses exactly as RandomChoices does.
class ListedChoices {
public:
    /// With an `aim`, each choice of a city goes to the one that `aim` has at that position.
    ListedChoices(Random random, ChoiceList listed, std::span<const std::uint32_t> aim = {})
        : chance_(random), listed_(std::move(listed)), aim_(aim) {}

    std::size_t pick(ChoiceKind kind, std::span<const std::uint32_t> options);

    std::uint32_t pickBetween(ChoiceKind kind, std::uint32_t low, std::uint32_t high,
                              std::optional<std::uint32_t> barred = {});

    void tossForEach(ChoiceKind kind, std::span<std::uint8_t> marks);
    void decide(std::size_t position) { position_ = position; }
    void settleCuts(std::span<std::uint32_t> cuts, std::size_t cities);

    /// The list that would repeat every choice so far.
    [[nodiscard]] const ChoiceList& taken() const { return taken_; }

private:
    std::optional<std::uint32_t> wanted(ChoiceKind kind);

    RandomChoices chance_;
    ChoiceList listed_;
    ChoiceList taken_;
    std::span<const std::uint32_t> aim_;
    std::size_t position_ = 0;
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
