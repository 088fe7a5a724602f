#include "core/evolution/equivalence.hpp"
#include "core/evolution/presets.hpp"
#include "core/evolution/solver.hpp"
#include "core/experiment/ablation.hpp"
#include "core/experiment/follow_up.hpp"
#include "core/experiment/report_parts.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <functional>

namespace tourlab {
namespace {

/// Writes the sentences that open a report. A member returns an empty one if it does not apply.
class Verdicts {
public:
    explicit Verdicts(const Summary& summary)
        : summary_(summary), plan_(summary.plan()), ranking_(summary.ranking()) {}

    [[nodiscard]] std::vector<std::string> all() const {
        if (ranking_.empty()) {
            return {"There are too few runs to tell anything yet."};
        }
        std::vector<std::string> sentences = ablation();
        if (sentences.empty()) {
            sentences = {gapToLowerBound(), leader(),       significanceOfLead(),
                         leaderSettings(),  confirmation(), againstRivals(),
                         untuned(),         unequalWork(),  acrossInstances()};
        }
        std::erase(sentences, std::string());
        return sentences;
    }

private:
    [[nodiscard]] const std::string& labelOf(std::size_t configuration) const {
        return plan_.configurations[configuration].label;
    }

    [[nodiscard]] std::string excessOf(std::size_t configuration) const {
        return fmt::format("{:.2f} %", summary_.meanExcess(configuration).value_or(0));
    }

    [[nodiscard]] bool allOptimaKnown() const {
        return std::ranges::all_of(plan_.instances, [](const PlannedInstance& one) {
            return one.knownOptimum().has_value();
        });
    }

    [[nodiscard]] std::string_view referenceNote() const {
        return allOptimaKnown() ? ""
                                : " (over the best tour of these runs, where no optimum is known)";
    }

    /// "more than luck (p = 0.004)"
    static std::string significanceInWords(const Comparison& comparison) {
        if (comparison.verdict == Verdict::TooFewRuns) {
            return "still uncertain, with too few runs to tell";
        }
        return fmt::format("{} (p = {:.2g})",
                           comparison.familyP < Summary::significance ? "more than luck"
                                                                      : "within what luck can do",
                           comparison.familyP);
    }

    [[nodiscard]] std::string leader() const {
        const std::size_t best = ranking_.front();
        std::string claim = "has a mean excess of";
        if (ranking_.size() > 1) {
            claim = summary_.meanExcess(ranking_[1]) == summary_.meanExcess(best)
                        ? "shares the lowest mean excess,"
                        : "has the lowest mean excess,";
        }
        return fmt::format("{} {} {}{}.", labelOf(best), claim, excessOf(best), referenceNote());
    }

    [[nodiscard]] std::string significanceOfLead() const {
        const std::size_t others = ranking_.size() - 1;
        std::vector<std::size_t> notBeaten;
        std::size_t untested = 0;
        double largestP = 0;
        for (const std::size_t other : std::span(ranking_).subspan(1)) {
            const Comparison one = summary_.between(ranking_.front(), other);
            untested += one.verdict == Verdict::TooFewRuns ? 1U : 0U;
            largestP = std::max(largestP, one.familyP);
            if (one.verdict != Verdict::FirstIsBetter) {
                notBeaten.push_back(other);
            }
        }
        if (others == 0) {
            return {};
        }
        if (untested == others) {
            return fmt::format("There are too few runs to tell whether that is more than luck: a "
                               "verdict needs {} seeds.",
                               fewestSeedsForVerdict);
        }
        if (notBeaten.empty()) {
            return others == 1 ? fmt::format("It is clearly better than {} (p = {:.2g}).",
                                             labelOf(ranking_[1]), largestP)
                               : fmt::format("It is clearly better than each of the {} others "
                                             "(p at most {:.2g}).",
                                             others, largestP);
        }
        const std::string unbeaten = notBeaten.size() == 1
                                         ? labelOf(notBeaten.front())
                                         : fmt::format("the other {}", notBeaten.size());
        return notBeaten.size() == others
                   ? fmt::format("That may be luck: {} could be as good.", unbeaten)
                   : fmt::format("It is clearly better than {} of the {} others; {} could be as "
                                 "good.",
                                 others - notBeaten.size(), others, unbeaten);
    }

