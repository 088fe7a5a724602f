#include "ui/lessons/lesson_panel.hpp"

#include "ui/document/commands.hpp"
#include "ui/lessons/lesson_dialog.hpp"
#include "ui/lessons/lesson_words.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/flow_layout.hpp"
#include "ui/views/wording.hpp"

#include <QBoxLayout>
#include <QMenu>
#include <QToolButton>

namespace tourlab::ui {
namespace {

/// How many characters of answers fit beside the title in the smallest window.
constexpr std::size_t answersBesideTitle = 60;

bool hasNext(const LessonState& state) {
    return !state.own && state.index + 1 < lessons().size();
}

} // namespace

LessonPanel::LessonPanel(Document& document)
    : document_(document), goOn_(new QAction(this)),
      leave_(makeAction(this, {"leaveLesson", tr("&Leave the lesson"),
                               tr("Leave the lesson, and go back to your own work"), "close"})),
      write_(makeAction(this, {"writeLesson", tr("&Write your own…"), {}})),
      title_(new ElidedLabel("heading")), text_(makeParagraph({}, "lesson")), buttons_(makeRow({})),
      answers_(new FlowLayout) {
    setObjectName("lesson");
    setProperty("role", "notice");
    title_->setObjectName("lessonTitle");
    text_->setObjectName("lessonText");
    QBoxLayout* top = makeRow({title_, nullptr});
    top->addLayout(buttons_);
    top->addWidget(makeButton(leave_));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 4, 4, 7);
    column->setSpacing(2);
    column->addLayout(top);
    column->addWidget(text_);
    column->addLayout(answers_);
    hide();
    goOn_->setEnabled(false);
    leave_->setEnabled(false);

    connect(goOn_, &QAction::triggered, this, &LessonPanel::goOn);
    connect(leave_, &QAction::triggered, this, [this] { leaveLesson(document_); });
    connect(write_, &QAction::triggered, this, &LessonPanel::write);
    connect(&document_, &Document::changed, this, &LessonPanel::refresh);
    connect(&document_.race(), &RaceController::progressed, this, &LessonPanel::refresh);
}

void LessonPanel::fillMenu(QMenu& menu) {
    QMenu* start = menu.addMenu(tr("The three-minute &start"));
    menu.addSeparator();
    for (std::size_t index = 0; index < lessons().size(); ++index) {
        const Lesson& lesson = lessons()[index];
        const std::size_t number = lessonNumber(index);
        const QString text =
            QString(number < 10 ? "&%1  %2" : "%1  %2").arg(number).arg(coreText(lesson.title));
        (lesson.opening ? start : &menu)
            ->addAction(text, this, [this, index] { beginLesson(document_, index); })
            ->setObjectName("lesson-" + fromUtf8(lesson.key));
    }
    menu.addSeparator();
    menu.addActions({write_, leave_});
}

LessonPanel::Stage LessonPanel::stage() const {
    const DocumentState& state = document_.state();
    if (!state.lesson) {
        return Stage::None;
    }
    if (!state.fitsLesson()) {
        return Stage::Changed;
    }
    const Lesson& lesson = state.lesson->taught();
    bool ended = state.lesson->explained;
    if (lesson.activity == Activity::Race) {
        ended = document_.race().finished();
    } else if (lesson.activity == Activity::HandTour) {
        ended = state.opened->handTour.size() == state.opened->instance().size();
    } else if (lesson.activity != Activity::OneGeneration) {
        ended = ended || state.step.view.moment.index == state.step.view.walk().lastStep();
    }
    if (ended) {
        return state.lesson->explained || lesson.options.empty() ? Stage::Explained : Stage::Ended;
    }
    return state.lesson->prediction ? Stage::Watching : Stage::Asking;
}

void LessonPanel::refresh() {
    const Stage now = stage();
    const std::optional<LessonState>& state = document_.state().lesson;
    if (const decltype(shown_) shown(now, state ? document_.state().id : QString(),
                                     now >= Stage::Ended ? document_.state().setup.common.seed : 0,
                                     state ? state->own : nullptr);
        std::exchange(shown_, shown) == shown) {
        return;
    }
    const bool hadFocus = isAncestorOf(window()->focusWidget());
    clearLayout(*buttons_);
    clearLayout(*answers_);
    setVisible(state.has_value());
    leave_->setEnabled(state.has_value());
    write_->setText(state && state->own ? tr("Edit or hand out this lesson…")
                                        : tr("&Write your own…"));
    goOn_->setEnabled(state &&
                      (now == Stage::Ended || (now == Stage::Explained && hasNext(*state))));
    if (state) {
        showStage(now, *state);
    }
    if (hadFocus || now == Stage::Asking || now == Stage::None) {
        emit stageChanged();
    }
}

