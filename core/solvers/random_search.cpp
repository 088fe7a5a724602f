#include "core/solvers/rival.hpp"

namespace tourlab {
namespace {

class RandomSearch final : public Rival {
public:
    using Rival::Rival;

private:
    void tryTour(Random& random) override {
        randomiseTour(tour_, random);
        offer(tour_, instance().tourCost(tour_));
    }

    Tour tour_ = best().tour;
};

} // namespace

SolverInfo randomSearchSolver() {
    return {.key = "random",
            .label = "Random search",
            .help = "Tries one random tour after another, and learns nothing from them.",
            .create = createSolver<RandomSearch>};
}

} // namespace tourlab
