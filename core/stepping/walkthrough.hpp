#pragma once

#include "core/analysis/inheritance.hpp"
#include "core/stepping/crossover_case.hpp"

namespace tourlab {

/// A traced crossover, indexed so that any step can be shown at once. Its steps are the trace's,
/// followed by a summary. Immutable.
class Walkthrough {
public:
    /// Runs the operator, in O(n).
    explicit Walkthrough(CrossoverCase setup);

    [[nodiscard]] const CrossoverCase& setup() const { return setup_; }
    [[nodiscard]] const Instance& instance() const { return *setup_.instance; }
    [[nodiscard]] const CrossoverInfo& info() const { return *info_; }
    [[nodiscard]] const Trace& trace() const { return trace_; }
    [[nodiscard]] const ParentEdges& parentEdges() const { return parentEdges_; }
    [[nodiscard]] const std::vector<Edge>& newEdges() const { return newEdges_; }

    /// The index of the summary.
    [[nodiscard]] std::size_t lastStep() const { return trace_.steps.size(); }
    [[nodiscard]] const TraceStep& step(std::size_t index) const {
        return index == lastStep() ? summary_ : trace_.steps.at(index);
    }

    /// The child in the order in which the operator wrote it, which may not start at city 1.
    [[nodiscard]] const Tour& built() const { return built_; }
    /// The index of the step that puts `city` in the child.
    [[nodiscard]] std::size_t stepPlacing(City city) const { return stepPlacing_[city]; }
    /// Where the city at a position of built() came from.
    [[nodiscard]] Origin geneOrigin(std::size_t position) const;
    [[nodiscard]] std::size_t positionIn(std::size_t parent, City city) const {
        return positions_.at(parent)[city];
    }

    /// What chance decided at a step, numbered as people see it: a city, the positions that cuts
    /// follow, or an order of segments. Empty if it decided nothing.
    [[nodiscard]] std::vector<std::uint32_t> drawnAt(std::size_t index) const;

    /// The same case, with chance overruled at one step by values in the form of drawnAt. Throws
    /// InputError if the rule does not allow them.
    [[nodiscard]] CrossoverCase choosing(std::size_t index,
                                         std::vector<std::uint32_t> values) const;

private:
    [[nodiscard]] TraceStep summarise() const;

    CrossoverCase setup_;
    const CrossoverInfo* info_;
    Trace trace_;
    ParentEdges parentEdges_;
    std::vector<Edge> newEdges_;
    TraceStep summary_;
    Tour built_;
    std::vector<std::size_t> stepPlacing_;
    std::array<std::vector<std::uint32_t>, 2> positions_;
};

/// A walkthrough stopped at one step.
struct Moment {
    std::shared_ptr<const Walkthrough> walk{};
    std::size_t index = 0;
    bool concealed = false; ///< the step's decision is not shown yet

    [[nodiscard]] const TraceStep& step() const { return walk->step(index); }

    [[nodiscard]] bool inChild(City city) const {
        return walk->stepPlacing(city) < index + (concealed ? 0 : 1);
    }

    /// Whether the step's decision is made with `city` already taken.
    [[nodiscard]] bool visited(City city) const {
        return walk->stepPlacing(city) < index + (step().kind == StepKind::Prepare ? 1 : 0);
    }

    [[nodiscard]] std::span<const Offer> offers() const {
        return concealed ? std::span<const Offer>() : step().offers;
    }
};

} // namespace tourlab
