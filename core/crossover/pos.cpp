#include "core/crossover/picked_positions.hpp"

#include <fmt/format.h>

namespace tourlab {
namespace {

/// Position-based crossover (Syswerda 1991). The child keeps parent 2's cities at some positions,
/// and has the others in parent 1's order. O(n).
class Pos {
public:
    explicit Pos(const Instance& instance)
        : positions_(instance.size()), rest_(instance.size() + 1) {}

    static std::vector<std::string_view> rule(const CrossoverOptions& /*options*/) {
        return {PickedPositions::pickRule, "Copy the noted cities, each to its own position.",
                "Fill the gaps from the left with the other cities, in parent 1's order."};
    }

    void cross(const Mating& mating, TourSpan child, auto& choices, auto& tracer) {
        positions_.pick(mating, choices, tracer);
        // Every city is written, and one that is noted is then overwritten, with no branch.
        for (std::size_t position = 0, count = 0; position < child.size(); ++position) {
            rest_[count] = mating.first[position];
            count += positions_.noted(mating.first[position]) ? 0U : 1U;
            if (positions_.picked(position)) {
                tracer.step([&] { return describeCopy(mating, position); });
            }
        }
        for (std::size_t position = 0, used = 0, unread = 0; position < child.size(); ++position) {
            const bool gap = !positions_.picked(position);
            child[position] = gap ? rest_[used] : mating.second[position];
            used += gap ? 1U : 0U;
            if (gap) {
                tracer.step([&] { return describeFill(mating, position, unread); });
            }
        }
    }

    /// One attempt is enough: picking every position at which the student's child agrees with
    /// parent 2 leaves the fewest gaps to fill.
    static bool inquire(const Inquiry& inquiry) {
        return PickedPositions::inquire(inquiry, [&](std::size_t position) {
            return inquiry.aim[position] == inquiry.mating.second[position];
        });
    }

private:
    enum RuleLine : std::uint8_t { Pick, Copy, Fill };

    static TraceStep describeCopy(const Mating& mating, std::size_t position) {
        const City city = mating.second[position];
        TraceStep step = PickedPositions::describePlacing(position, city, Origin::Second, Copy);
        step.sentence = fmt::format("Position {} is picked, so the child keeps parent 2's city {}.",
                                    position + 1, mating.name(city));
        return step;
    }

    [[nodiscard]] TraceStep describeFill(const Mating& mating, std::size_t position,
                                         std::size_t& unread) const {
        Tour passed;
        while (positions_.noted(mating.first[unread])) {
            passed.push_back(mating.first[unread++]);
        }
        const City city = mating.first[unread++];
        TraceStep step = PickedPositions::describePlacing(position, city, Origin::First, Fill);
        step.sentence = fmt::format(
            "Next in parent 1's order comes city {}{}. It goes to position {}.", mating.name(city),
            passed.empty() ? ""
                           : fmt::format(", passing over {} in the child already",
                                         mating.labels().inWords(passed)),
            position + 1);
        return step;
    }

    PickedPositions positions_;
    Tour rest_; ///< in parent 1's order
};

} // namespace

CrossoverInfo posCrossover() {
    return {.key = "pos",
            .name = "POS",
            .title = "Position-based",
            .idea =
                "Some cities keep their positions in one parent, and the rest follow the other.",
            .hint = "At a picked position look at parent 2; elsewhere read on in parent 1.",
            .focus = TraceFocus::Positions,
            .exampleChoices = {{ChoiceKind::Position, {1, 2, 5}}},
            .copiesIdenticalParents = always,
            .create = CrossoverOf<Pos>::create,
            .heritage = Heritage::Position,
            .makesTwo = always};
}

} // namespace tourlab
