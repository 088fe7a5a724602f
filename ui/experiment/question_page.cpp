#include "ui/experiment/question_page.hpp"

#include "core/experiment/ready_made.hpp"
#include "core/library/user_folders.hpp"
#include "ui/document/wording.hpp"
#include "ui/experiment/past_experiments.hpp"
#include "ui/widgets/card_button.hpp"
#include "ui/widgets/controls.hpp"

#include <QBoxLayout>
#include <QGridLayout>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>

namespace tourlab::ui {

QuestionPage::QuestionPage(QAction* openResults)
    : questions_(new QGridLayout),
      pastHeading_(makeBox(makeRow({makeLabel(tr("Earlier experiments"), "heading"), nullptr,
                                    makeTextButton(openResults)}))),
      past_(new QVBoxLayout) {
    setObjectName("questions");
    setProperty("role", "card");
    questions_->setSpacing(8);
    questions_->setColumnStretch(0, 1);
    questions_->setColumnStretch(1, 1);
    past_->setSpacing(4);

    auto* column = new QVBoxLayout;
    column->setContentsMargins(16, 10, 16, 10);
    column->addWidget(makeParagraph(tr("What would you like to find out?"), "figure"));
    column->addWidget(makeParagraph(tr("An experiment repeats each run from many random starts "
                                       "(seeds), and says whether a difference is more than luck."),
                                    "muted"));
    column->addSpacing(6);
    column->addLayout(questions_, 1);
    column->addWidget(pastHeading_);
    column->addLayout(past_);
    setLayout(makeRow({makeScroller(column)}));
}

void QuestionPage::refresh(const QString& instance) {
    setFocusProxy(nullptr);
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
        auto* button = new CardButton("ask:" + fromUtf8(plan.key), coreText(plan.question), method,
                                      "plan-" + fromUtf8(plan.key));
        if (place == 0) {
            setFocusProxy(button);
        }
        connect(button, &QPushButton::clicked, this, [this, index] { emit asked(index); });
        questions_->addWidget(button, place / 2, place % 2);
        questions_->setRowStretch(place / 2, 1);
        button->show();
        ++place;
    }

    constexpr std::size_t mostListed = 3;
    clearLayout(*past_);
    for (const PastExperiment& one : pastExperiments(mostListed)) {
        auto* button = new CardButton(QString("past%1").arg(past_->count() + 1), whenText(one.when),
                                      one.what, "open");
        connect(button, &QPushButton::clicked, this,
                [this, folder = one.folder] { emit pastChosen(folder); });
        past_->addWidget(button);
    }
    pastHeading_->setVisible(past_->count() > 0);
}

} // namespace tourlab::ui
