#include "core/evolution/evolution.hpp"

#include "core/crossover/registry.hpp"
#include "core/evolution/mutation.hpp"
#include "core/evolution/selection.hpp"
#include "core/evolution/setting_table.hpp"
#include "core/evolution/streams.hpp"

#include <algorithm>

namespace tourlab {

Evolution::Evolution(const Instance& instance, Settings settings, std::size_t threads,
                     const std::stop_token& stop)
    : instance_(instance), settings_(std::move(settings)), store_(instance.size()),
      breeder_(instance, crossoverNamed(settings_.crossover), threads) {
    checkSettings(settings_, instance.size());
    best_.tour.resize(instance.size());
    resizePopulation(stop);
    noteBest(population_, 0);
}

bool Evolution::advance(const std::stop_token& stop) {
    const Generation next = generation_ + 1;
    reportable_ = false;
    parents_.swap(population_);
    store_.keepOnly(parents_);

    select(next);
    breeder_.breed(pool_, settings_, next, store_, children_, stop);
    if (stop.stop_requested()) {
        return false;
    }
    keepFittest(parents_, children_, ranking_, population_);
    noteBest(population_, next);
    mutateSurvivors(next, stop);
    noteBest(population_, next);

    generation_ = next;
    reportable_ = !stop.stop_requested();
    return reportable_;
}

void Evolution::select(Generation generation) {
    expectCopies(parents_, expectedCopies_);
    selectByRemainder(expectedCopies_, streamFor(settings_.seed, generation, Purpose::Selection),
                      chosen_);
    std::ranges::transform(chosen_, pool_.begin(),
                           [this](std::uint32_t index) { return parents_[index]; });
}

void Evolution::mutateSurvivors(Generation generation, const std::stop_token& stop) {
    const Random streams = streamFor(settings_.seed, generation, Purpose::Mutation);
    for (std::size_t index = 0; index < population_.size() && !stop.stop_requested(); ++index) {
        population_[index] =
            mutate(population_[index], instance_, settings_, streams.fork(index), store_);
    }
}

void Evolution::noteBest(std::span<const Member> members, Generation generation) {
    const Member cheapest = std::ranges::min(members, {}, &Member::cost);
    if (!reaches(best_.cost, cheapest.cost)) {
        std::ranges::copy(tour(cheapest), best_.tour.begin());
        best_.cost = cheapest.cost;
        best_.generation = generation;
    }
}

void Evolution::change(const Settings& settings, const std::stop_token& stop) {
    checkChange(settings_, settings, instance_.size());
    settings_ = settings;
    reportable_ = false;
    resizePopulation(stop);
}

void Evolution::resizePopulation(const std::stop_token& stop) {
    const std::size_t size = settings_.population;
    if (size < population_.size()) {
        std::ranges::stable_sort(population_, {}, &Member::cost);
        population_.resize(size);
    }
    store_.keepOnly(population_);
    store_.reserve(3 * size); // parents, children and mutants
    breeder_.reserve(size);
    parents_.resize(size);
    expectedCopies_.resize(size);
    chosen_.resize(size);
    pool_.resize(size);
    children_.resize(size);
    ranking_.resize(2 * size);

    const Random streams = streamFor(settings_.seed, generation_, Purpose::Newcomers);
    while (population_.size() < size) {
        if (stop.stop_requested() && !population_.empty()) {
            population_.resize(size, population_.front());
            break;
        }
        Random random = streams.fork(population_.size());
        const std::uint32_t slot = store_.acquire();
        randomiseTour(store_[slot], random);
        population_.push_back({.slot = slot, .cost = instance_.tourCost(store_[slot])});
    }
}

Cost Evolution::meanCost() const {
    Cost total = 0;
    for (const Member& member : population_) {
        total += member.cost;
    }
    return total / static_cast<double>(population_.size());
}

std::optional<GenerationReport> Evolution::report() const {
    if (!reportable_) {
        return std::nullopt;
    }
    const std::size_t size = parents_.size();
    GenerationReport report{.generation = generation_,
                            .settings = settings_,
                            .parents = std::vector<GenerationReport::Parent>(size),
                            .children = std::vector<GenerationReport::Child>(size)};
    const auto describe = [this](GenerationReport::Entrant& entrant, const Member& member) {
        entrant.tour.assign(tour(member).begin(), tour(member).end());
        entrant.cost = member.cost;
    };
    for (std::size_t index = 0; index < size; ++index) {
        describe(report.parents[index], parents_[index]);
        report.parents[index].expectedCopies = expectedCopies_[index];
        ++report.parents[chosen_[index]].copies;

        GenerationReport::Child& child = report.children[index];
        describe(child, children_[index]);
        child.parents = {chosen_[index], chosen_[(index + 1) % size]};
        child.crossed = Breeder::crosses(settings_, generation_, index);
        child.stream = Breeder::streamOfChild(settings_, generation_, index);
    }
    for (std::size_t place = 0; place < size; ++place) {
        const auto survive = [&](GenerationReport::Entrant& entrant, const Member& before) {
            entrant.survived = true;
            if (population_[place].slot != before.slot) {
                entrant.mutatedCost = population_[place].cost;
            }
        };
        if (const std::size_t index = ranking_[place].index; index < size) {
            survive(report.parents[index], parents_[index]);
        } else {
            survive(report.children[index - size], children_[index - size]);
        }
    }
    return report;
}

} // namespace tourlab
