#include "ui/experiment/result_page.hpp"

#include "core/experiment/follow_up.hpp"
#include "ui/document/wording.hpp"
#include "ui/experiment/result_tables.hpp"
#include "ui/widgets/access.hpp"
#include "ui/widgets/panes.hpp"

#include <QBoxLayout>

namespace tourlab::ui {

ResultPage::ResultPage(Document& document, QAction* replay, const QList<QAction*>& followUps)
    : details_(makeToggle(
          this, {"details", tr("&Details"), tr("The tables, with every figure and test")})),
      headline_(new FittedLabel(
          "verdict", {.least = 0.9, .most = 1.5, .weight = QFont::DemiBold, .lines = 2.8})),
      sureness_(new FittedLabel("sureness",
                                {.least = 0.75, .most = 1.1, .ink = &Theme::muted, .lines = 2.5})),
      kinds_(
          makeTabs("figureKinds", tr("Figure"),
                   {tr("Every run"), tr("Convergence"), tr("Success"), tr("Sweep"), tr("Ranks")})),
      target_(new QDoubleSpinBox),
      instance_(
          makeComboBox("figureInstance", tr("Instance"), tr("The instance that the figure shows"))),
      figure_(new ChartCard(
          document, "resultFigure", {},
          [this] { return summary_ != nullptr ? captionOf(*summary_, figureTitle_) : Figure{}; })),
      tables_(new ResultTables(document, makeTextButton(replay))) {
    describe(target_, "successTarget", tr("Target"),
             tr("The excess at or below which a run counts as a success"));
    target_->setRange(0, 1000);
    target_->setDecimals(1);
    target_->setPrefix(tr("within "));
    target_->setSuffix(tr(" %"));
    target_->setValue(choice_.target);
    instance_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    instance_->setMinimumContentsLength(10);
    figure_->heading().insertWidget(0, kinds_);
    figure_->addTool(target_);
    figure_->addTool(instance_);
    figure_->saveAction()->setText(tr("This &figure…"));
    figure_->menuButton()->defaultAction()->setText(tr("Menu of the figure"));
    setTopic(sureness_, "p");
    sureness_->setToolTip(tr("p is the chance that luck alone would give so large a gap"));

    QBoxLayout* buttons = makeRow({makeTextButton(details_), nullptr}, 4);
    for (QAction* action : followUps) {
        buttons->addWidget(makeTextButton(action));
    }
    setLayout(makeColumn(
        {makeCard(makeColumn({headline_, sureness_, makeBox(buttons)}, 0)), figure_, tables_}, 8));
    tables_->hide();

    connect(details_, &QAction::toggled, this, [this](bool shown) {
        restoreEnlarged(window());
        figure_->setVisible(!shown);
        tables_->setVisible(shown);
        showNote();
    });
    connect(kinds_, &QTabBar::currentChanged, this, &ResultPage::showFigure);
    connect(target_, &QDoubleSpinBox::valueChanged, this, &ResultPage::showFigure);
    connect(instance_, &QComboBox::activated, this, &ResultPage::showFigure);
    connect(figure_, &FigureCard::menuOpening, this, &ResultPage::fillFigureMenu);
}

void ResultPage::fillFigureMenu(QMenu& menu) {
    if (choice_.kind == FigureKind::Convergence || choice_.kind == FigureKind::Success) {
        addAlongChoices(menu, choice_.along, [this](Along along) {
            choice_.along = along;
            showFigure();
        });
        menu.addSeparator();
    }
    if (choice_.kind == FigureKind::Convergence) {
        addSwitch(menu, "figureMean", tr("The &mean of the runs, and not their median"),
                  choice_.centre == Centre::Mean, [this](bool on) {
                      choice_.centre = on ? Centre::Mean : Centre::Median;
                      showFigure();
                  });
    }
    figure_->addAxisOptions(menu);
}

void ResultPage::showPlan(const Plan& plan) {
    summary_ = nullptr;
    details_->setChecked(false);
    tables_->showFirstTable();
    instance_->clear();
    instance_->addItem(tr("All instances"));
    for (const PlannedInstance& instance : plan.instances) {
        instance_->addItem(fromUtf8(instance.name));
    }
    instance_->setCurrentIndex(plan.instances.size() == 1 ? 1 : 0);

    const std::optional<SweepGrid> grid =
        plan.aim == Aim::Comparison ? SweepGrid::of(plan) : std::nullopt;
    const bool ablation = plan.aim == Aim::Ablation;
    const bool sweep = ablation || (grid && grid->factors.back().setting->key != "crossover");
    FigureKind kind = plan.instances.size() == 1 ? FigureKind::Convergence : FigureKind::Boxes;
    // The choices of one setting are best seen side by side, with their spread.
    const bool choices =
        grid && grid->factors.size() == 1 &&
        std::holds_alternative<SettingOptions>(grid->factors.front().setting->domain);
    if (sweep && !choices) {
        kind = FigureKind::Sweep;
    } else if (sweep || plan.aim == Aim::Confirmation || plan.configurations.size() > 6) {
        kind = FigureKind::Boxes;
    }
    choice_.along = plan.evaluations ? Along::Evaluations : Along::Generations;
    kinds_->setTabText(static_cast<int>(FigureKind::Sweep), ablation ? tr("Changes") : tr("Sweep"));
    kinds_->setTabVisible(static_cast<int>(FigureKind::Sweep), sweep);
    kinds_->setTabVisible(static_cast<int>(FigureKind::Ranks),
                          plan.instances.size() > 1 && plan.configurations.size() > 1);
    kinds_->setCurrentIndex(static_cast<int>(kind));
}

void ResultPage::display(const Summary* summary) {
    summary_ = summary;
    const Report report = summary != nullptr ? reportOn(*summary) : Report{};
    QStringList sentences;
    std::ranges::transform(report.verdicts, std::back_inserter(sentences), fromUtf8);
    shareNote_.clear();
    // A sweep's finding is which setting matters.
    if (summary != nullptr && !report.importance.empty()) {
        sentences.move(sentences.indexOf(fromUtf8(report.importance)), 0);
        shareNote_ = tr("The lines on the bars are the “give or take”: where two do not overlap, "
                        "the order is more than luck. The outlined square did best.");
        if (workRatioOf(summary->plan()) >= unequalWorkRatio) {
            shareNote_ += ' ' + tr("The work is unequal: some settings try more tours.");
        }
    }
    if (!report.missingRoads.empty()) {
        sentences << fromUtf8(report.missingRoads);
        shareNote_.clear();
    }
    const bool unfinished =
        summary != nullptr && !report.missing.empty() && !summary->ranking().empty();
    headline_->setText(unfinished ? tr("So far: %1").arg(sentences.value(0)) : sentences.value(0));
    fullNote_ = sentences.mid(1).join(' ');
    if (report.missing.empty()) {
        announce(*headline_, headline_->text());
    }
    tables_->display(summary, report);
    showFigure();
}

/// A sweep's figure is about its settings, so the words about its leader wait with the tables.
void ResultPage::showNote() {
    const bool sweep = choice_.kind == FigureKind::Sweep && !details_->isChecked();
    sureness_->setText(sweep && !shareNote_.isEmpty() ? shareNote_ : fullNote_);
}

void ResultPage::showFigure() {
    choice_.kind = static_cast<FigureKind>(kinds_->currentIndex());
    choice_.instance = instance_->currentIndex() > 0
                           ? std::optional(static_cast<std::size_t>(instance_->currentIndex() - 1))
                           : std::nullopt;
    choice_.target = target_->value();
    showNote();
    target_->setVisible(choice_.kind == FigureKind::Success);
    instance_->setVisible(instance_->count() > 2 && choice_.kind != FigureKind::Ranks);
    ResultFigure figure =
        summary_ != nullptr && !summary_->ranking(choice_.instance).empty()
            ? figureOf(*summary_, choice_)
            : ResultFigure{.title = {},
                           .content = messagePicture(tr("The figure fills in as runs finish."))};
    const bool curves =
        choice_.kind == FigureKind::Success || choice_.kind == FigureKind::Convergence;
    if (curves && choice_.along == Along::Evaluations && summary_ != nullptr &&
        !summary_->plan().keepsMilestones) {
        figure.content =
            messagePicture(tr("These results are from a TourLab that did not count evaluations."));
    }
    figureTitle_ = figure.title;
    figure_->setAccessibleName(figure.title.isEmpty() ? tr("No figure yet") : figure.title);
    figure_->display(std::move(figure.content));
}

} // namespace tourlab::ui
