#include "ui/stepper/explanation_card.hpp"

#include "core/support/input_error.hpp"
#include "core/support/text.hpp"
#include "ui/stepper/cost_bars.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/wording.hpp"

#include <QBoxLayout>
#include <QLineEdit>
#include <QScrollArea>
#include <QToolButton>

#include <algorithm>

namespace tourlab::ui {
namespace {

constexpr std::size_t mostChips = 9;

} // namespace

ExplanationCard::ExplanationCard(StepSession& session)
    : session_(session), title_(new ElidedLabel("title")), score_(makeLabel({}, "muted")),
      sentence_(makeParagraph({}, "lead")), feedback_(makeParagraph()), bars_(new CostBars),
      prompt_(makeLabel({}, "muted")), chips_(makeRow({}, 4)), field_(new QLineEdit) {
    setProperty("role", "card");
    title_->setObjectName("stepTitle");
    score_->setObjectName("score");
    sentence_->setObjectName("sentence");
    feedback_->setObjectName("feedback");
    describe(field_, "choice", tr("Your choice"), tr("Type numbers and press Enter"));
    field_->setMaximumWidth(160);

    auto* words = new QVBoxLayout;
    words->setContentsMargins({});
    words->addWidget(sentence_);
    words->addWidget(feedback_);
    words->addWidget(bars_);
    words->addStretch(1);
    QBoxLayout* input = makeRow({prompt_});
    input->addLayout(chips_);
    input->addWidget(field_, 4);
    input->addStretch(1);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(14, 9, 12, 9);
    column->addLayout(makeRow({title_, nullptr, score_}));
    column->addWidget(makeScroller(words), 1);
    column->addLayout(input);

    connect(field_, &QLineEdit::returnPressed, this, &ExplanationCard::takeTyped);
    connect(&session_, &StepSession::changed, this, &ExplanationCard::refresh);
    refresh();
}

void ExplanationCard::refresh() {
    const Moment& moment = session_.view().moment;
    const PracticeScore& score = session_.score();
    title_->setText(fromUtf8(moment.step().title));
    sentence_->setText(stepWords(moment));
    bars_->display(*moment.walk);
    bars_->setVisible(moment.step().kind == StepKind::Summary);
    score_->setText(session_.practising() ? tr("Score %1 of %2").arg(score.right).arg(score.asked)
                                          : QString());
    say(score.feedback, score.lastWasRight);

    if (isAncestorOf(window()->focusWidget())) {
        setFocus(); // what has it is about to go
    }
    clearLayout(*chips_);
    field_->hide();
    prompt_->clear();
    if (moment.concealed) {
        offerAnswers();
    } else if (session_.practising()) {
        prompt_->setText(moment.step().kind == StepKind::Summary ? QString()
                                                                 : tr("Press → to go on."));
    } else if (!moment.walk->drawnAt(moment.index).empty()) {
        offerChoices();
    }
    prompt_->setVisible(!prompt_->text().isEmpty());
}

void ExplanationCard::offerAnswers() {
    const Moment& moment = session_.view().moment;
    const std::size_t cities = moment.walk->instance().size();
    prompt_->setText(tr("City"));
    for (City city = 0; cities <= mostChips && city < cities; ++city) {
        addChip(QString::number(cityNumber(city)), city, false);
    }
    if (moment.step().mayStayEmpty) {
        addChip(tr("Empty"), std::nullopt, false);
    }
    if (cities > mostChips) {
        field_->clear();
        field_->show();
        field_->setFocus();
    }
}

void ExplanationCard::offerChoices() {
    const Moment& moment = session_.view().moment;
    const TraceStep& step = moment.step();
    if (step.kind == StepKind::Tie) {
        prompt_->setText(tr("Give the tie to"));
        for (const Offer& offer : step.offers) {
            if (offer.objection.empty()) {
                addChip(QString::number(cityNumber(offer.city)), offer.city,
                        offer.city == step.placed);
            }
        }
        return;
    }
    if (step.draws == ChoiceKind::NextCity) {
        prompt_->setText(tr("Choose the city"));
    } else if (step.draws == ChoiceKind::Cycle) {
        prompt_->setText(tr("Choose the AB-cycle"));
    } else {
        prompt_->setText(step.draws == ChoiceKind::Cut ? tr("Cut after positions")
                                                       : tr("Order of segments"));
    }
    QStringList numbers;
    for (const std::uint32_t number : moment.walk->drawnAt(moment.index)) {
        numbers << QString::number(number);
    }
    field_->setText(numbers.join(", "));
    field_->show();
}

void ExplanationCard::addChip(const QString& text, std::optional<City> city, bool chosen) {
    auto* chip = new QToolButton;
    chip->setText(text);
    chip->setCheckable(chosen);
    chip->setChecked(chosen);
    chip->setProperty("role", "outlined");
    describe(chip, qPrintable("chip" + (city ? text : "Empty")), text,
             city ? tr("Choose city %1").arg(text) : tr("The position stays empty"));
    if (session_.view().moment.concealed) {
        chip->setShortcut(city ? QKeySequence(text) : QKeySequence(Qt::Key_0));
    }
    chips_->addWidget(chip);
    chip->show(); // at once, so that its key works before the next frame
    connect(chip, &QToolButton::clicked, this, [this, city] {
        take(city ? std::vector{cityNumber(*city)} : std::vector<std::uint32_t>());
    });
}

void ExplanationCard::takeTyped() {
    std::vector<std::uint32_t> numbers;
    const std::string text = field_->text().toStdString();
    for (const std::string_view word : splitWords(text, " ,;")) {
        const auto number = parseWhole(word);
        if (!number || *number < 1 || *number > maxCities) {
            say(tr("%1 is not a number from 1 up.").arg(fromUtf8(quote(word))), false);
            return;
        }
        numbers.push_back(static_cast<std::uint32_t>(*number));
    }
    if (!numbers.empty()) {
        take(numbers);
    }
}

void ExplanationCard::take(const std::vector<std::uint32_t>& numbers) {
    if (session_.view().moment.concealed) {
        session_.guess(numbers.empty() ? std::nullopt : std::optional(numbers.front() - 1));
        return;
    }
    try {
        session_.choose(numbers);
    } catch (const InputError& error) {
        say(asSentence(error.what()), false);
    }
}

void ExplanationCard::say(const QString& text, bool good) {
    feedback_->setText(text);
    feedback_->setVisible(!text.isEmpty());
    setRole(feedback_, good ? "good" : "bad");
}

RuleCard::RuleCard(const StepSession& session)
    : session_(session), title_(new ElidedLabel("heading")), column_(new QVBoxLayout) {
    setProperty("role", "card");
    column_->setContentsMargins({});
    column_->setSpacing(3);
    column_->addStretch(1);
    auto* outer = new QVBoxLayout(this);
    outer->setContentsMargins(10, 11, 10, 6);
    outer->addWidget(title_);
    outer->addWidget(makeScroller(column_), 1);
    connect(&session_, &StepSession::changed, this, &RuleCard::refresh);
    refresh();
}

void RuleCard::refresh() {
    const Moment& moment = session_.view().moment;
    const std::vector<std::string_view>& rule = moment.walk->trace().rule;
    title_->setText(tr("The rule of %1").arg(fromUtf8(moment.walk->info().name)));
    while (lines_.size() < rule.size()) {
        QLabel* line = lines_.emplace_back(makeParagraph({}, "rule"));
        line->setObjectName(QString("rule%1").arg(lines_.size()));
        column_->insertWidget(column_->count() - 1, line);
    }
    for (std::size_t index = 0; index < lines_.size(); ++index) {
        lines_[index]->setVisible(index < rule.size());
        if (index < rule.size()) {
            const bool lit =
                !moment.concealed && std::ranges::count(moment.step().ruleLines, index) > 0;
            lines_[index]->setText(QString("%1.  %2").arg(index + 1).arg(coreText(rule[index])));
            setRole(lines_[index], lit ? "litRule" : "rule");
            if (lit) {
                findChild<QScrollArea*>()->ensureWidgetVisible(lines_[index], 0, 0);
            }
        }
    }
}

} // namespace tourlab::ui
