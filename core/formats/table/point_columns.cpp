#include "core/formats/table/proposal.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>

// Proposes which columns hold coordinates: by the heading, or else by the cells.
namespace tourlab::table {
namespace {

using enum ColumnRole;
using Kind = Diagnostic::Kind;
using Columns = std::vector<std::size_t>;

/// Amounts of doubt: for columns that a heading names, and for columns that are only a guess.
constexpr int namedByHeading = -7;
constexpr int unclearColumns = 6;

std::string rolesInWords(const Roles& roles, const Sheet& sheet) {
    constexpr auto nouns = std::to_array<std::string_view>(
        {"", "", "x", "y", "z", "latitude", "longitude", "", "", "", "x and y",
         "latitude and longitude", "longitude and latitude"});
    std::vector<std::string> what;
    std::vector<std::string> where;
    for (std::size_t column = 0; column < roles.size(); ++column) {
        if (const std::string_view noun = nouns.at(static_cast<std::size_t>(roles[column]));
            !noun.empty()) {
            what.emplace_back(noun);
            where.push_back(std::to_string(column + 1));
        }
    }
    return fmt::format("{} in {}{} {}", listInWords(what), sheet.transposed ? "row" : "column",
                       where.size() > 1 ? "s" : "", listInWords(where));
}

/// "Cust No." is one heading, though spaces separate the columns.
std::vector<std::string> joinedHeadings(const Cells& heading) {
    std::vector<std::string> joined;
    for (const std::string_view word : heading.all) {
        const bool suffix = word.starts_with('(') || word.starts_with('[') || word == "#" ||
                            (roleOfHeading(word) == Skip &&
                             headingIs(word, "NO NR ID NUMBER NAME COORD COORDINATE"));
        if (suffix && !joined.empty()) {
            joined.back().append(" ").append(word);
        } else {
            joined.emplace_back(word);
        }
    }
    return joined;
}

class PointProposer {
public:
    PointProposer(const SharedFrame& frame, Proposals& proposals)
        : shared_(frame), frame_(*frame), proposals_(proposals) {
        for (std::size_t column = 0; column < frame_.columns().size(); ++column) {
            if (holdsNumbers(column)) {
                numeric_.push_back(column);
            }
        }
    }

    void proposeGiven(const Roles& roles) {
        if (!metricOf(roles)) {
            refuse(frame_.grid().diagnosticAt(frame_.rows().front(), Kind::ColumnsIncomplete), 0);
            return;
        }
        add(roles, hasBothCoordinates(frame_.headingRoles()) ? namedByHeading : 0, true);
    }

    void propose() {
        const Roles& named = frame_.headingRoles();
        if (hasBothCoordinates(named)) {
            // Letters of hemispheres are better evidence than a heading that has one word over
            // several columns.
            if (!columnWith(named, Latitude) || !hasUnheadedParts() || !proposeByHemispheres()) {
                proposeByHeading();
            }
        } else if (!proposeByHemispheres() && !proposePairs()) {
            const bool oneNamed = std::ranges::any_of(
                named, [](ColumnRole role) { return role > Name && role != Z; });
            const std::size_t before = proposals_.size();
            proposeByNumbers();
            // Where spaces separate the cells, the heading may be a title, such as "Problem X".
            for (std::size_t index = before; oneNamed && index < proposals_.size(); ++index) {
                proposals_[index].assessment.question =
                    frame_.grid().diagnosticAt(*frame_.headingRow(), Kind::OneCoordinateNamed);
            }
        }
    }

private:
    [[nodiscard]] const ColumnProfile& profile(std::size_t column) const {
        static const ColumnProfile none;
        return column < frame_.columns().size() ? frame_.columns()[column] : none;
    }

    [[nodiscard]] bool holdsNumbers(std::size_t column) const {
        return frame_.isMajority(profile(column).numbers + profile(column).angles);
    }

    [[nodiscard]] bool holdsHemispheres(std::size_t column) const {
        return frame_.isMajority(profile(column).letters);
    }

