#include "core/stepping/script_check.hpp"

#include "core/crossover/registry.hpp"
#include "core/script/script_caller.hpp"
#include "core/stepping/other_readings.hpp"
#include "core/stepping/script_identity.hpp"
#include "core/support/text.hpp"

#include <fmt/ranges.h>

#include <cmath>
#include <numeric>

namespace tourlab {
namespace {

constexpr auto citiesOfCases = std::to_array<std::size_t>({4, 5, 6, 7, 8, 9, 10, 12, 20, 40});
/// Larger children are only checked to be tours, since a search among choices grows too long.
constexpr std::size_t mostCitiesSearched = 12;
constexpr std::size_t casesOfEachSize = 60;

/// No two roads cost the same, so that no rule for ties matters.
std::shared_ptr<const Instance> instanceForCase(std::size_t cities, bool symmetric, Random random) {
    std::vector<Cost> costs(cities * cities);
    std::iota(costs.begin(), costs.end(), 1);
    random.shuffle(std::span(costs));
    for (std::size_t cell = 0; symmetric && cell < costs.size(); ++cell) {
        costs[cell] = costs[((cell % cities) * cities) + (cell / cities)];
    }
    return std::make_shared<const Instance>(
        Instance::fromMatrix(cities, std::move(costs), {.name = "the failing case"}));
}

/// The smallest first. Half have parents from city 1, as in a run, and some of those are alike.
std::vector<CrossoverCase> casesFor(const Script& script) {
    std::vector<CrossoverCase> cases;
    for (const std::size_t cities : citiesOfCases) {
        for (std::size_t index = 0; index < casesOfEachSize; ++index) {
            Random random = Random(cities).fork(index);
            Parents parents{identityTour(cities), identityTour(cities)};
            for (Tour& parent : parents) {
                random.shuffle(std::span(parent).subspan(index < casesOfEachSize / 2 ? 1 : 0));
            }
            if (index == casesOfEachSize / 2 - 1 || index == casesOfEachSize / 2 - 2) {
                parents[1] = parents[0];
                std::reverse(parents[1].end() - (index % 2 == 0 ? 3 : 0), parents[1].end());
            }
            cases.push_back({.instance = instanceForCase(cities, index % 2 == 0, random.fork(1)),
                             .crossover = script.key(),
                             .parents = parents,
                             .stream = random.fork(2),
                             .labels = CityLabels::fromZero()});
        }
    }
    return cases;
}

std::string costsAsPython(const Instance& instance) {
    const std::vector<Cost> costs = instance.costMatrix();
    std::vector<std::string> rows;
    rows.reserve(instance.size());
    for (std::size_t row = 0; row < instance.size(); ++row) {
        rows.push_back(fmt::format(
            "[{}]",
            fmt::join(std::span(costs).subspan(row * instance.size(), instance.size()), ", ")));
    }
    return fmt::format("cost = [{}]\n", fmt::join(rows, ",\n        "));
}

bool isOwnFault(const CrossoverFault& fault) {
    using enum CrossoverFault::Kind;
    return fault.kind != NoPython && fault.kind != NotAllowed && fault.kind != Stopped &&
           fault.kind != MissingModule;
}

class ScriptChecker {
public:
    ScriptChecker(Script& script, const std::optional<OperatorVariant>& as, std::stop_token stop)
        : script_(script), as_(as), stop_(std::move(stop)), cases_(casesFor(script)),
          caller_(script) {
        if (as) {
            std::erase_if(cases_,
                          [&info = crossoverNamed(as->crossover)](const CrossoverCase& crossing) {
                              return !isJudgedOn(info, crossing);
                          });
        }
    }

