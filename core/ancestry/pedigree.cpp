#include "core/ancestry/pedigree.hpp"

#include "core/evolution/child_drafts.hpp"

namespace tourlab {

Pedigree::Pedigree(const Instance& instance, std::size_t mostBytes)
    : instance_(instance), mostBytes_(mostBytes), positions_(instance.size()) {}

std::size_t Pedigree::bytesEach() const {
    return sizeof(Record) + (instance_.size() * sizeof(City));
}

Pedigree::Index Pedigree::add(Ancestor made, std::span<const RecordedTour> parents) {
    for (const RecordedTour& parent : parents) {
        if (sameCycle(made.tour, parent.tour, instance_.symmetric())) {
            return parent.record;
        }
    }
    made.creation.id = nextId_++;
    std::vector<Creation> edges(made.tour.size(), made.creation);
    Record record{.ancestor = std::move(made), .edges = std::move(edges)};
    for (std::size_t which = 0; const RecordedTour& parent : parents) {
        const Record& held = records_[parent.record];
        record.ancestor.parents.at(which++) = {
            .creation = held.ancestor.creation,
            .reversed = !std::ranges::equal(parent.tour, held.ancestor.tour)};
        inheritEdges(record, held);
    }
    bytesSincePruning_ += bytesEach() + (instance_.size() * sizeof(Creation));
    records_.push_back(std::move(record));
    return static_cast<Index>(records_.size() - 1);
}

void Pedigree::inheritEdges(Record& child, const Record& parent) {
    const Tour& ours = child.ancestor.tour;
    const Tour& theirs = parent.ancestor.tour;
    for (std::uint32_t position = 0; const City city : theirs) {
        positions_[city] = position++;
    }
    const auto after = [last = ours.size() - 1](std::size_t position) {
        return position == last ? 0 : position + 1;
    };
    for (std::size_t position = 0; position < ours.size(); ++position) {
        const std::size_t from = positions_[ours[position]];
        const std::size_t to = positions_[ours[after(position)]];
        const bool forwards = after(from) == to;
        if (forwards || (instance_.symmetric() && after(to) == from)) {
            const Creation& inherited = parent.edges[forwards ? from : to];
            if (inherited.id < child.edges[position].id) {
                child.edges[position] = inherited;
            }
        }
    }
}

std::optional<Pedigree::Index> Pedigree::indexOf(std::uint64_t id) const {
    const auto idOf = [](const Record& record) { return record.ancestor.creation.id; };
    const auto found = std::ranges::lower_bound(records_, id, {}, idOf);
    return found != records_.end() && idOf(*found) == id
               ? std::optional(static_cast<Index>(found - records_.begin()))
               : std::nullopt;
}

std::vector<bool> Pedigree::nearest(const std::vector<Index>& roots) const {
    std::vector<bool> kept(records_.size());
    std::vector<Index> queue = roots;
    for (const Index root : roots) {
        kept[root] = true;
    }
    // However little memory is allowed, there is room for two parents.
    const std::size_t most = roots.size() + std::max<std::size_t>(mostBytes_ / bytesEach(), 2);
    for (std::size_t next = 0; next < queue.size(); ++next) {
        for (const auto& parent : records_[queue[next]].ancestor.parents) {
            const auto index = parent ? indexOf(parent->creation.id) : std::nullopt;
            if (index && !kept[*index] && queue.size() < most) {
                kept[*index] = true;
                queue.push_back(*index);
            }
        }
    }
    return kept;
}

void Pedigree::prune(std::span<Index* const> living) {
    std::vector<Index> roots;
    std::vector<bool> alive(records_.size());
    for (const Index* index : living) {
        if (!alive[*index]) {
            alive[*index] = true;
            roots.push_back(*index);
        }
    }
    const std::vector<bool> kept = nearest(roots);
    std::vector<Index> moves(records_.size());
    std::vector<Record> left;
    for (Index index = 0; index < records_.size(); ++index) {
        if (!alive[index]) {
            records_[index].edges = std::vector<Creation>();
        }
        if (kept[index]) {
            moves[index] = static_cast<Index>(left.size());
            left.push_back(std::move(records_[index]));
        }
    }
    records_ = std::move(left);
    for (Index* index : living) {
        *index = moves[*index];
    }
    bytesSincePruning_ = 0;
}

Ancestry Pedigree::ancestryOf(Index subject) const {
    Ancestry ancestry{.subject = records_[subject].ancestor.creation,
                      .edges = records_[subject].edges};
    const std::vector<bool> kept = nearest({subject});
    for (Index index = 0; index < records_.size(); ++index) {
        if (kept[index]) {
            ancestry.ancestors.push_back(records_[index].ancestor);
        }
    }
    return ancestry;
}

} // namespace tourlab
