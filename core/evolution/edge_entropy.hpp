#pragma once

#include "core/crossover/brood.hpp"

namespace tourlab {

/// How many of a population's tours use each edge, kept up to date as tours are replaced.
class EdgeCensus {
public:
    explicit EdgeCensus(const Instance& instance);

    /// Empties it. The only call that allocates, and only if the population has grown.
    void reset(std::size_t population);

    /// If either is stopped, the census must be reset.
    void add(TourView tour, const Interrupt& interrupt = {});
    void replace(TourView old, TourView fresh, const Interrupt& interrupt = {});

    /// What a replacement would do to the entropy, the sum over edges of -p ln p. If stopped,
    /// the result means nothing.
    [[nodiscard]] double entropyChange(const ChildChange& change,
                                       const Interrupt& interrupt = {}) const;

private:
    static constexpr std::uint32_t none = ~0U;

    /// Each city has a list of the edges that start from it. Among good tours they are few.
    struct Node {
        City to;
        std::uint32_t count;
        std::uint32_t next;
    };

    [[nodiscard]] std::uint32_t countOf(const Edge& edge) const;
    std::uint32_t& linkTo(const Edge& edge);
    void increase(const Edge& edge);
    void decrease(const Edge& edge);

    bool symmetric_;
    TourComparer comparer_;
    std::vector<std::uint32_t> heads_;
    std::vector<Node> nodes_;
    std::uint32_t free_ = none;
    std::vector<double> terms_; ///< -p ln p for each count
};

/// Prefers the cheapest child.
class CostJudge final : public BroodJudge {
public:
    [[nodiscard]] std::optional<double> merit(const ChildChange& change) const override {
        return change.gain;
    }
};

/// The criterion of Nagata and Kobayashi: of the children that are cheaper than their first parent,
/// the one that gains most for each unit of entropy lost.
class EntropyJudge final : public BroodJudge {
public:
    /// A child that gains exactly `gainOfMate` is assumed to be a copy of its second parent, and
    /// ruled out.
    EntropyJudge(const EdgeCensus& census, Cost gainOfMate, Interrupt interrupt = {})
        : census_(census), gainOfMate_(gainOfMate), interrupt_(std::move(interrupt)) {}

    [[nodiscard]] std::optional<double> merit(const ChildChange& change) const override;

private:
    const EdgeCensus& census_;
    Cost gainOfMate_;
    Interrupt interrupt_;
};

} // namespace tourlab
