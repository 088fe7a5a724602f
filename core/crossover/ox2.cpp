#include "core/crossover/picked_positions.hpp"

#include <fmt/format.h>

namespace tourlab {
namespace {

/// Order-based crossover (Syswerda 1991). The child is parent 1, except that the cities which
/// parent 2 has at some positions come in parent 2's order. O(n).
class Ox2 {
public:
    explicit Ox2(const Instance& instance)
        : positions_(instance.size()), noted_(instance.size() + 1) {}

    static std::vector<std::string_view> rule(const CrossoverOptions& /*options*/) {
        return {PickedPositions::pickRule,
                "Copy parent 1's other cities, each to its own position.",
                "Fill the gaps from the left with the noted cities, in parent 2's order."};
    }

    void cross(const Mating& mating, TourSpan child, auto& choices, auto& tracer) {
        positions_.pick(mating, choices, tracer);
        // Every city is written, and one that is not noted is then overwritten, with no branch.
        for (std::size_t position = 0, count = 0; position < child.size(); ++position) {
            noted_[count] = mating.second[position];
            count += positions_.picked(position) ? 1U : 0U;
            if (!positions_.noted(mating.first[position])) {
                tracer.step([&] { return describeCopy(mating, position); });
            }
        }
        for (std::size_t position = 0, used = 0; position < child.size(); ++position) {
            const bool gap = positions_.noted(mating.first[position]);
            child[position] = gap ? noted_[used] : mating.first[position];
            used += gap ? 1U : 0U;
            if (gap) {
                tracer.step([&] { return describeFill(mating, position, child[position]); });
            }
        }
    }

    /// One attempt is enough: pick the positions of just those cities that the student's child has
    /// moved.
    static bool inquire(const Inquiry& inquiry) {
        const std::vector<std::uint32_t> places = positionsIn(inquiry.mating.first);
        return PickedPositions::inquire(inquiry, [&](std::size_t position) {
            const City city = inquiry.mating.second[position];
            return inquiry.aim[places[city]] != city;
        });
    }

private:
    enum RuleLine : std::uint8_t { Pick, Copy, Fill };

    static TraceStep describeCopy(const Mating& mating, std::size_t position) {
        const City city = mating.first[position];
        TraceStep step = PickedPositions::describePlacing(position, city, Origin::First, Copy);
        step.sentence = fmt::format(
            "Parent 1 has city {} at position {}. It is not a noted city, so it stays there.",
            mating.name(city), position + 1);
        return step;
    }

    static TraceStep describeFill(const Mating& mating, std::size_t position, City city) {
        TraceStep step = PickedPositions::describePlacing(position, city, Origin::Second, Fill);
        step.sentence =
            fmt::format("Parent 1 has the noted city {} at position {}, which leaves a "
                        "gap. Of the noted cities, {} comes next in parent 2's order.",
                        mating.name(mating.first[position]), position + 1, mating.name(city));
        return step;
    }

    PickedPositions positions_;
    Tour noted_; ///< in parent 2's order
};

} // namespace

CrossoverInfo ox2Crossover() {
    return {.key = "ox2",
            .name = "OX2",
            .title = "Order-based",
            .idea = "One parent, with some of its cities put into the other's order.",
            .hint = "A city that is not noted stays where parent 1 has it; the noted ones come in "
                    "parent 2's order.",
            .focus = TraceFocus::Positions,
            .exampleChoices = {{ChoiceKind::Position, {1, 2, 5}}},
            .copiesIdenticalParents = always,
            .create = CrossoverOf<Ox2>::create,
            .heritage = Heritage::Order,
            .makesTwo = always};
}

} // namespace tourlab
