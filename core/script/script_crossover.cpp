#include "core/script/script_crossover.hpp"

#include "core/script/script_caller.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <array>

namespace tourlab {
namespace {

/// Turns a script's calls of `explain` into the steps of a trace. Cities that no call placed get a
/// step each at the end, from left to right.
class RemarkStepWriter {
public:
    RemarkStepWriter(const Mating& mating, bool symmetric, Trace& trace)
        : mating_(mating), symmetric_(symmetric), trace_(trace),
          positions_(positionsIn(trace.built)), placed_(trace.built.size()) {
        for (std::size_t parent = 0; parent < 2; ++parent) {
            links_.at(parent).resize(trace.built.size());
            linkCities(trace.parents.at(parent), links_.at(parent));
        }
    }

    void addSteps(std::span<const ScriptAnswer::Remark> remarks) {
        for (const ScriptAnswer::Remark& remark : remarks) {
            const std::size_t before = trace_.steps.size();
            const std::string text(trimmed(remark.text));
            const bool endsSentence = text.empty() || text.find_last_of(".!?") == text.size() - 1;
            for (const City city : remark.cities) {
                place(city, text + (endsSentence ? " " : ". "));
            }
            if (trace_.steps.size() == before) {
                trace_.steps.push_back(
                    {.title = "The script says", .sentence = text, .ruleLines = {1}});
            }
        }
        for (const City city : trace_.built) {
            place(city, {});
        }
    }

private:
    [[nodiscard]] bool hasEdge(std::size_t parent, City from, City to) const {
        const Links& links = links_.at(parent)[from];
        return links[1] == to || (symmetric_ && links[0] == to);
    }

    void place(City city, const std::string& remark) {
        if (city >= placed_.size() || placed_[city]) {
            return;
        }
        placed_[city] = true;
        const std::size_t position = positions_[city];
        TraceStep step{.kind = StepKind::Decide,
                       .title = fmt::format("Position {}", position + 1),
                       .sentence = fmt::format("{}City {} goes here.", remark, mating_.name(city)),
                       .ruleLines = {remark.empty() ? 0U : 1U},
                       .position = position,
                       .placed = city};
        if (position > 0 && placed_[trace_.built[position - 1]]) {
            constexpr std::array<std::string_view, 4> holders{"neither parent", "parent 1",
                                                              "parent 2", "both parents"};
            const City from = trace_.built[position - 1];
            const Origin origin = originOf(hasEdge(0, from, city), hasEdge(1, from, city));
            step.current = from;
            step.sentence +=
                fmt::format(" The edge {} is in {}.", mating_.name(Edge{.from = from, .to = city}),
                            holders.at(static_cast<std::size_t>(origin)));
        }
        trace_.steps.push_back(std::move(step));
    }

    const Mating& mating_;
    bool symmetric_;
    Trace& trace_;
    std::vector<std::uint32_t> positions_;
    std::vector<bool> placed_;
    std::array<std::vector<Links>, 2> links_;
};

class ScriptCrossover final : public Crossover {
public:
    ScriptCrossover(Script& script, const Instance& instance)
        : instance_(instance), caller_(script) {}

    void crossAll(std::span<const ChildOrder> orders, const BatchControl& control) override {
        try {
            make(orders, Interrupt(control.stop, &control.checkpoint));
        } catch (const CrossoverError& error) {
            if (error.fault()->kind != CrossoverFault::Kind::Stopped) {
                throw;
            }
        }
    }

    [[nodiscard]] bool askedForCosts() const override { return caller_.readsCosts(); }

    void cross(const Mating& mating, Random random, TourSpan child) override {
        make(std::array{ChildOrder{.mating = mating, .random = random, .child = child}},
             mating.interruptOrNone());
    }

    std::optional<std::uint32_t> bestOfBrood(const Mating& mating, Random random,
                                             std::uint32_t size, const BroodJudge& judge,
                                             TourSpan child) override {
        TourComparer comparer(instance_);
        Tour spare(child.size());
        return bestOfSiblings(*this, mating, random, size, judge, comparer, spare, child);
    }

    Trace trace(const Mating& mating, Random random, const ChoiceList& /*listed*/) override {
        Trace trace;
        const Mating traced = readParentsInto(trace, mating, false);
        trace.parentCosts = {instance_.tourCost(traced.first), instance_.tourCost(traced.second)};
        trace.rule = {"The script gets the parents as the lists a and b, and returns the child.",
                      "A call of explain is a step, or one for each city that it places."};
        if (traced.name(0) != "0") {
            trace.note = fmt::format("the script counts cities from 0, so its 0 is city {} here",
                                     traced.name(0));
        }
        try {
            const ScriptAnswer answer =
                caller_.examine(instance_, traced, random, mating.interruptOrNone());
            trace.built = answer.child;
            trace.secondChild = answer.secondChild;
            RemarkStepWriter(traced, instance_.symmetric(), trace).addSteps(answer.remarks);
        } catch (const CrossoverError& error) {
            trace.fault = error.fault();
            trace.built = trace.parents[0];
        }
        trace.child = trace.built;
        rotateToFirstCity(trace.child);
        trace.cost = instance_.tourCost(trace.child);
        return trace;
    }

private:
    void make(std::span<const ChildOrder> orders, const Interrupt& interrupt) {
        caller_.makeAll(instance_, orders, interrupt);
        for (const ChildOrder& order : orders) {
            if (!order.mating.unrotated) {
                rotateToFirstCity(order.child);
            }
        }
    }

    const Instance& instance_;
    ScriptCaller caller_;
};

} // namespace

std::unique_ptr<Crossover> makeScriptCrossover(Script& script, const Instance& instance) {
    return std::make_unique<ScriptCrossover>(script, instance);
}

} // namespace tourlab
