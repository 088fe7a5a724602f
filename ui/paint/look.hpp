#pragma once

#include "core/evolution/settings.hpp"
#include "ui/paint/theme.hpp"

#include <QPainter>
#include <QPen>

#include <span>
#include <string_view>
#include <vector>

namespace tourlab::ui {

/// How a lane or a configuration is drawn, wherever it appears. Its operator decides the colour and
/// the mark, so that no meaning rests on colour alone. Configurations that share an operator
/// differ in shade, dash and mark.
struct LaneLook {
    std::size_t family = 0;  ///< the operator's place among all operators
    std::size_t variant = 0; ///< how many with that operator come before this one

    [[nodiscard]] QColor colour(const Theme& theme) const;

    /// `pen`, with the dashes of this variant. The first has none.
    [[nodiscard]] QPen dashed(QPen pen) const;

    void paintMark(QPainter& painter, QPointF centre, double radius, const Theme& theme) const;

    auto operator<=>(const LaneLook&) const = default;
};

/// From 1 to 21, as the Web Content Accessibility Guidelines define it. They require at least 3
/// between a line and its background.
double contrastBetween(const QColor& one, const QColor& other);

/// By its operatorKey. An operator that is not in the registry gets a look from its key, after
/// those that are.
LaneLook lookOf(std::string_view crossover);

/// A different look for each of these, which may repeat operators.
std::vector<LaneLook> looksOf(std::span<const std::string_view> crossovers);

/// For a race. A lane that repeats an operator gets a colour that no other lane has.
std::vector<LaneLook> looksOfLanes(std::span<const Settings> lanes);

/// Looks that stand for no operator, and are as unlike their neighbours as can be.
std::vector<LaneLook> looksApart(std::size_t count);

} // namespace tourlab::ui