    [[nodiscard]] bool holdsText(std::size_t column) const {
        return !holdsNumbers(column) && profile(column).blanks < frame_.samples().size();
    }

    /// Gives the role Name to a column headed "name", or to the first column of text, or else to a
    /// first column of ids.
    void addNames(Roles& roles, std::size_t shift) const {
        roles.resize(std::max(roles.size(), frame_.columns().size()), Skip);
        std::optional<std::size_t> names;
        for (std::size_t column = 0; column < roles.size(); ++column) {
            const bool headed = upperCase(frame_.heading()[column - shift]) == "NAME";
            if (roles[column] == Skip && profile(column).blanks < frame_.samples().size() &&
                (headed || (!names && holdsText(column)))) {
                names = column;
            }
        }
        if (names || (roles[0] == Skip && frame_.distinctWholes(0))) {
            roles[names.value_or(0)] = Name;
        }
    }

    /// With `given`, the roles are complete and no column of names is looked for. `shift` is how
    /// many columns on the left have no cell in the heading.
    Proposal& add(Roles roles, int doubt, bool given = false, std::size_t shift = 0) {
        if (!given) {
            addNames(roles, shift);
        }
        while (roles.back() == Skip) {
            roles.pop_back();
        }
        const bool hasCorner =
            frame_.heading()[0].empty() || frame_.heading().all.size() < frame_.width();
        Proposal& proposal =
            proposals_.emplace_back(proposalOn(shared_, doubt + doubtOfNumberedHeading(hasCorner),
                                               holdsColumnNumbers(frame_.heading())));
        if (frame_.headingIsNumbers && !hasCorner) {
            proposal.assessment.ifTied = frame_.grid().diagnosticAt(
                *frame_.headingRow(), Kind::SeveralReadings,
                {quote(trimmed(frame_.headingRow()->text)) + " could be a city, or a heading"});
        }
        const std::size_t cities = frame_.rows().size();
        const bool places = metricOf(roles) == Metric::GreatCircle;
        proposal.description =
            fmt::format("{} {}{}, with {}", cities, places ? "place" : "point",
                        cities == 1 ? "" : "s", rolesInWords(roles, frame_.grid().sheet()));
        proposal.shape.columns = roles;
        const bool merged = columnWith(roles, Minutes) || columnWith(roles, Hemisphere);
        const std::size_t headings =
            std::max(frame_.heading().all.size() + shift, merged ? roles.size() : 0);
        const std::size_t width =
            hasBothCoordinates(frame_.headingRoles())
                ? headings
                : std::max<std::size_t>(headings, frame_.rows().front().width);
        proposal.read = [frame = shared_, roles, width = given ? widestRow : width] {
            return pointsIn(*frame, roles, width);
        };
        weighCounts(frame_, cities, proposal.assessment);
        return proposal;
    }

    /// The doubt that a row of numbers is the heading. pandas writes "0,1" or ",0,1" as one, but
    /// the first could be a city, and the second a city with no name.
    [[nodiscard]] int doubtOfNumberedHeading(bool hasCorner) const {
        if (!frame_.headingIsNumbers) {
            return 0;
        }
        const bool fromZero = std::ranges::count(frame_.heading().all, "0") > 0;
        if (hasCorner) {
            const bool shorter = frame_.heading().all.size() < frame_.width();
            return fromZero || shorter || holdsNumbers(0) ? 0 : graveDoubt;
        }
        if (frame_.heading()[0] != "0" || frame_.rows().size() < 3 ||
            frame_.headingRow()->words > 0 ||
            (profile(0).least == 1 && frame_.holdsRowNumbers(0))) {
            return graveDoubt;
        }
        const bool fractions = std::ranges::any_of(numeric_, [this](std::size_t column) {
            return frame_.isMajority(profile(column).fractions);
        });
        return fractions ? -narrowLead : narrowLead;
    }

    /// Adds a proposal that fails with `why`.
    void refuse(const Diagnostic& why, int doubt) {
        proposals_.emplace_back(proposalOn(shared_, doubt)).read = [why]() -> Content {
            throw TableDoubt(why);
        };
    }