    /// Sets the best rival against the best configuration of the genetic algorithm.
    [[nodiscard]] std::string againstRivals() const {
        const auto isRival = [this](std::size_t one) {
            return rivalIn(plan_.configurations[one].settings) != nullptr;
        };
        const auto rival = std::ranges::find_if(ranking_, isRival);
        const auto genetic = std::ranges::find_if_not(ranking_, isRival);
        if (rival == ranking_.end() || genetic == ranking_.end()) {
            return {};
        }
        const Verdict verdict = summary_.between(*rival, *genetic).verdict;
        std::string_view relation = "is not clearly better or worse than";
        if (verdict == Verdict::FirstIsBetter || verdict == Verdict::SecondIsBetter) {
            relation = verdict == Verdict::FirstIsBetter ? "beats" : "loses to";
        }
        const Settings& settings = plan_.configurations[*genetic].settings;
        const bool equal = getsWholeBudget(*rival) && getsWholeBudget(*genetic);
        const std::string work =
            equal ? ""
                  : fmt::format(" They made {:.0f} and {:.0f} evaluations a run.",
                                meanEvaluations(summary_, *rival).value_or(0),
                                meanEvaluations(summary_, *genetic).value_or(0));
        return fmt::format(
            "{}{} {} the genetic algorithm{}: {} against {} for {}{}.{}",
            equal ? "At equal evaluations, " : "", labelOf(*rival), relation,
            std::ranges::count_if(ranking_, std::not_fn(isRival)) > 1 ? " at its best" : "",
            excessOf(*rival), excessOf(*genetic), labelOf(*genetic),
            searchesLocally(settings) ? ", whose local search is not counted" : "", work);
    }

    /// Whether the plan has a budget, and no limit on time or generations that may come first.
    [[nodiscard]] bool getsWholeBudget(std::size_t configuration) const {
        const Settings own = reduced(plan_.configurations[configuration].settings);
        return plan_.evaluations && !plan_.timeLimit &&
               own.generations * own.population * own.brood >= *plan_.evaluations;
    }

    [[nodiscard]] std::string gapToLowerBound() const {
        double total = 0;
        for (const std::size_t index : summary_.covered()) {
            const PlannedInstance& instance = plan_.instances[index];
            const Cell& cell = summary_.cell(index, ranking_.front());
            const auto excess = excessPercent(
                cell.cost.mean, instance.optimum ? instance.optimum : instance.lowerBound);
            if (!excess || instance.penalty.missingIn(cell.costs.back()) > 0 || allOptimaKnown()) {
                return {};
            }
            total += *excess;
        }
        return fmt::format(
            "{} is on average at most {:.2f} % above the best possible.", labelOf(ranking_.front()),
            std::ceil(100 * total / static_cast<double>(summary_.covered().size())) / 100);
    }

    /// Spells out the leader's settings if its label does not: a label names only the settings that
    /// vary, and gives only the name of a preset.
    [[nodiscard]] std::string leaderSettings() const {
        const Configuration& best = plan_.configurations[ranking_.front()];
        const auto preset =
            std::ranges::find(presets(), plan_.configurations.front().preset, &Preset::key);
        std::vector<std::string> changes;
        bool missingFromLabel = false;
        for (const Setting* setting : preset == presets().end()
                                          ? std::vector<const Setting*>()
                                          : differences(preset->settings, best.settings)) {
            if (setting->key != "crossover" && setting->key != "generations" &&
                matters(*setting, best.settings)) {
                changes.push_back(settingInWords(*setting, best.settings));
                missingFromLabel =
                    missingFromLabel || best.label.find(changes.back()) == std::string::npos;
            }
        }
        return missingFromLabel && rivalIn(best.settings) == nullptr
                   ? fmt::format("Its settings are {}'s, except for {}.", preset->key,
                                 listInWords(changes))
                   : "";
    }

