#include "ui/experiment/question_page.hpp"

#include "core/experiment/ready_made.hpp"
#include "ui/experiment/past_experiments.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/folders.hpp"
#include "ui/views/theme.hpp"
#include "ui/views/wording.hpp"

#include <QGridLayout>
#include <QPushButton>

namespace tourlab::ui {
namespace {

/// A button whose words wrap.
class WordyButton : public QPushButton {
public:
    WordyButton(QBoxLayout::Direction direction, QLabel* first, QLabel* second) {
        auto* words = new QBoxLayout(direction, this);
        const bool stacked = direction == QBoxLayout::TopToBottom;
        const int air = scaled(stacked ? 11 : 5);
        words->setContentsMargins(scaled(14), air, scaled(14), air);
        words->setSpacing(scaled(stacked ? 3 : 12));
        words->addWidget(first, stacked ? 0 : 1);
        words->addWidget(second);
        if (stacked) {
            words->addStretch();
        }
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        setCursor(Qt::PointingHandCursor);
    }

    [[nodiscard]] QSize sizeHint() const override { return layout()->sizeHint(); }
    [[nodiscard]] QSize minimumSizeHint() const override { return layout()->minimumSize(); }
};

} // namespace

QuestionPage::QuestionPage()
    : questions_(new QGridLayout), pastHeading_(makeLabel(tr("Earlier experiments"), "heading")),
      past_(new QVBoxLayout) {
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
    column->addWidget(pastHeading_);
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
        } else if (!missingInstances(plan.recipe, tsplibFolder()).empty()) {
            method = tr("%1; needs TSPLIB").arg(method);
        }
        auto* button =
            new WordyButton(QBoxLayout::TopToBottom, makeParagraph(coreText(plan.question), "lead"),
                            makeParagraph(method, "muted"));
        describe(button, qPrintable("ask:" + fromUtf8(plan.key)), coreText(plan.question),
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
        auto* button = new WordyButton(QBoxLayout::LeftToRight, makeParagraph(one.what),
                                       makeLabel(whenText(one.when), "muted"));
        describe(button, qPrintable(QString("past%1").arg(past_->count() + 1)), one.what,
                 tr("Show these results"));
        connect(button, &QPushButton::clicked, this,
                [this, folder = one.folder] { emit pastChosen(folder); });
        past_->addWidget(button);
    }
    pastHeading_->setVisible(!past.empty());
}

} // namespace tourlab::ui
