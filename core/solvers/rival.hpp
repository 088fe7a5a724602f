#pragma once

#include "core/evolution/solver.hpp"

namespace tourlab {

/// A search that works on one tour, and so a rival to the genetic algorithm. Generation 0 is one
/// random tour. Each generation then tries as many tours as the settings' population, so that it
/// keeps step with the genetic algorithm: by generation G it has made G × population evaluations.
class Rival : public Solver {
public:
    Rival(const Instance& instance, const Settings& settings, const RunControl& control);

protected:
    /// Makes one evaluation.
    virtual void tryTour(Random& random) = 0;
    /// `planned` is how many evaluations the run will have made at its generation limit.
    virtual void beginGeneration(std::uint64_t /*planned*/, const Interrupt& /*interrupt*/) {}
    virtual void endGeneration() {}

private:
    void step(const std::stop_token& stop) final;

    Random random_;
    std::uint64_t budget_;
};

/// A rival that mutates its tour again and again, and keeps some of the mutations.
class MutationWalk : public Rival {
public:
    using Rival::Rival;

    [[nodiscard]] Cost meanCost() const final { return cost_; }

protected:
    /// Whether to keep a mutation that adds `rise`, which is above 0, to the tour's cost. Any other
    /// mutation is always kept.
    virtual bool acceptsRise(Cost rise, Random& random) const = 0;

    void beginGeneration(std::uint64_t planned, const Interrupt& interrupt) override;
    [[nodiscard]] TourView tour() const { return tour_; }

private:
    void tryTour(Random& random) final;
    void endGeneration() final;
    void offerTour();

    Tour tour_ = best().tour;
    Cost cost_ = best().cost;
    bool moved_ = false; ///< since the tour was last offered
    Tour scratch_;
};

} // namespace tourlab
