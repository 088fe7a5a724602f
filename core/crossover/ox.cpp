#include "core/crossover/middle_segment.hpp"

#include <fmt/core.h>

namespace tourlab {
namespace {

/// Order crossover (Davis 1985). The middle comes from parent 1, and the other cities follow in
/// the order in which parent 2 visits them after the second cut. O(n).
class Ox {
public:
    explicit Ox(const Instance& instance) : middle_(instance.size()), rest_(instance.size() + 1) {}

    static std::vector<std::string_view> rule(const CrossoverOptions& /*options*/) {
        return {
            MiddleSegment::cutRule, MiddleSegment::copyRule,
            "From the second cut on, wrapping round, fill the rest in parent 2's order.",
            "Pass over cities that are in the child already. Last, turn it to start at city 1."};
    }

    void cross(const Mating& mating, TourSpan child, auto& choices, auto& tracer) {
        middle_.copy(mating, child, choices, tracer);
        // Every city is written, and one that is taken is then overwritten: that needs no branch.
        std::size_t count = 0;
        const auto gather = [&](TourView cities) {
            for (const City city : cities) {
                rest_[count] = city;
                count += middle_.holds(city) ? 0U : 1U;
            }
            return count;
        };
        const std::size_t beforeFirstCity = gather(mating.second.subspan(middle_.end()));
        gather(mating.second.first(middle_.end()));
        for (std::size_t placed = 0, unread = middle_.end(); placed < count; ++placed) {
            tracer.step([&] {
                return describe(mating.second, (middle_.end() + placed) % child.size(), unread);
            });
        }
        // The middle and the rest make a ring, which is written out from city 1.
        const TourView rest = std::span(rest_).first(count);
        auto next = std::ranges::copy(rest.subspan(beforeFirstCity), child.begin()).out;
        next = std::ranges::copy(
                   mating.first.subspan(middle_.begin(), middle_.end() - middle_.begin()), next)
                   .out;
        std::ranges::copy(rest.first(beforeFirstCity), next);
    }

private:
    [[nodiscard]] TraceStep describe(TourView second, std::size_t position,
                                     std::size_t& unread) const {
        Tour tried{second[unread++ % second.size()]};
        while (middle_.holds(tried.back())) {
            tried.push_back(second[unread++ % second.size()]);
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
    Tour rest_;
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
