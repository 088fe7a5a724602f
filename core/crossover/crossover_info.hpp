#pragma once

#include "core/crossover/choices.hpp"
#include "core/crossover/options.hpp"

#include <array>
#include <functional>
#include <memory>
#include <string_view>

namespace tourlab {

class Crossover;
class Instance;

/// What an operator's decisions rest on, and so what a step-through should show.
enum class TraceFocus : std::uint8_t {
    EdgeCosts,
    EdgeTable,
    Positions,
    Cycles,
    SharedEdges, ///< an edge table that marks the edges in both parents
    Successors,
    Partition,
    Result, ///< only the child is known
};

/// What an operator passes on from the parents, by which lists group it.
enum class Heritage : std::uint8_t { Position, Order, Edges, EdgesByCost, Control };

/// The options for a run's first stage, and for the one after that has stalled.
using StagedOptions = std::array<CrossoverOptions, 2>;

/// An operator's declaration. Each optional field says who reads it: a run, the step-through or
/// marking. Programs initialise the fields by name, so their order must not change.
struct CrossoverInfo {
    std::string_view key;   ///< in flags and files: "scx"
    std::string_view name;  ///< "SCX"
    std::string_view title; ///< the name in full
    std::string_view idea;  ///< one sentence
    std::string_view hint;  ///< in practice, where a student should look for the next city
    TraceFocus focus = TraceFocus::EdgeCosts;
    /// For the step-through: the choices made in the paper's 7-node example.
    ChoiceList exampleChoices{};
    /// For a run, which can then skip the work: whether a tour crossed with itself gives that tour.
    bool (*copiesIdenticalParents)(const CrossoverOptions&) = nullptr;
    std::unique_ptr<Crossover> (*create)(const Instance&) = nullptr;
    /// For a run. Set it if, under the operator's default settings, two parents that are the same
    /// cycle (in either direction) always give that cycle as their child. It says whether, with
    /// this random stream, the child is parent 1 reversed and not parent 1 itself.
    bool (*reversesOneCycle)(Random) = nullptr;
    Heritage heritage = Heritage::Control;
    std::vector<OperatorSetting> settings{};
    /// For the step-through and marking: whether the books make a second child, with the same
    /// choices and the parents' roles swapped.
    bool (*makesTwo)(const CrossoverOptions&) = nullptr;
    /// For a run that has two stages, and ends when both have stalled: each stage's options.
    std::optional<StagedOptions> (*stages)(const CrossoverOptions&) = nullptr;
    /// For an operator that hands the work to another: returns that other operator.
    const CrossoverInfo& (*delegate)(const CrossoverOptions&) = nullptr;
    /// For the step-through: it has little to do unless the parents share many edges.
    bool needsKin = false;
    /// In place of `create`, for a Python script: it runs outside the program, and may throw
    /// CrossoverError.
    std::function<std::unique_ptr<Crossover>(const Instance&)> createScripted{};
    /// For a run, which then builds the neighbour lists first, in a way that can be stopped.
    bool usesNeighbours = false;
    /// For the step-through: it mends repeats by the mapping between the parents' middle segments.
    bool usesMapping = false;
    /// For the step-through: it is a mutation, which reads only parent 1. No run crosses with it.
    bool mutates = false;

    [[nodiscard]] bool scripted() const { return static_cast<bool>(createScripted); }
    /// The operator with working memory for `instance`, which must outlive it. Each thread needs
    /// its own.
    [[nodiscard]] std::unique_ptr<Crossover> make(const Instance& instance) const;
    /// The key as a user writes it. A script's own ends in "@" and a hash of its text.
    [[nodiscard]] std::string_view spelling() const { return key.substr(0, key.rfind('@')); }

    /// The operator whose rule is followed.
    [[nodiscard]] const CrossoverInfo& method(const CrossoverOptions& options) const {
        return delegate != nullptr ? delegate(options) : *this;
    }
    [[nodiscard]] bool needsCosts() const { return heritage == Heritage::EdgesByCost; }
    /// Whether its child is a set of edges, with no first city.
    [[nodiscard]] bool makesCycles() const {
        return focus == TraceFocus::Cycles || focus == TraceFocus::Partition;
    }
};

inline bool always(const CrossoverOptions& /*options*/) {
    return true;
}

} // namespace tourlab
