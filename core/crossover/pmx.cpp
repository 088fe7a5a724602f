#include "core/crossover/middle_segment.hpp"

#include <fmt/format.h>

namespace tourlab {
namespace {

/// Partially mapped crossover (Goldberg and Lingle 1985). The middle comes from parent 1. The rest
/// keep parent 2's positions, a repeated city giving way to the one that it displaced. O(n).
class Pmx {
public:
    explicit Pmx(const Instance& instance) : middle_(instance.size()) {}

    static std::vector<std::string_view> rule(const CrossoverOptions& /*options*/) {
        return {MiddleSegment::cutRule, MiddleSegment::copyRule,
                "Give every other position the city that parent 2 has there.",
                "If that city is between the cuts, take the one that parent 2 has in its place, "
                "and so on."};
    }

    void cross(const Mating& mating, TourSpan child, auto& choices, auto& tracer) {
        middle_.copy(mating, child, choices, tracer);
        const auto fill = [&](std::size_t begin, std::size_t end) {
            for (std::size_t position = begin; position < end; ++position) {
                City city = mating.second[position];
                while (middle_.holds(city)) {
                    city = mating.second[middle_.positionOf(city)];
                }
                child[position] = city;
                tracer.step([&] { return describe(mating, position); });
            }
        };
        fill(0, middle_.begin());
        fill(middle_.end(), child.size());
    }

    static bool inquire(const Inquiry& inquiry) { return MiddleSegment::inquire(inquiry); }

private:
    [[nodiscard]] TraceStep describe(const Mating& mating, std::size_t position) const {
        const TourView second = mating.second;
        Tour tried{second[position]};
        while (middle_.holds(tried.back())) {
            tried.push_back(second[middle_.positionOf(tried.back())]);
        }
        std::string sentence = fmt::format("Parent 2 has city {} at position {}. ",
                                           mating.name(tried.front()), position + 1);
        if (tried.size() == 1) {
            return middle_.describeFill(position, tried,
                                        sentence + "It is free, so it stays there.");
        }
        constexpr std::size_t mostLinksTold = 3;
        for (std::size_t link = 1; link < tried.size() && link <= mostLinksTold; ++link) {
            sentence +=
                fmt::format("The child has {} at position {}, where parent 2 has {}. ",
                            mating.name(tried[link - 1]), middle_.positionOf(tried[link - 1]) + 1,
                            mating.name(tried[link]));
        }
        sentence += fmt::format("{} {} is free, so it is taken instead.",
                                tried.size() > mostLinksTold + 1 ? "And so on, until city" : "City",
                                mating.name(tried.back()));
        return middle_.describeFill(position, tried, sentence);
    }

    MiddleSegment middle_;
};

} // namespace

CrossoverInfo pmxCrossover() {
    return {.key = "pmx",
            .name = "PMX",
            .title = "Partially mapped",
            .idea = "A stretch of one parent goes into the other, and swaps mend the repeats.",
            .hint = "Between the cuts, copy parent 1. Outside them, start from parent 2's city at "
                    "this position, and follow the mapping until a city is free.",
            .focus = TraceFocus::Positions,
            .exampleChoices = {{ChoiceKind::Cut, {3, 5}}},
            .copiesIdenticalParents = always,
            .create = CrossoverOf<Pmx>::create,
            .heritage = Heritage::Position,
            .makesTwo = always,
            .usesMapping = true};
}

} // namespace tourlab
