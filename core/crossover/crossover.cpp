#include "core/crossover/crossover.hpp"

#include "core/support/text.hpp"

#include <fmt/format.h>

namespace tourlab {

std::unique_ptr<Crossover> CrossoverInfo::make(const Instance& instance) const {
    return scripted() ? createScripted(instance) : create(instance);
}

std::unique_ptr<RunnableCrossover> makeRunnable(const CrossoverInfo& info,
                                                const Instance& instance) {
    return info.make(instance);
}

std::unique_ptr<TraceableCrossover> makeTraceable(const CrossoverInfo& info,
                                                  const Instance& instance) {
    return info.make(instance);
}

std::unique_ptr<MarkableCrossover> makeMarkable(const CrossoverInfo& info,
                                                const Instance& instance) {
    return info.make(instance);
}

const Interrupt& Mating::interruptOrNone() const {
    static const Interrupt none;
    return interrupt != nullptr ? *interrupt : none;
}

const CityLabels& Mating::labels() const {
    static const CityLabels fromOne;
    return cityLabels != nullptr ? *cityLabels : fromOne;
}

std::string Mating::numberText(double number) const {
    return decimals ? fmt::format("{:.{}f}", number, *decimals) : formatNumber(number);
}

std::string Mating::costText(const Instance& instance, Cost cost) const {
    return instance.penalty().missingIn(cost) == 0 ? numberText(cost)
                                                   : instance.penalty().text(cost);
}

std::string Mating::name(City city) const {
    return labels()(city);
}

std::string Mating::name(const Edge& edge) const {
    return fmt::format("({},{})", name(edge.from), name(edge.to));
}

std::string Mating::names(std::span<const Edge> edges) const {
    if (edges.size() > 5) {
        return fmt::format("{} edges", edges.size());
    }
    std::vector<std::string> words;
    for (const Edge& edge : edges) {
        words.push_back(name(edge));
    }
    return listInWords(words);
}

ChoiceList MarkableCrossover::attempt(const Mating& mating, const ChoiceList& listed,
                                      TourView /*aim*/, TourSpan built) {
    const Trace made = trace(mating, Random(0), listed);
    std::ranges::copy(made.built.empty() ? made.child : made.built, built.begin());
    return made.choices;
}

bool MarkableCrossover::inquire(const Inquiry& inquiry) {
    inquiry.attempt(inquiry.given);
    return false;
}

void RunnableCrossover::crossAll(std::span<const ChildOrder> orders, const BatchControl& control) {
    const Interrupt interrupt(control.stop, &control.checkpoint);
    for (const ChildOrder& order : orders) {
        if (interrupt.requested()) {
            return;
        }
        cross(order.mating, order.random, order.child);
    }
}

Mating readParentsInto(Trace& trace, const Mating& mating, bool turned) {
    trace.parents = {Tour(mating.first.begin(), mating.first.end()),
                     Tour(mating.second.begin(), mating.second.end())};
    const bool first = turned && mating.first.front() != 0;
    const bool second = turned && mating.second.front() != 0;
    if (first || second) {
        std::ranges::for_each(trace.parents, rotateToFirstCity);
        trace.note = fmt::format("{} turned to start at city {}, as the rule does",
                                 first && second ? "both parents are"
                                                 : fmt::format("parent {} is", first ? 1 : 2),
                                 mating.name(0));
    }
    Mating read = mating;
    read.first = trace.parents[0];
    read.second = trace.parents[1];
    return read;
}

} // namespace tourlab
