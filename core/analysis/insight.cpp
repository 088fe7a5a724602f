#include "core/analysis/insight.hpp"

#include "core/analysis/inheritance.hpp"
#include "core/evolution/evolution.hpp"

#include <algorithm>
#include <cmath>

namespace tourlab {
namespace {

constexpr std::size_t mostCitiesCounted = 5'000;
constexpr std::size_t mostLinksCounted = 2'000'000;
constexpr std::size_t mostChildrenTraced = 32;

struct DistinctTour {
    Member member;
    std::uint64_t key = 0; ///< equal for copies: first the slot, then a hash of the edges
    std::uint32_t copies = 1;
};

/// Equal for tours with the same edges, and otherwise different unless 64-bit hashes collide.
std::uint64_t edgeHashOf(TourView tour, bool symmetric) {
    std::uint64_t sum = 0;
    for (std::uint64_t from = tour.back(); const std::uint64_t to : tour) {
        sum += scramble(symmetric && to < from ? (to << 32U) | from : (from << 32U) | to);
        from = to;
    }
    return sum;
}

void mergeEqual(std::vector<DistinctTour>& distinctTours) {
    std::ranges::sort(distinctTours, {}, &DistinctTour::key);
    std::size_t kept = 0;
    for (const DistinctTour& distinct : std::span(distinctTours).subspan(1)) {
        if (distinct.key == distinctTours[kept].key) {
            distinctTours[kept].copies += distinct.copies;
        } else {
            distinctTours[++kept] = distinct;
        }
    }
    distinctTours.resize(kept + 1);
}

std::vector<DistinctTour> distinctToursIn(const Evolution& run) {
    std::vector<DistinctTour> distinctTours;
    for (const Member& member : run.population()) {
        distinctTours.push_back({.member = member, .key = member.slot});
    }
    mergeEqual(distinctTours); // by slot first, which spares reading the copies
    for (DistinctTour& distinct : distinctTours) {
        run.checkpoint();
        distinct.key = edgeHashOf(run.tour(distinct.member), run.instance().symmetric());
    }
    mergeEqual(distinctTours);
    return distinctTours;
}

/// For every `stride`th city, its neighbours in each distinct tour: the next city and, if
/// symmetric, the previous one.
std::vector<City> gatherLinks(const Evolution& run, const std::vector<DistinctTour>& distinctTours,
                              std::size_t sides, std::size_t stride) {
    const std::size_t cities = run.instance().size();
    const std::size_t width = sides * distinctTours.size();
    std::vector<City> table(((cities + stride - 1) / stride) * width);
    std::vector<Links> links(cities);
    for (std::size_t column = 0; const DistinctTour& distinct : distinctTours) {
        run.checkpoint();
        linkCities(run.tour(distinct.member), links);
        for (std::size_t city = 0, cell = column; city < cities; city += stride, cell += width) {
            table[cell] = links[city][0];
            table[cell + sides - 1] = links[city][1];
        }
        column += sides;
    }
    return table;
}

void keepCommonest(EdgeCloud& cloud, std::size_t count) {
    if (cloud.size() > count) {
        std::ranges::nth_element(cloud, cloud.end() - static_cast<std::ptrdiff_t>(count), {},
                                 &WeightedEdge::share);
        cloud = EdgeCloud(cloud.end() - static_cast<std::ptrdiff_t>(count), cloud.end());
    }
    std::ranges::sort(cloud, {}, &WeightedEdge::share);
}

void countEdges(const Evolution& run, const std::vector<DistinctTour>& distinctTours,
                TourView optimalTour, Insight& insight) {
    const std::size_t cities = run.instance().size();
    const std::size_t sides = run.instance().symmetric() ? 2 : 1;
    const std::size_t width = sides * distinctTours.size();
    const std::size_t stride = 1 + ((cities - 1) / std::clamp<std::size_t>(mostLinksCounted / width,
                                                                           1, mostCitiesCounted));
    const std::vector<City> table = gatherLinks(run, distinctTours, sides, stride);
    const std::vector<City> optimalNext = successorsIn(optimalTour);
    const auto population = static_cast<double>(run.population().size());

    std::vector<double> terms(run.population().size() + 1); // -p log2 p for each count
    for (std::size_t count = 1; count < terms.size(); ++count) {
        const double share = static_cast<double>(count) / population;
        terms[count] = -share * std::log2(share);
    }
    std::vector<std::uint32_t> counts(cities);
    EdgeCloud cloud;
    double rows = 0;
    double alive = 0;
    for (std::size_t city = 0; city < cities; city += stride, ++rows) {
        run.checkpoint();
        const auto row = std::span(table).subspan(city / stride * width, width);
        for (std::size_t cell = 0; cell < width; ++cell) {
            counts[row[cell]] += distinctTours[cell >> (sides - 1)].copies;
        }
        alive += !optimalNext.empty() && counts[optimalNext[city]] > 0 ? 1 : 0;
        for (const City other : row) {
            if (counts[other] == 0) {
                continue;
            }
            const std::size_t count =
                std::min<std::size_t>(std::exchange(counts[other], 0), terms.size() - 1);
            const double share = static_cast<double>(count) / population;
            insight.entropy += terms[count];
            if (stride == 1 && (sides == 1 || city < other)) {
                cloud.push_back(
                    {.edge = {static_cast<City>(city), other}, .share = static_cast<float>(share)});
            }
        }
    }
    insight.entropy /= rows * static_cast<double>(sides);
    if (!optimalNext.empty()) {
        insight.optimalEdgesAlive = alive / rows;
    }
    if (stride == 1) {
        keepCommonest(cloud, std::max<std::size_t>(2'000, 3 * cities));
        insight.edges = std::make_shared<const EdgeCloud>(std::move(cloud));
    }
}

void judgeChildren(const Evolution& run, Insight& insight) {
    double better = 0;
    double traced = 0;
    double inherited = 0;
    for (std::size_t index = 0; index < run.families(); ++index) {
        const Evolution::Family family = run.family(index);
        if (!family.crossed) {
            continue;
        }
        better +=
            reaches(std::min(family.first.cost, family.second.cost), family.child.cost) ? 0 : 1;
        // The pool is in random order, so the first children are a fair sample.
        if (traced < mostChildrenTraced) {
            run.checkpoint();
            ++traced;
            const TourView child = run.tour(family.child);
            const ParentEdges parents(run.tour(family.first), run.tour(family.second),
                                      run.instance().symmetric());
            inherited += 1 - (static_cast<double>(parents.newEdges(child).size()) /
                              static_cast<double>(child.size()));
        }
    }
    if (run.families() > 0) {
        insight.childrenBeatingBoth = better / static_cast<double>(run.families());
    }
    if (traced > 0) {
        insight.inheritedEdges = inherited / traced;
    }
}

} // namespace

Insight examine(const Solver& solver, TourView optimalTour) {
    const auto* evolution = dynamic_cast<const Evolution*>(&solver);
    if (evolution == nullptr) {
        const TourView current = solver.currentTour();
        return {.generation = solver.generation(),
                .distinctTours = 1,
                .current = current.empty()
                               ? nullptr
                               : std::make_shared<const Tour>(current.begin(), current.end())};
    }
    const Evolution& run = *evolution;
    const std::vector<DistinctTour> distinctTours = distinctToursIn(run);
    Insight insight{.generation = run.generation(),
                    .distinctTours = static_cast<std::uint32_t>(distinctTours.size())};
    countEdges(run, distinctTours, optimalTour, insight);
    judgeChildren(run, insight);
    return insight;
}

} // namespace tourlab
