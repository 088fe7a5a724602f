#pragma once

#include "core/stepping/script_check.hpp"

// Which of the program's operators could have made a script's children.
namespace tourlab {

/// Larger children are only checked to be tours, since a search among choices grows too long.
inline constexpr std::size_t mostCitiesSearched = 12;

/// One child of a script.
struct MadeChild {
    CrossoverCase crossing;
    Tour child;
    bool second = false; ///< of the pair that it returned

    [[nodiscard]] bool copiesParent() const;
};

struct OperatorFit {
    std::size_t tried = 0;
    std::size_t made = 0;
    std::size_t unsure = 0;
    const MadeChild* firstMiss = nullptr;
};

/// Whether an operator is judged on this case. One that walks along edges is defined only on tours
/// from city 1, and one that splits cycles is taught on symmetric costs.
bool isJudgedOn(const CrossoverInfo& info, const CrossoverCase& crossing);

/// The child's case under the operator, with nothing else changed.
CrossoverCase underVariant(const OperatorVariant& variant, const MadeChild& made);

/// A child that the operator makes in the same case.
MadeChild childOf(const OperatorVariant& variant, const MadeChild& made);

/// Stops at the first miss unless `thorough`.
OperatorFit fitOf(const OperatorVariant& variant, std::span<const MadeChild> children,
                  bool thorough, const std::stop_token& stop);

/// An operator that explains all of a script's children, though it cannot make many of the children
/// of the one that the script is meant to be.
struct NarrowerOperator {
    OperatorVariant variant;
    MadeChild missing; ///< a child of the operator that is meant, which `variant` cannot make
};

std::optional<NarrowerOperator> narrowerThan(const OperatorVariant& meant,
                                             std::span<const OperatorVariant> fitting,
                                             std::span<const MadeChild> children,
                                             const std::stop_token& stop);

/// Fills in ScriptCheck::fitting, or else ScriptCheck::nearest. Of those that fit equally closely,
/// `meant` comes first.
void identify(ScriptCheck& check, const std::optional<OperatorVariant>& meant,
              std::span<const MadeChild> children, const std::stop_token& stop);

} // namespace tourlab
