#pragma once

#include "core/formats/table/frame.hpp"

#include <functional>

namespace tourlab::table {

/// The cities or costs that a reading finds in a table.
struct Content {
    Metric metric = Metric::Explicit;
    std::vector<Point> points{};
    std::vector<Cost> costs{}; ///< with noRoad, and any sentinels still in them
    std::size_t cities = 0;
    std::vector<std::string> names{};
    std::vector<Diagnostic> warnings{};

    [[nodiscard]] bool isSameInstance(const Content& other) const {
        return metric == other.metric && points == other.points && costs == other.costs;
    }
};

/// One way to read a table, scored on a sample of its rows.
struct Proposal {
    std::shared_ptr<const Frame> frame{};
    Assessment assessment{};   ///< the frame's, plus the evidence for and against `shape`
    std::string description{}; ///< "6 points, with x and y in columns 1 and 2"
    ReadOptions shape{};       ///< the columns, or the matrix, and the layout
    /// Reads every row. Throws InputError at the first that does not fit.
    std::function<Content()> read{};
    /// For a matrix: the column of names, and the column of the costs of going to each city. Only
    /// core/compat reads these.
    std::optional<std::size_t> labels{};
    std::vector<std::size_t> costColumns{};
};

using Proposals = std::vector<Proposal>;
using SharedFrame = std::shared_ptr<const Frame>;

/// A proposal with the frame's assessment and `doubt` more. A heading of numbers counts against it,
/// unless `explainsHeading` says that its shape accounts for them.
Proposal proposalOn(const SharedFrame& frame, int doubt, bool explainsHeading = false);

// Each adds the readings of its kind that fit the first rows, and agree with what is given.
void proposePoints(const SharedFrame& frame, const ReadOptions& given, Proposals& proposals);
void proposeMatrices(const SharedFrame& frame, const ReadOptions& given, Proposals& proposals);
void proposeEdgeLists(const SharedFrame& frame, const ReadOptions& given, Proposals& proposals);

/// Reads coordinates from these columns. It refuses a row with a number beyond `width`.
Content pointsIn(const Frame& frame, const Roles& roles, std::size_t width);

/// Nothing unless the roles give one whole set of coordinates, with none of them twice.
std::optional<Metric> metricOf(const Roles& roles);

} // namespace tourlab::table
