#include "ui/learn/lesson_column.hpp"

#include "ui/document/commands.hpp"
#include "ui/document/preferences.hpp"
#include "ui/document/wording.hpp"
#include "ui/learn/lesson_dialog.hpp"
#include "ui/learn/lesson_words.hpp"
#include "ui/widgets/access.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/screen.hpp"

#include <QPushButton>
#include <QScrollBar>
#include <QSizePolicy>
#include <QTimer>

namespace tourlab::ui {

namespace {

/// Whether the next lesson is listed in the same group.
bool leadsOn(std::size_t index) {
    return index + 1 < listedLessons().size() &&
           lessons()[index + 1].opening == lessons()[index].opening;
}

} // namespace

LessonColumn::LessonColumn(Document& document)
    : document_(document), goOn_(new QAction(this)),
      leave_(makeAction(this, {"leaveLesson", tr("&Leave the lesson"),
                               tr("Leave the lesson, and go back to your own work"), "close"})),
      write_(makeAction(this,
                        {"writeLesson", tr("&Write a lesson…"),
                         tr("Make a lesson of the race or the crossover that you have set up")})),
      return_(makeAction(this, {"backToLesson", tr("Back to the lesson"),
                                tr("Turn to the page that this lesson is about"), "back"})),
      title_(makeParagraph({}, "answer")), words_(makeColumn({}, 8)),
      scroller_(static_cast<QScrollArea*>(makeScroller(makeColumn({makeBox(words_), nullptr})))),
      buttons_(makeColumn({}, 4)) {
    describe(this, "lesson", tr("Lesson"), {});
    setProperty("role", "notice");
    title_->setObjectName("lessonTitle");
    describe(scroller_, "lessonWords", tr("What the lesson says"), {});
    scroller_->setFocusPolicy(Qt::TabFocus); // so that the arrow keys can scroll it
    QBoxLayout* top = makeRow({title_});
    top->setStretch(0, 1);
    top->addWidget(makeButton(leave_), 0, Qt::AlignTop);
    setLayout(makeColumn(
        {makeBox(top), makeTextButton(return_, "primary"), scroller_, makeBox(buttons_)}));
    layout()->setContentsMargins(10, 6, 8, 8);
    hide();
    goOn_->setEnabled(false);
    leave_->setEnabled(false);
    connect(goOn_, &QAction::triggered, this, &LessonColumn::goOn);
    connect(leave_, &QAction::triggered, this, [this] { leaveLesson(document_); });
    connect(return_, &QAction::triggered, this,
            [this] { document_.adjust(Part::Screen | Part::Step, turnToLesson); });
    connect(&document_, &Document::changed, this, [this] {
        return_->setVisible(document_.state().lesson && !isAtLesson(document_.state()));
    });
    connect(write_, &QAction::triggered, this, &LessonColumn::write);
    connect(&document_, &Document::changed, this, &LessonColumn::refresh);
    connect(&document_.race(), &RaceController::progressed, this, &LessonColumn::refresh);
    // The newest words are the last, so the column follows them as it grows.
    connect(scroller_->verticalScrollBar(), &QScrollBar::rangeChanged, this, [this] {
        if (auto* verdict = findChild<QWidget*>("lessonVerdict");
            verdict != nullptr && verdict->isVisible()) {
            scroller_->verticalScrollBar()->setValue(verdict->y());
        }
    });
}

LessonColumn::Stage LessonColumn::stage() const {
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
    } else if (compareTabOf(lesson) != CompareTab::Children) {
        ended = ended || state.step.compareTab == compareTabOf(lesson);
    } else if (lesson.activity != Activity::OneGeneration) {
        ended = ended || state.step.view.moment.index == state.step.view.walk().lastStep();
    }
    if (ended) {
        return state.lesson->explained || lesson.options.empty() ? Stage::Explained : Stage::Ended;
    }
    return state.lesson->prediction || lesson.options.empty() ? Stage::Watching : Stage::Asking;
}

void LessonColumn::refresh() {
    const Stage now = stage();
    const DocumentState& work = document_.state();
    const std::optional<LessonState>& state = work.lesson;

    if (const decltype(shown_) shown(now, state ? work.id : QString(),
                                     now >= Stage::Ended ? work.setup : RaceSetup{},
                                     state ? state->own : nullptr);
        std::exchange(shown_, shown) == shown) {
        return;
    }
    const bool hadFocus = isAncestorOf(window()->focusWidget());
    clearLayout(*words_);
    clearLayout(*buttons_);
    setVisible(state.has_value());
    leave_->setEnabled(state.has_value());
    write_->setText(state && state->own ? tr("Edit or hand out this lesson…")
                                        : tr("&Write a lesson…"));
    goOn_->setEnabled(now == Stage::Ended || (now == Stage::Explained && !state->own));
    if (state) {
        title_->setText(lessonHeading(*state));
        showQuestion(now, *state);
        showOutcome(now, *state);
        showButtons(now, *state);
    }
    if (now ==
        Stage::Asking) { // queued, since the screen takes the focus when it comes to the front
        QTimer::singleShot(0, this, [this] { focusFirstIn(*scroller_->widget()); });
    } else if (hadFocus) {
        emit focusReleased();
    }
}

void LessonColumn::addText(const char* id, const QString& text, const char* role) {
    QLabel* label = makeParagraph(text, role);
    label->setObjectName(id);
    words_->addWidget(label);
    label->show();
}