    [[nodiscard]] bool hasUnheadedParts() const {
        const auto headings = std::ranges::count_if(
            frame_.heading().all, [](std::string_view cell) { return !cell.empty(); });
        return static_cast<std::size_t>(headings) + 2 <= frame_.width();
    }

    /// Also tries the heading shifted, since it may have no cell over an index column, or spaces
    /// within its cells.
    void proposeByHeading() {
        Roles named = frame_.headingRoles();
        const std::size_t width = frame_.width();
        if (frame_.grid().separator() == ' ' && named.size() > width) {
            const std::vector<std::string> joined = joinedHeadings(frame_.heading());
            named = coordinateRoles(std::vector<std::string_view>(joined.begin(), joined.end()));
            const auto first = static_cast<std::size_t>(
                std::ranges::find_if(named, [](ColumnRole role) { return role != Skip; }) -
                named.begin());
            for (std::size_t fewer = 0;
                 fewer + width <= named.size() && fewer < std::max<std::size_t>(first, 1);
                 ++fewer) {
                proposeNamed(Roles(named.begin() + static_cast<std::ptrdiff_t>(fewer), named.end()),
                             0, 0);
            }
            if (named.size() >= width) {
                return;
            }
        }
        const std::size_t shift =
            frame_.rows().front().width -
            std::min<std::size_t>(frame_.rows().front().width,
                                  std::max(named.size(), frame_.grid().separator() == ' '
                                                             ? 0
                                                             : frame_.headingWidth()));
        proposeNamed(named, 0, 0);
        if (shift > 0 && shift <= 2 && (holdsText(0) || frame_.holdsRowNumbers(0))) {
            named.insert(named.begin(), shift, Skip);
            proposeNamed(named, holdsNumbers(width - 1) ? 0 : clearLead, shift);
        }
    }

    void proposeNamed(Roles roles, int doubt, std::size_t shift) {
        keepOneKindOfCoordinate(roles);
        // A repeated coordinate gives two readings: by the first of each kind, and by the last.
        std::array<Roles, 2> tries{roles, roles};
        std::optional<std::size_t> repeated;
        for (std::size_t column = 0; column < roles.size(); ++column) {
            const ColumnRole role = roles[column];
            if (role > Name && (role < Minutes || role > Hemisphere) &&
                columnWith(roles, role) != column) {
                repeated = repeated.value_or(column);
                tries[0][column] = Skip;
                std::replace(tries[1].begin(),
                             tries[1].begin() + static_cast<std::ptrdiff_t>(column), role, Skip);
            }
        }
        for (const Roles& tried : std::span(tries).first(repeated ? 2 : 1)) {
            if (!metricOf(tried)) {
                continue;
            }
            Proposal& proposal = add(tried, namedByHeading + doubt, false, shift);
            if (repeated) {
                proposal.assessment.question =
                    frame_.grid().diagnosticAt(*frame_.headingRow(), Kind::ColumnRepeated,
                                               {quote(frame_.heading()[*repeated - shift])});
            }
        }
    }

    /// Prefers latitude and longitude, then x and y, and then both coordinates in one cell.
    void keepOneKindOfCoordinate(Roles& roles) const {
        roles.resize(std::max(roles.size(), frame_.columns().size()), Skip);
        for (std::size_t column = 0; column < roles.size(); ++column) {
            roles[column] = holdsHemispheres(column) ? Skip : roles[column];
        }
        const auto has = [&roles](ColumnRole role) { return columnWith(roles, role).has_value(); };
        const bool places = has(Latitude) && has(Longitude);
        const bool points = !places && has(X) && has(Y);
        std::ranges::replace_if(
            roles,
            [&](ColumnRole role) {
                const bool unused = points ? role > Z : role < XAndY;
                return places ? role < Latitude || role > Seconds : unused;
            },
            Skip);
        if (places) {
            addPartsOfAngles(roles);
        }
    }

