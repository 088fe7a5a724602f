#include "ui/steps/explanation_card.hpp"

#include "core/support/input_error.hpp"
#include "core/support/text.hpp"
#include "ui/document/wording.hpp"
#include "ui/paint/theme.hpp"
#include "ui/steps/step_figure.hpp"
#include "ui/steps/step_menus.hpp"
#include "ui/widgets/access.hpp"
#include "ui/widgets/controls.hpp"

#include <QBoxLayout>
#include <QLineEdit>
#include <QToolButton>

#include <algorithm>
#include <cmath>

namespace tourlab::ui {
namespace {

/// With more cities than this, an answer is typed instead of clicked.
constexpr std::size_t mostChips = 9;

} // namespace

ExplanationCard::ExplanationCard(StepSession& session)
    : session_(session),
      title_(new FittedLabel(
          "stepTitle",
          {.most = 1.4, .weight = QFont::DemiBold, .ink = &Theme::muted, .lines = 1.8})),
      score_(makeLabel({}, "muted")),
      sentence_(
          new FittedLabel("sentence", {.least = 0.75, .most = 2.1, .alignment = Qt::AlignTop})),
      feedback_(
          new FittedLabel("feedback", {.least = 0.75, .most = 1.6, .alignment = Qt::AlignTop})),
      bars_(new PictureView), prompt_(makeLabel({}, "heading")), input_(makeRow({prompt_}, 1)),
      field_(new QLineEdit) {
    setProperty("role", "card");

    score_->setObjectName("score");
    sentence_->setFocusPolicy(Qt::StrongFocus);
    setFocusProxy(sentence_);
    describe(bars_, "costBars", tr("Costs of the parents, the child and the optimum"), {});
    describe(field_, "choice", tr("Your choice"), tr("Type numbers and press Enter"));

    prompt_->setContentsMargins(0, 0, 5, 0);
    input_->addWidget(field_, 1);
    input_->addStretch();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 4, 10, 6);
    column->setSpacing(3);
    column->addLayout(makeRow({title_, score_}));
    column->addWidget(sentence_, 3);
    column->addWidget(feedback_);
    column->addWidget(bars_, 3);
    column->addLayout(input_);
    connect(field_, &QLineEdit::returnPressed, this, &ExplanationCard::submitTyped);
    connect(&session_, &StepSession::changed, this, &ExplanationCard::refresh);
    refresh();
}

void ExplanationCard::resizeEvent(QResizeEvent* /*event*/) {
    showBars();
}

void ExplanationCard::showBars() {
    const Moment& moment = session_.view().moment;
    bars_->setVisible(moment.step().kind == StepKind::Summary && moment.walk->hasCosts() &&
                      !moment.walk->trace().fault && height() > 12 * fontMetrics().height());
}

void ExplanationCard::refresh() {
    const Moment& moment = session_.view().moment;
    const PracticeScore& score = session_.score();
    title_->setText(fromUtf8(moment.step().title));
    const QString words = stepWords(moment);
    if (words != sentence_->text()) {
        sentence_->setText(words);
        announce(*sentence_, words);
    }
    bars_->display(costBars(*moment.walk));
    showBars();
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
    chip->setMinimumWidth(1); // so that a narrow card still has them all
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
    input_->insertWidget(input_->count() - 2, chip);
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
    feedback_->setEmphasis(good ? QFont::DemiBold : QFont::Normal,
                           good ? &Theme::good : &Theme::bad);
    static_cast<QBoxLayout*>(layout())->setStretchFactor(feedback_, good ? 2 : 5);
    if (!text.isEmpty()) {
        announce(*feedback_, text);
    }
}

QWidget* makeRuleCard(StepSession& session) {
    auto* title = new ElidedLabel("heading");
    auto* rule = new PictureView;
    describe(rule, "rule", ExplanationCard::tr("The rule"), {});
    const auto refresh = [title, rule, &session] {
        const Moment moment = session.view().moment;
        QStringList lines;
        std::ranges::transform(moment.walk->rule(), std::back_inserter(lines), coreText);
        title->setText(
            ExplanationCard::tr("The rule of %1").arg(fromUtf8(moment.walk->info().name)));
        rule->display({.paint =
                           [moment](QPainter& painter, const QRectF& area, const Theme& theme) {
                               paintRule(painter, area, moment, 1.5, theme);
                               return std::vector<Hotspot>();
                           },
                       .summary = lines.join(' ')});
    };
    QObject::connect(&session, &StepSession::changed, rule, refresh);
    refresh();
    return makeCard(
        makeColumn({makeBox(makeRow({title, nullptr, makeVariantButton(session)})), rule}, 3));
}

} // namespace tourlab::ui
