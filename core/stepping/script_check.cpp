#include "core/stepping/script_check.hpp"

#include "core/crossover/registry.hpp"
#include "core/script/script_caller.hpp"
#include "core/stepping/other_readings.hpp"
#include "core/stepping/script_identity.hpp"
#include "core/support/text.hpp"

#include <fmt/ranges.h>

#include <cmath>
#include <functional>
#include <numeric>
#include <set>

namespace tourlab {
namespace {

constexpr auto citiesOfCases = std::to_array<std::size_t>({4, 5, 6, 7, 8, 9, 10, 12, 20, 40});
constexpr std::size_t casesOfEachSize = 60;
/// Code may need room for its cuts, so an exception on fewer cities is not held against it.
constexpr std::size_t fewestCitiesRequired = 8;
/// An exception that only more cities bring about may come of a table of the code's own.
constexpr std::size_t mostCitiesRequired = 12;

constexpr const char* noOtherCall = ", and no other way of calling it gave tours";

/// The adapter takes another name if "crossover" would hide the function that it calls.
std::string adviceFor(const Script& script, std::string_view call) {
    const std::string& asked = script.source().function;
    const bool hides = asked != "crossover" || call.starts_with("crossover(");
    const std::string adapter = hides ? "adapted_" + asked : asked;
    return fmt::format(
        "TourLab calls crossover(a, b) with two lists of the cities 0 to n - 1, and expects such a "
        "list back.\nMend the cause, or add a function like this that calls yours{}:\n\n"
        "def {}(a, b, cost):  # cost[i][j] is from city i to city j\n"
        "    child = {}  # make these arguments from a, b and cost\n"
        "    return list(child)\n",
        hides ? fmt::format(", and put :{} after the file's name", adapter) : "", adapter,
        call.empty() ? "your_function(...)" : call);
}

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

/// Whether the fault says nothing of the script, not even that it cannot be checked.
bool preventsAnyVerdict(const CrossoverFault& fault) {
    using enum CrossoverFault::Kind;
    return fault.kind == NoPython || fault.kind == NotAllowed || fault.kind == Stopped;
}

bool worksByPosition(const std::optional<OperatorVariant>& as) {
    return as && crossoverNamed(as->crossover).focus == TraceFocus::Positions;
}

class ScriptChecker {
public:
    ScriptChecker(Script& script, const std::optional<OperatorVariant>& as, bool depot,
                  std::stop_token stop)
        : script_(script), as_(as), stop_(std::move(stop)), cases_(casesFor(script)),
          caller_(script, ScriptTrial{.meant = as ? as->crossover : "",
                                      .positions = worksByPosition(as),
                                      .depot = depot}) {
        if (as) {
            std::erase_if(cases_,
                          [&info = crossoverNamed(as->crossover)](const CrossoverCase& crossing) {
                              return !isJudgedOn(info, crossing);
                          });
        }
    }

    ScriptCheck run() {
        try {
            judge();
        } catch (const CrossoverError& error) {
            if (preventsAnyVerdict(*error.fault())) {
                throw;
            }
            check_.fault = error.fault();
            const bool uncallable = error.fault()->crossing && !caller_.calling().callable;
            leaveUnchecked(uncallable ? causeOfNoCall() : error.fault()->cause);
        }
        if (stop_.stop_requested()) {
            throw CrossoverError(
                scriptFault(script_, CrossoverFault::Kind::Stopped, "was stopped"));
        }
        if (check_.failure) {
            check_.failure->readsCosts = caller_.readsCosts();
        }
        if (caller_.calling().callable) {
            check_.convention = caller_.calling().convention;
        }
        if (!check_.convention.empty() && check_.convention != script_.source().function) {
            check_.notes.push_back(fmt::format("TourLab called {}.", check_.convention));
        }
        return std::move(check_);
    }

    /// Whether every child starts as a parent does, or with 0, as those of code with a depot do.
    [[nodiscard]] bool keepsFirstCity() const {
        return std::ranges::all_of(children_, [](const MadeChild& made) {
            const City first = made.child[0];
            return first == 0 || first == made.crossing.parents[0][0] ||
                   first == made.crossing.parents[1][0];
        });
    }

private:
    [[nodiscard]] std::string_view name() const { return script_.info().spelling(); }

    ScriptAnswer answerTo(const CrossoverCase& crossing) {
        return caller_.examine(*crossing.instance, crossing.mating(), crossing.stream, stop_);
    }

