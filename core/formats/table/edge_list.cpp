#include "core/formats/missing_roads.hpp"
#include "core/formats/table/proposal.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

// A row for each road: its two cities and its cost. A pair with no row has no road.
namespace tourlab::table {
namespace {

using enum ColumnRole;

constexpr std::size_t widestEdgeList = 40;

/// Which cities the rows join. It does not depend on which column holds the costs.
struct Network {
    std::vector<std::string_view> names{};
    std::vector<Edge> edges{};     ///< one for each row
    bool numbered = false;         ///< every name is a number
    std::size_t loops = 0;         ///< rows from a city to itself
    std::size_t repeats = 0;       ///< rows whose pair was listed before
    std::size_t reversed = 0;      ///< rows whose opposite is listed too
    std::size_t deadEnds = 0;      ///< cities that are named only once
    std::size_t inBothColumns = 0; ///< cities that occur as both from and to
};

/// Cities that are numbered go in the order of their numbers, and others as they first appear.
void sortByNumber(const Frame& frame, Network& network) {
    network.numbered = std::ranges::all_of(
        network.names, [&](std::string_view name) { return frame.number(name).has_value(); });
    if (!network.numbered) {
        return;
    }
    Tour order = identityTour(network.names.size());
    std::ranges::stable_sort(order, {},
                             [&](City city) { return frame.number(network.names[city]); });
    const std::vector<std::uint32_t> places = positionsIn(order);
    const std::vector<std::string_view> names = network.names;
    for (City city = 0; city < names.size(); ++city) {
        network.names[places[city]] = names[city];
    }
    for (Edge& edge : network.edges) {
        edge = {.from = places[edge.from], .to = places[edge.to]};
    }
}

void countPatterns(Network& network) {
    const std::size_t cities = network.names.size();
    std::vector<bool> listed(cities * cities);
    std::vector<std::array<std::size_t, 2>> mentions(cities);
    for (const auto& [from, to] : network.edges) {
        const bool repeat = listed[(from * cities) + to];
        network.loops += from == to ? 1U : 0U;
        network.repeats += repeat ? 1U : 0U;
        network.reversed += !repeat && from != to && listed[(to * cities) + from] ? 2U : 0U;
        listed[(from * cities) + to] = true;
        ++mentions[from][0];
        ++mentions[to][1];
    }
    for (const auto& [leaving, arriving] : mentions) {
        network.deadEnds += leaving + arriving == 1 ? 1U : 0U;
        network.inBothColumns += leaving > 0 && arriving > 0 ? 1U : 0U;
    }
}

/// Null if there are more cities than a matrix may have.
std::shared_ptr<const Network> networkIn(const Frame& frame, std::size_t from, std::size_t to) {
    auto network = std::make_shared<Network>();
    std::unordered_map<std::string_view, City> cityOf;
    const auto cityCalled = [&](std::string_view name) {
        const auto [entry, added] = cityOf.emplace(name, static_cast<City>(cityOf.size()));
        if (added) {
            network->names.push_back(name);
        }
        return entry->second;
    };
    Cells cells;
    for (const Row& row : frame.rows()) {
        frame.grid().split(row, cells);
        network->edges.push_back({.from = cityCalled(cells[from]), .to = cityCalled(cells[to])});
        if (cityOf.size() > maxMatrixCities) {
            return nullptr;
        }
    }
    sortByNumber(frame, *network);
    countPatterns(*network);
    return network;
}

struct EdgeColumns {
    std::size_t from = 0;
    std::size_t to = 0;
    std::size_t cost = 0;
};

Cost costOfRow(const Frame& frame, const Row& row, const EdgeColumns& columns,
               const std::string& missing) {
    const Cells cells = frame.grid().cellsOf(row);
    for (const std::size_t column : {columns.from, columns.to}) {
        if (cells[column].empty()) {
            frame.grid().failAtCell(row, {}, column);
        }
    }
    const std::string_view cell = cells[columns.cost];
    const auto cost = frame.number(cell);
    if (!cost && !isMissingValueWord(cell) && (!cell.empty() || columns.cost >= cells.all.size())) {
        frame.grid().failAtCell(row, cell, columns.cost);
    }
    if (cost < 0.0 && cost && !mayBeSentinel(*cost, missing)) {
        frame.grid().fail(row, fmt::format("the cost {} is negative", *cost));
    }
    return cost.value_or(noRoad);
}

Content roadsIn(const Frame& frame, const Network& network, const EdgeColumns& columns, bool twoWay,
                const std::string& missing) {
    const std::size_t cities = network.names.size();
    Content content{.costs = std::vector<Cost>(cities * cities, noRoad), .cities = cities};
    std::vector<bool> listed(content.costs.size());
    for (std::size_t index = 0; const Row& row : frame.rows()) {
        const auto [from, to] = network.edges[index++];
        const Cost cost = costOfRow(frame, row, columns, missing);
        Cost& known = content.costs[(from * cities) + to];
        if (listed[(from * cities) + to] && known != cost && from != to &&
            content.warnings.empty()) {
            content.warnings.push_back(frame.grid().diagnosticAt(
                row, Diagnostic::Kind::Plain,
                {fmt::format("{} to {} is listed again with another cost; the cheapest counts",
                             quote(network.names[from]), quote(network.names[to]))}));
        }
        listed[(from * cities) + to] = true;
        known = std::min(known, cost);
    }
    for (std::size_t from = 0; from < cities; ++from) {
        for (std::size_t to = 0; twoWay && to < cities; ++to) {
            if (!listed[(from * cities) + to]) {
                content.costs[(from * cities) + to] = content.costs[(to * cities) + from];
            }
        }
        content.costs[(from * cities) + from] = 0;
        content.names.push_back(nameIn(network.names[from]));
    }
    return content;
}

class EdgeProposer {
public:
    EdgeProposer(const SharedFrame& frame, const ReadOptions& given, Proposals& proposals)
        : shared_(frame), frame_(*frame), given_(given), proposals_(proposals) {}

