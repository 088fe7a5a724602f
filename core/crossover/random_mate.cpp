#include "core/crossover/random_mate.hpp"

#include "core/crossover/crossover.hpp"
#include "core/crossover/registry.hpp"

namespace tourlab {
namespace {

const OperatorSetting& borrowedOperator() {
    static const OperatorSetting& setting = crossoverNamed("random").settings.front();
    return setting;
}

const CrossoverInfo& borrowedUnder(const CrossoverOptions& options) {
    static const std::vector<const CrossoverInfo*> offered = [] {
        std::vector<const CrossoverInfo*> infos;
        for (const Variant& variant : borrowedOperator().variants) {
            infos.push_back(&crossoverNamed(variant.key));
        }
        return infos;
    }();
    return *offered.at(borrowedOperator().in(options));
}

/// A control, Jones's "headless chicken" test (1995): another operator crosses parent 1 with a
/// random tour. If that does as well as the operator itself, it was working as a mutation.
class RandomMate final : public Crossover {
public:
    explicit RandomMate(const Instance& instance) : instance_(instance), mate_(instance.size()) {
        borrow({});
    }

    void prepare(const CrossoverOptions& options) override { borrow(options); }

    void cross(const Mating& mating, Random random, TourSpan child) override {
        RandomChoices choices(random.fork(0));
        borrow(mating.options).cross(withMate(mating, choices), random, child);
    }

    std::optional<std::uint32_t> bestOfBrood(const Mating& mating, Random random,
                                             std::uint32_t size, const BroodJudge& judge,
                                             TourSpan child) override {
        RandomChoices choices(random.fork(0));
        return borrow(mating.options)
            .bestOfBrood(withMate(mating, choices), random, size, judge, child);
    }

    Trace trace(const Mating& mating, Random random, const ChoiceList& listed) override {
        ListedChoices choices(random.fork(0), listed);
        Trace trace = borrow(mating.options).trace(withMate(mating, choices), random, listed);
        trace.choices.insert(choices.taken().begin(), choices.taken().end());
        trace.note = "a random tour stands in for parent 2" +
                     (trace.note.empty() ? "" : ", and " + trace.note);
        // Last, since the borrowed lines refer to each other by number.
        trace.rule.emplace_back("Throughout, parent 2 is a tour drawn at random.");
        TraceStep& first = trace.steps.front();
        first.ruleLines.push_back(trace.rule.size() - 1);
        first.sentence.insert(0, "A random tour takes the place of parent 2. ");
        return trace;
    }

private:
    Crossover& borrow(const CrossoverOptions& options) {
        if (const CrossoverInfo& wanted = borrowedUnder(options); &wanted != borrowed_) {
            crossover_ = wanted.create(instance_);
            borrowed_ = &wanted;
        }
        return *crossover_;
    }

    Mating withMate(Mating mating, auto& choices) {
        Random random(choices.pickBetween(ChoiceKind::Mate, 0, ~0U));
        randomiseTour(mate_, random);
        mating.second = mate_;
        return mating;
    }

    const Instance& instance_;
    Tour mate_;
    const CrossoverInfo* borrowed_ = nullptr;
    std::unique_ptr<Crossover> crossover_;
};

} // namespace

CrossoverInfo randomMateCrossover(std::span<const CrossoverInfo> others) {
    static const std::vector<Variant> operators = [others] {
        std::vector<Variant> variants;
        for (const CrossoverInfo& info : others) {
            if (info.heritage != Heritage::Control) {
                variants.push_back({.key = info.key, .label = info.name, .help = info.idea});
            }
        }
        return variants;
    }();
    return {.key = "random",
            .name = "Random mate",
            .title = "Crossing with a random tour",
            .idea = "An operator crosses parent 1 with a random tour, and so acts as a mutation.",
            .hint = "",
            .create = [](const Instance& instance) -> std::unique_ptr<Crossover> {
                return std::make_unique<RandomMate>(instance);
            },
            .heritage = Heritage::Control,
            .settings = {{.key = "random_with",
                          .label = "Mate crossed by",
                          .help = "The operator that crosses parent 1 with a random tour",
                          .variants = operators}},
            .delegate = borrowedUnder};
}

} // namespace tourlab
