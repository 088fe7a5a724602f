#pragma once

#include "core/stepping/walkthrough.hpp"

#include <chrono>
#include <stop_token>

namespace tourlab {

/// NotSure is a search that was cut short. NotChecked is work that could not be read, loaded or
/// called, which says nothing against it.
enum class Grade : std::uint8_t { Right, Wrong, NotSure, NotChecked };

/// Another way of reading the exercise, under which a wrong child is right.
struct OtherReading {
    CrossoverCase crossing;
    std::string words;    ///< "PMX, with cuts 3 and 7"
    std::size_t luck = 0; ///< the higher, the likelier that it fits by coincidence
};

/// What is said of a student's child.
struct ChildMark {
    Grade grade = Grade::Wrong;
    std::string headline{}; ///< one sentence, which starts with the grade
    std::string reason{};   ///< how it is made, or where it goes wrong; may be empty
    /// The crossover that makes it or, if it is wrong, comes nearest. Null if there is none to
    /// show.
    std::shared_ptr<const Walkthrough> walk{};
    Tour child{}; ///< as written, or turned to lie beside a child that has no first city
    std::optional<std::size_t> wrongStep{}; ///< of `walk`, whose sentence completes the reason
    std::vector<OtherReading> others{};

    /// "It is the right child of …"; empty if there are no others.
    [[nodiscard]] std::string othersInWords() const;
};

inline constexpr std::chrono::milliseconds usualMarkingTime{900};

/// Says whether the case's operator can make a child, typed in the case's labels. Only `given` is
/// fixed: the choices that the case lists do not count. A search gives NotSure if it is stopped, or
/// has done as much work as usually takes `time`; the clock is not read. Throws InputError if the
/// operator cannot make the given choices.
ChildMark markChild(const CrossoverCase& setup, const GivenChoices& given, std::string_view child,
                    std::chrono::milliseconds time = usualMarkingTime,
                    const std::stop_token& stop = {});

} // namespace tourlab
