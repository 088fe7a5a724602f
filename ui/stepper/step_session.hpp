#pragma once

#include "core/lab/lab.hpp"
#include "core/stepping/walkthrough.hpp"
#include "ui/views/background_job.hpp"
#include "ui/views/workspace.hpp"

namespace tourlab::ui {

/// What the views of a step draw.
struct StepView {
    SharedInstance place{};
    Moment moment{};
    QString provenance{}; ///< where the parents come from

    [[nodiscard]] const Walkthrough& walk() const { return *moment.walk; }
};

/// What a step says, a sentence a line; or its question, while it is concealed.
QString stepWords(const Moment& moment);

/// How a student is doing. A question counts as right only at the first try.
struct PracticeScore {
    int right = 0;
    int asked = 0;
    bool missedThisOne = false;
    QString feedback{}; ///< on the latest answer
    bool lastWasRight = false;
};

/// The crossover being stepped through, and every change that can be made to it. It opens on the
/// paper's example. Large instances are traced in the background, while the old view stays.
class StepSession : public QObject {
    Q_OBJECT

public:
    StepSession();

    [[nodiscard]] const StepView& view() const { return view_; }
    [[nodiscard]] const CrossoverCase& setup() const { return view_.walk().setup(); }
    [[nodiscard]] bool busy() const { return job_.busy(); }

    /// Waits for a change that is being worked out.
    void finish() { job_.finish(); }

    void openExample();
    /// With random parents, unless it is the paper's instance.
    void openInstance(const SharedInstance& place);
    void open(const SharedInstance& place, CrossoverCase setup, const QString& provenance);
    void dealExercise();
    [[nodiscard]] SavedStep saved() const;
    /// Waits for the tracing. `open` is the window's instance, whose map is used if it is the
    /// step's.
    void restore(const SavedStep& step, const SharedInstance& open);

    void setCrossover(std::string_view key);
    /// The tours are turned to start at city 1.
    void setParents(Parents parents);
    void shuffleParents();
    void reroll();
    /// Overrules chance at the present step; see Walkthrough::choosing, whose errors it throws.
    void choose(std::vector<std::uint32_t> values);
    /// Changes a copy of the instance, in both directions if it is symmetric.
    void editCost(City from, City to, Cost cost);
    [[nodiscard]] bool costsEditable() const;

    /// In practice, going past a question gives it up, and no step beyond the next can be reached.
    void goTo(std::size_t index);
    void forward();

    void setPractising(bool practising);
    [[nodiscard]] bool practising() const { return practising_; }
    [[nodiscard]] const PracticeScore& score() const { return score_; }
    /// Answers the question on show, if there is one.
    void guess(std::optional<City> city);

signals:
    void changed();
    void failed(const QString& reason);

private:
    enum class Keep : std::uint8_t { Nothing, Step, Progress };
    using Prepare = std::function<std::pair<SharedInstance, CrossoverCase>(const std::stop_token&)>;

    void retrace(const Prepare& prepare, bool slow, const QString& provenance, Keep keep);
    void replace(CrossoverCase setup, const QString& provenance, Keep keep);
    bool refuseWhileBusy();
    void reveal(bool right);
    [[nodiscard]] QString instanceName() const;

    StepView view_;
    bool practising_ = false;
    std::size_t revealed_ = 0; ///< in practice, how many steps have been seen
    PracticeScore score_;
    BackgroundJob job_;
};

} // namespace tourlab::ui
