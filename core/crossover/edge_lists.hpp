#pragma once

#include "core/crossover/crossover.hpp"

namespace tourlab {

/// The edge table of ERX and Edge-3: each city's neighbours in both parents, in either direction,
/// from which visited cities are struck.
class EdgeLists {
public:
    static constexpr std::uint32_t mostNeighbours = 4;
    static constexpr std::string_view listRule = "List each city's neighbours in both parents.";

    /// For each of a row's neighbours, how many it has left; more than four if it is visited.
    using Counts = std::array<std::uint32_t, mostNeighbours>;
    /// After and before in parent 1, then in parent 2.
    using Neighbours = std::array<City, mostNeighbours>;

    explicit EdgeLists(std::size_t cities) : table_(cities) {}

    /// A neighbour that is already listed is replaced by the city itself, which will have been
    /// visited by the time its row is read. Rows then have one length and need no branches.
    void build(const Mating& mating) {
        forEachStop(mating.first, [this](City before, City city, City after) {
            table_[city].neighbours[0] = after;
            table_[city].neighbours[1] = before == after ? city : before;
        });
        forEachStop(mating.second, [this](City before, City city, City after) {
            auto& row = table_[city].neighbours;
            const City onward = row[0];
            const City back = row[1];
            const bool afterListed = isEither(after, onward, back);
            const bool beforeListed = isEither(before, onward, back);
            row[2] = afterListed ? city : after;
            row[3] = beforeListed ? city : before;
            table_[city].left = mostNeighbours - (back == city ? 1U : 0U) -
                                (afterListed ? 1U : 0U) - (beforeListed ? 1U : 0U);
        });
    }

    [[nodiscard]] const Neighbours& neighboursOf(City city) const {
        return table_[city].neighbours;
    }
    [[nodiscard]] std::uint32_t leftTo(City city) const { return table_[city].left; }
    [[nodiscard]] bool visited(City city) const { return leftTo(city) > mostNeighbours; }

    /// Strikes `city` from every list.
    Counts strike(City city) {
        // Every read comes before the writes, whose addresses the reads would otherwise wait for.
        table_[city].left = struck;
        const Neighbours row = table_[city].neighbours;
        Counts left{};
        for (std::size_t index = 0; index < mostNeighbours; ++index) {
            left[index] = table_[row[index]].left - 1;
        }
        for (std::size_t index = 0; index < mostNeighbours; ++index) {
            table_[row[index]].left = left[index];
        }
        return left;
    }

    /// The unvisited neighbours of `city` whose count is lowest, valid until the next call.
    TourView fewest(City city, const Counts& counts) {
        const std::uint32_t least = std::min({counts[0], counts[1], counts[2], counts[3]});
        if (least > mostNeighbours) {
            return {};
        }
        const Neighbours row = table_[city].neighbours;
        std::size_t ties = 0;
        for (std::size_t index = 0; index < mostNeighbours; ++index) {
            tied_[ties] = row[index];
            ties += counts[index] == least ? 1U : 0U;
        }
        return std::span(tied_).first(ties);
    }

    /// One move of the child.
    struct Move {
        std::size_t position;
        City current;
        TourView options; ///< where the rule allows it to go
        City next;
    };

    /// The lines of the operator's rule that a move may follow.
    struct RuleLines {
        std::size_t fewest;
        std::size_t tie;
        std::size_t deadEnd;
    };

    /// Describes a move that the counts alone decide. `second` is the current city's links in
    /// parent 2.
    [[nodiscard]] TraceStep describe(const Mating& mating, const Move& move, const Links& second,
                                     const RuleLines& lines) const;

private:
    /// A visited city's count: so high that it is never the lowest.
    static constexpr std::uint32_t struck = 1000;

    /// The count is stored beside the neighbours, so that lowering it brings the row into the cache
    /// before the child goes there.
    struct Row {
        Neighbours neighbours;
        std::uint32_t left;
    };

    [[nodiscard]] std::vector<Offer> describeOffers(const Move& move, const Links& second) const;

    std::vector<Row> table_;
    Neighbours tied_{};
};

} // namespace tourlab
