#pragma once

#include "core/evolution/evolution.hpp"

#include <memory>
#include <vector>

namespace tourlab {

/// A run at the end of one generation.
struct Sample {
    Generation generation = 0;
    double seconds = 0; ///< compute time so far
    Cost best = 0;      ///< of any tour so far
    Cost mean = 0;      ///< of the population
};

/// What a chart and a timeline need of a run, in bounded memory. Copies share the tours.
///
/// Every generation up to 16,384 is sampled, then 1,024 in each doubling, and always the latest.
/// Every new best tour is kept until there are 2,048 or they fill 32 MB; after that, each one
/// displaces the tour whose neighbours are closest on a logarithmic scale of generations.
class History {
public:
    using BestTours = std::vector<std::shared_ptr<const BestTour>>;

    /// Call with ascending generations.
    void record(const Sample& sample, const BestTour& best);

    [[nodiscard]] const std::vector<Sample>& samples() const { return samples_; }
    [[nodiscard]] const BestTours& bestTours() const { return bestTours_; }

    /// The last that was kept at or before `generation`. The history must not be empty.
    [[nodiscard]] const Sample& sampleAt(Generation generation) const;
    [[nodiscard]] const std::shared_ptr<const BestTour>& bestAt(Generation generation) const;

private:
    void dropLeastTelling();

    std::vector<Sample> samples_;
    BestTours bestTours_;
};

} // namespace tourlab
