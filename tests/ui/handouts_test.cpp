#include "core/formats/files.hpp"
#include "core/stepping/exercise.hpp"
#include "tests/ui/window_test.hpp"
#include "ui/paint/deck.hpp"

#include <QDialog>
#include <QSpinBox>
#include <QStandardPaths>

namespace tourlab::test {
namespace {

class Handouts : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        press(Qt::Key_2, Qt::ControlModifier);
    }

    std::string exported(const QString& action, const std::string& name) {
        const std::string path = scratch().path(name);
        triggerWithFile(action, path);
        settle();
        return path;
    }

    std::size_t steps() { return document().state().step.view.walk().lastStep() + 1; }

    static std::size_t occurrences(const std::string& part, const std::string& whole) {
        return static_cast<std::size_t>(QByteArray::fromStdString(whole).count(part.c_str()));
    }
};

TEST_F(Handouts, ADeckHasEveryStepInOrder) {
    const std::string pdf = exported("exportDeck", "steps.pdf");
    EXPECT_EQ(occurrences("/Type /Page\n", readFile(pdf)), steps());
    const std::string page = readFile(exported("exportPage", "steps.html"));
    EXPECT_EQ(occurrences("<figure>", page), steps());
    EXPECT_THAT(page, Not(HasSubstr("://")));
    std::size_t from = 0;
    for (std::size_t step = 0; step < steps(); ++step, press(Qt::Key_Right)) {
        const QString sentence = QString::fromStdString(text("sentence")).toHtmlEscaped();
        from = page.find(sentence.toStdString(), from);
        ASSERT_NE(from, std::string::npos) << sentence.toStdString();
    }
}

TEST_F(Handouts, AGenerationsDeckHasItsStages) {
    clickTab("stepPages", 2);
    EXPECT_THAT(textOfPdf(exported("exportDeck", "generation.pdf")),
                testing::ContainsRegex("Selection.*Mating pool.*Children.*These die.*Mutation"));
}

TEST_F(Handouts, AWebPageKeepsTextAsText) {
    const std::string page =
        ui::deckHtml({.title = "</title><!--slides-->",
                      .size = 1,
                      .slide =
                          [](std::size_t) {
                              return ui::Deck::Slide{
                                  .figure = {.size = {8, 8},
                                             .paint = [](auto&, const auto&, const auto&) {}},
                                  .words = "<script>alert(1)</script>"};
                          }})
            .toStdString();
    EXPECT_EQ(occurrences("<script>", page), 1U);
    EXPECT_EQ(occurrences("</title>", page), 1U);
    EXPECT_EQ(occurrences("<figure>", page), 1U);
}

TEST_F(Handouts, ExercisesAreWrittenWithAKey) {
    QTimer order;
    order.callOnTimeout([this] {
        if (QApplication::activeModalWidget() != nullptr &&
            QApplication::activeModalWidget()->objectName() == "homework") {
            find<QSpinBox>("homeworkStudents").setValue(3);
            find<QDialog>("homework").accept();
        }
    });
    order.start(10);
    const std::string sheets = textOfPdf(exported("exportExercises", "set.pdf"));
    const std::string key = textOfPdf(scratch().path("set-key.pdf"));
    EXPECT_EQ(occurrences("Name", sheets), 3U);
    const QStringList rows =
        QString::fromStdString(readFile(scratch().path("set-key.csv"))).trimmed().split('\n');
    ASSERT_EQ(rows.size(), 4);
    for (const QString& row : rows.mid(1)) {
        const std::string code = row.section(',', 1, 1).toStdString();
        const std::string child = formatTour(Walkthrough(exerciseWithCode(code).setup).built());
        EXPECT_THAT(key, HasSubstr(child));
        EXPECT_THAT(sheets, AllOf(HasSubstr(code), Not(HasSubstr(child))));
    }
}

using SlowBrowser = Handouts;

TEST_F(SlowBrowser, TheWebPageStepsByKeysTapsAndSwipesOffline) {
    if (QStandardPaths::findExecutable("chromium").isEmpty()) {
        GTEST_SKIP() << "Chromium is not installed";
    }
    const std::string page = scratch().write(
        "driven.html", readFile(exported("exportPage", "steps.html")) + "<script>" +
                           readFile(sourceFolder() / "tests/ui/drive_deck.js") + "</script>");
    const QString wanted = QString("<title>1 2 3 2 %1 %1 1 2 1 2 3 2</title>").arg(steps());
    for (const char* size : {"1366,768", "500,900"}) {
        // Root cannot start the sandbox, and no name resolves, so the page is on its own.
        const std::string shown = outputOf(
            "chromium --headless --no-sandbox --disable-gpu --disable-background-networking "
            "--host-resolver-rules='MAP * ~NOTFOUND' --user-data-dir='" +
            scratch().path("browser") + "' --window-size=" + size + " --dump-dom 'file://" + page +
            "' 2>/dev/null | grep -o '<title>.*</title>'");
        EXPECT_EQ(shown, wanted.toStdString()) << size;
    }
}

} // namespace
} // namespace tourlab::test
