#pragma once

#include "core/analysis/inheritance.hpp"
#include "core/stepping/crossover_case.hpp"

namespace tourlab {

/// A traced crossover or mutation, indexed so that any step can be shown at once. Its steps are the
/// trace's, followed by a summary. Immutable.
class Walkthrough {
public:
    /// Runs the operator, in O(n). If a Python script fails or is stopped, the summary is the only
    /// step, and says why.
    explicit Walkthrough(CrossoverCase setup, const std::stop_token& stop = {});

    [[nodiscard]] const CrossoverCase& setup() const { return setup_; }
    [[nodiscard]] const Instance& instance() const { return *setup_.instance; }
    [[nodiscard]] const CrossoverInfo& info() const { return *info_; }
    /// The operator whose rule is followed; see CrossoverCase::method.
    [[nodiscard]] const CrossoverInfo& method() const { return *method_; }
    [[nodiscard]] TraceFocus focus() const { return method_->focus; }
    [[nodiscard]] const CityLabels& labels() const { return setup_.labels; }
    [[nodiscard]] bool hasCosts() const { return hasCosts_; }
    /// How many decimals its costs are written with: enough to tell apart all that the operator
    /// compares. Nothing if every cost is a whole number.
    [[nodiscard]] std::optional<int> decimals() const { return decimals_; }
    [[nodiscard]] const Trace& trace() const { return trace_; }
    [[nodiscard]] const ParentEdges& parentEdges() const { return parentEdges_; }
    [[nodiscard]] const std::vector<Edge>& newEdges() const { return newEdges_; }

    /// The lines of the rule, with city 1 under the name that the parents give it.
    [[nodiscard]] std::vector<std::string> rule() const;
    /// What a reader must know about the parents and the costs; each in lower case, with no full
    /// stop.
    [[nodiscard]] std::vector<std::string> notes() const;

    /// 1 for a mutation, whose trace has the same tour for both parents.
    [[nodiscard]] std::size_t parentCount() const { return info_->mutates ? 1 : 2; }

    /// "Parent 1"; "Parent" if there is only one, and "Random" for a tour that stands in for one.
    [[nodiscard]] std::string parentName(std::size_t parent) const;

    [[nodiscard]] int childNumber() const { return setup_.secondChild ? 2 : 1; }
    /// The walkthrough of the other child, where the books make two; otherwise null.
    [[nodiscard]] const Walkthrough* twin() const { return twin_.get(); }

    /// The index of the summary.
    [[nodiscard]] std::size_t lastStep() const { return trace_.steps.size(); }
    [[nodiscard]] const TraceStep& step(std::size_t index) const {
        return index == lastStep() ? summary_ : trace_.steps.at(index);
    }

    /// The child in the order in which the operator wrote it, which may not start at city 1.
    [[nodiscard]] const Tour& built() const { return trace_.built; }
    /// The index of the step that puts `city` in the child. A mutation's first step puts there all
    /// the cities that do not move.
    [[nodiscard]] std::size_t stepPlacing(City city) const { return stepPlacing_[city]; }
    /// Where the city at a position of built() came from.
    [[nodiscard]] Origin geneOrigin(std::size_t position) const;
    [[nodiscard]] std::size_t positionIn(std::size_t parent, City city) const {
        return positions_.at(parent)[city];
    }

    /// The first step that leaves this kind of choice to chance.
    [[nodiscard]] std::optional<std::size_t> stepDrawing(ChoiceKind kind) const;

    /// What chance decided at a step: a city, numbered from 1, or the step's DrawnNumbers. Empty if
    /// it decided nothing.
    [[nodiscard]] std::vector<std::uint32_t> drawnAt(std::size_t index) const;

    /// The same case, with chance overruled at one step by values in the form of drawnAt. Throws
    /// InputError if the rule does not allow them.
    [[nodiscard]] CrossoverCase choosing(std::size_t index,
                                         std::vector<std::uint32_t> values) const;

private:
    struct Alone {};

    /// With no twin and no summary.
    Walkthrough(CrossoverCase setup, const Interrupt& interrupt, Alone /*alone*/);

    [[nodiscard]] CrossoverCase choosingCity(std::size_t index,
                                             const std::vector<std::uint32_t>& values) const;
    [[nodiscard]] TraceStep summarise() const;
    /// With the edges broken and made as its EdgeSwap.
    [[nodiscard]] TraceStep summariseMutation() const;
    [[nodiscard]] std::string costText(Cost cost) const;
    /// Runs the operator, and sets decimals().
    Trace makeTrace(const Interrupt& interrupt);

    CrossoverCase setup_;
    const CrossoverInfo* info_;
    const CrossoverInfo* method_;
    bool hasCosts_;
    std::optional<int> decimals_;
    Trace trace_;
    ParentEdges parentEdges_;
    std::vector<Edge> newEdges_;
    TraceStep summary_;
    std::shared_ptr<const Walkthrough> twin_;
    std::vector<std::size_t> stepPlacing_;
    std::array<std::vector<std::uint32_t>, 2> positions_;
};

/// Cuts and positions that a person has given. They hold for every operator that makes such a
/// choice.
struct GivenChoices {
    std::vector<std::uint32_t> cuts{};                     ///< how many positions lie before each
    std::optional<std::vector<std::uint32_t>> positions{}; ///< from 1

    bool operator==(const GivenChoices&) const = default;
};

/// The case with whichever of these its operator makes. Throws InputError if it cannot make them.
CrossoverCase withGiven(const CrossoverCase& setup, const GivenChoices& given);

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
