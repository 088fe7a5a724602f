#include "core/crossover/start_city.hpp"

#include <fmt/format.h>

namespace tourlab {

std::string_view startRule(StartCity rule) {
    constexpr std::array<std::string_view, 3> lines{
        "Start at city 1.", "Start at either parent's first city.", "Start at a random city."};
    return lines.at(static_cast<std::size_t>(rule));
}

TraceStep describeStartCity(const Mating& mating, StartCity rule, City start,
                            std::string_view rest) {
    constexpr std::array<std::string_view, 3> reasons{"", ", a parent's first city",
                                                      ", drawn at random"};
    TraceStep step{.title = "Start",
                   .sentence = fmt::format("The child starts at city {}{}. {}", mating.name(start),
                                           reasons.at(static_cast<std::size_t>(rule)), rest),
                   .ruleLines = {0},
                   .position = 0,
                   .placed = start};
    if (rule == StartCity::OfAParent && mating.first.front() != mating.second.front()) {
        step.offers = {{.city = mating.first.front(), .from = Origin::First},
                       {.city = mating.second.front(), .from = Origin::Second}};
    }
    if (rule == StartCity::Anywhere || !step.offers.empty()) {
        step.draws = ChoiceKind::NextCity;
    }
    return step;
}

} // namespace tourlab