    ScriptCheck run() {
        collectChildren();
        if (!as_ && check_.failure && !isAsInARun(check_.failure->crossing)) {
            retryAsInARun();
        }
        if (!check_.fault) {
            addNotes();
            identify(check_, as_, children_, stop_);
            check_.grade = Grade::Right;
            check_.headline =
                fmt::format("{}: in {} cases, every child of {} is a tour.",
                            as_ ? "Right" : "Valid tours", check_.cases, script_.info().spelling());
            if (as_) {
                compareWith(*as_);
            }
        }
        if (stop_.stop_requested()) {
            throw CrossoverError(
                scriptFault(script_, CrossoverFault::Kind::Stopped, "was stopped"));
        }
        if (check_.failure) {
            check_.failure->readsCosts = caller_.readsCosts();
        }
        return std::move(check_);
    }

private:
    ScriptAnswer answerTo(const CrossoverCase& crossing) {
        return caller_.examine(*crossing.instance, crossing.mating(), crossing.stream, stop_);
    }

    /// A script that is not compared with a built-in operator may assume that both parents start at
    /// city 1, as they do in a run.
    void retryAsInARun() {
        std::erase_if(cases_, std::not_fn(isAsInARun));
        children_.clear();
        check_ = {};
        collectChildren();
        if (!check_.fault) {
            check_.notes.emplace_back("It fails unless both parents start with 0, as they do in a "
                                      "run, so only such cases count.");
        }
    }

    void collectChildren() {
        std::string_view which;
        try {
            for (const CrossoverCase& crossing : cases_) {
                ++check_.cases;
                const ScriptAnswer answer = answerTo(crossing);
                if (answer.secondFault) {
                    which = "It is the second child of the pair.";
                    throw CrossoverError(answer.secondFault);
                }
                keep({.crossing = crossing, .child = answer.child});
                keep({.crossing = crossing, .child = answer.secondChild, .second = true});
            }
        } catch (const CrossoverError& error) {
            if (!isOwnFault(*error.fault())) {
                throw;
            }
            check_.fault = error.fault();
            check_.headline = fmt::format("Wrong: {}.", error.what());
            if (error.fault()->crossing) {
                const CrossoverCase& crossing = cases_[check_.cases - 1];
                check_.failure = {.crossing = crossing, .reason = std::string(which)};
                if (!isAsInARun(crossing)) {
                    check_.notes.emplace_back(
                        "Parents in a run start with 0, but those of an exercise may not.");
                }
            }
        }
    }

    void addNotes() {
        if (!repeatsItself()) {
            check_.notes.emplace_back(
                "The same parents and seed gave another child the second time, so "
                "its runs cannot be repeated. Take all chance from rng or random, "
                "and keep nothing between calls.");
        }
        const auto isCopy = [](const MadeChild& made) {
            return std::ranges::count(made.crossing.parents, made.child) > 0;
        };
        const auto isCopyInRuns = [&isCopy](const MadeChild& made) {
            return !isAsInARun(made.crossing) || isCopy(made);
        };
        if (std::ranges::all_of(children_, isCopyInRuns) &&
            !std::ranges::all_of(children_, isCopy)) {
            check_.notes.emplace_back(
                "When both parents start with 0, as in a run, it only returns a parent.");
        }
    }

    void keep(const MadeChild& made) {
        if (!made.child.empty() && made.child.size() <= mostCitiesSearched) {
            children_.push_back(made);
        }
    }

    bool repeatsItself() {
        try {
            return std::ranges::all_of(
                std::span(children_).last(std::min(children_.size(), casesOfEachSize)),
                [this](const MadeChild& made) {
                    return made.second || answerTo(made.crossing).child == made.child;
                });
        } catch (const CrossoverError&) {
            return false;
        }
    }

