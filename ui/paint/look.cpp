#include "ui/paint/look.hpp"

#include "core/crossover/registry.hpp"
#include "ui/document/operator_keys.hpp"

#include <QByteArrayView>
#include <QPainter>
#include <QPolygonF>

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

namespace tourlab::ui {
namespace {

constexpr std::size_t colourCount = std::tuple_size_v<decltype(Theme::operators)>;
/// The indices in Theme::operators that scripts may use.
constexpr auto vividColours = std::to_array<std::size_t>({3, 4, 7, 8, 9, 11, 13});

/// Grey, purple and crimson, each with a mark that the paper's operators do not have.
constexpr auto rivalFamilies =
    std::to_array<std::size_t>({colourCount + 14, colourCount + 7, (2 * colourCount) + 11});

struct MarkShape {
    int corners;
    double turn; ///< of the first corner, in corners clockwise from the top
    double size;
    double waist = 1; ///< how far out every second corner lies, which makes stars
};

// The number of shapes has no factor in common with the number of colours, shades or dashes, so
// that combinations rarely repeat.
constexpr std::array<MarkShape, 9> markShapes{{{24, 0, 1},
                                               {4, 0.5, 1.25},
                                               {3, 0, 1.35},
                                               {4, 0, 1.25},
                                               {3, 0.5, 1.35},
                                               {10, 0, 1.45, 0.5},
                                               {8, 1, 1.5, 0.42},
                                               {5, 0, 1.15},
                                               {8, 0, 1.5, 0.42}}};

} // namespace

double contrastBetween(const QColor& one, const QColor& other) {
    const auto luminance = [](const QColor& colour) {
        const auto linear = [](double part) {
            return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
        };
        return (0.2126 * linear(colour.redF())) + (0.7152 * linear(colour.greenF())) +
               (0.0722 * linear(colour.blueF())) + 0.05;
    };
    const double ratio = luminance(one) / luminance(other);
    return std::max(ratio, 1 / ratio);
}

QColor LaneLook::colour(const Theme& theme) const {
    struct Shade {
        float hue;      ///< in turns of the colour wheel
        float emphasis; ///< how far towards the text's lightness, or if negative, the surface's
    };
    constexpr std::array<Shade, 5> shades{
        {{0, 0}, {0.05F, 0.6F}, {-0.035F, -0.12F}, {0.075F, -0.3F}, {-0.05F, 0.55F}}};
    const QColor base = theme.operators.at(family % theme.operators.size());
    if (variant % shades.size() == 0) {
        return base;
    }
    const Shade& shade = shades.at(variant % shades.size());
    const QColor& towards = shade.emphasis > 0 ? theme.text : theme.surface;
    const float hue = std::fmod(base.hslHueF() + shade.hue + 1, 1.0F);
    float lightness = std::lerp(base.lightnessF(), towards.lightnessF(), std::abs(shade.emphasis));
    const auto shaded = [&] {
        return QColor::fromHslF(hue, base.hslSaturationF() * 0.8F, lightness).toRgb();
    };
    // At one lightness some hues are far brighter than others, so a shade may need more emphasis.
    for (int tries = 0; tries < 20 && contrastBetween(shaded(), theme.surface) < 3.6; ++tries) {
        lightness = std::lerp(lightness, theme.text.lightnessF(), 0.08F);
    }
    return shaded();
}

QPen LaneLook::dashed(QPen pen) const {
    static const std::array<QList<qreal>, 4> dashes{{{}, {5, 1.5}, {2, 1.2}, {5, 1.2, 1.2, 1.2}}};
    if (const QList<qreal>& pattern = dashes.at(variant % dashes.size()); !pattern.isEmpty()) {
        pen.setDashPattern(pattern);
    }
    return pen;
}

void LaneLook::paintMark(QPainter& painter, QPointF centre, double radius,
                         const Theme& theme) const {
    const MarkShape& shape = markShapes.at((family + (variant / 2)) % markShapes.size());
    const bool hollow = variant % 2 == 1;
    QPolygonF outline;
    for (int corner = 0; corner < shape.corners; ++corner) {
        const double angle = 2 * std::numbers::pi * (corner + shape.turn) / shape.corners;
        outline << centre + QPointF(std::sin(angle), -std::cos(angle)) * radius * shape.size *
                                (corner % 2 == 1 ? shape.waist : 1) * (hollow ? 0.85 : 1);
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(
        hollow ? QPen(colour(theme), radius * 0.4, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin)
               : QPen(Qt::NoPen));
    painter.setBrush(hollow ? theme.surface : colour(theme));
    painter.drawPolygon(outline);
    painter.restore();
}

LaneLook lookOf(std::string_view crossover) {
    const auto known = crossovers();
    if (const auto found = std::ranges::find(known, crossover, &CrossoverInfo::key);
        found != known.end()) {
        return {.family = static_cast<std::size_t>(found - known.begin())};
    }
    if (const SolverInfo* rival = rivalWithKey(crossover)) {
        return {.family = rivalFamilies.at(static_cast<std::size_t>(rival - rivals().data()) %
                                           rivalFamilies.size())};
    }
    // A script avoids the dull colours, and the first three, which belong to the paper's operators
    // that it is usually raced against. The hash leaves out the end of the key, so that every
    // version of a script looks the same.

    const std::size_t hash = qChecksum(QByteArrayView(crossover.substr(0, crossover.rfind('@'))));
    const std::size_t round = 1 + (known.size() / colourCount) + (hash % markShapes.size());
    return {.family = (round * colourCount) + vividColours.at(hash % vividColours.size())};
}

std::vector<LaneLook> looksApart(std::size_t count) {
    constexpr std::size_t colours = 7;
    std::vector<LaneLook> looks(count);
    for (std::size_t index = 0; index < count; ++index) {
        looks[index] = {.family = index % colours, .variant = index / colours};
    }
    return looks;
}

std::vector<LaneLook> looksOf(std::span<const std::string_view> crossovers) {
    std::map<std::size_t, std::size_t> seen;
    std::vector<LaneLook> looks;
    for (const std::string_view crossover : crossovers) {
        LaneLook& look = looks.emplace_back(lookOf(crossover));
        look.variant = seen[look.family % colourCount]++;
    }
    return looks;
}

std::vector<LaneLook> looksOfLanes(std::span<const Settings> lanes) {
    constexpr auto spareColours = std::to_array<std::size_t>({7, 2, 0, 1, 3, 4});
    std::vector<LaneLook> looks(lanes.size());
    std::ranges::transform(lanes, looks.begin(),
                           [](const Settings& lane) { return lookOf(operatorKey(lane)); });
    const auto colourOf = [](const LaneLook& look) { return look.family % colourCount; };
    const auto isFree = [&](std::size_t colour) {
        return std::ranges::count(looks, colour, colourOf) == 0;
    };
    for (auto look = looks.begin(); look != looks.end(); ++look) {
        const auto* spare = std::ranges::find_if(spareColours, isFree);
        if (std::ranges::count(looks.begin(), look, colourOf(*look), colourOf) > 0 &&
            spare != spareColours.end()) {
            look->family = *spare;
        }
    }
    return looks;
}

} // namespace tourlab::ui
