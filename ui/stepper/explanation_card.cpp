#include "ui/stepper/explanation_card.hpp"

#include "core/support/input_error.hpp"
#include "core/support/text.hpp"
#include "ui/stepper/cost_bars.hpp"
#include "ui/stepper/step_menus.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/flow_layout.hpp"
#include "ui/views/text_fit.hpp"
#include "ui/views/theme.hpp"
#include "ui/views/tool_strip.hpp"
#include "ui/views/wording.hpp"

#include <QBoxLayout>
#include <QLineEdit>
#include <QScrollArea>
#include <QScrollBar>
#include <QToolButton>

#include <algorithm>
#include <cmath>
#include <ranges>

namespace tourlab::ui {
namespace {

/// With more cities than this, an answer is typed instead of clicked.
constexpr std::size_t mostChips = 9;

/// The largest scale of text for a card of this size. It is the same for every step, so the text
/// changes size only at a step whose explanation would not fit.
double textScaleFor(const QWidget& card) {
    return std::clamp(std::sqrt(card.width() * card.height() / 175.0) / lineHeight(), 1.05, 2.4);
}

} // namespace

ExplanationCard::ExplanationCard(StepSession& session)
    : session_(session), title_(new ElidedLabel("title")), score_(makeLabel({}, "muted")),
      sentence_(makeParagraph({}, "lead")), feedback_(makeParagraph()), bars_(new CostBars),
      prompt_(makeLabel({}, "muted")), input_(new FlowLayout), field_(new QLineEdit) {
    setProperty("role", "card");
    title_->setObjectName("stepTitle");
    score_->setObjectName("score");
    sentence_->setObjectName("sentence");
    feedback_->setObjectName("feedback");
    describe(field_, "choice", tr("Your choice"), tr("Type numbers and press Enter"));

    auto* words = new QVBoxLayout;
    words->setContentsMargins({});
    words->setSpacing(4);
    words->addWidget(sentence_);
    words->addWidget(feedback_);
    words->addWidget(bars_, 1);
    words->addStretch(0);
    input_->addWidget(prompt_);
    input_->addWidget(field_);
    QWidget* scroller = makeScroller(words);
    scroller->setMinimumHeight(30);
    scroller->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 7, 10, 7);
    column->setSpacing(4);
    column->addLayout(makeRow({title_, nullptr, score_}));
    column->addWidget(scroller, 1);
    column->addLayout(input_);

    whenRoomChanges(this, [this] { fitWords(); });
    connect(field_, &QLineEdit::returnPressed, this, &ExplanationCard::submitTyped);
    connect(&session_, &StepSession::changed, this, &ExplanationCard::refresh);
    refresh();
}

void ExplanationCard::refresh() {
    const Moment& moment = session_.view().moment;
    const PracticeScore& score = session_.score();
    title_->setText(fromUtf8(moment.step().title));
    sentence_->setText(stepWords(moment));
    bars_->display(*moment.walk);
    bars_->setVisible(moment.step().kind == StepKind::Summary && moment.walk->hasCosts() &&
                      !moment.walk->trace().fault);
    score_->setText(session_.practising() ? tr("Score %1 of %2").arg(score.right).arg(score.asked)
                                          : QString());

    if (isAncestorOf(window()->focusWidget())) {
        setFocus(); // the control that has the focus is about to be removed or hidden
    }
    for (QWidget* chip : std::exchange(chips_, {})) {
        input_->removeWidget(chip);
        chip->hide();
        chip->deleteLater(); // later, since a click on it may have led here
    }
    field_->hide();
    prompt_->clear();
    if (moment.concealed) {
        offerAnswers();
    } else if (session_.practising()) {
        prompt_->setText(moment.step().kind == StepKind::Summary ? QString()
                                                                 : tr("Press → to go on."));
    } else if (moment.step().drawn || moment.step().draws == ChoiceKind::NextCity) {
        offerChoices();
    }
    prompt_->setVisible(!prompt_->text().isEmpty());
    showFeedback(score.feedback, score.lastWasRight);
}

