#include "core/stepping/walkthrough.hpp"

#include "core/crossover/showing.hpp"
#include "core/stepping/mutation_steps.hpp"
#include "core/support/input_error.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace tourlab {
namespace {

bool drawsCity(const TraceStep& step) {
    return step.draws == ChoiceKind::NextCity;
}

std::string newEdgesInWords(const Mating& mating, const std::vector<Edge>& edges) {
    constexpr std::size_t mostListed = 6;
    if (edges.empty() || edges.size() > mostListed) {
        return edges.empty() ? "none is new" : fmt::format("{} are new", edges.size());
    }
    std::vector<std::string> words;
    words.reserve(edges.size());
    for (const Edge& edge : edges) {
        words.push_back(mating.name(edge));
    }
    return fmt::format("the new {} {}", edges.size() == 1 ? "edge is" : "edges are",
                       listInWords(words));
}

void checkAgainst(const DrawnNumbers& drawn, std::vector<std::uint32_t> values,
                  std::string_view crossover) {
    std::ranges::sort(values);
    if (values.empty() ? drawn.fewest > 0
                       : values.front() < drawn.least || values.back() > drawn.most) {
        throw InputError(fmt::format("each {} must be a number from {} to {}", drawn.noun,
                                     drawn.least, drawn.most));
    }
    if (const auto twice = std::ranges::adjacent_find(values); twice != values.end()) {
        throw InputError(fmt::format("{} {} is repeated", drawn.noun, *twice));
    }
    if (values.size() < drawn.fewest && drawn.fewest == drawn.most + 1 - drawn.least) {
        throw InputError(fmt::format("list all {} {}s", drawn.fewest, drawn.noun));
    }
    if (values.size() < drawn.fewest || values.size() > drawn.longest) {
        throw InputError(fmt::format("{} takes {}{} {}{}", crossover,
                                     drawn.fewest < drawn.longest ? "at most " : "", drawn.longest,
                                     drawn.noun, drawn.longest == 1 ? "" : "s"));
    }
}

/// The fewest decimals that give a usual edge three digits, and tell apart the costs that are
/// compared.
int decimalsFor(const Trace& trace, const Instance& instance) {
    constexpr int mostDecimals = 9;
    const Cost usualEdge =
        instance.penalty().lengthIn(trace.parentCosts[0]) / static_cast<double>(instance.size());
    int decimals =
        usualEdge > 0
            ? std::clamp(2 - static_cast<int>(std::floor(std::log10(usualEdge))), 0, mostDecimals)
            : 0;
    std::vector<std::pair<Cost, Cost>> compared{{trace.cost, trace.parentCosts[0]},
                                                {trace.cost, trace.parentCosts[1]}};
    for (const Portion& part : trace.portions) {
        compared.emplace_back(part.costs[0], part.costs[1]);
    }
    for (const TraceStep& step : trace.steps) {
        compared.emplace_back(std::abs(step.swap.cost), 0);
        const auto taken = std::ranges::find(step.offers, step.placed, &Offer::city);
        for (const Offer& offer : step.offers) {
            if (offer.score && taken != step.offers.end()) {
                compared.emplace_back(*offer.score, taken->score.value_or(0));
            }
        }
    }
    const auto lookAlike = [&decimals](const std::pair<Cost, Cost>& costs) {
        const auto [low, high] = std::minmax(costs.first, costs.second);
        return !reaches(high, low) &&
               fmt::format("{:.{}f}", low, decimals) == fmt::format("{:.{}f}", high, decimals);
    };
    while (decimals < mostDecimals && std::ranges::any_of(compared, lookAlike)) {
        ++decimals;
    }
    return decimals;
}

} // namespace

Trace Walkthrough::makeTrace(const Interrupt& interrupt) {
    const auto traceable = makeStepped(*info_, instance());
    Mating mating = setup_.mating(&interrupt);
    Trace trace = traceable->trace(mating, setup_.stream, setup_.script);
    if (instance().wholeCosts()) {
        return trace;
    }
    // The decimals depend on the whole trace, so its sentences are written a second time.
    mating.decimals = decimals_ = decimalsFor(trace, instance());
    return method_->needsCosts() ? traceable->trace(mating, setup_.stream, setup_.script) : trace;
}

std::string Walkthrough::costText(Cost cost) const {
    Mating mating = setup_.mating();
    mating.decimals = decimals_;
    return mating.costText(instance(), cost);
}

