#include "core/analysis/statistics.hpp"

#include <boost/math/distributions/chi_squared.hpp>
#include <boost/math/distributions/normal.hpp>
#include <boost/math/distributions/students_t.hpp>

#include <algorithm>
#include <cmath>
#include <iterator>
#include <numeric>

namespace tourlab {
namespace {

std::vector<std::size_t> ascendingOrder(std::span<const double> values) {
    std::vector<std::size_t> order(values.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::ranges::sort(order, {}, [values](std::size_t index) { return values[index]; });
    return order;
}

/// Ranks from 1. Equal values share the mean of their ranks.
std::vector<double> midRanks(std::span<const double> values) {
    const std::vector<std::size_t> order = ascendingOrder(values);
    std::vector<double> ranks(values.size());
    for (std::size_t first = 0, last = 0; first < order.size(); first = last) {
        while (last < order.size() && values[order[last]] == values[order[first]]) {
            ++last;
        }
        for (std::size_t place = first; place < last; ++place) {
            ranks[order[place]] = static_cast<double>(first + last + 1) / 2;
        }
    }
    return ranks;
}

/// The chance that ranks given random signs have a positive sum of at most `sum`.
double exactTail(std::span<const double> ranks, double sum) {
    // Tied ranks may end in .5, so all are doubled to make them whole.
    std::vector<double> chances(static_cast<std::size_t>(2 * sum) + 1);
    chances[0] = 1;
    for (const double rank : ranks) {
        const auto step = static_cast<std::size_t>(2 * rank);
        for (std::size_t total = chances.size(); total-- > 0;) {
            chances[total] = (chances[total] + (total >= step ? chances[total - step] : 0)) / 2;
        }
    }
    return std::accumulate(chances.begin(), chances.end(), 0.0);
}

/// The chance that `count` standard normal values all lie within `range` of the highest.
double normalRangeBelow(double range, double count) {
    constexpr double step = 0.02;
    const boost::math::normal normal;
    double chance = 0;
    for (int place = -400; place <= 400; ++place) {
        const double highest = place * step;
        chance += count * step * pdf(normal, highest) *
                  std::pow(cdf(normal, highest) - cdf(normal, highest - range), count - 1);
    }
    return chance;
}

} // namespace

double quantileOf(std::span<const double> sorted, double share) {
    const double place = share * static_cast<double>(sorted.size() - 1);
    const auto below = static_cast<std::size_t>(place);
    return std::lerp(sorted[below], sorted[std::min(below + 1, sorted.size() - 1)],
                     place - static_cast<double>(below));
}

MeanEstimate estimateMean(std::span<const double> values) {
    const auto count = static_cast<double>(values.size());
    MeanEstimate estimate{.mean = std::accumulate(values.begin(), values.end(), 0.0) / count};
    if (values.size() > 1) {
        double squares = 0;
        for (const double value : values) {
            squares += (value - estimate.mean) * (value - estimate.mean);
        }
        estimate.deviation = std::sqrt(squares / (count - 1));
        estimate.margin = quantile(boost::math::students_t(count - 1), 0.975) *
                          std::sqrt(squares / (count - 1) / count);
    }
    return estimate;
}

SignedRankTest signedRankTest(std::span<const double> differences) {
    constexpr std::size_t mostExactPairs = 50;
    std::vector<double> signedSizes;
    std::ranges::copy_if(differences, std::back_inserter(signedSizes),
                         [](double one) { return one != 0; });
    if (signedSizes.empty()) {
        return {};
    }
    std::vector<double> sizes(signedSizes.size());
    std::ranges::transform(signedSizes, sizes.begin(), [](double one) { return std::abs(one); });
    const std::vector<double> ranks = midRanks(sizes);
    double total = 0;
    double positive = 0;
    double variance = 0;
    for (std::size_t index = 0; index < ranks.size(); ++index) {
        total += ranks[index];
        positive += signedSizes[index] > 0 ? ranks[index] : 0;
        variance += ranks[index] * ranks[index] / 4;
    }
    const double smaller = std::min(positive, total - positive);
    const double tail =
        ranks.size() <= mostExactPairs
            ? exactTail(ranks, smaller)
            : cdf(boost::math::normal(total / 2, std::sqrt(variance)), smaller + 0.5);
    return {
        .pairs = ranks.size(), .p = std::min(1.0, 2 * tail), .effect = (2 * positive / total) - 1};
}

std::vector<double> holmAdjusted(std::span<const double> pValues) {
    std::vector<double> adjusted(pValues.size());
    auto left = static_cast<double>(pValues.size());
    double floor = 0;
    for (const std::size_t index : ascendingOrder(pValues)) {
        floor = adjusted[index] = std::clamp(pValues[index] * left--, floor, 1.0);
    }
    return adjusted;
}

FriedmanTest friedmanTest(std::span<const std::vector<double>> blocks) {
    const auto treatments = static_cast<double>(blocks.front().size());
    const auto count = static_cast<double>(blocks.size());
    const double middle = (treatments + 1) / 2;
    FriedmanTest test{.meanRanks = std::vector<double>(blocks.front().size())};
    double within = 0;
    for (const std::vector<double>& block : blocks) {
        for (std::size_t treatment = 0; const double rank : midRanks(block)) {
            test.meanRanks[treatment++] += rank;
            within += (rank - middle) * (rank - middle);
        }
    }
    double between = 0;
    for (double& rank : test.meanRanks) {
        between += (rank - count * middle) * (rank - count * middle);
        rank /= count;
    }
    if (within > 0) {
        test.p = cdf(complement(boost::math::chi_squared(treatments - 1),
                                (treatments - 1) * between / within));
    }
    return test;
}

double criticalDifference(std::size_t treatments, std::size_t blocks) {
    const auto count = static_cast<double>(treatments);
    double low = 0;
    double high = 16;
    while (high - low > 1e-5) {
        const double middle = (low + high) / 2;
        (normalRangeBelow(middle, count) < 0.95 ? low : high) = middle;
    }
    return high * std::sqrt(count * (count + 1) / 12 / static_cast<double>(blocks));
}

} // namespace tourlab