    void proposeGiven() {
        const auto from = columnWith(given_.columns, From);
        const auto to = columnWith(given_.columns, To);
        const auto cost = columnWith(given_.columns, EdgeCost);
        const auto used =
            std::ranges::count_if(given_.columns, [](ColumnRole role) { return role > Name; });
        if (!from || !to || !cost || used != 3) {
            refuse("an edge list needs one column each of from, to and cost");
        } else if (const auto network = networkIn(frame_, *from, *to)) {
            add(network, {.from = *from, .to = *to, .cost = *cost}, 0);
        } else {
            refuse(fmt::format("the list is past the limit of {} cities", maxMatrixCities));
        }
    }

    void propose() {
        if (frame_.rows().front().width < 2 ||
            frame_.rows().back().words == frame_.rows().back().width) {
            return; // a title or a note, which another frame leaves out
        }
        const auto from = columnHeadedAs("FROM SOURCE SRC ORIGIN ORIG VON DESDE CITY1 NODE1");
        const auto to = columnHeadedAs("TO TARGET DEST DESTINATION DST NACH HASTA CITY2 NODE2");
        if (from && to && from != to) {
            proposeWithEnds(*from, *to, true);
            return;
        }
        // The two cities come first, or after an index or a letter that starts every line.
        for (std::size_t first = 0;
             first < 2 && first + 2 < frame_.width() &&
             (frame_.width() == 3 || !hasBothCoordinates(frame_.headingRoles()));
             ++first) {
            const ColumnProfile& one = frame_.columns()[first];
            const ColumnProfile& other = frame_.columns()[first + 1];
            if (one.fractions + other.fractions == 0 && one.least >= 0 && other.least >= 0 &&
                frame_.isMajority(one.numbers) == frame_.isMajority(other.numbers) &&
                !frame_.isMajority(one.blanks) &&
                (first == 0 || !frame_.isMajority(frame_.columns()[0].numbers) ||
                 frame_.holdsRowNumbers(0))) {
                proposeWithEnds(first, first + 1, false);
            }
        }
    }

private:
    /// 1 if the heading has no cell over a first column of row numbers, and otherwise 0.
    [[nodiscard]] std::size_t headingShift() const {
        return frame_.headingRow() != nullptr &&
                       frame_.heading().all.size() + 1 == frame_.width() &&
                       frame_.holdsRowNumbers(0)
                   ? 1
                   : 0;
    }

    [[nodiscard]] std::optional<std::size_t> columnHeadedAs(std::string_view names) const {
        for (std::size_t index = 0; index < frame_.heading().all.size(); ++index) {
            if (headingIs(frame_.heading()[index], names) &&
                roleOfHeading(frame_.heading()[index]) == Skip) {
                return index + headingShift();
            }
        }
        return std::nullopt;
    }

    /// Adds a proposal that fails with `cause`, and is likely enough that the user sees the error.
    void refuse(const std::string& cause) {
        proposals_.emplace_back(proposalOn(shared_, -graveDoubt)).read = [frame = shared_,
                                                                          cause]() -> Content {
            frame->grid().fail(frame->rows().front(), cause);
        };
    }

    /// The doubt that the rows are roads, judged by their cells and not by a heading. Nothing if
    /// they are not like roads at all.
    [[nodiscard]] std::optional<int> doubtOf(const Network& network, std::size_t from) const {
        const std::size_t cities = network.names.size();
        if (std::ranges::any_of(network.names, [](std::string_view name) {
                return upperCase(name) != "X" && isMissingValueWord(name);
            })) {
            return std::nullopt;
        }
        const std::size_t roads = network.edges.size() - network.loops;
        const bool everyLoop = network.loops == 0 || network.loops == cities;
        const bool complete = everyLoop && network.repeats == 0 && network.deadEnds == 0 &&
                              (roads == cities * (cities - 1) ||
                               (2 * roads == cities * (cities - 1) && network.reversed == 0));
        if (complete && cities >= (network.numbered ? 4U : 3U)) {
            // The x and y of a square grid's points also list every pair of numbers.
            return network.numbered && network.loops > 0 ? 0 : -graveDoubt;
        }
        if (cities < 3 || 4 * network.deadEnds > cities || 3 * network.inBothColumns < cities) {
            return std::nullopt;
        }
        if (!network.numbered) {
            return -clearLead;
        }
        const auto first = frame_.number(network.names.front()).value_or(0);
        const bool gapless = first <= 1 && frame_.number(network.names.back()) ==
                                               first + static_cast<double>(cities - 1);
        if (!gapless || network.loops > 0) {
            return std::nullopt;
        }
        return frame_.holdsRowNumbers(from) || network.repeats > 0 ? narrowLead + 1 : 0;
    }

