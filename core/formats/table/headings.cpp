#include "core/formats/table/headings.hpp"

#include "core/support/text.hpp"

#include <algorithm>
#include <array>

namespace tourlab::table {
namespace {

constexpr std::string_view betweenWords = " _-./()[]#,;:*";
constexpr std::string_view latitudeWords =
    "LAT LATITUDE BREITE BREITENGRAD LATITUD LATITUDINE ШИРОТА";
constexpr std::string_view longitudeWords =
    "LON LNG LONG LONGITUDE LÄNGE LÄNGENGRAD LAENGE LAENGENGRAD LONGITUD LONGITUDINE ДОЛГОТА";

/// Handles only ASCII, Latin-1 and Russian letters in UTF-8, which is enough for the known
/// headings.
std::string inCapitals(std::string_view text) {
    std::string upper = upperCase(text);
    for (std::size_t at = 0; at + 1 < upper.size(); ++at) {
        const auto next = static_cast<unsigned char>(upper[at + 1]);
        if ((upper[at] == '\xC3' && next >= 0xA0) || (upper[at] == '\xD0' && next >= 0xB0)) {
            upper[at + 1] = static_cast<char>(next - 0x20);
        } else if (upper[at] == '\xD1' && next < 0x90) {
            upper[at] = '\xD0';
            upper[at + 1] = static_cast<char>(next + 0x20);
        }
    }
    return upper;
}

bool hasWordAmong(std::string_view words, std::string_view names) {
    for (auto word = takeWord(words, betweenWords); !word.empty();
         word = takeWord(words, betweenWords)) {
        for (std::size_t at = names.find(word); at != std::string_view::npos;
             at = names.find(word, at + 1)) {
            const std::size_t end = at + word.size();
            if ((at == 0 || names[at - 1] == ' ') && (end == names.size() || names[end] == ' ')) {
                return true;
            }
        }
    }
    return false;
}

/// "pos X" from "posX", and "X coord" from "Xcoord".
std::string withWordsApart(std::string_view heading) {
    std::string apart;
    for (const char letter : heading) {
        const bool afterSmall = !apart.empty() && apart.back() >= 'a' && apart.back() <= 'z';
        apart += afterSmall && letter >= 'A' && letter <= 'Z' ? " " : "";
        apart += letter;
    }
    for (const std::string_view word : {"LATITUDE", "LONGITUDE"}) {
        if (const std::size_t at = upperCase(apart).find(word); at != std::string::npos) {
            apart.insert(at, " ");
        }
    }
    for (const std::string_view stem : {"COORD", "KOORD", "POS"}) {
        if (const std::size_t at = upperCase(apart).find(stem); at == 1) {
            apart.insert(1, " ");
        } else if (at == 0 && apart.size() == stem.size() + 1) {
            apart.insert(stem.size(), " ");
        }
    }
    return apart;
}

ColumnRole pairRole(std::string_view heading) {
    using enum ColumnRole;
    Roles parts;
    for (const std::string_view word : splitWords(heading, betweenWords)) {
        parts.push_back(roleOfHeading(word));
    }
    std::erase(parts, Skip);
    if (parts == Roles{Latitude, Longitude} ||
        (parts.empty() && headingIs(heading, "LATLON LATLNG LATLONG GPS"))) {
        return LatitudeAndLongitude;
    }
    if (parts == Roles{Longitude, Latitude} || headingIs(heading, "LONLAT LNGLAT")) {
        return LongitudeAndLatitude;
    }
    return parts == Roles{X, Y} || upperCase(heading) == "XY" ? XAndY : Skip;
}

/// `before` is the role of the column on the left. It decides whether "lat_min" holds minutes or a
/// minimum.
ColumnRole roleAfter(std::string_view heading, ColumnRole before) {
    using enum ColumnRole;
    const std::string apart = withWordsApart(heading);
    const bool ofAngle =
        roleOfHeading(apart) >= Latitude || splitWords(apart, betweenWords).size() == 1;
    if (ofAngle && (before == Latitude || before == Longitude) &&
        headingIs(apart, "M MIN MINS MINUTE MINUTES")) {
        return Minutes;
    }
    if (ofAngle && before == Minutes && headingIs(apart, "S SEC SECS SECOND SECONDS")) {
        return Seconds;
    }
    const ColumnRole pair = pairRole(heading);
    return pair != Skip ? pair : roleOfHeading(heading);
}

} // namespace

bool headingIs(std::string_view heading, std::string_view names) {
    return hasWordAmong(inCapitals(heading), names);
}

bool isWordForTotals(std::string_view cell) {
    return splitWords(cell).size() == 1 && headingIs(cell, "TOTAL TOTALS SUM SUMME AVERAGE MEAN");
}

bool isUnit(std::string_view cell) {
    return cell.starts_with('(') || cell.starts_with('[') || cell.starts_with('<') ||
           cell.starts_with("°") ||
           headingIs(cell,
                     "MIN SEC M KM CM MM MI FT PX MILES METRES METERS DEG DEGREES GRAD UNITS FLOAT "
                     "FLOAT64 DOUBLE INT INT64 NUMBER F64 I64");
}

ColumnRole roleOfHeading(std::string_view heading) {
    constexpr std::size_t longestHeading = 200;
    const std::string upper = inCapitals(heading.size() <= longestHeading ? heading : "");
    using Names = std::pair<ColumnRole, std::string_view>;
    for (const auto& [role, names] : {Names(ColumnRole::Latitude, latitudeWords),
                                      {ColumnRole::Longitude, longitudeWords},
                                      {ColumnRole::X, "X XCOORD EASTING"},
                                      {ColumnRole::Y, "Y YCOORD NORTHING"},
                                      {ColumnRole::Z, "Z ZCOORD"}}) {
        if (hasWordAmong(upper, names)) {
            return role;
        }
    }
    return ColumnRole::Skip;
}

Roles coordinateRoles(std::span<const std::string_view> headings) {
    // Most candidates for a heading are rows of numbers, or of names with none of these letters.
    const auto mayName = [](std::string_view heading) {
        return std::ranges::any_of(heading, [](char letter) {
            return static_cast<unsigned char>(letter) > 0x7F ||
                   std::string_view("BGLXYZbglxyz").find(letter) != std::string_view::npos;
        });
    };
    if (std::ranges::none_of(headings, mayName)) {
        Roles none(headings.size(), ColumnRole::Skip);
        return none;
    }
    std::array<Roles, 2> tries;
    for (const bool apart : {false, true}) {
        Roles& roles = tries.at(apart ? 1 : 0);
        for (const std::string_view heading : headings) {
            roles.push_back(roleAfter(apart ? withWordsApart(heading) : std::string(heading),
                                      roles.empty() ? ColumnRole::Skip : roles.back()));
        }
        if (hasBothCoordinates(roles)) {
            return roles;
        }
    }
    return tries[0];
}

bool hasBothCoordinates(const Roles& roles) {
    using enum ColumnRole;
    const auto has = [&roles](ColumnRole role) { return columnWith(roles, role).has_value(); };
    return (has(X) && has(Y)) || (has(Latitude) && has(Longitude)) || has(XAndY) ||
           has(LatitudeAndLongitude) || has(LongitudeAndLatitude);
}

std::optional<std::size_t> columnWith(const Roles& roles, ColumnRole role) {
    const auto found = std::ranges::find(roles, role);
    return found == roles.end() ? std::nullopt
                                : std::optional(static_cast<std::size_t>(found - roles.begin()));
}

} // namespace tourlab::table