    [[nodiscard]] std::string confirmation() const {
        if (plan_.aim != Aim::Confirmation) {
            return {};
        }
        if (ranking_.front() == plan_.earlierLeader) {
            return "It led before, and it leads again on these fresh seeds.";
        }
        return fmt::format("On these fresh seeds the earlier leader, {}, has {}.",
                           labelOf(plan_.earlierLeader), excessOf(plan_.earlierLeader));
    }

    [[nodiscard]] std::string untuned() const {
        const auto start = untunedOf(plan_, ranking_.front());
        const auto planned = start ? plan_.find(start->settings) : std::nullopt;
        if (!start || !planned) {
            return {};
        }
        if (*planned == ranking_.front()) {
            return fmt::format("The leader's settings are the {} preset's own.", start->preset);
        }
        return fmt::format("The {} preset's own settings give {}, so the gain is {}.",
                           start->preset, excessOf(*planned),
                           significanceInWords(summary_.between(ranking_.front(), *planned)));
    }

    [[nodiscard]] std::string unequalWork() const {
        if (workRatioOf(plan_) < unequalWorkRatio) {
            return {};
        }
        std::vector<double> evaluations(ranking_.size());
        std::ranges::transform(ranking_, evaluations.begin(), [this](std::size_t one) {
            return meanEvaluations(summary_, one).value_or(0);
        });
        const auto [fewest, most] = std::ranges::minmax(evaluations);
        return fewest > 0 ? fmt::format(
                                "The work is unequal: some tried {} times as many tours as others.",
                                formatNumber(std::round(10 * most / fewest) / 10))
                          : "The work is unequal: some may try many more tours than others.";
    }

    [[nodiscard]] std::string acrossInstances() const {
        constexpr std::size_t fewestInstances = 5; // for the chi-squared approximation
        const auto& friedman = summary_.friedman();
        if (!friedman) {
            return {};
        }
        if (summary_.covered().size() < fewestInstances) {
            return "There are too few instances to tell whether the ranking holds in general.";
        }
        return fmt::format("Across the {} the configurations {} (Friedman's test, p = {:.2g}).",
                           counted(summary_.covered().size(), "instance"),
                           friedman->p < Summary::significance ? "differ"
                                                               : "show no clear difference",
                           friedman->p);
    }

    [[nodiscard]] std::vector<std::string> ablation() const {
        const std::vector<ChangeEffect> effects = changeEffects(summary_);
        if (effects.size() < 2) {
            return {};
        }
        const std::size_t last = plan_.configurations.size() - 1;
        std::vector<std::string> clear;
        for (const ChangeEffect& one : effects) {
            if (one.clear()) {
                clear.push_back(one.change);
            }
        }
        std::string claim = "none clearly matters by itself";
        if (!clear.empty()) {
            claim = clear.size() == 1
                        ? fmt::format("only {} clearly matters", clear.front())
                        : fmt::format("{} clearly matter: {}", clear.size(), listInWords(clear));
        }
        const ChangeEffect& top = effects.front();
        return {fmt::format("Of the {} changes, {}.", effects.size(), claim),
                fmt::format("Together they take the mean excess from {} ({}) to {} ({}){}.",
                            excessOf(0), labelOf(0), excessOf(last), labelOf(last),
                            referenceNote()),
                fmt::format("With only {} it is {}, a difference that is {}.", top.change,
                            excessOf(top.alone.first), significanceInWords(top.alone)),
                fmt::format(
                    "With all the others it is {}, and the difference from having it too is {}.",
                    excessOf(top.last.second), significanceInWords(top.last))};
    }

    const Summary& summary_;
    const Plan& plan_;
    std::vector<std::size_t> ranking_;
};

} // namespace

std::vector<std::string> verdictsOn(const Summary& summary) {
    return Verdicts(summary).all();
}

} // namespace tourlab
