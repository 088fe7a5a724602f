// The parts of Evolution that make its population, and change it between generations.

#include "core/crossover/registry.hpp"
#include "core/evolution/evolution.hpp"
#include "core/evolution/streams.hpp"

#include <algorithm>
#include <cmath>

namespace tourlab {

Evolution::Evolution(const Instance& instance, Settings settings, const RunControl& control)
    : Solver(instance, std::move(settings), control), store_(instance.size()),
      breeder_(instance, crossoverNamed(this->settings().crossover), store_, control.threads),
      schedule_(this->settings(), breeder_.crossover(), instance.size()) {
    const Settings& own = this->settings();
    breeder_.setCheckpoint([this] { checkpoint(); });
    refill(own.population, 0,
           {.settings = own,
            .generation = 0,
            .stop = control.stop,
            .onNewcomer = control.onFirstTour});
    if (evaluations() > 0) {
        offerCheapest(population_);
        return;
    }
    // It was stopped before it had made any tour, so a random one must do.
    Tour tour(instance.size());
    Random random = streamFor(own.seed, 0, Purpose::Newcomers).fork(0);
    randomiseTour(tour, random);
    offer(tour, instance.tourCost(tour));
    countEvaluations(1);
}

void Evolution::settingsChanged(const Settings& before, const std::stop_token& stop) {
    Settings withNewLimit = before;
    withNewLimit.generations = applied_.generations = settings().generations;
    if (withNewLimit == settings()) {
        return;
    }
    schedule_.settingsChanged();
    // A population that has grown stays as it is, unless its size is what has changed.
    const auto size = settings().population == before.population
                          ? static_cast<std::uint32_t>(population_.size())
                          : settings().population;
    if (size < population_.size()) {
        std::ranges::stable_sort(population_, {}, &Member::cost);
    }
    refill(size, std::min<std::size_t>(size, population_.size()),
           {.settings = settings(), .generation = generation(), .stop = stop});
}

void Evolution::restart(const Schedule::Restart& restart, const std::stop_token& stop) {
    restartedIn_ = generation();
    keptAtRestart_ = restart.kept;
    if (restart.kept > 0) {
        std::ranges::stable_sort(population_, {}, &Member::cost);
    }
    refill(restart.population, restart.kept,
           {.settings = settings(), .generation = restart.newcomersOf, .stop = stop});
    offerCheapest(population_);
}

void Evolution::refill(std::uint32_t size, std::size_t kept, const Breeder::Round& round) {
    store_.keepOnly(std::span(population_).first(kept));
    store_.reserve(3 * std::size_t{size}); // parents, children and mutants
    for (std::vector<Member>* members : {&population_, &parents_, &pool_, &children_}) {
        members->resize(size);
    }
    ranking_.resize(2 * std::size_t{size});
    selector_.resize(size);
    applied_ = settings();
    applied_.population = size;
    breeder_.prepare(applied_, round.stop);
    reportable_ = false;

    breeder_.populate(round, population_, kept);
    for (const Member& newcomer : std::span(population_).subspan(kept)) {
        countEvaluations(std::isfinite(newcomer.cost) ? 1 : 0);
    }
    takeCensus(round.stop);
}

void Evolution::takeCensus(const std::stop_token& stop) {
    if (settings().survival != Survival::Entropy) {
        census_.reset();
        return;
    }
    if (!census_) {
        census_ = std::make_unique<EdgeCensus>(instance());
    }
    const Interrupt interrupt = interruptBy(stop);
    census_->reset(population_.size());
    for (std::size_t index = 0; index < population_.size() && !interrupt.requested(); ++index) {
        census_->add(tour(population_[index]), interrupt);
    }
}

void Evolution::updateCensus(const std::stop_token& stop) {
    const Interrupt interrupt = interruptBy(stop);
    for (std::size_t place = 0; census_ && place < population_.size(); ++place) {
        if (population_[place].slot != parents_[place].slot && !interrupt.requested()) {
            census_->replace(tour(parents_[place]), tour(population_[place]), interrupt);
        }
    }
}

Cost Evolution::meanCost() const {
    Cost total = 0;
    for (const Member& member : population_) {
        total += member.cost;
    }
    return total / static_cast<double>(population_.size());
}

} // namespace tourlab