Walkthrough::Walkthrough(CrossoverCase setup, const Interrupt& interrupt, Alone /*alone*/)
    : setup_(std::move(setup)), info_(&setup_.info()), method_(&setup_.method()),
      hasCosts_(setup_.hasCosts()), trace_(makeTrace(interrupt)),
      parentEdges_(trace_.parents[0], trace_.parents[1], instance().symmetric()),
      newEdges_(parentEdges_.newEdges(trace_.child)),
      stepPlacing_(trace_.child.size(), info_->mutates ? 0 : lastStep() + (trace_.fault ? 1 : 0)),
      positions_{positionsIn(trace_.parents[0]), positionsIn(trace_.parents[1])} {
    for (std::size_t index = 0; const TraceStep& step : trace_.steps) {
        if (step.placed && step.position) {
            stepPlacing_[*step.placed] = index;
        }
        ++index;
    }
}

Walkthrough::Walkthrough(CrossoverCase setup, const std::stop_token& stop)
    : Walkthrough(std::move(setup), stop, Alone{}) {
    if (setup_.makesTwo()) {
        CrossoverCase other = setup_.twin();
        other.script = trace_.choices;
        twin_ = std::make_shared<const Walkthrough>(Walkthrough(other, stop, Alone{}));
    }
    summary_ = info_->mutates ? summariseMutation() : summarise();
}

TraceStep Walkthrough::summarise() const {
    if (trace_.fault) {
        return {
            .kind = StepKind::Summary, .title = "No child", .sentence = trace_.fault->cause + '.'};
    }
    const std::size_t edges = trace_.child.size();
    const std::string child = twin_ ? fmt::format("Child {}", childNumber()) : "The child";
    std::string sentence = fmt::format("{} is complete.", child);
    if (hasCosts_) {
        sentence = fmt::format("{} costs {}, against {} and {} for its parents.", child,
                               costText(trace_.cost), costText(trace_.parentCosts[0]),
                               costText(trace_.parentCosts[1]));
    }
    sentence += fmt::format(" {} of its {} edges are inherited; {}.", edges - newEdges_.size(),
                            edges, newEdgesInWords(setup_.mating(), newEdges_));
    if (twin_) {
        sentence += fmt::format(" Child {} follows the same rule with the parents' roles swapped",
                                twin_->childNumber());
        sentence += hasCosts_ ? ", and costs " + costText(twin_->trace_.cost) + '.' : ".";
    }
    if (!trace_.secondChild.empty()) {
        sentence += " The script returned a second child too, which a run does not use.";
    }
    if (setup_.optimum && hasCosts_) {
        sentence += fmt::format(" The optimum is {}.", costText(*setup_.optimum));
    }
    return {.kind = StepKind::Summary, .title = "Summary", .sentence = sentence};
}

TraceStep Walkthrough::summariseMutation() const {
    const Tour& parent = trace_.parents[0];
    const EdgeSwap swap{.removed =
                            ParentEdges(built(), built(), instance().symmetric()).newEdges(parent),
                        .added = newEdges_,
                        .cost = trace_.cost - trace_.parentCosts[0]};
    const Mating mating = setup_.mating();
    std::string sentence = swap.added.empty()
                               ? "No edge has changed, so it is the same round trip."
                               : fmt::format("It broke {}, and made {}.",
                                             mating.names(swap.removed), mating.names(swap.added));
    if (const std::size_t reversed =
            swap.added.size() - distanceBetween(built(), parent, Feature::Edges, true);
        reversed > 0) {
        sentence += fmt::format(" {} of the {} {} only reversed, but here the way back has another "
                                "cost.",
                                reversed, swap.added.size(), reversed == 1 ? "is" : "are");
    }
    if (hasCosts_) {
        sentence += fmt::format(" The child costs {}, against {} for its parent.",
                                costText(trace_.cost), costText(trace_.parentCosts[0]));
    }
    return {.kind = StepKind::Summary, .title = "Summary", .sentence = sentence, .swap = swap};
}

std::vector<std::string> Walkthrough::rule() const {
    std::vector<std::string> lines(trace_.rule.begin(), trace_.rule.end());
    for (std::string& line : lines) {
        constexpr std::string_view first = "city 1";
        if (const std::size_t at = line.find(first); at != std::string::npos) {
            line.replace(at, first.size(), "city " + labels()(0));
        }
    }
    return lines;
}

std::string Walkthrough::parentName(std::size_t parent) const {
    if (parent == 1 && trace_.choices.contains(ChoiceKind::Mate)) {
        return "Random";
    }
    return info_->mutates ? "Parent" : fmt::format("Parent {}", parent + 1);
}

