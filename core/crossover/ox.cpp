#include "core/crossover/middle_segment.hpp"

#include <fmt/core.h>

namespace tourlab {
namespace {

/// Order crossover (Davis 1985). The middle comes from parent 1, and the other cities follow in
/// the order in which parent 2 visits them after the second cut. O(n).
class Ox {
public:
    explicit Ox(const Instance& instance) : middle_(instance.size()) {}

    static std::vector<std::string_view> rule(const CrossoverOptions& /*options*/) {
        return {
            MiddleSegment::cutRule, MiddleSegment::copyRule,
            "From the second cut on, wrapping round, fill the rest in parent 2's order.",
            "Pass over cities that are in the child already. Last, turn it to start at city 1."};
    }

    void cross(const Mating& mating, TourSpan child, auto& choices, auto& tracer) {
        middle_.copy(mating, child, choices, tracer);
        const auto after = [size = child.size()](std::size_t position) {
            return position + 1 < size ? position + 1 : 0;
        };
        std::size_t read = after(middle_.end() - 1);
        std::size_t unread = read;
        // Every city is written, and one that is taken is then overwritten: that needs no branch.
        for (std::size_t position = read; position != middle_.begin(); read = after(read)) {
            const bool free = !middle_.holds(child[position] = mating.second[read]);
            if (free) {
                tracer.step([&] {
                    return describe(mating.second, position, std::exchange(unread, after(read)));
                });
            }
            position = free ? after(position) : position;
        }
        rotateToFirstCity(child);
    }

private:
    [[nodiscard]] TraceStep describe(TourView second, std::size_t position,
                                     std::size_t read) const {
        Tour tried{second[read]};
        while (middle_.holds(tried.back())) {
            tried.push_back(second[++read % second.size()]);
        }
        const std::string passed =
            tried.size() == 1
                ? ""
                : fmt::format(", passing over {} in the child already",
                              numbersInWords(std::span(tried).first(tried.size() - 1)));
        return middle_.describeFill(
            position, tried,
            fmt::format("Next in parent 2's order comes city {}{}. It goes to position {}.",
                        cityNumber(tried.back()), passed, position + 1));
    }

    MiddleSegment middle_;
};

} // namespace

CrossoverInfo oxInfo() {
    return {.key = "ox",
            .name = "OX",
            .title = "Order",
            .idea = "A stretch of one parent, then the other cities in the other parent's order.",
            .hint = "Between the cuts look at parent 1; outside them, read parent 2 on from the "
                    "second cut.",
            .focus = TraceFocus::Positions,
            .exampleChoices = {{ChoiceKind::Cut, {3, 5}}},
            .copiesIdenticalParents = always,
            .create = CrossoverOf<Ox>::create};
}

} // namespace tourlab
