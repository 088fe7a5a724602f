#include "core/evolution/evolution.hpp"

#include "core/crossover/registry.hpp"
#include "core/evolution/mutation.hpp"
#include "core/evolution/setting_table.hpp"
#include "core/evolution/streams.hpp"

#include <algorithm>

namespace tourlab {

Evolution::Evolution(const Instance& instance, Settings settings, std::size_t threads,
                     const std::stop_token& stop)
    : instance_(instance), settings_(std::move(settings)), store_(instance.size()),
      breeder_(instance, crossoverNamed(settings_.crossover), store_, threads) {
    checkSettings(settings_, instance.size());
    best_.tour = identityTour(instance.size());
    refill(settings_.population, 0, 0, stop);
    noteBest();
}

bool Evolution::advance(const std::stop_token& stop) {
    ++generation_;
    if (converged()) {
        return true;
    }
    restartIfStagnant(stop);
    if (!stop.stop_requested()) {
        select();
        breed(stop);
    }
    if (stop.stop_requested()) {
        return false;
    }
    keepSurvivors();
    mutateSurvivors(stop);
    updateCensus();
    reportable_ = true;
    return !stop.stop_requested();
}

void Evolution::select() {
    parents_.swap(population_);
    store_.keepOnly(parents_);
    selector_.select(parents_, settings_,
                     streamFor(settings_.seed, generation_, Purpose::Selection));
    std::ranges::transform(selector_.pool(), pool_.begin(),
                           [this](std::uint32_t index) { return parents_[index]; });
}

void Evolution::breed(const std::stop_token& stop) {
    bredIn_ = generation_;
    if (const auto options = stages()) {
        applied_.crossoverOptions =
            (*options)[stagnation_.stage() == Stagnation::Stage::Local ? 0 : 1];
    }
    breeder_.breed(
        {.settings = applied_, .generation = generation_, .stop = stop, .census = census_.get()},
        pool_, children_);
    evaluations_ += children_.size() + (breeder_.pairsCrossed() * (settings_.brood - 1));
}

void Evolution::keepSurvivors() {
    chooseSurvivors(parents_, children_, selector_.pool(), settings_, ranking_);
    for (std::size_t place = 0; place < population_.size(); ++place) {
        population_[place] = contender(ranking_[place].index);
    }
    if (settings_.survival == Survival::Plus) {
        store_.shareCopies(population_);
    }
    if (settings_.patience == 0) {
        stagnation_.note(noteBest(), settings_.brood);
    } else {
        // The first tour may be the best from before a restart, which would hide all progress.
        noteBest();
        stagnation_.noteWithPatience(cheapestOf(std::span(population_).subspan(1)).cost,
                                     std::ranges::max(population_, {}, &Member::cost).cost,
                                     settings_.patience + (population_.size() / 5));
    }
}

void Evolution::mutateSurvivors(const std::stop_token& stop) {
    if (settings_.mutationTarget != MutationTarget::Survivors) {
        return;
    }
    const Random streams = streamFor(settings_.seed, generation_, Purpose::Mutation);
    bool improved = false;
    for (std::size_t index = 0; index < population_.size(); ++index) {
        if (Mutator mutator(settings_, instance_, streams.fork(index));
            mutator.strikes() && !stop.stop_requested()) {
            Member& member = population_[index];
            const TourView original = tour(member);
            member.slot = store_.acquire();
            std::ranges::copy(original, store_[member.slot].begin());
            mutator.apply(store_[member.slot]);
            member.cost = instance_.tourCost(tour(member));
            ++evaluations_;
            improved = improved || member.cost < best_.cost;
        }
    }
    if (improved) {
        noteBest();
    }
}

Cost Evolution::noteBest() {
    const Member cheapest = cheapestOf(population_);
    if (!reaches(best_.cost, cheapest.cost)) {
        std::ranges::copy(tour(cheapest), best_.tour.begin());
        best_.cost = cheapest.cost;
        best_.generation = generation_;
    }
    return cheapest.cost;
}

std::optional<StagedOptions> Evolution::stages() const {
    const CrossoverInfo& info = breeder_.crossover();
    return info.stages != nullptr ? info.stages(settings_.crossoverOptions) : std::nullopt;
}

bool Evolution::converged() const {
    return stagnation_.stage() == Stagnation::Stage::Over && stages() &&
           settings_.restartAfter == 0 && grownSize() == 0;
}

std::uint32_t Evolution::grownSize() const {
    if (stagnation_.stage() != Stagnation::Stage::Over || !stages()) {
        return 0;
    }
    const auto size = static_cast<std::uint32_t>(population_.size());
    const std::uint32_t largest =
        std::min(settings_.largestPopulation, mostToursFor(instance_.size()));
    return size < largest ? std::min(2 * size, largest) : 0;
}

void Evolution::restartIfStagnant(const std::stop_token& stop) {
    const auto restart = [&](std::uint32_t size, std::size_t kept, Generation newcomersOf) {
        stagnation_ = {};
        restartedIn_ = generation_;
        keptAtRestart_ = kept;
        refill(size, kept, newcomersOf, stop);
        noteBest();
    };
    if (const std::uint32_t size = grownSize(); size > 0) {
        // A larger population keeps the cheapest tour, and reuses the tours of generation 0.
        std::ranges::stable_sort(population_, {}, &Member::cost);
        restart(size, 1, 0);
    } else if (settings_.restartAfter > 0 && stagnation_.idle() >= settings_.restartAfter) {
        restart(static_cast<std::uint32_t>(population_.size()), 0, generation_);
    }
}

void Evolution::takeCensus(const std::stop_token& stop) {
    if (census_) {
        census_->reset(population_.size());
        for (std::size_t index = 0; index < population_.size() && !stop.stop_requested(); ++index) {
            census_->add(tour(population_[index]));
        }
    }
}

void Evolution::updateCensus() {
    for (std::size_t place = 0; census_ && place < population_.size(); ++place) {
        if (population_[place].slot != parents_[place].slot) {
            census_->replace(tour(parents_[place]), tour(population_[place]));
        }
    }
}

void Evolution::change(const Settings& settings, const std::stop_token& stop) {
    checkChange(settings_, settings, instance_.size());
    settings_.generations = applied_.generations = settings.generations;
    if (settings == settings_) {
        return;
    }
    // A population that has grown stays as it is, unless its size is what has changed.
    const auto size = settings.population == settings_.population
                          ? static_cast<std::uint32_t>(population_.size())
                          : settings.population;
    settings_ = settings;
    if (stages()) {
        stagnation_ = {}; // under new settings its stages start over
    }
    refill(size, std::min<std::size_t>(size, population_.size()), generation_, stop);
}

void Evolution::refill(std::uint32_t size, std::size_t kept, Generation newcomersOf,
                       const std::stop_token& stop) {
    if (size < population_.size()) {
        std::ranges::stable_sort(population_, {}, &Member::cost);
    }
    store_.keepOnly(std::span(population_).first(kept));
    store_.reserve(3 * std::size_t{size}); // parents, children and mutants
    for (std::vector<Member>* members : {&population_, &parents_, &pool_, &children_}) {
        members->resize(size);
    }
    ranking_.resize(2 * std::size_t{size});
    selector_.resize(size);
    applied_ = settings_;
    applied_.population = size;
    breeder_.prepare(applied_, stop);
    reportable_ = false;

    breeder_.populate({.settings = settings_, .generation = newcomersOf, .stop = stop}, population_,
                      kept);
    evaluations_ += size - kept;
    if (settings_.survival != Survival::Entropy) {
        census_.reset();
    } else if (!census_) {
        census_ = std::make_unique<EdgeCensus>(instance_);
    }
    takeCensus(stop);
}

Cost Evolution::meanCost() const {
    Cost total = 0;
    for (const Member& member : population_) {
        total += member.cost;
    }
    return total / static_cast<double>(population_.size());
}

Evolution::Family Evolution::family(std::size_t index) const {
    return {.first = pool_.at(index),
            .second = pool_[(index + 1) % pool_.size()],
            .child = children_[index],
            .crossed = breeder_.births()[index].crossed};
}

} // namespace tourlab
