#pragma once

#include "ui/document/document.hpp"

namespace tourlab::ui {

/// The commands on a document's step-through. Large instances are traced in the background, while
/// the old view stays.
class StepSession : public QObject {
    Q_OBJECT

public:
    explicit StepSession(Document& document);

    [[nodiscard]] const StepView& view() const { return step().view; }
    [[nodiscard]] const CrossoverCase& setup() const { return view().walk().setup(); }
    [[nodiscard]] bool busy() const { return job_.busy(); }
    /// Waits for a change that is being worked out.
    void finish() { job_.finish(); }

    void openExample();
    /// With random parents, unless it is the paper's instance.
    void openInstance(const SharedInstance& place);
    void open(const SharedInstance& place, const CrossoverCase& setup, const QString& provenance);
    /// New costs and parents, in practice mode.
    void dealExercise(std::uint64_t seed = freshSeed());

    /// Cuts that the user has typed carry over, if the operator can make them.
    void setCrossover(std::string_view key);
    /// The tours are turned to start at city 1.
    void setParents(Parents parents);
    void shuffleParents(std::uint64_t seed = freshSeed());
    void reroll(std::uint64_t seed = freshSeed());
    /// Overrules chance at the present step; see Walkthrough::choosing, whose errors it throws.
    void choose(const std::vector<std::uint32_t>& values);
    /// Changes a copy of the instance, in both directions if it is symmetric.
    void editCost(City from, City to, Cost cost);
    [[nodiscard]] bool costsEditable() const;

    /// In practice, going past a question gives it up, and no step beyond the next can be reached.
    void goTo(std::size_t index);
    void forward();

    void setComparing(bool comparing);
    [[nodiscard]] bool comparing() const { return step().comparing; }
    void setPractising(bool practising);
    [[nodiscard]] bool practising() const { return step().practising; }
    [[nodiscard]] const PracticeScore& score() const { return step().score; }
    /// Answers the question on show, if there is one.
    void guess(std::optional<City> city);

signals:
    void changed();
    void failed(const QString& reason);

private:
    enum class Opens : std::uint8_t { AtStart, AtThisStep, AtFirstQuestion };

    /// What the user has put into a crossover; see StepState.
    struct Input {
        std::vector<std::uint32_t> cuts;
        bool typed;
    };

    /// A command whose crossover has yet to be traced.
    struct Change {
        QString text;
        std::function<StepView(const std::stop_token&)> trace;
        bool slow = false;
        Opens opens = Opens::AtStart;
        Input input{};
    };

    static std::uint64_t freshSeed();
    [[nodiscard]] const StepState& step() const { return document_.state().step; }
    [[nodiscard]] QString instanceName() const;
    void make(const Change& change);
    void commit(const Change& change, const StepView& traced);
    /// Another crossover on the instance in hand.
    void replace(const QString& text, const CrossoverCase& setup, const QString& provenance,
                 Opens opens, const Input& input);
    bool refuseWhileBusy();
    void adjust(const std::function<void(StepState&)>& edit);

    Document& document_;
    std::weak_ptr<const Walkthrough> shown_;
    BackgroundJob job_;
};

} // namespace tourlab::ui
