#include "core/crossover/registry.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/ui/layout_audit.hpp"
#include "ui/charts/plot_chart.hpp"
#include "ui/document/wording.hpp"
#include "ui/experiment/figures.hpp"
#include "ui/paint/label_space.hpp"
#include "ui/paint/map_transform.hpp"
#include "ui/race/convergence_plot.hpp"
#include "ui/race/lane_card.hpp"
#include "ui/steps/gene_rows.hpp"
#include "ui/steps/step_graph.hpp"
#include "ui/widgets/style.hpp"

#include <QApplication>
#include <QFontDatabase>
#include <QGraphicsScene>
#include <QPainter>

namespace tourlab::test {
namespace {

/// Painted parts on their own, in the light theme at the normal size.
class Painted : public testing::Test {
protected:
    void SetUp() override {
        ui::applyTheme(ui::Theme::light(), QFontDatabase::systemFont(QFontDatabase::GeneralFont));
    }

    static ui::SharedInstance placeOf(const Problem& problem) {
        return std::make_shared<const ui::OpenInstance>(ui::laidOut(problem));
    }

    static std::vector<Settings> lanesOf(std::initializer_list<const char*> operators) {
        std::vector<Settings> lanes;
        for (const char* key : operators) {
            Settings& lane = lanes.emplace_back();
            lane.crossover = key;
            lane.population = 20;
            lane.seed = lanes.size();
        }
        return lanes;
    }

    static ui::RaceView raced(const Problem& problem, const std::vector<Settings>& lanes,
                              Generation generation) {
        Race race(problem.instance, lanes);
        race.runTo(generation);
        race.wait();
        return {.opened = placeOf(problem),
                .race = race.snapshot(),
                .names = ui::nameLanes(lanes),
                .looks = ui::looksOfLanes(lanes),
                .limit = 1000};
    }

    /// The labels of a plot at this size, each checked against its curves and the other labels.
    static std::vector<std::string> clearLabelsOf(const ui::Plot& plot, QSize size) {
        QGraphicsScene scene;
        auto* chart = new ui::PlotChart;
        scene.addItem(chart);
        chart->display(plot, {}, size, ui::Theme::light(), QApplication::font());
        const std::vector<ui::PlotLabel>& labels = chart->frame().labels;
        std::vector<std::string> texts;
        for (const ui::PlotLabel& label : labels) {
            SCOPED_TRACE(texts.emplace_back(label.text.toStdString()));
            EXPECT_TRUE(QRectF(QPointF(), size).contains(label.box));
            EXPECT_EQ(std::ranges::count_if(labels,
                                            [&label](const ui::PlotLabel& other) {
                                                return other.box.intersects(label.box);
                                            }),
                      1);
            for (const QPolygonF& line : chart->drawnLines()) {
                const auto crosses = [&label](QPointF from, QPointF to) {
                    return ui::partWithin({from, to}, label.box).has_value();
                };
                EXPECT_TRUE(std::ranges::adjacent_find(line, crosses) == line.end());
            }
        }
        return texts;
    }

