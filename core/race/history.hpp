#pragma once

#include "core/analysis/insight.hpp"

#include <memory>
#include <vector>

namespace tourlab {

/// A run at the end of one generation.
struct Sample {
    Generation generation = 0;
    double seconds = 0; ///< compute time so far
    Cost best = 0;      ///< of any tour so far
    Cost mean = 0;      ///< of the population
    std::uint64_t evaluations = 0;
};

/// Whether `generation` is on a grid that has `perDoubling` evenly spaced points from each power of
/// two to the next. With 4, those are 0 to 8, 10, 12, 14, 16, 20, 24 and so on. `perDoubling` must
/// be a power of two.
bool onLogarithmicGrid(Generation generation, Generation perDoubling);

/// What a chart and a timeline need of a run, in bounded memory. Copies share the tours.
///
/// Every generation up to 16,384 is sampled, then 1,024 from each power of two to the next, and
/// always the latest. Every new best tour is kept until there are 2,048 or they fill 32 MB; after
/// that, each one displaces the tour whose neighbours are closest on a logarithmic scale of
/// generations. Insights are kept at generations about 2 % apart or more, and always the latest.
class History {
public:
    using BestTours = std::vector<std::shared_ptr<const BestTour>>;

    /// Call with ascending generations.
    void record(const Sample& sample, const BestTour& best);
    void record(Insight insight);

    [[nodiscard]] const std::vector<Sample>& samples() const { return samples_; }
    [[nodiscard]] const std::vector<Insight>& insights() const { return insights_; }
    [[nodiscard]] const BestTours& bestTours() const { return bestTours_; }

    /// The last that was kept at or before `generation`. The history must not be empty.
    [[nodiscard]] const Sample& sampleAt(Generation generation) const;
    [[nodiscard]] const std::shared_ptr<const BestTour>& bestAt(Generation generation) const;

    [[nodiscard]] const Insight& insightAt(Generation generation) const;

private:
    void dropMostCrowdedTour();

    std::vector<Sample> samples_;
    std::vector<Insight> insights_;
    BestTours bestTours_;
};

} // namespace tourlab
