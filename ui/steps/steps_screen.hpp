#pragma once

#include "core/stepping/crossover_case.hpp"
#include "ui/document/document.hpp"
#include "ui/document/generation_pick.hpp"
#include "ui/document/script_session.hpp"
#include "ui/document/step_session.hpp"
#include "ui/steps/step_exports.hpp"
#include "ui/widgets/menu_button.hpp"
#include "ui/widgets/operator_picker.hpp"
#include "ui/widgets/screen.hpp"

#include <QMenu>
#include <QTabBar>

namespace tourlab::ui {

class AncestryPage;
class ComparePage;
class CrossoverPage;
class GenerationPage;
class ScriptPage;

/// Steps through one crossover or mutation. Its other pages compare operators, show a whole
/// generation, trace a tour's ancestors, and edit the user's own operator. It shows the paper's
/// example until the user chooses another.
class StepsScreen : public Screen {
    Q_OBJECT

public:
    StepsScreen(Document& document, ScriptSession& scripts);

    void fillMenus(const ScreenMenus& menus) override;
    [[nodiscard]] SharedInstance instance() const override;
    void finish() override { session_.finish(); }

    // Each of these brings the screen to the front.
    void showGeneration(const GenerationPick& pick);
    void showAncestry(const GenerationPick& pick);
    /// With no script, offers the ways to bring in a new one.
    void showScript(Script* script);

    /// Opens the dialog for a set of exercises, and saves them.
    void setHomework(ProgressCard* progress = nullptr);

    [[nodiscard]] StepSession& session() { return session_; }

signals:
    /// The user has followed a generation to its end.
    void generationSeen();

private:
    using Page = StepSubject;

    void makeActions();
    MenuButton* makeExampleButton();
    /// A page is made when it is first wanted.
    QWidget& pageFor(Page page);
    QWidget* makePage(Page page);
    [[nodiscard]] Page page() const { return session_.subject(); }
    /// Whether the page on show is about the session's own parents.
    [[nodiscard]] bool showsParents() const;
    void turnTo(Page page);
    void stepInto(const SharedInstance& opened, const CrossoverCase& setup,
                  const QString& provenance);
    void refresh();
    void showCaption();

    ScriptSession& scripts_;
    StepSession session_;
    StepExports exports_;
    /// The page from which the user stepped into a crossover, and the state of that crossover's
    /// random stream, which tells whether it is still the one on show.
    std::optional<std::pair<Page, std::uint64_t>> cameFrom_;

    QMenu* examples_;
    QAction* useOpen_ = nullptr;
    QAction* reroll_ = nullptr;
    QAction* exercise_ = nullptr;
    QAction* practise_ = nullptr;
    QAction* mark_ = nullptr;
    QAction* otherChild_ = nullptr;
    QAction* goBack_ = nullptr;
    QAction* exportPicture_ = nullptr;
    QAction* homework_ = nullptr;
    QList<QAction*> exportDecks_;
    QList<QAction*> exportSheets_;

    QTabBar* tabs_;
    OperatorPicker* operators_;
    std::vector<MenuButton*> exampleButtons_;
    std::map<Page, QWidget*> pages_;
    std::optional<std::pair<Page, CompareTab>> shown_;
    CrossoverPage* crossover_ = nullptr;
    ComparePage* compare_ = nullptr;
    GenerationPage* generation_ = nullptr;
    AncestryPage* ancestry_ = nullptr;
    ScriptPage* script_ = nullptr;
};

} // namespace tourlab::ui
