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
    std::string convention{};         ///< how it was called: "Solver.cross with the size as n"
    std::string advice{};             ///< if it is not checked: the lines to add

    /// What the code really is, in a sentence or two; empty if its children are not all tours.
    [[nodiscard]] std::string identityInWords() const;
    /// All but the headline, in lines.
    [[nodiscard]] std::string details() const;
    [[nodiscard]] std::string text() const { return headline + '\n' + details(); }
};

/// Runs a script on seeded cases of 4 to 40 cities, and checks that its children are tours and,
/// with `as`, that this operator could have made them. Code that could not be loaded or
/// called is Grade::NotChecked, and Grade::Wrong always has a failure. Throws CrossoverError if the
/// script is not allowed to run, there is no Python, or the check is stopped.
ScriptCheck checkScript(Script& script, const std::optional<OperatorVariant>& as,
                        const std::stop_token& stop = {});

/// "a = [0, 2, 1]" and "b = …", a line each, ready to paste into Python.
std::string parentsAsPython(const Parents& parents);

} // namespace tourlab