void ExplanationCard::fitWords() {
    const double most = textScaleFor(*this);
    const double titleScale = std::min(1.12 * most, 2.0);
    const QRect room = contentsRect().marginsRemoved(layout()->contentsMargins());
    const int spacing = layout()->spacing();
    const int height = room.height() - QFontMetrics(fontAt(titleScale)).height() -
                       input_->heightForWidth(room.width()) - (2 * spacing) - 2;
    const auto barsScale = [](double scale) { return std::max(0.8 * scale, 0.85); };
    const double scale = largestScale(0.9, most, [&](double tried) {
        int needed = wrappedHeight(sentence_->text(), fontAt(tried), room.width() - 2);
        if (!feedback_->isHidden()) {
            needed += spacing + wrappedHeight(feedback_->text(), fontAt(tried, QFont::DemiBold),
                                              room.width() - 2);
        }
        if (!bars_->isHidden()) {
            needed += spacing + (4 * QFontMetrics(fontAt(barsScale(tried))).height());
        }
        return needed <= height;
    });
    setTextScale(*title_, titleScale);
    setTextScale(*sentence_, scale);
    setTextScale(*feedback_, scale);
    setTextScale(*bars_, barsScale(scale));
}

void ExplanationCard::offerAnswers() {
    const Moment& moment = session_.view().moment;
    const std::size_t cities = moment.walk->instance().size();
    prompt_->setText(tr("City"));
    for (City city = 0; cities <= mostChips && city < cities; ++city) {
        addChip(fromUtf8(moment.walk->labels()(city)), city, false);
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
    if (step.kind != StepKind::AnyCity && !step.offers.empty()) {
        prompt_->setText(tr("Give the tie to"));
        for (const Offer& offer : step.offers) {
            if (offer.objection.empty()) {
                addChip(fromUtf8(moment.walk->labels()(offer.city)), offer.city,
                        offer.city == step.placed);
            }
        }
        return;
    }
    prompt_->setText(step.drawn ? coreText(step.drawn->prompt) : tr("Choose the city"));
    field_->setText(step.drawn ? numbersText(step.drawn->values)
                               : fromUtf8(moment.walk->labels()(step.placed.value_or(0))));
    field_->show();
}

void ExplanationCard::addChip(const QString& text, std::optional<City> city, bool chosen) {
    auto* chip = new QToolButton;
    chip->setText(text);
    chip->setCheckable(chosen);
    chip->setChecked(chosen);
    chip->setProperty("role", "chip");
    describe(chip, qUtf8Printable("chip" + (city ? text : "Empty")), text,
             city ? tr("Choose city %1").arg(text) : tr("The position stays empty"));
    if (session_.view().moment.concealed) {
        // A city named by a letter gets no shortcut, since commands use letters. The shortcut for
        // "Empty" is 0, or minus if there is a city 0.
        const CityLabels& labels = session_.view().walk().labels();
        const QKeySequence empty(labels.firstNumber() == 0 ? Qt::Key_Minus : Qt::Key_0);
        const QKeySequence cityKey = labels.letters().empty() ? QKeySequence(text) : QKeySequence();
        chip->setShortcut(city ? cityKey : empty);
    }
    chips_.push_back(chip);
    input_->addWidget(chip);
    chip->show(); // at once, so that its key works before the next frame
    connect(chip, &QToolButton::clicked, this, [this, city] {
        submit(city ? std::vector{cityNumber(*city)} : std::vector<std::uint32_t>());
    });
}

void ExplanationCard::submitTyped() {
    const Moment& moment = session_.view().moment;
    const std::string text = field_->text().trimmed().toStdString();
    if (text.empty()) {
        return;
    }
    if (moment.step().drawn) {
        try {
            submit(readNumbers(text));
        } catch (const InputError& error) {
            showFeedback(asSentence(error.what()), false);
        }
        return;
    }
    const std::size_t cities = moment.walk->instance().size();
    if (const auto city = moment.walk->labels().cityCalled(text, cities)) {
        submit({cityNumber(*city)});
    } else {
        showFeedback(tr("%1 is not a city: the cities are %2.")
                         .arg(fromUtf8(quote(text)), fromUtf8(moment.walk->labels().range(cities))),
                     false);
    }
}

void ExplanationCard::submit(const std::vector<std::uint32_t>& numbers) {
    if (session_.view().moment.concealed) {
        session_.guess(numbers.empty() ? std::nullopt : std::optional(numbers.front() - 1));
        return;
    }
    try {
        session_.choose(numbers);
    } catch (const InputError& error) {
        showFeedback(asSentence(error.what()), false);
    }
}

void ExplanationCard::showFeedback(const QString& text, bool good) {
    feedback_->setText(text);
    feedback_->setVisible(!text.isEmpty());
    setRole(feedback_, good ? "good" : "bad");
    fitWords();
}

RuleCard::RuleCard(StepSession& session)
    : session_(session), heading_(new ToolStrip), title_(new ElidedLabel("heading")),
      column_(new QVBoxLayout), scroller_(static_cast<QScrollArea*>(makeScroller(column_))) {
    setProperty("role", "card");
    column_->setContentsMargins({});
    column_->setSpacing(2);
    column_->addStretch(1);
    auto* outer = new QVBoxLayout(this);
    outer->setContentsMargins(10, 5, 6, 6);
    outer->setSpacing(3);
    heading_->add(title_);
    heading_->addStretch();
    heading_->add(makeVariantAction(session, this), Qt::ToolButtonTextBesideIcon,
                  ToolStrip::essential, "quiet");
    outer->addWidget(heading_);
    outer->addWidget(scroller_, 1);
    scroller_->setMinimumHeight(30);
    scroller_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    whenRoomChanges(this, [this] { fitWords(); });
    connect(&session_, &StepSession::changed, this, &RuleCard::refresh);
    refresh();
}

void RuleCard::refresh() {
    const Moment& moment = session_.view().moment;
    const std::vector<std::string> rule = moment.walk->rule();
    title_->setText(tr("The rule of %1").arg(fromUtf8(moment.walk->info().name)));
    while (lines_.size() < rule.size()) {
        QLabel* line = lines_.emplace_back(makeParagraph({}, "rule"));
        line->setObjectName(QString("rule%1").arg(lines_.size()));
        column_->insertWidget(column_->count() - 1, line);
    }
    for (std::size_t index = 0; index < lines_.size(); ++index) {
        lines_[index]->setVisible(index < rule.size());
        if (index < rule.size()) {
            const bool applies =
                !moment.concealed && std::ranges::count(moment.step().ruleLines, index) > 0;
            lines_[index]->setText(QString("%1.  %2").arg(index + 1).arg(coreText(rule[index])));
            setRole(lines_[index], applies ? "litRule" : "rule");
        }
    }
    fitWords();
}

void RuleCard::fitWords() {
    const double most = std::max(0.9 * textScaleFor(*this), 1.0);
    const double titleScale = std::min(most, 1.7);
    const QRect room = contentsRect().marginsRemoved(layout()->contentsMargins());
    const int height =
        room.height() -
        std::max(QFontMetrics(fontAt(titleScale)).height(), heading_->sizeHint().height()) -
        layout()->spacing() - 2;
    const double scale = largestScale(0.85, most, [&](double tried) {
        const QFont font = fontAt(tried);
        // A label with a border indents its text by half an x.
        // Leave room for a scroll bar too: once shown, it would narrow the lines, which could then
        // be too tall for it ever to go away.
        const int indent = QFontMetrics(font).horizontalAdvance('x') +
                           scroller_->verticalScrollBar()->sizeHint().width();
        int needed = 0;
        for (const QLabel* line : lines_) {
            if (!line->isHidden()) {
                line->ensurePolished();
                const QMargins frame = line->contentsMargins();
                needed += wrappedHeight(line->text(), font,
                                        room.width() - frame.left() - frame.right() - indent) +
                          frame.top() + frame.bottom() + column_->spacing();
            }
        }
        return needed <= height;
    });
    setTextScale(*title_, titleScale);
    setTextScale(*scroller_->widget(), scale);
    // Queued, so that the lines have their new heights by then.
    QMetaObject::invokeMethod(this, &RuleCard::scrollToHighlightedLines, Qt::QueuedConnection);
}

void RuleCard::scrollToHighlightedLines() {
    for (QLabel* line : std::views::reverse(lines_)) {
        if (!line->isHidden() && line->property("role") == "litRule") {
            scroller_->ensureWidgetVisible(line, 0, 0);
        }
    }
}

} // namespace tourlab::ui