    void addPartsOfAngles(Roles& roles) const {
        for (std::size_t column = 1; column < roles.size(); ++column) {
            const bool minutesOrSeconds = holdsNumbers(column) && profile(column).least >= 0 &&
                                          profile(column).greatest <= 60 &&
                                          profile(column - 1).fractions == 0;
            if (minutesOrSeconds && frame_.heading()[column].empty() &&
                frame_.headingWidth() > column && roles[column - 1] >= Latitude &&
                roles[column - 1] <= Minutes) {
                roles[column] =
                    roles[column - 1] == Minutes ? Seconds : Minutes; // under a merged cell
            } else if (holdsHemispheres(column) && roles[column - 1] != Skip &&
                       roles[column - 1] != Hemisphere) {
                const auto angle = std::find_if(
                    roles.rend() - static_cast<std::ptrdiff_t>(column), roles.rend(),
                    [](ColumnRole role) { return role == Latitude || role == Longitude; });
                const bool own =
                    angle != roles.rend() &&
                    (*angle == Latitude) == frame_.isMajority(profile(column).northOrSouth);
                roles[column] = own ? Hemisphere : Skip;
            }
        }
        for (std::size_t column = 0; column < roles.size(); ++column) {
            roles[column] =
                roles[column] == Skip && holdsHemispheres(column) && headsHemispheres(column)
                    ? Hemisphere
                    : roles[column];
        }
    }

    /// Whether the heading names a hemisphere. Unless they follow an angle, letters such as N and S
    /// could mean anything, such as a district.
    [[nodiscard]] bool headsHemispheres(std::size_t column) const {
        return headingIs(frame_.heading()[column],
                         "NS EW N E HEMISPHERE HEMI HEM DIR DIRECTION REF");
    }

    /// The letters N, S, E and W show which angle is which. A letter is in the angle's cell, or
    /// follows up to three columns of numbers: degrees, minutes and seconds.
    bool proposeByHemispheres() {
        Roles roles(frame_.columns().size(), Skip);
        for (std::size_t column = 0; column < roles.size(); ++column) {
            const bool north = frame_.isMajority(profile(column).northOrSouth);
            if (!north && !frame_.isMajority(profile(column).eastOrWest)) {
                continue;
            }
            // The letter has a column of its own, or ends the angle's last part.
            const std::size_t end = holdsHemispheres(column) ? column : column + 1;
            std::size_t first = column;
            while (first > 0 && end - first < 3 && roles[first - 1] == Skip &&
                   mayPrecede(first - 1, first == end)) {
                --first;
            }
            const std::array parts{north ? Latitude : Longitude, Minutes, Seconds};
            roles[column] = Hemisphere;
            std::copy_n(parts.begin(), end - first,
                        roles.begin() + static_cast<std::ptrdiff_t>(first));
        }
        if (metricOf(roles) == Metric::GreatCircle) {
            add(roles, namedByHeading);
            return true;
        }
        return false;
    }

    /// Whether a column can be part of the angle that follows: only its last part has a fraction.
    [[nodiscard]] bool mayPrecede(std::size_t column, bool last) const {
        const bool parts = std::ranges::all_of(frame_.samples(), [&](const Frame::Sample& sample) {
            return angleIn(sample.cells[column], frame_.decimalMark()).has_value();
        });
        return parts &&
               (last || (profile(column).fractions == 0 && profile(column + 1).greatest <= 60 &&
                         profile(column + 1).angles == 0 && !frame_.holdsRowNumbers(column)));
    }

