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

FigureCard::FigureCard()
    : kinds_(
          makeTabs("figureKinds", tr("Figure"),
                   {tr("Box plots"), tr("Convergence"), tr("Success"), tr("Sweep"), tr("Ranks")})),
      strip_(new ToolStrip), targetRow_(new QWidget), target_(new QDoubleSpinBox),
      mean_(makeCheckBox(makeToggle(
          this, {"figureMean", tr("Mean"), tr("Chart the mean of the runs, not their median")}))),
      along_(makeAlongBox("figureAlong")),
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
    strip_->add(mean_, 20);
    strip_->add(along_, 30);
    strip_->add(instance_, 40);
    strip_->add(makeEnlargeAction(this, tr("the figure")), Qt::ToolButtonIconOnly,
                ToolStrip::essential, "quiet");
    column->setSpacing(4);
    column->addWidget(strip_);
    column->addWidget(pages_, 1);

    connect(kinds_, &QTabBar::currentChanged, this, &FigureCard::refresh);
    connect(target_, &QDoubleSpinBox::valueChanged, this, &FigureCard::refresh);
    connect(mean_, &QCheckBox::toggled, this, &FigureCard::refresh);
    connect(along_, &QComboBox::activated, this, &FigureCard::refresh);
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
    const std::vector<const Setting*> varying = plan.varyingSettings();
    FigureKind kind = plan.instances.size() == 1 ? FigureKind::Convergence : FigureKind::Boxes;
    const bool ablation = plan.aim == Aim::Ablation;
    const bool sweep = plan.aim == Aim::Comparison && !varying.empty() && varying.size() <= 2 &&
                       varying.back()->key != "crossover";
    if (sweep || ablation) {
        kind = FigureKind::Sweep;
    } else if (plan.aim == Aim::Confirmation || plan.configurations.size() > 6) {
        kind = FigureKind::Boxes;
    }
    kinds_->setTabText(static_cast<int>(FigureKind::Sweep), ablation ? tr("Changes") : tr("Sweep"));
    kinds_->setTabVisible(static_cast<int>(FigureKind::Sweep), sweep || ablation);
    kinds_->setTabVisible(static_cast<int>(FigureKind::Ranks),
                          plan.instances.size() > 1 && plan.configurations.size() > 1);
    along_->setCurrentIndex(
        static_cast<int>(plan.evaluations ? Along::Evaluations : Along::Generations));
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
            .along = static_cast<Along>(along_->currentIndex()),
            .centre = mean_->isChecked() ? Centre::Mean : Centre::Median};
}

void FigureCard::refresh() {
    const FigureChoice chosen = choice();
    strip_->setShown(targetRow_, chosen.kind == FigureKind::Success);
    const bool curves =
        chosen.kind == FigureKind::Success || chosen.kind == FigureKind::Convergence;
    strip_->setShown(mean_, chosen.kind == FigureKind::Convergence);
    strip_->setShown(along_, curves);
    strip_->setShown(instance_, instance_->count() > 2 && chosen.kind != FigureKind::Ranks);
    ResultFigure figure =
        summary_ != nullptr && !summary_->ranking(chosen.instance).empty()
            ? figureOf(*summary_, chosen)
            : ResultFigure{.title = tr("No figure yet"),
                           .content = messagePicture(tr("The figure fills in as runs finish."))};
    if (curves && chosen.along == Along::Evaluations && summary_ != nullptr &&
        !summary_->plan().keepsMilestones) {
        figure.content =
            messagePicture(tr("These results are from a TourLab that did not count evaluations."));
    }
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