    [[nodiscard]] bool isHeadedAsCost(std::size_t column) const {
        return headingIs(frame_.heading()[column - headingShift()],
                         "COST COSTS DISTANCE DIST WEIGHT LENGTH KM MILES");
    }

    /// The columns that may hold costs. Numbers left of both cities are an index, unless their
    /// heading says otherwise.
    [[nodiscard]] std::vector<std::size_t> costColumns(std::size_t from, std::size_t to) const {
        std::vector<std::size_t> costs;
        for (std::size_t column = 0; column < frame_.columns().size(); ++column) {
            if (column != to && column != from &&
                (column > std::min(from, to) || isHeadedAsCost(column)) &&
                frame_.columns()[column].numbers > 0 &&
                roleOfHeading(frame_.heading()[column - headingShift()]) == Skip) {
                costs.push_back(column);
            }
        }
        return costs;
    }

    /// Proposes the cities in these two columns with each possible column of costs. `headed` says
    /// that the heading names the two.
    void proposeWithEnds(std::size_t from, std::size_t to, bool headed) {
        const std::vector<std::size_t> costs = costColumns(from, to);
        // Beside x and y, "from" and "to" are more likely the hours at which a shop is open.
        const bool sure = headed && !hasBothCoordinates(frame_.headingRoles());
        const auto network = costs.empty() ? nullptr : networkIn(frame_, from, to);
        if (!network) {
            if (sure && !costs.empty()) {
                refuse(fmt::format("the list is past the limit of {} cities", maxMatrixCities));
            }
            return;
        }
        const auto byContent = doubtOf(*network, from);
        if (!byContent && !sure) {
            return;
        }
        const int doubt = sure || (headed && !network->numbered) ? -graveDoubt - clearLead
                                                                 : byContent.value_or(0);
        const bool named = std::ranges::any_of(
            costs, [this](std::size_t column) { return isHeadedAsCost(column); });
        for (const std::size_t cost : costs) {
            add(network, {.from = from, .to = to, .cost = cost},
                doubt + (named && !isHeadedAsCost(cost) ? narrowLead : 0));
        }
    }

    void add(const std::shared_ptr<const Network>& network, const EdgeColumns& columns, int doubt) {
        const std::size_t roads = network->edges.size() - network->loops - network->repeats;
        for (const TableLayout layout : {TableLayout::TwoWay, TableLayout::OneWay}) {
            const bool twoWay = layout == TableLayout::TwoWay;
            // If no road is also listed in reverse, the roads are two-way. If most are, they are
            // one-way.
            const bool automatic = given_.layout == TableLayout::Automatic;
            const bool ruledOut = twoWay ? network->reversed == roads : network->reversed == 0;
            if (automatic ? ruledOut && roads > 0 : given_.layout != layout) {
                continue;
            }
            Proposal& proposal = proposals_.emplace_back(proposalOn(
                shared_, doubt + (twoWay && 2 * network->reversed > roads ? narrowLead : 0)));
            proposal.description =
                fmt::format("{} {} roads between {} cities, with their costs in column {}", roads,
                            keyOf(layout), network->names.size(), columns.cost + 1);
            proposal.shape = {
                .columns = Roles(std::max({columns.from, columns.to, columns.cost}) + 1, Skip),
                .layout = layout};
            proposal.shape.columns[columns.from] = From;
            proposal.shape.columns[columns.to] = To;
            proposal.shape.columns[columns.cost] = EdgeCost;
            proposal.read = [=, frame = shared_, missing = given_.missing] {
                return roadsIn(*frame, *network, columns, twoWay, missing);
            };
            weighCounts(frame_, network->names.size(), proposal.assessment);
        }
    }

    const SharedFrame& shared_;
    const Frame& frame_;
    const ReadOptions& given_;
    Proposals& proposals_;
};

} // namespace

void proposeEdgeLists(const SharedFrame& frame, const ReadOptions& given, Proposals& proposals) {
    const bool fits = given.layout == TableLayout::Automatic ||
                      given.layout == TableLayout::OneWay || given.layout == TableLayout::TwoWay;
    if (std::ranges::any_of(given.columns, [](ColumnRole role) { return role >= From; })) {
        EdgeProposer(frame, given, proposals).proposeGiven();
    } else if (fits && given.columns.empty() && !given.matrix && frame->width() <= widestEdgeList) {
        EdgeProposer(frame, given, proposals).propose();
    }
}

} // namespace tourlab::table
