#include "ui/stepper/mark_card.hpp"

#include "ui/views/controls.hpp"
#include "ui/views/text_fit.hpp"
#include "ui/views/wording.hpp"

#include <QBoxLayout>
#include <QLineEdit>

namespace tourlab::ui {

MarkCard::MarkCard(StepSession& session)
    : session_(session), field_(new QLineEdit), headline_(makeParagraph()),
      reason_(makeParagraph()), others_(makeParagraph({}, "heading")) {
    setProperty("role", "card");
    describe(field_, "answer", tr("A student's child"),
             tr("Type the child as the parents are written, and press Enter"));
    field_->setMaxLength(8 * static_cast<int>(maxCities));
    field_->setPlaceholderText(tr("type it and press Enter"));
    setFocusProxy(field_);
    headline_->setObjectName("verdict");
    reason_->setObjectName("verdictReason");
    others_->setObjectName("verdictOthers");

    auto* words = new QVBoxLayout;
    words->setContentsMargins({});
    words->setSpacing(4);
    for (QLabel* label : {headline_, reason_, others_}) {
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        words->addWidget(label);
    }
    words->addStretch(1);
    QWidget* scroller = makeScroller(words);
    scroller->setMinimumHeight(30);
    scroller->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 8, 10, 7);
    column->setSpacing(6);
    column->addLayout(makeRow({makeLabel(tr("Student's child"), "heading"), field_}));
    column->addWidget(scroller, 1);

    whenRoomChanges(this, [this] { fitWords(); });
    connect(field_, &QLineEdit::returnPressed, this, [this] {
        field_->selectAll(); // so that typing the next student's child replaces it
        shownAnswer_ = field_->text();
        session_.mark(shownAnswer_);
    });
    connect(&session_, &StepSession::changed, this, &MarkCard::refresh);
    refresh();
}

void MarkCard::refresh() {
    if (!session_.busy() && std::exchange(shownAnswer_, session_.answer()) != session_.answer()) {
        field_->setText(shownAnswer_);
    }
    const std::shared_ptr<const ChildMark>& mark = session_.view().mark;
    constexpr std::array roles{"good", "wrong", "unsure"};
    setRole(headline_, mark ? roles.at(static_cast<std::size_t>(mark->grade)) : "");
    setRole(reason_, mark ? "" : "muted");
    setRole(others_,
            mark && !mark->others.empty() && mark->others.front().luck > 0 ? "muted" : "heading");
    headline_->setText(mark ? fromUtf8(mark->headline) : QString());
    others_->setText(mark ? fromUtf8(mark->othersInWords()) : QString());
    reason_->setText(mark
                         ? fromUtf8(mark->reason)
                         : tr("TourLab says whether %1 can make it from these parents, and if not, "
                              "shows the step at which it goes wrong.")
                               .arg(fromUtf8(variantName(session_.setup()))));
    for (QLabel* label : {headline_, reason_, others_}) {
        label->setVisible(!label->text().isEmpty());
    }
    fitWords();
}

void MarkCard::fitWords() {
    constexpr double emphasis = 1.15;
    const QRect room = contentsRect().marginsRemoved(layout()->contentsMargins());
    const int height = room.height() - field_->sizeHint().height() - (3 * layout()->spacing());
    const double most = std::clamp(room.width() / lineHeight() / 20, 1.0, 1.8);
    const double scale = largestScale(0.85, most, [&](double tried) {
        const auto heightOf = [&](const QLabel* label, const QFont& font) {
            return label->isHidden() ? 0 : wrappedHeight(label->text(), font, room.width() - 2);
        };
        return heightOf(headline_, fontAt(emphasis * tried, QFont::DemiBold)) +
                   heightOf(reason_, fontAt(tried)) +
                   heightOf(others_, fontAt(tried, QFont::DemiBold)) <=
               height;
    });
    setTextScale(*headline_, emphasis * scale);
    setTextScale(*reason_, scale);
    setTextScale(*others_, scale);
}

} // namespace tourlab::ui