    void compareWith(const OperatorVariant& as) {
        const OperatorFit fit = fitOf(as, children_, true, stop_);
        const std::string_view name = script_.info().spelling();
        if (const MadeChild* miss = fit.firstMiss) {
            check_.grade = Grade::Wrong;
            check_.headline =
                fmt::format("Wrong: {} cannot make {} of the {} children of {} that were compared.",
                            as.name(), fit.tried - fit.made - fit.unsure, fit.tried, name);
            check_.failure = {
                .crossing = miss->crossing, .child = miss->child, .reason = reasonFor(as, *miss)};
        } else if (as.crossover != "none" && !check_.fitting.empty() &&
                   check_.fitting.front().crossover == "none") {
            // With its cuts at the ends, nearly any operator can copy a parent, so that proves
            // nothing.
            check_.grade = Grade::Wrong;
            check_.headline = fmt::format("Wrong: {} only ever returns a parent.", name);
        } else if (fit.unsure > 0) {
            check_.grade = Grade::NotSure;
            check_.headline = fmt::format(
                "Not sure: for {} of the {} children of {}, {} has too many choices to try.",
                fit.unsure, fit.tried, name, as.name());
        } else {
            check_.headline +=
                fmt::format(" {} could have made all {} of those with up to {} cities.", as.name(),
                            fit.tried, mostCitiesSearched);
        }
    }

    [[nodiscard]] std::string reasonFor(const OperatorVariant& as, const MadeChild& miss) const {
        const SearchLimit limit{workIn(usualMarkingTime), stop_};
        std::string reason = miss.second ? "It is the second child of the pair. " : "";
        if (const auto nearest =
                searchForChild(underVariant(as, miss), {}, miss.child, limit, false).nearest) {
            const Walkthrough walk(*nearest);
            reason += fmt::format("The nearest that {} makes is [{}]{}.", as.name(),
                                  fmt::join(walk.built(), ", "), givenInWords(walk));
        }
        return reason;
    }

    Script& script_;
    const std::optional<OperatorVariant>& as_;
    std::stop_token stop_;
    std::vector<CrossoverCase> cases_;
    ScriptCaller caller_;
    std::vector<MadeChild> children_;
    ScriptCheck check_;
};

} // namespace

std::string OperatorVariant::name() const {
    return variantName({.crossover = crossover, .options = options});
}

std::string parentsAsPython(const Parents& parents) {
    return fmt::format("a = [{}]\nb = [{}]\n", fmt::join(parents[0], ", "),
                       fmt::join(parents[1], ", "));
}

std::string ScriptCheck::identityInWords() const {
    if (fault) {
        return {};
    }
    if (!fitting.empty()) {
        std::vector<std::string> names{fitting.front().name()};
        for (const OperatorVariant& other : std::span(fitting).first(equallyClose)) {
            if (other.crossover != fitting.front().crossover &&
                other.options == CrossoverOptions{}) {
                names.push_back(other.name());
            }
        }
        return fitting.front().crossover == "none"
                   ? "It is no crossover: every child is a copy of a parent."
                   : fmt::format("The operator that fits all its children most closely is {}.",
                                 listInWords(names, "or"));
    }
    std::string words = "It is none of the operators that TourLab knows.";
    if (nearest) {
        words += fmt::format(" The nearest is {}, which could make {} % of its children.",
                             nearest->name(), std::floor(100 * nearestShare));
    }
    return words;
}

std::string ScriptCheck::details() const {
    std::string lines;
    for (const std::string& line : {identityInWords(), fmt::format("{}", fmt::join(notes, "\n"))}) {
        lines += line.empty() ? line : line + '\n';
    }
    if (failure) {
        const Instance& instance = *failure->crossing.instance;
        lines += fmt::format("\nThe smallest failing case has {} cities:\n{}", instance.size(),
                             parentsAsPython(failure->crossing.parents));
        lines += failure->readsCosts ? costsAsPython(instance) : "";
        lines += failure->child.empty()
                     ? ""
                     : fmt::format("child = [{}]\n", fmt::join(failure->child, ", "));
        lines += failure->reason.empty() ? "" : failure->reason + '\n';
    }
    return fault && !fault->traceback.empty() ? lines + '\n' + fault->traceback : lines;
}

ScriptCheck checkScript(Script& script, const std::optional<OperatorVariant>& as,
                        const std::stop_token& stop) {
    return ScriptChecker(script, as, stop).run();
}

} // namespace tourlab