    void judge() {
        collectChildren();
        if (!as_ && check_.failure && !isAsInARun(check_.failure->crossing)) {
            retryAsInARun();
        }
        if (check_.fault) {
            judgeFault();
            return;
        }
        addNotes();
        identify(check_, as_, children_, stop_);
        check_.grade = Grade::Right;
        check_.headline = fmt::format("{}: in {} cases, every child of {} is a tour.",
                                      as_ ? "Right" : "Valid tours", check_.cases, name());
        if (as_) {
            compareWith(*as_);
        }
    }

    [[nodiscard]] bool isPython2() const {
        return check_.fault &&
               check_.fault->cause.find("is written in Python 2") != std::string::npos;
    }

    [[nodiscard]] std::string causeOfNoCall() const {
        const bool saysAll = isPython2() || check_.fault->kind == CrossoverFault::Kind::Load;
        return check_.fault->cause + (saysAll ? "" : noOtherCall);
    }

    void leaveUnchecked(std::string_view cause) {
        check_.grade = Grade::NotChecked;
        check_.headline = fmt::format("Not checked: {}.", cause);
        check_.failure.reset();
        using enum CrossoverFault::Kind;
        const bool needsAnotherPython =
            check_.fault && (check_.fault->kind == MissingModule || check_.fault->kind == Died);
        if (isPython2()) {
            check_.advice = "Rewrite the crossover, and whatever it calls, in Python 3.\n";
        } else if (!needsAnotherPython) {
            check_.advice = adviceFor(script_, caller_.calling().call);
        }
    }

    void markWrong(std::string_view cause, ScriptCheck::Failure failure) {
        check_.grade = Grade::Wrong;
        check_.headline = fmt::format("Wrong: {}.", cause);
        check_.failure = std::move(failure);
    }

    /// A failure counts only against code that is known to have been called as its author meant.
    void judgeFault() {
        const ScriptCalling& calling = caller_.calling();
        const std::string& cause = check_.fault->cause;
        if (!calling.callable) {
            leaveUnchecked(causeOfNoCall());
        } else if (!calling.assumes.empty()) {
            leaveUnchecked(
                fmt::format("{}, perhaps because it relies on {}", cause, calling.assumes));
        } else if (raisesOnlyOnManyCities_) {
            leaveUnchecked(fmt::format(
                "{} on more than {} cities, perhaps because it relies on a size or data of its own",
                cause, mostCitiesRequired));
        } else {
            check_.headline = fmt::format("Wrong: {}.", cause);
        }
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
        std::size_t tooFew = 0;
        ScriptCheck smallest;
        for (const CrossoverCase& crossing : cases_) {
            const std::size_t cities = crossing.instance->size();
            if (cities <= tooFew) {
                continue;
            }
            ++check_.cases;
            const ScriptAnswer answer = answerTo(crossing);
            const SharedFault fault = answer.fault ? answer.fault : answer.secondFault;
            if (!fault) {
                keep({.crossing = crossing, .child = answer.child});
                keep({.crossing = crossing, .child = answer.secondChild, .second = true});
                continue;
            }
            if (!smallest.fault || !caller_.calling().callable) {
                smallest.fault = fault;
                smallest.failure = {.crossing = crossing,
                                    .reason =
                                        answer.fault ? "" : "It is the second child of the pair."};
            }
            if (cities >= fewestCitiesRequired || fault->kind == CrossoverFault::Kind::NoTour) {
                raisesOnlyOnManyCities_ =
                    cities > mostCitiesRequired && fault->kind == CrossoverFault::Kind::Exception;
                check_.fault = smallest.fault;
                check_.failure = smallest.failure;
                return;
            }
            tooFew = cities;
        }
        if (tooFew > 0) {
            check_.notes.push_back(
                fmt::format("It can fail on {} cities or fewer, which is not held against it: {}.",
                            tooFew, smallest.fault->cause));
        }
    }

