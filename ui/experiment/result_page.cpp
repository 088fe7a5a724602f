#include "ui/experiment/result_page.hpp"

#include "ui/experiment/figure_card.hpp"
#include "ui/experiment/past_experiments.hpp"
#include "ui/experiment/result_tables.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/enlarge.hpp"
#include "ui/views/panes.hpp"
#include "ui/views/text_fit.hpp"
#include "ui/views/tool_strip.hpp"
#include "ui/views/wording.hpp"

#include <QBoxLayout>
#include <QFrame>
#include <QSplitter>
#include <QTabBar>
#include <QToolButton>
#include <QtMath>

#include <iterator>

namespace tourlab::ui {

ResultPage::ResultPage(QAction* replay, const QList<QAction*>& followUps)
    : answer_(makeFrame("card")), headline_(makeParagraph({}, "answer")), details_(makeParagraph()),
      scope_(makeParagraph({}, "small")), strip_(new ToolStrip),
      views_(makeTabs("resultViews", tr("What to show"), {tr("Tables"), tr("Figures")})),
      tables_(new ResultTables(makeButton(replay, Qt::ToolButtonTextOnly, "outlined"))),
      figures_(new FigureCard),
      panes_(makeSplitter("tablesAndFigures", tr("Border between the tables and the figure"),
                          Qt::Vertical, {{tables_, 1}, {figures_, 1}})) {
    headline_->setObjectName("verdict");
    details_->setObjectName("sureness");
    scope_->setObjectName("resultScope");
    auto* words = new QVBoxLayout;
    words->setContentsMargins({});
    words->setSpacing(2);
    words->addWidget(headline_);
    words->addWidget(details_);
    words->addWidget(scope_);
    words->addStretch();
    words_ = makeScroller(words);

    strip_->add(views_);
    strip_->addStretch();
    for (int priority = 50; QAction * action : followUps) {
        strip_->add(action, Qt::ToolButtonTextOnly, priority++, "outlined");
    }
    auto* card = new QVBoxLayout(answer_);
    card->setContentsMargins(12, 8, 10, 6);
    card->setSpacing(3);
    card->addWidget(words_);
    card->addWidget(strip_);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(8);
    column->addWidget(answer_);
    column->addWidget(panes_, 1);

    connect(views_, &QTabBar::currentChanged, this, &ResultPage::arrange);
    whenRoomChanges(this, [this] { arrange(); });
}

void ResultPage::showPlan(const Plan& plan) {
    // An ablation opens on a row for each change.
    rows_ = plan.configurations.size() / (plan.aim == Aim::Ablation ? 2 : 1);
    tables_->showFirstTable();
    figures_->showPlan(plan);
}

void ResultPage::display(const Summary* summary) {
    const Report report = summary != nullptr ? reportOn(*summary) : Report{};
    QStringList sentences;
    std::ranges::transform(report.verdicts, std::back_inserter(sentences), fromUtf8);
    if (!report.missingRoads.empty()) {
        sentences << fromUtf8(report.missingRoads);
    }
    const bool unfinished =
        summary != nullptr && !report.missing.empty() && !summary->ranking().empty();
    headline_->setText(unfinished ? tr("So far: %1").arg(sentences.value(0)) : sentences.value(0));
    details_->setText(sentences.mid(1).join(' '));
    details_->setVisible(sentences.size() > 1);
    if (summary != nullptr) {
        scope_->setText(whatItRan(summary->plan(), summary->findings().results.size()));
    }
    tables_->display(summary, report);
    figures_->display(summary);
    arrange();
}

void ResultPage::arrange() {
    if (hasEnlarged(this)) {
        return;
    }
    // The table's rows have priority, so in a short window the answer scrolls.
    const double line = lineHeight();
    const int wordsWidth = width() - scaled(30);
    const int wanted = scope_->heightForWidth(wordsWidth) + 2 +
                       headline_->heightForWidth(wordsWidth) +
                       (details_->text().isEmpty() ? 0 : details_->heightForWidth(wordsWidth) + 2);
    words_->setFixedHeight(std::min(wanted, std::max(height() / 4, qCeil(2.5 * line))) + 1);

    const double room = height() - (8 * line);
    const double rows = (8 + (1.5 * static_cast<double>(rows_))) * line;
    const bool stacked = room - rows >= 17 * line;
    const bool both = stacked || width() >= 88 * line;
    panes_->setOrientation(stacked ? Qt::Vertical : Qt::Horizontal);
    const int share = stacked ? std::max(qRound(100 * rows / room), 38) : 54;
    setShares(*panes_, {share, 100 - share});
    strip_->setShown(views_, !both);
    const bool figureChosen = views_->currentIndex() == 1;
    (figureChosen ? static_cast<QWidget*>(figures_) : tables_)->show();
    (figureChosen ? static_cast<QWidget*>(tables_) : figures_)->setVisible(both);
}

} // namespace tourlab::ui