    bool proposePairs() {
        const auto found =
            std::ranges::find_if(frame_.columns(), [this](const ColumnProfile& column) {
                return frame_.isMajority(column.pairs);
            });
        const auto others = std::ranges::count_if(
            numeric_, [this](std::size_t column) { return !frame_.holdsRowNumbers(column); });
        if (found == frame_.columns().end()) {
            return false;
        }
        const auto column = static_cast<std::size_t>(found - frame_.columns().begin());
        std::array<ColumnProfile, 2> halves;
        bool marked = false;
        bool wellKnownText = false;
        for (const Frame::Sample& sample : frame_.samples()) {
            const auto pair = pairIn(sample.cells[column]);
            wellKnownText = wellKnownText || upperCase(sample.cells[column]).starts_with("POINT");
            for (std::size_t half = 0; pair && half < 2; ++half) {
                const Angle angle = angleIn(pair->at(half), '.').value_or(Angle{});
                marked = marked || angle.marked;
                halves.at(half).least = std::min(halves.at(half).least, angle.degrees);
                halves.at(half).greatest = std::max(halves.at(half).greatest, angle.degrees);
                halves.at(half).fractions += angle.degrees != std::floor(angle.degrees) ? 1U : 0U;
            }
        }
        const auto only = [column](ColumnRole role) {
            Roles roles(column + 1, Skip);
            roles.back() = role;
            return roles;
        };
        // Beside two columns of numbers, a pair is more likely a range or a name.
        const int doubt = others >= 2 ? graveDoubt : 0;
        // A place copied from a web map has its latitude first. A database's "POINT (…)" has it
        // second.
        const bool places = marked || looksLikePlaces(halves.at(wellKnownText ? 1 : 0),
                                                      halves.at(wellKnownText ? 0 : 1), true);
        if (places) {
            add(only(wellKnownText ? LongitudeAndLatitude : LatitudeAndLongitude),
                doubt - (marked ? clearLead : narrowLead));
        }
        add(only(XAndY), doubt);
        return others < 2;
    }

    /// Whether two columns look like latitude and longitude. Made-up points, in contrast, tend to
    /// be whole numbers or to fill a square that starts at the origin.
    [[nodiscard]] bool looksLikePlaces(const ColumnProfile& north, const ColumnProfile& east,
                                       bool named) const {
        const auto magnitude = [](const ColumnProfile& axis) {
            return std::max(-axis.least, axis.greatest);
        };
        const auto offCentre = [](const ColumnProfile& axis) {
            return axis.least < 0 || 2 * axis.least > axis.greatest;
        };
        return magnitude(north) <= 90 && magnitude(east) <= 180 &&
               std::max(magnitude(north), magnitude(east)) > 2 &&
               frame_.isMajority(north.fractions) && frame_.isMajority(east.fractions) &&
               frame_.rows().size() > 2 && (named || offCentre(north) || offCentre(east));
    }

    static Roles rolesAt(const Columns& columns, const Roles& roles) {
        Roles all(std::ranges::max(columns) + 1, Skip);
        for (std::size_t index = 0; index < roles.size(); ++index) {
            all[columns[index]] = roles[index];
        }
        return all;
    }

    /// Proposes two columns as x and y, and also as latitude and longitude if they look like it.
    Proposal& addPlane(std::size_t x, std::size_t y, int doubt) {
        const bool degrees =
            frame_.isMajority(profile(x).angles) && frame_.isMajority(profile(y).angles);
        const bool named = holdsText(0) || holdsText(frame_.width() - 1);
        const bool northFirst = degrees || looksLikePlaces(profile(x), profile(y), named);
        if (northFirst) {
            add(rolesAt({x, y}, {Latitude, Longitude}),
                doubt + (degrees ? -clearLead : narrowLead));
        }
        if (!frame_.declaredMetric() && looksLikePlaces(profile(y), profile(x), false)) {
            add(rolesAt({x, y}, {Longitude, Latitude}),
                doubt + (degrees ? -narrowLead : narrowLead + 1));
        }
        Proposal& proposal = add(rolesAt({x, y}, {X, Y}), doubt);
        const Grid& grid = frame_.grid();
        const bool headed = frame_.headingRow() != nullptr &&
                            frame_.heading().all.size() == frame_.width() &&
                            !frame_.headingIsNumbers && frame_.headingRow()->numbers == 0;
        if (headed) {
            proposal.assessment.warnings.push_back(
                {.place = {.file = grid.file()},
                 .kind = Kind::ColumnsGuessed,
                 .arguments = {quote(frame_.heading()[x]), quote(frame_.heading()[y])}});
        }
        constexpr std::size_t tooLongForChance = 5;
        if (frame_.rows().size() >= tooLongForChance && frame_.holdsRowNumbers(x)) {
            proposal.assessment.doubt += unclearColumns;
            proposal.assessment.warnings.push_back({.place = {.file = grid.file()},
                                                    .kind = Kind::IdsReadAsX,
                                                    .arguments = {std::to_string(x + 1)}});
        }
        return proposal;
    }

