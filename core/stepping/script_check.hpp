#pragma once

#include "core/script/script.hpp"
#include "core/stepping/marking.hpp"

namespace tourlab {

/// An operator with its settings.
struct OperatorVariant {
    std::string crossover;
    CrossoverOptions options{};

    /// "OX (order: from the left)"
    [[nodiscard]] std::string name() const;

    bool operator==(const OperatorVariant&) const = default;
};

/// What is said of a student's script. Its sentences count cities from 0, as the script does.
struct ScriptCheck {
    /// The smallest case in which it is wrong.
    struct Failure {
        CrossoverCase crossing{}; ///< under the script
        Tour child{};             ///< empty if the script failed
        std::string reason{};
        bool readsCosts = false; ///< so that the costs are part of the case
    };

    Grade grade = Grade::Wrong;
    std::string headline{}; ///< one sentence, which starts with the grade
    std::size_t cases = 0;
    SharedFault fault{};
    std::optional<Failure> failure{};
    /// Those that could have made every child, the one that leaves least to chance first.
    std::vector<OperatorVariant> fitting{};
    std::size_t equallyClose = 0; ///< how many of the first of them no child tells apart
    /// If none does: the one that comes nearest, if any is near, and the share that it could make.
    std::optional<OperatorVariant> nearest{};
    double nearestShare = 0;
    std::vector<std::string> notes{}; ///< sentences

    /// What the code really is, in a sentence or two; empty if its children are not all tours.
    [[nodiscard]] std::string identityInWords() const;
    /// All but the headline, in lines.
    [[nodiscard]] std::string details() const;
    [[nodiscard]] std::string text() const { return headline + '\n' + details(); }
};

/// Runs a script on seeded cases of 4 to 40 cities, and checks that its children are tours and,
/// with `as`, that this operator could have made them. Throws CrossoverError if it could not be
/// run through no fault of its own, or is stopped.
ScriptCheck checkScript(Script& script, const std::optional<OperatorVariant>& as,
                        const std::stop_token& stop = {});

/// "a = [0, 2, 1]" and "b = …", a line each, ready to paste into Python.
std::string parentsAsPython(const Parents& parents);

} // namespace tourlab
