#include "tests/support/fixtures.hpp"
#include "ui/charts/scale.hpp"

#include <algorithm>

namespace tourlab::test {
namespace {

TEST(Scale, ALogarithmicAxisHasRoomForZero) {
    const ui::Scale scale{.logarithmic = true};
    EXPECT_EQ(scale.position(0), 0);
    EXPECT_THAT(scale.ticks(0, scale.position(1000), 5), ElementsAre(0, 1, 10, 100, 1000));
}

TEST(Scale, ANarrowLogarithmicAxisStillGetsTicks) {
    const ui::Scale scale{.logarithmic = true, .offset = 0};
    EXPECT_THAT(scale.ticks(scale.position(7542), scale.position(9100), 4),
                ElementsAre(8000, 8500, 9000));
}

TEST(Scale, GenerationsGetWholeTicks) {
    EXPECT_THAT(ui::Scale{}.ticks(0, 2, 10, 1), ElementsAre(0, 1, 2));
}

TEST(ThinLine, KeepsEachColumnsExtremes) {
    std::vector<QPointF> points;
    points.reserve(10'000);
    for (int x = 0; x < 10'000; ++x) {
        points.emplace_back(x, x == 4321 ? 9 : x % 2);
    }
    const QList<QPointF> line = ui::thinLine(points, {0, 0, 10'000, 10}, 100);
    EXPECT_LE(line.size(), 400);
    EXPECT_TRUE(line.contains(QPointF(4321, 9)));
    EXPECT_EQ(line.back(), points.back());
}

TEST(ThinLine, CutsALineAtTheWindowsSides) {
    const std::vector<QPointF> points{{0, 0}, {10, 10}};
    EXPECT_EQ(ui::thinLine(points, {4, 0, 2, 10}, 50), (QList<QPointF>{{4, 4}, {6, 6}}));
}

} // namespace
} // namespace tourlab::test
