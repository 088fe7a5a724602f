#include "core/solvers/rival.hpp"

namespace tourlab {
namespace {

/// It never starts again, so it ends at the first tour that no single mutation improves.
class HillClimbing final : public MutationWalk {
public:
    using MutationWalk::MutationWalk;

private:
    bool acceptsRise(Cost /*rise*/, Random& /*random*/) const override { return false; }
};

} // namespace

SolverInfo climbSolver() {
    return {.key = "climb",
            .label = "Hill climbing",
            .help = "Never accepts a worse tour.",
            .create = createSolver<HillClimbing>,
            .mutates = true};
}

} // namespace tourlab
