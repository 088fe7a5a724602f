#include "core/stepping/practice.hpp"

#include "core/stepping/other_readings.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tourlab {

bool isQuestion(const TraceStep& step) {
    return step.position && step.kind != StepKind::Prepare;
}

std::string questionAt(const Walkthrough& walk, std::size_t index) {
    const TraceStep& step = walk.step(index);
    if (step.current) {
        return fmt::format("The child is at city {}. Which city comes next?",
                           walk.labels()(*step.current));
    }
    if (walk.info().mutates) {
        return fmt::format("Which city goes to position {},{}?", step.position.value_or(0) + 1,
                           givenInWords(walk));
    }
    return fmt::format("Which city goes to position {}{}?", step.position.value_or(0) + 1,
                       step.mayStayEmpty ? ", or does it stay empty" : "");
}

std::optional<std::string> mistakeIn(const Walkthrough& walk, std::size_t index,
                                     std::optional<City> guess) {
    const TraceStep& step = walk.step(index);
    if (guess == step.placed) {
        return std::nullopt;
    }
    if (!guess) {
        return "It stays empty only if the city on offer is in the child already.";
    }
    if (*guess >= walk.instance().size()) {
        return fmt::format("The cities are {}.", walk.labels().range(walk.instance().size()));
    }
    if (walk.stepPlacing(*guess) < index) {
        return fmt::format("City {} is in the child already. {}", walk.labels()(*guess),
                           walk.method().hint);
    }
    const auto offer = std::ranges::find(step.offers, *guess, &Offer::city);
    if (step.kind == StepKind::AnyCity ||
        (offer != step.offers.end() && offer->objection.empty())) {
        return std::nullopt;
    }
    if (offer != step.offers.end()) {
        const bool fallsBack = std::ranges::any_of(step.offers, [&guess](const Offer& other) {
            return other.fallback && other.city != guess;
        });
        return fmt::format(
            "City {} is in the running, but {}.{}", walk.labels()(*guess), offer->objection,
            fallsBack ? " A parent with no city left ahead still makes an offer: see the rule."
                      : "");
    }
    return fmt::format("City {} {}. {}", walk.labels()(*guess),
                       walk.info().mutates ? "does not go there" : "is not on offer",
                       walk.method().hint);
}

} // namespace tourlab
