#pragma once

#include "core/stepping/child_search.hpp"
#include "core/stepping/marking.hpp"

namespace tourlab {

/// A case as it is set to a student: with only the given choices fixed.
struct MarkingTask {
    CrossoverCase setup;
    ChoiceList fixed; ///< empty if the operator has no use for what was given

    /// Throws InputError if the operator cannot make the given choices.
    static MarkingTask of(const CrossoverCase& setup, const GivenChoices& given);
};

/// Every combination of an operator's variants, starting with the case's own.
std::vector<CrossoverCase> variantsOf(const CrossoverCase& setup);

/// " with cuts 3 and 7", " with positions 2, 3 and 6", or nothing.
std::string givenInWords(const Walkthrough& walk);

/// "0 and 4": unlike numbersInWords, it does not add 1.
std::string valuesInWords(std::span<const std::uint32_t> values);

/// The readings that make `child`, the likeliest first: other cuts, the parents swapped, other
/// variants, other operators. Those that `limit` leaves no work for are left out.
std::vector<OtherReading> otherReadings(const CrossoverCase& setup, const GivenChoices& given,
                                        TourView child, const SearchLimit& limit);

} // namespace tourlab
