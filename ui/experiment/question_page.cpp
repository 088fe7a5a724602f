#include "ui/experiment/question_page.hpp"

#include "core/experiment/ready_made.hpp"
#include "ui/experiment/past_experiments.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/folders.hpp"
#include "ui/views/icons.hpp"
#include "ui/views/theme.hpp"
#include "ui/views/wording.hpp"

#include <QGridLayout>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>

namespace tourlab::ui {
namespace {

/// A button with two labels that wrap. They are side by side or, if it has an icon, stacked beside
/// the icon.
class TwoLabelButton : public QPushButton {
public:
    TwoLabelButton(QLabel* first, QLabel* second, QString iconName = {})
        : iconName_(std::move(iconName)) {
        const bool stacked = !iconName_.isEmpty();
        auto* words =
            new QBoxLayout(stacked ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight, this);
        const int padding = scaled(stacked ? 14 : 5);
        words->setContentsMargins(scaled(stacked ? 72 : 14), padding, scaled(14), padding);
        words->setSpacing(scaled(stacked ? 3 : 12));
        words->addWidget(first, stacked ? 0 : 1);
        words->addWidget(second);
        if (stacked) {
            words->addStretch();
        }
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        setCursor(Qt::PointingHandCursor);
    }

    [[nodiscard]] QSize sizeHint() const override {
        return {layout()->sizeHint().width(), fontMetrics().height()};
    }
    [[nodiscard]] QSize minimumSizeHint() const override {
        return {layout()->minimumSize().width(), fontMetrics().height()};
    }

protected:
    void paintEvent(QPaintEvent* event) override {
        QPushButton::paintEvent(event);
        QPainter painter(this);
        themedIcon(iconName_, Theme::current().accent)
            .paint(&painter, {scaled(14), scaled(14), scaled(44), scaled(44)});
    }

private:
    QString iconName_;
};

} // namespace

QuestionPage::QuestionPage(QAction* openResults)
    : questions_(new QGridLayout), pastHeading_(makeLabel()), past_(new QVBoxLayout) {
    setObjectName("questions");
    setProperty("role", "card");
    questions_->setSpacing(8);
    questions_->setColumnStretch(0, 1);
    questions_->setColumnStretch(1, 1);
    past_->setSpacing(4);

    auto* column = new QVBoxLayout;
    column->setContentsMargins(20, 14, 20, 14);
    column->addWidget(makeParagraph(tr("What would you like to find out?"), "figure"));
    column->addWidget(makeParagraph(
        tr("One run is an anecdote. An experiment runs many seeds, and says whether a difference "
           "is more than luck. Pick a question, or make your own plan and press Start."),
        "muted"));
    column->addSpacing(6);
    column->addLayout(questions_);
    column->addSpacing(10);
    column->addLayout(makeRow(
        {pastHeading_, nullptr, makeButton(openResults, Qt::ToolButtonTextOnly, "outlined")}));
    column->addLayout(past_);
    column->addStretch(1);
    setLayout(makeRow({makeScroller(column)}));
}

void QuestionPage::refresh(const QString& instance) {
    clearLayout(*questions_);
    int place = 0;
    for (std::size_t index = 0; index < readyMadePlans().size(); ++index) {
        const ReadyMadePlan& plan = readyMadePlans()[index];
        if (plan.question.empty()) {
            continue;
        }
        QString method = coreText(plan.method);
        if (plan.anyInstance) {
            method = tr("%1, on %2").arg(method, instance);
        } else if (!missingInstances(plan.recipe, userTsplibFolder()).empty()) {
            method = tr("%1; needs TSPLIB").arg(method);
        }
        auto* button =
            new TwoLabelButton(makeParagraph(coreText(plan.question), "lead"),
                               makeParagraph(method, "muted"), "plan-" + fromUtf8(plan.key));
        describe(button, qUtf8Printable("ask:" + fromUtf8(plan.key)), coreText(plan.question),
                 tr("Fill the plan in, and start it"));
        connect(button, &QPushButton::clicked, this, [this, index] { emit asked(index); });
        questions_->addWidget(button, place / 2, place % 2);
        ++place;
    }

    constexpr std::size_t mostListed = 8;
    clearLayout(*past_);
    std::vector<PastExperiment> past = pastExperiments();
    past.resize(std::min(past.size(), mostListed));
    for (const PastExperiment& one : past) {
        auto* button =
            new TwoLabelButton(makeParagraph(one.what), makeLabel(whenText(one.when), "muted"));
        describe(button, qUtf8Printable(QString("past%1").arg(past_->count() + 1)), one.what,
                 tr("Show these results"));
        connect(button, &QPushButton::clicked, this,
                [this, folder = one.folder] { emit pastChosen(folder); });
        past_->addWidget(button);
    }
    pastHeading_->setText(past.empty() ? tr("Your experiments will be listed here")
                                       : tr("Earlier experiments"));
    setRole(pastHeading_, past.empty() ? "muted" : "heading");
}

} // namespace tourlab::ui
