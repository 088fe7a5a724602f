#include "ui/steps/steps_screen.hpp"

#include "ui/document/wording.hpp"
#include "ui/steps/ancestry/ancestry_page.hpp"
#include "ui/steps/compare_page.hpp"
#include "ui/steps/crossover_page.hpp"
#include "ui/steps/generation/generation_page.hpp"
#include "ui/steps/generation/scene_picture.hpp"
#include "ui/steps/script/script_page.hpp"
#include "ui/steps/step_menus.hpp"
#include "ui/widgets/exporting.hpp"
#include "ui/widgets/panes.hpp"

namespace tourlab::ui {

StepsScreen::StepsScreen(Document& document, ScriptSession& scripts)
    : Screen(document, "steps"), scripts_(scripts), session_(document), exports_(document, this),
      examples_(new QMenu(tr("E&xample"), this)),
      tabs_(makeTabs("stepPages", tr("Page"),
                     {tr("Crossover, mutation"), tr("Compare"), tr("Generation"), tr("Ancestry"),
                      tr("Python")})),
      operators_(new OperatorPicker(&document, "operator", tr("Crossover or mutation"))) {
    operators_->offerMutations();
    makeActions();
    tools()->setLayout(makeRow({tabs_, nullptr}));
    setLayout(makeRow({}));
    pageFor(Page::Crossover);
    connect(tabs_, &QTabBar::currentChanged, this, [this](int tab) {
        if (const auto lane = page() == Page::OneGeneration ? generation_->lane() : std::nullopt;
            lane && static_cast<Page>(tab) == Page::Ancestors) {
            showAncestry({.lane = *lane, .generation = std::numeric_limits<Generation>::max()});
        }
        turnTo(static_cast<Page>(tab));
    });
    connect(operators_, &OperatorPicker::picked, this,
            [this](const std::string& key) { session_.setCrossover(key); });
    connect(&document, &Document::changed, this, &StepsScreen::refresh);
    refresh();
}

void StepsScreen::makeActions() {
    offerSettings(tr("&Type your own parents"),
                  tr("Show fields for the parents, and for their cuts or positions"));
    useOpen_ = makeAction(this, {"useOpen", {}, tr("Cross two random tours of the race's cities")},
                          [this] { session_.openInstance(document().state().opened); });
    reroll_ = makeAction(
        this,
        {"reroll", tr("Other random &choices"),
         tr("Keep the parents, and draw the operator's cuts and ties afresh"), nullptr, Qt::Key_D},
        [this] {
            page() == Page::OneGeneration ? generation_->showOtherSeed() : session_.reroll();
        });
    exercise_ = makeAction(this,
                           {"exercise", tr("A &new exercise"),
                            tr("New parents to practise on, which need the hard part of the rule"),
                            nullptr, Qt::Key_N},
                           [this] { session_.dealExercise(); });
    examples_->setToolTipsVisible(true);
    examples_->addAction(makeAction(this,
                                    {"paperExample", tr("The &paper's 7-node example"),
                                     tr("From Ahmed's 2010 paper, which introduced SCX")},
                                    [this] { session_.openExample(); }));
    addBookExamples(*examples_->addMenu(tr("From a text&book")), session_);
    examples_->addSeparator();
    examples_->addActions(
        {makeAction(this,
                    {"shuffle", tr("&Random parents"), tr("Two other tours of the same cities"),
                     nullptr, Qt::Key_S},
                    [this] { session_.shuffleParents(); }),
         useOpen_, reroll_, exercise_,
         makeAction(this,
                    {"openExercise", tr("An &exercise by its code…"),
                     tr("Open the exercise on a homework sheet")},
                    [this] { askForExercise(this, session_); })});
    examples_->addSeparator();

    practise_ = makeAction(this,
                           {"practise", tr("Pra&ctice"),
                            tr("Pick each city yourself before it is shown"), "pencil", Qt::Key_P},
                           [this] { session_.setPractising(!session_.practising()); });
    mark_ =
        makeAction(this,
                   {"mark", tr("&Mark a child"),
                    tr("Check a child that you or a student have worked out"), nullptr, Qt::Key_M},
                   [this] {
                       session_.setMarking(!session_.marking());
                       settingsAction()->setChecked(session_.marking());
                       session_.marking() ? crossover_->focusAnswer() : setFocus();
                   });
    practise_->setCheckable(true);
    mark_->setCheckable(true);
    examples_->addActions({settingsAction(), mark_});
    otherChild_ = makeAction(this,
                             {"otherChild", tr("The &other child"),
                              tr("Step through the other child of the pair"), nullptr, Qt::Key_O},
                             [this] { session_.showOtherChild(); });
    goBack_ = makeAction(this,
                         {"goBack",
                          {},
                          tr("Go back to where you stepped into this crossover"),
                          nullptr,
                          Qt::Key_Backspace},
                         [this] { turnTo(cameFrom_ ? cameFrom_->first : Page::Crossover); });
    connect(settingsAction(), &QAction::triggered, this, [this] {
        if (page() != Page::Crossover) { // the fields are on that page, so go there and open them
            settingsAction()->setChecked(false);
            turnTo(Page::Crossover);
            settingsAction()->setChecked(true);
        }
    });

    const auto deck = [this] {
        return page() == Page::OneGeneration ? generationDeck(generation_->shown())
                                             : crossover_->deck();
    };
    exportPicture_ = makeAction(this,
                                {"exportStep",
                                 tr("This &step as a picture…"),
                                 {},
                                 nullptr,
                                 QKeySequence(Qt::CTRL | Qt::Key_E)},
                                [this] {
                                    if (page() == Page::Ancestors) {
                                        ancestry_->saveChart();
                                    } else {
                                        exportFigure(document(), page() == Page::OneGeneration
                                                                     ? generation_->figure()
                                                                     : crossover_->figure());
                                    }
                                });
    exportDecks_ = {makeAction(this, {"exportDeck", tr("All the steps as &PDF slides…"), {}},
                               [=, this] { exports_.saveDeck(deck(), false); }),
                    makeAction(this, {"exportPage", tr("All the steps as a web pa&ge…"), {}},
                               [=, this] { exports_.saveDeck(deck(), true); })};
    exportSheets_ = {makeAction(this, {"exportWorksheet", tr("&Worksheet…"), {}},
                                [this] { exports_.saveWorksheet(session_.view(), false); }),
                     makeAction(this, {"exportAnswers", tr("Worksheet with &answers…"), {}},
                                [this] { exports_.saveWorksheet(session_.view(), true); })};
    homework_ = makeAction(this, {"exportExercises", tr("&Homework for a class, with a key…"), {}},
                           [this] { setHomework(); });
}

void StepsScreen::setHomework(ProgressCard* progress) {
    exports_.saveHomework(CrossoverCase(session_.setup()), progress);
}

MenuButton* StepsScreen::makeExampleButton() {
    MenuButton* button = exampleButtons_.emplace_back(new MenuButton(
        "example", tr("Example"),
        tr("Choose the parents: the paper's, a textbook's, random ones, or your own")));
    button->setMenu(examples_);
    return button;
}

QWidget* StepsScreen::makePage(Page page) {
    switch (page) {
    case Page::Crossover:
        return crossover_ = new CrossoverPage(
                   document(), session_,
                   {operators_, makeExampleButton(), makeTextButton(practise_)}, settingsAction());
    case Page::Comparison:
        compare_ = new ComparePage(document(), session_, makeExampleButton());
        connect(compare_, &ComparePage::captionChanged, this, &StepsScreen::showCaption);
        return compare_;
    case Page::OneGeneration:
        generation_ = new GenerationPage(document());
        connect(generation_, &GenerationPage::crossoverChosen, this, &StepsScreen::stepInto);
        connect(generation_, &GenerationPage::lastPhaseReached, this, &StepsScreen::generationSeen);
        connect(generation_, &GenerationPage::changed, this, &StepsScreen::refresh);
        connect(generation_, &GenerationPage::changed, this, &Screen::instanceChanged);
        return generation_;
    case Page::Ancestors:
        ancestry_ = new AncestryPage(document());
        connect(ancestry_, &AncestryPage::crossoverChosen, this, &StepsScreen::stepInto);
        return ancestry_;
    case Page::Script:
        break;
    }
    script_ = new ScriptPage(document(), scripts_);
    connect(script_, &ScriptPage::crossoverChosen, this, &StepsScreen::stepInto);
    return script_;
}

QWidget& StepsScreen::pageFor(Page page) {
    if (!pages_.contains(page)) {
        QWidget* made = pages_[page] = makePage(page);
        made->hide();
        setTopic(made, page == Page::Crossover || page == Page::Comparison
                           ? "steps"
                           : topicOf(*made).toStdString());
        layout()->addWidget(made);
    }
    return *pages_[page];
}

void StepsScreen::turnTo(Page page) {
    session_.setSubject(page);
    document().turnTo(ScreenId::Steps);
}

void StepsScreen::stepInto(const SharedInstance& opened, const CrossoverCase& setup,
                           const QString& provenance) {
    cameFrom_ = {page(), setup.stream.state()};
    goBack_->setText(tr("Back to %1").arg(tabs_->tabText(static_cast<int>(page()))));
    session_.open(opened, setup, provenance);
}

void StepsScreen::showGeneration(const GenerationPick& pick) {
    turnTo(Page::OneGeneration);
    generation_->display(pick);
}

void StepsScreen::showAncestry(const GenerationPick& pick) {
    pageFor(Page::Ancestors);
    ancestry_->display(pick);
    turnTo(Page::Ancestors);
}

void StepsScreen::showScript(Script* script) {
    pageFor(Page::Script);
    script_->display(script);
    turnTo(Page::Script);
}

void StepsScreen::fillMenus(const ScreenMenus& menus) {
    pageFor(page()); // the window may hear of a new page before this screen does
    menus.commands.setTitle(tr("&Steps"));
    if (page() == Page::OneGeneration) {
        generation_->fillMenu(menus.commands);
        menus.commands.addAction(reroll_);
    } else if (page() == Page::Ancestors) {
        ancestry_->fillMenu(menus.commands);
    } else if (page() == Page::Script) {
        script_->fillMenu(menus.commands);
    } else if (page() == Page::Comparison && !showsParents()) {
        compare_->fillMenu(menus.commands);
    } else {
        crossover_->playBar().fillMenu(menus.commands);
        menus.commands.addActions({examples_->menuAction(), practise_, otherChild_, goBack_});
        menus.view.addActions(crossover_->viewOptions());
    }
    menus.commands.addSeparator();
    QMenu* pages = menus.commands.addMenu(tr("Pa&ge"));
    for (int tab = 0; tab < tabs_->count(); ++tab) {
        pages->addAction(tabs_->tabText(tab), this,
                         [this, tab] { turnTo(static_cast<Page>(tab)); });
    }
    menus.exports.addAction(exportPicture_);
    menus.exports.addActions(exportDecks_);
    menus.exports.addSeparator();
    menus.exports.addActions(exportSheets_);
    menus.exports.addAction(homework_);
}

SharedInstance StepsScreen::instance() const {
    if (page() == Page::OneGeneration && generation_ != nullptr) {
        return generation_->shown().opened;
    }
    return showsParents() ? session_.view().opened : document().state().opened;
}

bool StepsScreen::showsParents() const {
    return page() == Page::Crossover ||
           (page() == Page::Comparison && session_.compareTab() == CompareTab::Children);
}

void StepsScreen::refresh() {
    const Page wanted = page();
    QWidget& front = pageFor(wanted);
    const QSignalBlocker quiet(tabs_);
    constexpr auto pythonTab = static_cast<int>(Page::Script);
    if (const bool python = wanted == Page::Script || !document().state().scripts().empty();
        python != tabs_->isTabVisible(pythonTab)) {
        tabs_->setTabVisible(pythonTab, python);
        tabs_->updateGeometry(); // which Qt does not do by itself
    }
    tabs_->setCurrentIndex(static_cast<int>(wanted));
    if (const auto before = std::exchange(shown_, {{wanted, session_.compareTab()}});
        before != shown_) {
        const bool onTabs = tabs_->hasFocus(); // hiding a page can pass the focus to them
        restoreEnlarged(this);
        const bool turned = !before || before->first != wanted;
        if (before && turned) {
            pageFor(before->first).hide();
        }
        front.show();
        setFocusProxy(&front);
        if (isVisible() && turned && !onTabs) {
            setFocus();
        }
        emit menusChanged();
        emit instanceChanged();
    }

    const Walkthrough& walk = session_.view().walk();
    operators_->display({fromUtf8(walk.setup().crossover)});

    for (MenuButton* button : exampleButtons_) {
        button->showChoice(session_.view().provenance);
    }
    const Problem& open = document().state().opened->problem;
    const Problem& shown = session_.view().opened->problem;
    useOpen_->setEnabled(
        open.instance != shown.instance &&
        (open.origin.kind != InstanceOrigin::Kind::Bundled || open.origin != shown.origin));
    useOpen_->setText(
        tr("Random parents &on %1").arg(plainMenuText(fromUtf8(open.instance->name()).left(30))));
    reroll_->setEnabled(wanted == Page::OneGeneration
                            ? !generation_->lane()
                            : walk.info().scripted() || !walk.trace().choices.empty());
    goBack_->setVisible(cameFrom_ && cameFrom_->second == walk.setup().stream.state() &&
                        wanted == Page::Crossover);
    otherChild_->setEnabled(walk.twin() != nullptr);
    mark_->setChecked(session_.marking());
    mark_->setEnabled(!walk.info().scripted());
    // Practice asks for each city in turn. EAX does not place cities one by one, and a script has
    // no rule to find them by.
    exercise_->setEnabled(walk.focus() != TraceFocus::Cycles && !walk.info().scripted());
    practise_->setChecked(session_.practising());
    practise_->setEnabled(exercise_->isEnabled() || session_.practising());
    const bool hasSteps = showsParents() || wanted == Page::OneGeneration;
    exportPicture_->setEnabled(hasSteps || wanted == Page::Ancestors);
    for (QAction* action : exportDecks_) {
        action->setEnabled(hasSteps);
    }
    for (QAction* action : exportSheets_) { // a script has no rule to follow on paper
        action->setEnabled(showsParents() && !walk.info().scripted());
    }
    showCaption();
}

void StepsScreen::showCaption() {
    const Walkthrough& walk = session_.view().walk();
    switch (page()) {
    case Page::Crossover: {
        const QString notes = notesText(walk);
        const QString hint = session_.view().moment.concealed
                                 ? tr("Click the city that comes next, or type its number.")
                                 : tr("Press → for each step.");
        const QString source = session_.view().isExample()
                                   ? tr("The example is from Ahmed's 2010 paper; its costs are "
                                        "one-way, and not the lengths drawn.") +
                                         ' '
                                   : QString();
        setCaption({tr("%1 (%2): %3")
                            .arg(fromUtf8(walk.info().name), coreText(walk.info().title),
                                 coreText(walk.info().idea)) +
                        ' ' + (notes.isEmpty() ? source + hint : notes),
                    goBack_->isVisible() ? goBack_ : nullptr});
        break;
    }
    case Page::Comparison:
        setCaption({compare_->caption()});
        break;
    case Page::OneGeneration:
        setCaption(generation_->caption());
        break;
    case Page::Ancestors:
        setCaption({tr("Where a lane's best tour came from. Click an edge of the map, or an "
                       "ancestor, to go back in time.")});
        break;
    case Page::Script:
        setCaption(
            {tr("An operator of your own gets a lane in the race, and races again whenever you "
                "save it, here or in any other editor.")});
        break;
    }
}

} // namespace tourlab::ui
