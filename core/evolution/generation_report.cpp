#include "core/evolution/evolution.hpp"
#include "core/evolution/mutation.hpp"
#include "core/evolution/streams.hpp"

namespace tourlab {

std::array<Tour, 2> GenerationReport::parentsOf(const Child& child,
                                                const Instance& instance) const {
    std::array tours{parents[child.parents[0]].tour, parents[child.parents[1]].tour};
    if (settings.mutationTarget == MutationTarget::Mate) {
        Mutator(settings, instance, child.mutationStream).apply(tours[1]);
    }
    return tours;
}

Evolution::Family Evolution::family(std::size_t index) const {
    return {.first = pool_.at(index),
            .second = pool_[(index + 1) % pool_.size()],
            .child = children_[index],
            .crossed = breeder_.births()[index].crossed};
}

std::optional<Evolution::GenerationView> Evolution::latestGeneration() const {
    if (!reportable_) {
        return std::nullopt;
    }
    return GenerationView{.generation = bredIn_,
                          .settings = applied_,
                          .restarted = restartedIn_ == bredIn_,
                          .parents = parents_,
                          .pool = selector_.pool(),
                          .children = children_,
                          .births = breeder_.births(),
                          .survivors = std::span(ranking_).first(parents_.size()),
                          .kept = keptAtRestart_};
}

std::optional<GenerationReport> Evolution::report() const {
    if (!reportable_) {
        return std::nullopt;
    }
    const std::size_t size = parents_.size();
    const std::span<const std::uint32_t> chosen = selector_.pool();
    GenerationReport report{.generation = bredIn_,
                            .settings = applied_,
                            .parents = std::vector<GenerationReport::Parent>(size),
                            .children = std::vector<GenerationReport::Child>(size),
                            .restarted = restartedIn_ == bredIn_,
                            .record = best().cost,
                            .recordFoundIn = best().generation};
    const auto describe = [this](GenerationReport::Entrant& entrant, const Member& member) {
        entrant.tour.assign(tour(member).begin(), tour(member).end());
        entrant.cost = member.cost;
    };
    for (std::size_t index = 0; index < size; ++index) {
        describe(report.parents[index], parents_[index]);
        report.parents[index].expectedCopies = selector_.expectedCopies()[index];
        ++report.parents[chosen[index]].copies;

        GenerationReport::Child& child = report.children[index];
        describe(child, children_[index]);
        child.parents = {chosen[index], chosen[(index + 1) % size]};
        child.crossed = breeder_.births()[index].crossed;
        child.sibling = breeder_.births()[index].sibling;
        child.stream = streamFor(settings().seed, bredIn_, Purpose::Crossover).fork(index);
        child.mutationStream = streamFor(settings().seed, bredIn_, Purpose::Mutation).fork(index);
    }
    for (std::size_t place = 0; place < size; ++place) {
        const std::size_t index = ranking_[place].index;
        GenerationReport::Entrant& entrant =
            index < size ? static_cast<GenerationReport::Entrant&>(report.parents[index])
                         : report.children[index - size];
        entrant.survived = true;
        // Equal survivors come to share a slot, so another slot need not be another tour.
        if (!std::ranges::equal(tour(population_[place]), entrant.tour)) {
            entrant.mutatedCost = population_[place].cost;
            entrant.mutatedTour.assign(tour(population_[place]).begin(),
                                       tour(population_[place]).end());
        }
    }
    return report;
}

} // namespace tourlab