QWidget* LessonColumn::addButton(QBoxLayout& column, const QString& id, const QString& text,
                                 const std::function<void()>& act) {
    auto* button = new QPushButton;
    describe(button, qUtf8Printable(id), text, {});
    QLabel* label = makeParagraph(text);
    label->setAlignment(Qt::AlignCenter);
    button->setLayout(makeRow({label}));
    button->layout()->setContentsMargins(6, scaled(6), 6, scaled(6));
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    button->setAutoDefault(true); // so that Enter presses it too
    column.addWidget(button);
    button->show();
    connect(button, &QPushButton::clicked, this, act);
    return button;
}

void LessonColumn::showQuestion(Stage stage, const LessonState& state) {
    const Lesson& lesson = state.taught();
    addText("lessonQuestion", coreText(lesson.question), "lesson");
    if (stage == Stage::Asking) {
        addText("",
                lesson.activity == Activity::Race ? tr("Predict, and the race starts:")
                                                  : tr("Your prediction:"),
                "heading");
        for (std::size_t option = 0; option < lesson.options.size(); ++option) {
            addButton(*words_, QString("predict%1").arg(option + 1),
                      coreText(lesson.options[option]), [this, option] { predict(option); })
                ->setAccessibleDescription(coreText(lesson.question));
        }
        return;
    }
    if (state.prediction) {
        addText("lessonPrediction",
                tr("You predicted: %1").arg(coreText(lesson.options[*state.prediction])),
                "heading");
    }
    if (!lesson.watch.empty() && lesson.watch != lesson.question) {
        addText("lessonWatch", coreText(lesson.watch), "lesson");
    }
}

void LessonColumn::showOutcome(Stage stage, const LessonState& state) {
    const Lesson& lesson = state.taught();
    if (stage == Stage::Explained) {
        const QString verdict = lessonVerdict(document_, state);
        addText("lessonVerdict", verdict, "heading");
        announce(*this, verdict);
        if (!state.own && !preferences::lessonsDone.get().contains(fromUtf8(lesson.key))) {
            preferences::lessonsDone.set(preferences::lessonsDone.get() << fromUtf8(lesson.key));
        }
    }
    if (stage == Stage::Explained || state.explained) {
        addText("lessonExplanation", coreText(lesson.explanation), "lesson");
    }
    if (stage == Stage::Changed) {
        addText("lessonChanged",
                tr("This is no longer what the question is about. Explore as you like: your own "
                   "work comes back when you leave."),
                "muted");
    }
}

void LessonColumn::showButtons(Stage stage, const LessonState& state) {
    const Lesson& lesson = state.taught();
    if (stage == Stage::Changed) {
        // A lecturer's lesson does not store its instance, so it cannot restart on another one.
        if (!state.own || document_.state().opened->instance().name() == lesson.instance) {
            addButton(*buttons_, "restartLesson", tr("Start it again"), [this] { restart(); });
        }
    } else if (!lesson.options.empty() && !state.explained && stage != Stage::Asking) {
        QWidget* button = addButton(*buttons_, "explain",
                                    state.prediction ? tr("Was I right?") : tr("Show the answer"),
                                    [this] { goOn(); });
        button->setEnabled(stage == Stage::Ended);
        button->setToolTip(stage == Stage::Ended ? tr("See what happened, and why (Page Down)")
                                                 : tr("Ready at the end"));
        setRole(button, stage == Stage::Ended ? "due" : "");
    }
    if (!state.own && (stage == Stage::Explained || lesson.opening)) {
        const bool due = stage == Stage::Explained;
        const bool last = !leadsOn(state.index);
        const QString onwards = due ? tr("Next") : tr("Skip");
        setRole(addButton(*buttons_, "nextLesson", last ? tr("To the list of lessons") : onwards,
                          [this] { next(); }),
                due ? "due" : "");
    }
}

void LessonColumn::predict(std::size_t option) {
    document_.adjust(Part::Identity | Part::Screen | Part::Step, [option](DocumentState& state) {
        if (state.lesson) {
            state.lesson->prediction = option;
            turnToLesson(state);
        }
    });
    if (document_.state().screen == ScreenId::Race) {
        document_.race().run();
    }
}

void LessonColumn::goOn() {
    if (stage() == Stage::Explained) {
        next();
        return;
    }
    document_.adjust(Part::Identity, [](DocumentState& state) {
        if (state.lesson) {
            state.lesson->explained = true;
        }
    });
}

void LessonColumn::next() {
    const std::size_t index = document_.state().lesson.value_or(LessonState{}).index;
    if (leadsOn(index)) {
        beginLesson(document_, index + 1);
    } else {
        leaveLesson(document_);
        document_.turnTo(ScreenId::Learn);
    }
}

void LessonColumn::noteGenerationSeen() {
    const std::optional<LessonState>& state = document_.state().lesson;
    if (state && state->taught().activity == Activity::OneGeneration && !state->explained) {
        goOn();
    }
}

void LessonColumn::restart() {
    if (const std::optional<LessonState> state = document_.state().lesson; state && state->own) {
        beginOwnLesson(document_, *state->own);
    } else if (state) {
        beginLesson(document_, state->index);
    }
}

void LessonColumn::write() {
    document_.race().pause();
    auto* dialog = new LessonDialog(window(), document_);
    connect(dialog, &LessonDialog::written, this, [this](const Lesson& lesson, bool toHandOut) {
        beginOwnLesson(document_, lesson);
        if (toHandOut) {
            emit handOutWanted();
        }
    });
    dialog->open();
}

} // namespace tourlab::ui