std::vector<std::string> Walkthrough::notes() const {
    std::vector<std::string> notes;
    if (setup_.secondChild) {
        notes.emplace_back(
            "for child 2 the parents swap roles, so parent 1 is the one given second");
    }
    if (!trace_.note.empty()) {
        notes.push_back(trace_.note);
    }
    if (setup_.costsMadeUp && hasCosts_) {
        notes.push_back(method_->scripted()
                            ? "no costs were given, so they are made up"
                            : fmt::format("{} needs costs and none were given, so they are made up",
                                          method_->name));
    }
    return notes;
}

Origin Walkthrough::geneOrigin(std::size_t position) const {
    const City city = built()[position];
    const TraceStep& placing = step(stepPlacing(city));
    if (info_->mutates && stepPlacing(city) == 0) {
        return Origin::Both;
    }
    if (focus() == TraceFocus::Positions) {
        const auto offer = std::ranges::find(placing.offers, city, &Offer::city);
        return offer == placing.offers.end() ? Origin::Neither : offer->from;
    }
    if (position == 0) {
        return Origin::Both;
    }
    const City before = built()[position - 1];
    // A child that grows from its other end reaches a city from the one after it.
    return placing.current.value_or(before) == before
               ? parentEdges_.origin(before, city)
               : parentEdges_.origin(city, built()[(position + 1) % built().size()]);
}

std::optional<std::size_t> Walkthrough::stepDrawing(ChoiceKind kind) const {
    const auto found = std::ranges::find(trace_.steps, kind, &TraceStep::draws);
    return found == trace_.steps.end()
               ? std::nullopt
               : std::optional(static_cast<std::size_t>(found - trace_.steps.begin()));
}

std::vector<std::uint32_t> Walkthrough::drawnAt(std::size_t index) const {
    const TraceStep& drawing = step(index);
    if (drawsCity(drawing)) {
        return {cityNumber(drawing.placed.value_or(0))};
    }
    return drawing.drawn ? drawing.drawn->values : std::vector<std::uint32_t>();
}

CrossoverCase Walkthrough::choosing(std::size_t index, std::vector<std::uint32_t> values) const {
    const TraceStep& drawing = step(index);
    if (drawsCity(drawing)) {
        return choosingCity(index, values);
    }
    if (!drawing.draws || !drawing.drawn) {
        throw InputError("this step leaves nothing to chance");
    }
    checkAgainst(*drawing.drawn, values, method_->name);
    CrossoverCase chosen = setup_;
    if (drawing.drawn->countedBy != nullptr) {
        drawing.drawn->countedBy->set(chosen.options, static_cast<std::uint32_t>(values.size()));
    }
    for (std::uint32_t& value : values) {
        value -= drawing.drawn->least;
    }
    chosen.script = trace_.choices;
    chosen.script[*drawing.draws] = std::move(values);
    if (info_->mutates) { // a shuffle of the old stretch means nothing in the new one
        chosen.script.erase(ChoiceKind::NextCity);
    }
    return chosen;
}

CrossoverCase Walkthrough::choosingCity(std::size_t index,
                                        const std::vector<std::uint32_t>& values) const {
    const TraceStep& drawing = step(index);
    if (values.empty() || values.front() < 1 || values.front() > instance().size()) {
        throw InputError(fmt::format("each city must be a number from 1 to {}", instance().size()));
    }
    const City city = values.front() - 1;
    if (stepPlacing(city) < index) {
        throw InputError(fmt::format("city {} is in the child already", labels()(city)));
    }
    const auto offer = std::ranges::find(drawing.offers, city, &Offer::city);
    if (drawing.kind != StepKind::AnyCity && !drawing.offers.empty() &&
        (offer == drawing.offers.end() || !offer->objection.empty())) {
        throw InputError(fmt::format("city {} is not one of those that tie", labels()(city)));
    }
    CrossoverCase chosen = setup_;
    chosen.script = trace_.choices;
    std::vector<std::uint32_t>& cities = chosen.script[ChoiceKind::NextCity];
    cities.resize(static_cast<std::size_t>(
        std::ranges::count_if(std::span(trace_.steps).first(index), drawsCity)));
    cities.push_back(city);
    return chosen;
}

CrossoverCase withGiven(const CrossoverCase& setup, const GivenChoices& given) {
    if (given == GivenChoices{} || setup.method().scripted()) {
        return setup;
    }
    const Walkthrough walk(setup);
    if (const auto index = walk.stepDrawing(ChoiceKind::Cut); index && !given.cuts.empty()) {
        return walk.choosing(*index, given.cuts);
    }
    if (const auto index = walk.stepDrawing(ChoiceKind::Position); index && given.positions) {
        return walk.choosing(*index, *given.positions);
    }
    return setup;
}

} // namespace tourlab
