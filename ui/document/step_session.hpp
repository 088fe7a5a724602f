#pragma once

#include "core/stepping/examples.hpp"
#include "core/stepping/exercise.hpp"
#include "ui/document/document.hpp"

#include <QTimer>

namespace tourlab::ui {

/// The commands on a document's step-through. Large instances and scripts are traced in the
/// background, while the old view stays.
class StepSession : public QObject {
    Q_OBJECT

public:
    explicit StepSession(Document& document);

    [[nodiscard]] const StepView& view() const { return step().view; }
    [[nodiscard]] const CrossoverCase& setup() const { return view().walk().setup(); }
    [[nodiscard]] bool busy() const { return job_.busy(); }
    /// Waits for a change that is being worked out, or drops it if that could wait for a script.
    void finish();

    void openExample();
    void openBookExample(const BookExample& example);
    /// Two local optima that GPX splits into several parts.
    void openPartitionExample();
    /// Steps through on `opened`, with random parents unless it is the paper's instance.
    void openInstance(const SharedInstance& opened);
    void open(const SharedInstance& opened, const CrossoverCase& setup, const QString& provenance);
    /// An exercise like those of homework, in practice mode.
    void dealExercise(std::uint64_t seed = freshSeed());
    /// Shows it on the Crossover page. Given an answer, marks it and goes to its first wrong step.
    void openExercise(const Exercise& exercise, const QString& answer = {});

    /// The given cuts and positions carry over, if the operator can make them.
    void setCrossover(std::string_view key);
    void setVariant(const OperatorSetting& setting, std::uint32_t value);
    /// Replaces the parents with other tours of the same cities.
    void setParents(Parents parents);
    /// Replaces the parents with tours of any cities. They get made-up costs unless the instance
    /// has as many cities. Throws InputError if their bars (|) mark cuts that the operator cannot
    /// make.
    void typeParents(const TypedParents& typed);
    /// Fixes cuts or positions, or frees them. Throws InputError if the operator cannot make them.
    void give(const GivenChoices& given);
    [[nodiscard]] const GivenChoices& given() const { return step().given; }
    /// Steps through the other child, for an operator that makes two.
    void showOtherChild();
    void shuffleParents(std::uint64_t seed = freshSeed());
    void reroll(std::uint64_t seed = freshSeed());
    /// Replaces the random choice at the present step with `values`; see Walkthrough::choosing,
    /// whose errors it throws.
    void choose(const std::vector<std::uint32_t>& values);
    /// Changes a copy of the instance, in both directions if it is symmetric.
    void editCost(City from, City to, Cost cost);
    [[nodiscard]] bool costsEditable() const;

    /// In practice, going past a question gives it up, and no step beyond the next can be reached.
    void goTo(std::size_t index);
    void forward();

    void setSubject(StepSubject subject);
    [[nodiscard]] StepSubject subject() const { return step().subject; }

    void setCompareTab(CompareTab compareTab);
    [[nodiscard]] CompareTab compareTab() const { return step().compareTab; }
    void setPractising(bool practising);
    [[nodiscard]] bool practising() const { return step().practising; }
    [[nodiscard]] const PracticeScore& score() const { return step().score; }
    /// Answers the question on show, if there is one.
    void guess(std::optional<City> city);

    void setMarking(bool marking);
    [[nodiscard]] bool marking() const { return step().marking; }
    /// Marks a student's child, now and whenever the operator or the cuts change; see
    /// StepView::marking.
    void mark(const QString& answer);
    [[nodiscard]] const QString& answer() const { return step().answer; }

signals:
    void changed();

private:
    /// Where a new crossover opens. InPlace is for a script that has changed: it keeps the step and
    /// the page, and adds nothing to the undo history. AsExercise turns to the Crossover page, and
    /// starts marking if there is an answer.
    enum class Opens : std::uint8_t { AtStart, AtThisStep, AtFirstQuestion, AsExercise, InPlace };

    /// What the user has put into a crossover; see StepState.
    struct Input {
        GivenChoices given;
        bool typed;
        QString answer{}; ///< to be marked
    };

    /// A command whose crossover has yet to be traced.
    struct Change {
        QString text;
        std::function<StepView(const std::stop_token&)> trace;
        bool slow = false;
        bool scripted = false; ///< the new operator is a script
        Opens opens = Opens::AtStart;
        Input input{};
    };

    static std::uint64_t freshSeed();
    [[nodiscard]] const StepState& step() const { return document_.state().step; }
    /// "Your own parents on eil51"
    static QString onInstance(const QString& what, const CrossoverCase& setup);
    [[nodiscard]] Input input() const;
    /// Traces the change, in the background if it is slow, and then commits it.
    void make(Change change);
    void commit(const Change& change, const StepView& traced);
    /// Switches to another crossover, on the present instance unless it has made-up costs of its
    /// own.
    void replace(const QString& text, const CrossoverCase& setup, const QString& provenance,
                 Opens opens, const Input& input);
    void showExercise(const QString& text, const Exercise& exercise, Opens opens,
                      const QString& answer = {});
    void followScript(const std::string& former, const std::string& next);
    bool refuseWhileBusy();
    void adjust(const std::function<void(StepState&)>& edit);

    Document& document_;
    std::weak_ptr<const Walkthrough> shown_;
    bool awaitsScript_ = false;
    QTimer slowScript_;
    BackgroundJob job_;
};

} // namespace tourlab::ui