    /// How doubtful it is that the first of three columns holds ids; nothing if it cannot.
    [[nodiscard]] std::optional<int> doubtOfIds(const Columns& three) const {
        const auto ids = frame_.distinctWholes(three[0]);
        if (!ids) {
            return std::nullopt;
        }
        const bool firstHasFractions = profile(three[1]).fractions > 0;
        const bool secondHasFractions = profile(three[2]).fractions > 0;
        if (headingIs(frame_.heading()[three[0]], "ID NO NR INDEX NODE CITY") ||
            frame_.holdsRowNumbers(three[0]) || (firstHasFractions && secondHasFractions)) {
            return 0;
        }
        // With whole numbers in two columns, they may as well be x and y.
        return (firstHasFractions || secondHasFractions) && std::ranges::is_sorted(*ids)
                   ? unclearColumns - narrowLead
                   : unclearColumns;
    }

    void proposeByNumbers() {
        Columns columns = numeric_;
        // Ids that go up by one may have a "Depot" among them.
        if (const ColumnProfile& ids = profile(0);
            columns.size() == 3 && columns[0] == 0 && ids.numbers + 1 == frame_.rows().size() &&
            ids.fractions == 0 &&
            ids.greatest - ids.least + 1 == static_cast<double>(ids.numbers)) {
            add(rolesAt(columns, {Name, X, Y}), 0, true);
            return;
        }
        // Drops a column of row numbers that comes second or last.
        for (std::size_t index = columns.size();
             index-- > 1 && columns.size() > 2 && frame_.rows().size() > 4;) {
            if (frame_.holdsRowNumbers(columns[index]) &&
                (index + 1 == columns.size() ? !frame_.holdsRowNumbers(columns[0])
                                             : columns.size() > 3 && index == 1)) {
                columns.erase(columns.begin() + static_cast<std::ptrdiff_t>(index));
            }
        }
        if (columns.size() <= 2) {
            if (columns.size() == 2) {
                addPlane(columns[0], columns[1], 0);
            }
            return;
        }
        const Diagnostic unclear = frame_.grid().diagnosticAt(
            frame_.rows().front(), Kind::ColumnsUnclear,
            {std::to_string(frame_.rows().size()), std::to_string(numeric_.size())});
        const int doubt = unclearColumns + (columns.size() > 8 ? graveDoubt : 0);
        const auto ids = doubtOfIds(columns);
        const std::size_t before = proposals_.size();
        if (ids && columns.size() == 3 && ids < unclearColumns) {
            addPlane(columns[1], columns[2], *ids);
            add(rolesAt(columns, {X, Y, Z}), unclearColumns).assessment.question = unclear;
            return;
        }
        const Columns rest(columns.begin() + (ids == 0 ? 1 : 0), columns.end());
        add(rolesAt(rest, {X, Y, Z}), doubt + (rest.size() == 3 && ids != 0 ? 0 : 1));
        addPlane(rest[0], rest[1], doubt);
        addPlane(rest[rest.size() - 2], rest.back(), doubt + (ids && ids != 0 ? 0 : 1));
        for (std::size_t index = before; index < proposals_.size(); ++index) {
            proposals_[index].assessment.question = unclear;
        }
    }

    const SharedFrame& shared_;
    const Frame& frame_;
    Proposals& proposals_;
    Columns numeric_;
};

} // namespace

void proposePoints(const SharedFrame& frame, const ReadOptions& given, Proposals& proposals) {
    if (given.matrix ||
        std::ranges::any_of(given.columns, [](ColumnRole role) { return role >= From; }) ||
        (given.layout != TableLayout::Automatic && given.layout != TableLayout::Across)) {
        return;
    }
    PointProposer proposer(frame, proposals);
    if (given.columns.empty()) {
        proposer.propose();
    } else {
        proposer.proposeGiven(given.columns);
    }
}

} // namespace tourlab::table