    /// One run each of 24 configurations of two operators. The later, the better, but for ties.
    static Findings tuningFindings() {
        Findings findings;
        findings.plan.runs = 1;
        findings.plan.instances.emplace_back().optimum = 1000;
        for (std::size_t index = 0; index < 24; ++index) {
            Configuration& configuration = findings.plan.configurations.emplace_back();
            configuration.label = "configuration " + std::to_string(index);
            configuration.settings.crossover = index % 2 == 0 ? "gnx" : "erx";
            findings.results[index] = {
                .generations = 10,
                .curve = {{.cost = 3000},
                          {.generation = 5, .cost = 2000.0 - static_cast<Cost>(index)}}};
        }
        return findings;
    }
};

/// Whether two looks give different pixels for a mark on a stretch of line.
bool drawnApart(const ui::LaneLook& one, const ui::LaneLook& other, const ui::Theme& theme) {
    const auto drawn = [&theme](const ui::LaneLook& look) {
        QImage image(60, 20, QImage::Format_RGB32);
        image.fill(theme.surface);
        QPainter painter(&image);
        painter.setPen(look.dashed(QPen(look.colour(theme), 2)));
        painter.drawLine(0, 10, 60, 10);
        look.paintMark(painter, {10, 10}, 6, theme);
        painter.end();
        return image;
    };
    return drawn(one) != drawn(other);
}

TEST_F(Painted, AnOperatorKeepsItsLookWhateverItRaces) {
    const auto paper = ui::looksOfLanes(lanesOf({"scx", "erx", "gnx"}));
    const auto other = ui::looksOfLanes(lanesOf({"gnx", "pmx", "scx", "scx"}));
    EXPECT_EQ(other[0], paper[2]);
    EXPECT_EQ(other[2], paper[0]);
    EXPECT_NE(other[3].colour(ui::Theme::light()), other[2].colour(ui::Theme::light()));
    const ui::Theme& light = ui::Theme::light();
    EXPECT_THAT((std::array{paper[0].colour(light).rgb(), paper[1].colour(light).rgb(),
                            paper[2].colour(light).rgb()}),
                ElementsAre(0xFF0072B2, 0xFFD55E00, 0xFF008F68));
    EXPECT_GE(ui::lookOf("mine.py:crossover").family, crossovers().size());
}

TEST_F(Painted, LooksDifferAndStandOutInBothThemes) {
    ASSERT_NEAR(ui::contrastBetween(Qt::white, QColor(0x777777)), 4.48, 0.01);
    std::vector<ui::LaneLook> looks;
    for (std::size_t family = 0; family < 16; ++family) {
        for (std::size_t variant = 0; variant < 6; ++variant) {
            looks.push_back({.family = family, .variant = variant});
        }
    }
    for (const ui::Theme* theme : {&ui::Theme::light(), &ui::Theme::dark()}) {
        for (const ui::LaneLook& look : looks) {
            SCOPED_TRACE(testing::Message() << look.family << '.' << look.variant);
            EXPECT_GE(ui::contrastBetween(look.colour(*theme), theme->surface), 3);
            for (const ui::LaneLook& other : looks) {
                const bool rivals =
                    other.family == look.family || other.variant + look.variant == 0;
                EXPECT_TRUE(!rivals || other <= look || drawnApart(look, other, *theme));
            }
        }
    }
}

TEST_F(Painted, AConfigurationKeepsItsLookAndFiguresSayWhatTheyLeaveOut) {
    const Findings findings = tuningFindings();
    const Summary summary(findings);
    const std::vector<ui::ChartedSeries> all = ui::chartedSeries(summary, {}, 24);
    ASSERT_EQ(all.size(), 24U);
    EXPECT_EQ(all[0].look, ui::lookOf("gnx"));
    for (const ui::Plot& plot :
         {ui::convergenceOfRuns(summary, {}), ui::successPlot(summary, {})}) {
        EXPECT_EQ(plot.note.toStdString(), "The top 6 of 24");
        for (std::size_t index = 18; const ui::Curve& curve : plot.curves) {
            EXPECT_EQ(curve.look, all.at(index++).look);
        }
        EXPECT_THAT(clearLabelsOf(plot, {660, 170}), testing::SizeIs(6));
    }
}

TEST_F(Painted, BoxPlotsDrawAsManyOfTheBestAsHaveRoom) {
    const Findings findings = tuningFindings();
    const ui::Picture boxes = ui::boxPlot(Summary(findings), {});
    QImage image(700, 700, QImage::Format_RGB32);
    QPainter painter(&image);
    EXPECT_THAT(boxes.paint(painter, image.rect(), ui::Theme::light()), testing::SizeIs(24));
    const std::vector<ui::Hotspot> few = boxes.paint(painter, {0, 0, 700, 150}, ui::Theme::light());
    ASSERT_THAT(few.size(), AllOf(testing::Gt(2U), testing::Lt(10U)));
    EXPECT_EQ(few.front().run.configuration, 24 - few.size());
}

TEST_F(Painted, ChartLabelsCoverNeitherCurvesNorEachOther) {
    const auto lanes = lanesOf({"scx", "erx", "gnx", "scx", "pmx", "scx"});
    const ui::RaceView earlier = raced(bundled("uniform50"), lanesOf({"erx", "ox"}), 400);
    for (const Generation generation : {3U, 40U, 1000U}) {
        ui::RaceView view = raced(bundled("uniform50"), lanes, generation);
        ui::PinnedRun& pinned = view.pinned.emplace_back();
        pinned.tag = "A";
        pinned.race = earlier.race;
        pinned.names = earlier.names;
        pinned.looks = earlier.looks;
        for (std::size_t lane = 0; lane < 5; ++lane) {
            view.changes.push_back({generation - 1, lane, "population", std::uint64_t{77}});
        }
        const ui::Plot plot = ui::convergencePlot(view);
        for (const QSize size : {QSize(420, 160), QSize(680, 240), QSize(1500, 800)}) {
            SCOPED_TRACE(testing::Message() << generation << " at " << size.width());
            const std::vector<std::string> labels = clearLabelsOf(plot, size);
            EXPECT_THAT(labels, testing::IsSupersetOf({"SCX 1", "ERX", "GNX", "SCX 4", "PMX",
                                                       "SCX 6", "optimum 6,935"}));
            if (size.height() > 200) {
                EXPECT_THAT(labels, testing::Contains(testing::AnyOf(
                                        HasSubstr("PMX: population 77"), "5 changes")));
            }
        }
    }
}

TEST_F(Painted, CityLabelsKeepOffTheTour) {
    const Problem& europe = bundled("europe38");
    const Layout layout = layoutOf(*europe.instance);
    Random random(1);
    for (const Tour& tour : {europe.optimalTour, randomTour(38, random)}) {
        const QRect area(0, 0, 900, 800);
        const ui::MapPainter map(ui::MapTransform(layout, area)(layout.points), nullptr, area, 16);
        const std::vector<QLineF> edges = map.linesOf(tour);
        // How many pixels have ink, and how many of those lie on the tour.
        const auto inkAvoiding = [&](std::span<const QLineF> lines) {
            QImage image(area.size(), QImage::Format_Alpha8);
            image.fill(Qt::transparent);
            const auto inked = [&image] {
                return std::ranges::count_if(
                    std::span(image.constBits(), static_cast<std::size_t>(image.sizeInBytes())),
                    [](uchar alpha) { return alpha > 127; });
            };
            QPainter painter(&image);
            map.paintLabels(
                painter, ui::Theme::light(),
                [&europe](City city) { return ui::cityLabel(*europe.instance, city); }, lines);
            const auto all = inked();
            painter.setCompositionMode(QPainter::CompositionMode_Clear);
            painter.drawLines(edges.data(), static_cast<int>(edges.size()));
            return std::pair(all, all - inked());
        };
        const auto [everyLabel, crossed] = inkAvoiding({});
        const auto [ink, onTour] = inkAvoiding(edges);
        EXPECT_GT(crossed, 20);
        EXPECT_EQ(onTour, 0);
        EXPECT_GT(100 * ink / everyLabel, tour == europe.optimalTour ? 85 : 35);
    }
}

TEST_F(Painted, CostsInThePapersExampleSitOnTheirOwnEdgesOnly) {
    const auto walk = std::make_shared<const Walkthrough>(paperExample());
    const ui::SharedInstance opened = placeOf(bundled("ahmed7"));
    for (const QRectF area : {QRectF(0, 0, 290, 200), QRectF(0, 0, 640, 490)}) {
        std::size_t pills = 0;
        for (std::size_t index = 0; index <= walk->lastStep(); ++index) {
            const ui::StepGraph graph({.opened = opened, .moment = {.walk = walk, .index = index}},
                                      area, QApplication::font());
            for (const ui::StepGraph::Pill& pill : graph.pills()) {
                ++pills;
                for (const Edge& edge : graph.boldEdges()) {
                    EXPECT_EQ(
                        ui::partWithin({graph.spotOf(edge.from), graph.spotOf(edge.to)}, pill.box)
                            .has_value(),
                        edge == pill.edge)
                        << pill.text.toStdString() << " in step " << index + 1 << " at "
                        << area.width();
                }
            }
        }
        EXPECT_GE(pills, 14U);
    }
}

TEST_F(Painted, GenesFillALargeAreaAndStayWholeInASmallOne) {
    const Moment moment{.walk = std::make_shared<const Walkthrough>(paperExample("gnx")),
                        .index = 4};
    for (const QRectF area : {QRectF(0, 0, 400, 110), QRectF(0, 0, 1220, 440)}) {
        const ui::GeneRows rows({.moment = moment}, area, QApplication::font());
        const ui::GeneRows::Gene last{.row = ui::GeneRows::childRow, .position = 6};
        const QRectF genes = rows.boxOf({.row = 0, .position = 0}) | rows.boxOf(last);
        EXPECT_TRUE(rows.inView({.row = 0, .position = 0}) && rows.inView(last));
        EXPECT_TRUE(area.contains(genes));
        EXPECT_GT(genes.width(), area.width() * 0.48);
        EXPECT_GT(genes.height(), area.height() * 0.7);
    }
}

TEST_F(Painted, ALaneCardIsWholeAtEverySizeEvenWithLongCosts) {
    Problem vast = bundled("uniform50");
    std::vector<Point> points = layoutOf(*vast.instance).points;
    for (Point& point : points) {
        point = {.x = point.x * 1e5, .y = point.y * 1e5};
    }
    vast.instance =
        std::make_shared<const Instance>(Instance::fromPoints(Metric::Euclidean2d, points));
    vast.optimum = 2e7;
    std::vector<Settings> lanes = lanesOf({"scx", "scx"});
    lanes[1].population = 30;
    for (const Problem& problem : {bundled("uniform50"), vast}) {
        const ui::RaceView view = raced(problem, lanes, 1);
        ui::Document document;
        ui::LaneCard card(document, view, 1);
        card.refresh();
        card.show();
        const int narrowest = card.minimumSizeHint().width();
        EXPECT_LE(narrowest, 230); // four fit across the smallest window
        for (const int width : {narrowest, 230, 350, 600, 1800}) {
            for (const int height : {card.minimumSizeHint().height(), 150, 220, 330, 950}) {
                card.resize(width, height);
                ASSERT_THAT(layoutFaults(card), IsEmpty()) << width << 'x' << height;
                ASSERT_TRUE(card.findChild<ui::FittedLabel*>("cost")->fits()) << width;
            }
        }
        EXPECT_GT(card.map()->height(), 820);
    }
}

} // namespace
} // namespace tourlab::test
