#include "core/crossover/picked_positions.hpp"

#include <fmt/format.h>

namespace tourlab {

bool PickedPositions::inquire(const Inquiry& inquiry,
                              const std::function<bool(std::size_t)>& needed) {
    std::vector<std::uint32_t> positions;
    for (std::uint32_t position = 0; position < inquiry.aim.size(); ++position) {
        if (needed(position)) {
            positions.push_back(position);
        }
    }
    ChoiceList listed = inquiry.given;
    listed.try_emplace(ChoiceKind::Position, positions);
    inquiry.attempt(listed);
    return true;
}

TraceStep PickedPositions::describePlacing(std::size_t position, City city, Origin parent,
                                           std::size_t ruleLine) {
    return {.kind = StepKind::Decide,
            .title = fmt::format("Position {}", position + 1),
            .ruleLines = {ruleLine},
            .offers = {{.city = city, .from = parent}},
            .position = position,
            .placed = city};
}

TraceStep PickedPositions::describe(const Mating& mating) const {
    std::vector<std::uint32_t> positions;
    Tour cities;
    for (std::uint32_t position = 0; position < picked_.size(); ++position) {
        if (picked(position)) {
            positions.push_back(position);
            cities.push_back(mating.second[position]);
        }
    }
    return {.title = "Pick",
            .sentence =
                positions.empty()
                    ? "No position is picked, so the child will be parent 1."
                    : fmt::format("{} {} {} picked. There parent 2 has {}.",
                                  positions.size() > 1 ? "Positions" : "Position",
                                  numbersInWords(positions), positions.size() > 1 ? "are" : "is",
                                  mating.labels().inWords(cities)),
            .ruleLines = {0},
            .draws = ChoiceKind::Position,
            .drawn = DrawnNumbers{.prompt = "Positions",
                                  .noun = "position",
                                  .values = cityNumbers(positions),
                                  .most = picked_.size(),
                                  .fewest = 0,
                                  .longest = picked_.size()}};
}

} // namespace tourlab
