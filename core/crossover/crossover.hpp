#pragma once

#include "core/crossover/marking.hpp"
#include "core/crossover/running.hpp"

#include <algorithm>

// For writing an operator. Code that only uses one includes running.hpp, showing.hpp or
// marking.hpp.
namespace tourlab {

class Crossover : public RunnableCrossover, public MarkableCrossover {};

/// Makes a Crossover out of a class that is constructed from an instance and has the members
///
///     static std::vector<std::string_view> rule(const CrossoverOptions&);
///     void cross(const Mating&, TourSpan child, auto& choices, auto& tracer);
///
/// That one `cross` is what runs, what is shown, and what a student's child is marked by. It may
/// leave the child starting anywhere. The class may also have
///
/// - `bestOfBrood`, if it can share work between siblings; it then reads Mating::sibling itself;
/// - `inquire`, which it needs if it leaves anything but cities to chance;
/// - `static constexpr bool turnsParents = true`, if it reads the parents from city 1.
template <class Operator>
class CrossoverOf final : public Crossover {
public:
    explicit CrossoverOf(const Instance& instance)
        : instance_(instance), operator_(instance), comparer_(instance), sibling_(instance.size()) {
    }

    static std::unique_ptr<Crossover> create(const Instance& instance) {
        return std::make_unique<CrossoverOf>(instance);
    }

    void cross(const Mating& mating, Random random, TourSpan child) override {
        if (turnsParents && (mating.first.front() != 0 || mating.second.front() != 0)) {
            crossTurned(mating, random, child);
            return;
        }
        RandomChoices choices(streamOf(mating, random));
        NoTracer tracer;
        operator_.cross(mating, child, choices, tracer);
        if (child.front() != 0 && !mating.unrotated) {
            rotateToFirstCity(child);
        }
    }

    std::optional<std::uint32_t> bestOfBrood(const Mating& mating, Random random,
                                             std::uint32_t size, const BroodJudge& judge,
                                             TourSpan child) override {
        if constexpr (sharesWork) {
            return operator_.bestOfBrood(mating, random, size, judge, child);
        }
        return bestOfSiblings(*this, mating, random, size, judge, comparer_, sibling_, child);
    }

    Trace trace(const Mating& mating, Random random, const ChoiceList& listed) override {
        Trace trace;
        const Mating read = readParentsInto(trace, mating, turnsParents);
        trace.parentCosts = {instance_.tourCost(read.first), instance_.tourCost(read.second)};
        trace.rule = Operator::rule(mating.options);
        trace.built.resize(instance_.size());
        ListedChoices choices(streamOf(mating, random), listed);
        Tracer tracer(trace);
        operator_.cross(read, trace.built, choices, tracer);
        trace.child = trace.built;
        rotateToFirstCity(trace.child);
        trace.cost = instance_.tourCost(trace.child);
        trace.choices = choices.taken();
        return trace;
    }

    ChoiceList attempt(const Mating& mating, const ChoiceList& listed, TourView aim,
                       TourSpan built) override {
        Trace parents;
        ListedChoices choices(Random(0), listed, aim);
        NoTracer tracer;
        operator_.cross(turnsParents ? readParentsInto(parents, mating, true) : mating, built,
                        choices, tracer);
        return choices.taken();
    }

    bool inquire(const Inquiry& inquiry) override {
        if constexpr (requires { operator_.inquire(inquiry); }) {
            return operator_.inquire(inquiry);
        } else {
            inquiry.attempt(inquiry.given);
            return true;
        }
    }

private:
    static constexpr bool sharesWork = requires { &Operator::bestOfBrood; };
    static constexpr bool turnsParents = requires { requires Operator::turnsParents; };

    /// For parents that do not start at city 1, which never happens in a run.
    void crossTurned(const Mating& mating, Random random, TourSpan child) {
        Trace parents;
        cross(readParentsInto(parents, mating, true), random, child);
    }

    static Random streamOf(const Mating& mating, Random random) {
        return sharesWork ? random : siblingStream(mating, random);
    }

    const Instance& instance_;
    Operator operator_;
    TourComparer comparer_;
    Tour sibling_;
};

} // namespace tourlab
