#include "ui/steps/mark_card.hpp"

#include "ui/document/wording.hpp"
#include "ui/widgets/access.hpp"
#include "ui/widgets/controls.hpp"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSizePolicy>

namespace tourlab::ui {

MarkCard::MarkCard(StepSession& session, Drafts& drafts)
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
    column->addLayout(makeRow({makeLabel(tr("Child to mark"), "heading"), field_}));
    column->addWidget(scroller, 1);

    connect(field_, &QLineEdit::returnPressed, this, [this] {
        shownAnswer_ = field_->text();
        field_->setText(shownAnswer_); // it is the document's now, and no longer a draft
        field_->selectAll();           // so that typing the next student's child replaces it
        session_.mark(shownAnswer_);
    });
    connect(&session_, &StepSession::changed, this, &MarkCard::refresh);
    refresh();
    keepTyping(field_, drafts);
}

void MarkCard::refresh() {
    if (!session_.busy() && std::exchange(shownAnswer_, session_.answer()) != session_.answer()) {
        field_->setText(shownAnswer_);
    }
    const std::shared_ptr<const ChildMark>& mark = session_.view().mark;
    constexpr std::array roles{"good", "wrong", "unsure", "unsure"};
    setRole(headline_, mark ? roles.at(static_cast<std::size_t>(mark->grade)) : "");
    setRole(reason_, mark ? "lead" : "muted");
    setRole(others_,
            mark && !mark->others.empty() && mark->others.front().luck > 0 ? "muted" : "heading");
    headline_->setText(mark ? fromUtf8(mark->headline) : QString());
    others_->setText(mark ? fromUtf8(mark->othersInWords()) : QString());
    reason_->setText(
        mark ? fromUtf8(mark->reason)
             : tr("TourLab says whether %1 can make it from what is on show, and if not, "
                  "shows the step at which it goes wrong.")
                   .arg(fromUtf8(variantName(session_.setup()))));
    for (QLabel* label : {headline_, reason_, others_}) {
        label->setVisible(!label->text().isEmpty());
    }
    announce(*headline_, headline_->text());
}

} // namespace tourlab::ui
