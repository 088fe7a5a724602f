#include "ui/experiment/figure_card.hpp"

#include "ui/charts/plot_view.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/enlarge.hpp"
#include "ui/views/tool_strip.hpp"
#include "ui/views/wording.hpp"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QPainter>
#include <QStackedWidget>
#include <QTabBar>

namespace tourlab::ui {
namespace {

std::vector<Hotspot> paintWaiting(QPainter& painter, const QRectF& area, const Theme& theme) {
    painter.setPen(theme.muted);
    painter.drawText(area, Qt::AlignCenter, FigureCard::tr("The figure fills in as runs finish."));
    return {};
}

} // namespace

FigureCard::FigureCard()
    : kinds_(makeTabs("figureKinds", tr("Figure"),
                      {tr("Box plots"), tr("Convergence"), tr("Success"), tr("Sweep")})),
      strip_(new ToolStrip), targetRow_(new QWidget), target_(new QDoubleSpinBox),
      againstTime_(
          makeCheckBox(makeToggle(this, {"figureTime", tr("Against time"),
                                         tr("Chart against compute time, not generations")}))),
      instance_(
          makeComboBox("figureInstance", tr("Instance"), tr("The instance that the figure shows"))),
      pages_(new QStackedWidget), picture_(new PictureView), plot_(new PlotView) {
    setProperty("role", "card");
    describe(target_, "successTarget", tr("Target"),
             tr("The excess at or below which a run counts as a success"));
    target_->setRange(0, 1000);
    target_->setDecimals(1);
    target_->setSuffix(tr(" %"));
    target_->setValue(FigureChoice{}.target);
    targetRow_->setLayout(makeRow({makeLabel(tr("Target"), "muted"), target_}));
    instance_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    instance_->setMinimumContentsLength(10);
    picture_->setObjectName("resultPicture");
    plot_->setObjectName("resultPlot");
    for (QWidget* page : std::initializer_list<QWidget*>{picture_, plot_}) {
        pages_->addWidget(page);
    }

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 6, 10, 8);
    strip_->add(kinds_);
    strip_->addStretch();
    strip_->add(targetRow_, 60);
    strip_->add(againstTime_, 20);
    strip_->add(instance_, 40);
    strip_->add(makeEnlargeAction(this, tr("the figure")), Qt::ToolButtonIconOnly,
                ToolStrip::essential, "quiet");
    column->setSpacing(4);
    column->addWidget(strip_);
    column->addWidget(pages_, 1);

    connect(kinds_, &QTabBar::currentChanged, this, &FigureCard::refresh);
    connect(target_, &QDoubleSpinBox::valueChanged, this, &FigureCard::refresh);
    connect(againstTime_, &QCheckBox::toggled, this, &FigureCard::refresh);
    connect(instance_, &QComboBox::activated, this, &FigureCard::refresh);
    connect(picture_, &PictureView::picked, this, &FigureCard::picked);
    refresh();
}

void FigureCard::showPlan(const Plan& plan) {
    summary_ = nullptr;
    instance_->clear();
    instance_->addItem(tr("All instances"));
    for (const PlannedInstance& instance : plan.instances) {
        instance_->addItem(fromUtf8(instance.name));
    }
    instance_->setCurrentIndex(plan.instances.size() == 1 ? 1 : 0);
    const std::vector<const Setting*> varying = varyingSettings(plan);
    FigureKind kind = plan.instances.size() == 1 ? FigureKind::Convergence : FigureKind::Boxes;
    if (!varying.empty() && varying.size() <= 2 && varying.back()->key != "crossover") {
        kind = FigureKind::Sweep;
    }
    kinds_->setCurrentIndex(static_cast<int>(kind));
}

void FigureCard::display(const Summary* summary) {
    summary_ = summary;
    refresh();
}

FigureChoice FigureCard::choice() const {
    const int instance = instance_->currentIndex();
    return {.kind = static_cast<FigureKind>(kinds_->currentIndex()),
            .instance =
                instance > 0 ? std::optional(static_cast<std::size_t>(instance - 1)) : std::nullopt,
            .target = target_->value(),
            .againstTime = againstTime_->isChecked()};
}

void FigureCard::refresh() {
    const FigureChoice chosen = choice();
    strip_->setShown(targetRow_, chosen.kind == FigureKind::Success);
    strip_->setShown(againstTime_,
                     chosen.kind == FigureKind::Success || chosen.kind == FigureKind::Convergence);
    strip_->setShown(instance_, summary_ != nullptr);
    ResultFigure figure =
        summary_ != nullptr && !summary_->ranking(chosen.instance).empty()
            ? figureOf(*summary_, chosen)
            : ResultFigure{.title = tr("No figure yet"), .content = Picture(paintWaiting)};
    if (auto* plot = std::get_if<Plot>(&figure.content)) {
        plot_->setPlot(std::move(*plot));
        pages_->setCurrentWidget(plot_);
    } else {
        picture_->display(std::get<Picture>(figure.content));
        pages_->setCurrentWidget(picture_);
    }
    pages_->currentWidget()->setAccessibleName(figure.title);
}

} // namespace tourlab::ui