void LessonPanel::showStage(Stage stage, const LessonState& state) {
    const Lesson& lesson = state.taught();
    title_->setText(lessonHeading(state));
    if (stage == Stage::Changed) {
        text_->setText(tr("You have changed what this lesson's question is about. Explore as "
                          "you like: your own work comes back when you leave."));
        // A lecturer's lesson does not store its instance, so it cannot restart on another one.
        if (!state.own || document_.state().opened->instance().name() == lesson.instance) {
            addButton(*buttons_, "restartLesson", tr("Start it again"),
                      tr("Set the lesson up afresh"), [this] { restart(); });
        }
    } else if (stage == Stage::Asking) {
        ask(lesson);
    } else if (stage == Stage::Explained) {
        text_->setText(lessonVerdict(document_, state));
    } else {
        watch(state, stage == Stage::Ended);
    }
    if (hasNext(state) && (stage == Stage::Explained || lesson.opening)) {
        offerNext(state, stage == Stage::Explained);
    }
}

QWidget* LessonPanel::addButton(QLayout& row, const QString& id, const QString& text,
                                const QString& help, const std::function<void()>& act) {
    auto* button = new QToolButton;
    button->setText(plainMenuText(text));
    button->setProperty("role", "outlined");
    describe(button, qUtf8Printable(id), text, help);
    row.addWidget(button);
    button->show();
    connect(button, &QToolButton::clicked, this, act);
    return button;
}

void LessonPanel::ask(const Lesson& lesson) {
    text_->setText(coreText(lesson.options.empty() && lesson.watch != lesson.question
                                ? lesson.question + ' ' + lesson.watch
                                : lesson.question));
    std::size_t characters = 0;
    for (const std::string& option : lesson.options) {
        characters += option.size() + 2;
    }
    QLayout& row = characters <= answersBesideTitle ? *buttons_ : *answers_;
    if (!lesson.options.empty()) {
        row.addWidget(makeLabel(lesson.activity == Activity::Race ? tr("Predict to start:")
                                                                  : tr("Your prediction:")));
    }
    for (std::size_t option = 0; option < lesson.options.size(); ++option) {
        addButton(row, QString("predict%1").arg(option + 1), coreText(lesson.options[option]),
                  tr("Predict this, and start"), [this, option] { predict(option); });
    }
}

void LessonPanel::predict(std::size_t option) {
    document_.adjust(Part::Identity, [option](DocumentState& state) {
        if (state.lesson) {
            state.lesson->prediction = option;
        }
    });
    if (document_.state().workspace == WorkspaceId::Race) {
        document_.race().run();
    }
}

void LessonPanel::watch(const LessonState& state, bool ended) {
    const Lesson& lesson = state.taught();
    const bool raced = lesson.activity == Activity::Race;
    if (raced && ended) {
        text_->setText(lessonResult(document_));
    } else {
        text_->setText(
            coreText(state.prediction && !lesson.watch.empty() ? lesson.watch : lesson.question));
    }
    if (state.prediction) {
        buttons_->addWidget(
            makeLabel(tr("You predicted: %1").arg(coreText(lesson.options[*state.prediction]))));
    }
    const QString waiting =
        raced ? tr("Ready when the race has ended") : tr("Ready at the last step");
    addButton(*buttons_, "explain", state.prediction ? tr("Was I right?") : tr("Show the answer"),
              ended ? tr("See what happened, and why (Page Down)") : waiting, [this] { goOn(); })
        ->setEnabled(ended);
}

void LessonPanel::offerNext(const LessonState& state, bool due) {
    const Lesson& next = lessons()[state.index + 1];
    QString text = due ? tr("Next") : tr("Skip");
    if (!next.opening) {
        text = state.taught().opening ? tr("On to the lessons") : tr("Next lesson");
    }
    QWidget* button =
        addButton(*buttons_, "nextLesson", text,
                  due ? tr("%1 (Page Down)").arg(coreText(next.title)) : coreText(next.title),
                  [this, index = state.index] { beginLesson(document_, index + 1); });
    setRole(button, due ? "primary" : "outlined");
}

void LessonPanel::goOn() {
    const std::optional<LessonState>& state = document_.state().lesson;
    if (state && stage() == Stage::Explained) {
        beginLesson(document_, state->index + 1);
        return;
    }
    document_.adjust(Part::Identity, [](DocumentState& next) {
        if (next.lesson) {
            next.lesson->explained = true;
        }
    });
}

void LessonPanel::noteGenerationSeen() {
    const std::optional<LessonState>& state = document_.state().lesson;
    if (state && state->taught().activity == Activity::OneGeneration && !state->explained) {
        goOn();
    }
}

void LessonPanel::restart() {
    if (const std::optional<LessonState> state = document_.state().lesson) {
        if (state->own) {
            beginOwnLesson(document_, *state->own);
        } else {
            beginLesson(document_, state->index);
        }
    }
}

void LessonPanel::write() {
    if (dialog_ == nullptr) {
        dialog_ = new LessonDialog(window());
        connect(dialog_, &LessonDialog::written, this,
                [this](const Lesson& lesson, bool toHandOut) {
                    beginOwnLesson(document_, lesson);
                    if (toHandOut) {
                        emit handOutWanted();
                    }
                });
    }
    document_.race().pause();
    dialog_->openFor(document_.state());
}

} // namespace tourlab::ui
