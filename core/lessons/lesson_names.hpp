#pragma once

#include "core/lessons/lessons.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <array>

// How files name a lesson's kinds, in the order of their enumerations.
namespace tourlab {

inline constexpr auto judgingNames = std::to_array<std::string_view>(
    {"fixed", "cheapest_lane", "first_to_lose_variety", "lane_at_optimum", "early_inheritance",
     "final_excess", "generations_to_overtake", "place_of_lane", "parents_beaten"});

inline constexpr auto activityNames = std::to_array<std::string_view>(
    {"race", "steps", "practice", "generation", "hand_tour", "profile", "hidden_search"});

template <class Kind>
Kind lessonKindNamed(std::span<const std::string_view> names, std::string_view name) {
    const auto found = std::ranges::find(names, name);
    if (found == names.end()) {
        throw InputError("a lesson cannot be " + quote(name));
    }
    return static_cast<Kind>(found - names.begin());
}

} // namespace tourlab
