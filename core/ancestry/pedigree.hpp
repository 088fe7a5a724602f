#pragma once

#include "core/ancestry/ancestry.hpp"

#include <span>

namespace tourlab {

/// The family records of a run, in bounded memory.
class Pedigree {
public:
    /// A record's index, which is valid until the next prune().
    using Index = std::uint32_t;

    /// A tour of the run, with its record, which may hold the tour reversed.
    struct RecordedTour {
        Index record;
        TourView tour;
    };

    Pedigree(const Instance& instance, std::size_t mostBytes);

    /// Records a tour that was made from `parents`, and gives it its id. If it only repeats one of
    /// them, that is its record.
    Index add(Ancestor made, std::span<const RecordedTour> parents);

    [[nodiscard]] const Ancestor& operator[](Index index) const { return records_[index].ancestor; }
    [[nodiscard]] std::optional<Index> indexOf(std::uint64_t id) const;
    /// Whether a record with this id has been made.
    [[nodiscard]] bool hasReached(std::uint64_t id) const { return id < nextId_; }

    [[nodiscard]] bool needsPruning() const { return bytesSincePruning_ > mostBytes_; }
    /// Keeps the `living`, their indices updated, and the nearest of their ancestors that fit.
    void prune(std::span<Index* const> living);

    /// Without its credits.
    [[nodiscard]] Ancestry ancestryOf(Index subject) const;

private:
    struct Record {
        Ancestor ancestor;
        /// As Ancestry::edges; dropped when the tour leaves the population.
        std::vector<Creation> edges;
    };

    void inheritEdges(Record& child, const Record& parent);
    /// The roots and, breadth first, as many of their ancestors as fit.
    [[nodiscard]] std::vector<bool> nearest(const std::vector<Index>& roots) const;
    [[nodiscard]] std::size_t bytesEach() const;

    const Instance& instance_;
    std::size_t mostBytes_;
    std::size_t bytesSincePruning_ = 0;
    std::uint64_t nextId_ = 0;
    std::vector<Record> records_; ///< by id
    std::vector<std::uint32_t> positions_;
};

} // namespace tourlab