    void addNotes() {
        if (!repeatsItself()) {
            check_.notes.emplace_back(
                "The same parents and seed gave another child the second time, so "
                "its runs cannot be repeated. Take all chance from rng or random, "
                "and keep nothing between calls.");
        }
        const auto isCopyInRuns = [](const MadeChild& made) {
            return !isAsInARun(made.crossing) || made.copiesParent();
        };
        if (std::ranges::all_of(children_, isCopyInRuns) &&
            !std::ranges::all_of(children_, &MadeChild::copiesParent)) {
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
        if (as.crossover != "none" && std::ranges::all_of(children_, &MadeChild::copiesParent)) {
            judgeCopies(as);
        } else if (fit.firstMiss != nullptr) {
            judgeMiss(as, fit);
        } else if (fit.unsure > 0) {
            check_.grade = Grade::NotSure;
            check_.headline = fmt::format(
                "Not sure: for {} of the {} children of {}, {} has too many choices to try.",
                fit.unsure, fit.tried, name(), as.name());
        } else if (const auto narrower = narrowerThan(as, check_.fitting, children_, stop_)) {
            markWrong(fmt::format("{} makes only children that {} makes too, so it lacks what is "
                                  "particular to {}",
                                  name(), narrower->variant.name(), as.name()),
                      failureToMake(as, narrower->missing));
        } else {
            check_.headline +=
                fmt::format(" {} could have made all {} of those with up to {} cities.", as.name(),
                            fit.tried, mostCitiesSearched);
            remarkOnChoices(as);
        }
    }

    /// With its cuts at the ends, nearly any operator can copy a parent, so that proves nothing.
    void judgeCopies(const OperatorVariant& as) {
        const std::string cause = fmt::format("{} only ever returns a parent", name());
        // An argument that TourLab has supplied may have asked for just that.
        const ScriptCalling& calling = caller_.calling();
        if (calling.assumes.empty() && !calling.guesses) {
            for (const MadeChild& made : children_) {
                const MadeChild proper = childOf(as, made);
                if (!proper.copiesParent()) {
                    markWrong(cause, failureToMake(as, proper));
                    return;
                }
            }
        }
        leaveUnchecked(cause + " when it is called in this way");
    }

    void judgeMiss(const OperatorVariant& as, const OperatorFit& fit) {
        std::vector<MadeChild> crossed = children_;
        std::erase_if(crossed, std::mem_fn(&MadeChild::copiesParent));
        if (crossoverNamed(as.crossover).needsCosts() && !caller_.readsCosts()) {
            leaveUnchecked(fmt::format(
                "{} needs the costs, and {} has no name by which to take them", as.name(), name()));
        } else if (caller_.calling().mutates) {
            leaveUnchecked(fmt::format(
                "{} seems to mutate its children too, which hides what its crossover makes",
                name()));
        } else if (fitOf(as, crossed, false, stop_).firstMiss == nullptr) {
            leaveUnchecked(fmt::format("{} sometimes returns a parent in place of a child of {}, "
                                       "perhaps by a crossover rate of its own",
                                       name(), as.name()));
        } else {
            const MadeChild& miss = *fit.firstMiss;
            markWrong(
                fmt::format("{} cannot make {} of the {} children of {} that were compared",
                            as.name(), fit.tried - fit.made - fit.unsure, fit.tried, name()),
                {.crossing = miss.crossing, .child = miss.child, .reason = reasonFor(as, miss)});
        }
    }

    /// The case of a child that the operator makes, and the script does not.
    ScriptCheck::Failure failureToMake(const OperatorVariant& as, const MadeChild& proper) {
        return {.crossing = proper.crossing,
                .child = answerTo(proper.crossing).child,
                .reason = fmt::format(
                    "{} can also make [{}], and this code made no child of that kind in any case.",
                    as.name(), fmt::join(proper.child, ", "))};
    }

    /// Compares how many different children the script and the operator make of one pair.
    void remarkOnChoices(const OperatorVariant& as) {
        MadeChild made = *std::ranges::find(children_, mostCitiesSearched,
                                            [](const MadeChild& one) { return one.child.size(); });
        std::set<Tour> own;
        std::set<Tour> proper;
        for (std::size_t turn = 0; turn < casesOfEachSize; ++turn) {
            made.crossing.stream = Random(turn);
            own.insert(answerTo(made.crossing).child);
            proper.insert(childOf(as, made).child);
        }
        if (3 * own.size() <= proper.size()) {
            check_.headline.pop_back();
            check_.headline += ", but it leaves too little to chance.";
            check_.notes.push_back(
                fmt::format("It has too few choices, as with fixed cuts: crossing one pair {} "
                            "times, {} made {} different children, and this code {}.",
                            casesOfEachSize, as.name(), proper.size(), own.size()));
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
    bool raisesOnlyOnManyCities_ = false;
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
    lines += advice.empty() ? "" : '\n' + advice;
    return fault && !fault->traceback.empty() ? lines + '\n' + fault->traceback : lines;
}

ScriptCheck checkScript(Script& script, const std::optional<OperatorVariant>& as,
                        const std::stop_token& stop) {
    ScriptChecker checker(script, as, false, stop);
    ScriptCheck check = checker.run();
    // Code that keeps a depot in front may make tours of any parents, yet follow the rule only
    // behind the depot.
    if (check.grade == Grade::Wrong && !check.fault && worksByPosition(as) &&
        checker.keepsFirstCity()) {
        if (ScriptCheck behind = ScriptChecker(script, as, true, stop).run();
            behind.grade == Grade::Right) {
            return behind;
        }
    }
    return check;
}

} // namespace tourlab
