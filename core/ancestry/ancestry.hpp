#pragma once

#include "core/race/lane_replay.hpp"

#include <array>

namespace tourlab {

/// What can bring a tour, or an edge, into a run.
enum class Cause : std::uint8_t {
    Start, ///< the first population, and the newcomers of a restart or of a larger population
    Crossover,
    Mutation,
    LocalSearch,
};

inline constexpr std::array allCauses{Cause::Start, Cause::Crossover, Cause::Mutation,
                                      Cause::LocalSearch};

/// The event in which a new tour arose. A mere copy of a parent does not count as new.
struct Creation {
    std::uint64_t id = 0; ///< counts up through a run, and is the same in every replay
    Generation generation = 0;
    Cause cause = Cause::Start;

    bool operator==(const Creation&) const = default;
};

struct Ancestor {
    struct Parent {
        Creation creation{};
        bool reversed = false; ///< it was used as the reverse of its stored `tour`
    };

    Creation creation{};
    Tour tour{};
    Cost cost = 0;
    /// Two for a crossover, but one under a control; one for a mutation or a local search.
    std::array<std::optional<Parent>, 2> parents{};
    // What is needed to repeat its crossover, if a crossover made it.
    CrossoverOptions options{};
    Random stream{0};
    std::uint32_t sibling = 0;
};

/// How far each cause had lowered the best cost by the end of a generation.
struct Credit {
    Generation generation = 0;
    std::array<Cost, allCauses.size()> gains{};

    [[nodiscard]] Cost of(Cause cause) const { return gains.at(static_cast<std::size_t>(cause)); }
    [[nodiscard]] Cost total() const;
};

/// Where one tour of a run came from.
struct Ancestry {
    Creation subject{};
    /// For the subject's edge from each position to the next, the ancestor that brought it in. An
    /// edge is followed back for as long as a parent has it, and where both do, the older counts.
    std::vector<Creation> edges{};
    /// The subject, and the nearest of its ancestors that fit in memory; by id. Its parents are
    /// among them if the replay ended in its generation.
    std::vector<Ancestor> ancestors{};
    /// From generation 0, at each new best tour; past 2,048 of them, at a sample. A cause is
    /// credited only with how far it takes a tour below the best cost so far, so the gains add up
    /// to the run's own.
    std::vector<Credit> credits{};

    /// Null if it is not held. Tracing that ancestor itself finds it, and its parents.
    [[nodiscard]] const Ancestor* find(std::uint64_t id) const;

    /// The two tours as they were crossed to make `child`; nothing if they are not held.
    [[nodiscard]] std::optional<std::array<Tour, 2>> crossedParents(const Ancestor& child) const;
};

struct AncestryQuery {
    /// The subject is the best tour by the end of this generation,
    Generation generation = 0;
    /// or else this ancestor, which must be no later.
    std::optional<std::uint64_t> ancestor{};
    /// For ancestors that are no longer alive. Twice this may be in use for a moment.
    std::size_t mostBytes = std::size_t{32} << 20U;
    std::function<void(Generation)> onProgress{};
};

/// Runs the lane again, and follows every tour that survives. Besides `mostBytes` it needs 28 bytes
/// per city for each tour that is alive or in the making. Nothing if stopped. Throws InputError
/// for a lane of another solver than the genetic algorithm.
std::optional<Ancestry> traceAncestry(const std::shared_ptr<const Instance>& instance,
                                      const LaneRecord& lane, const AncestryQuery& query,
                                      const std::stop_token& stop = {});

} // namespace tourlab
