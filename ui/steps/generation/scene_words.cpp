#include "ui/steps/generation/scene_words.hpp"

#include "core/crossover/crossover.hpp"
#include "core/crossover/registry.hpp"
#include "ui/document/wording.hpp"

#include <QCoreApplication>
#include <QLocale>

namespace tourlab::ui {
namespace {

constexpr std::size_t mostCitiesListed = 9;

class Narrator {
    Q_DECLARE_TR_FUNCTIONS(Narrator)

public:
    Narrator(const ShownGeneration& shown, const Scene& scene)
        : instance_(shown.instance()), story_(*shown.story), settings_(shown.report().settings),
          scene_(scene), populationText_(countText(settings_.population)),
          optimum_(shown.opened->problem.optimum),
          onMap_(shown.opened->layout.kind != LayoutKind::Schematic) {}

    [[nodiscard]] SceneWords words() const {
        SceneWords words = wordsOfPhase();
        if (&scene_ == &story_.scenes.back()) {
            words.outcome +=
                ' ' +
                (story_.after.distinct == 1
                     ? tr("The next population is one tour, %1 times over.").arg(populationText_)
                     : tr("The next population has %1 different tours.")
                           .arg(countText(story_.after.distinct)));
        }
        return words;
    }

    [[nodiscard]] PileWords pile(bool lower, std::size_t index) const {
        const Pile& pile = (lower ? scene_.lower : scene_.upper).at(index);
        PileWords words{.name = fromUtf8(pile.name),
                        .cost = rankText(pile.cost, instance_),
                        .note = noteOfPhase(lower, index)};
        if (scene_.phase == Phase::Crossover && !lower && !story_.grouped() &&
            index == settings_.population) {
            words.name = tr("%1 again").arg(words.name); // the last pair reuses the first tour
        }
        if (scene_.phase == Phase::Selection && !lower && settings_.selection == Selection::Rank) {
            const auto [first, last] = pile.ranks;
            words.rank = first == last ? tr("rank %1").arg(countText(first))
                                       : tr("ranks %1–%2").arg(countText(first), countText(last));
        }
        if (pile.count > 1) {
            words.name = pile.name.empty() ? tr("%1 tours").arg(countText(pile.count))
                                           : words.name + " ×" + countText(pile.count);
        }
        if (words.note.isEmpty() && pile.distinct > 1) {
            words.note = tr("up to %1").arg(rankText(pile.dearest, instance_));
        } else if (words.note.isEmpty() && pile.tour.size() <= mostCitiesListed) {
            words.note = fromUtf8(formatTour(pile.tour, " "));
        }
        return words;
    }

private:
    [[nodiscard]] SceneWords wordsOfPhase() const {
        switch (scene_.phase) {
        case Phase::Population:
            return population();
        case Phase::Selection:
            return selection();
        case Phase::Crossover:
            return crossover();
        case Phase::Mutation:
            return mutation();
        case Phase::LocalSearch:
            return {.rule =
                        tr("Local search improves each child, keeping only changes that help. %1")
                            .arg(chosenOptionHelp("local_search")),
                    .outcome = tr("It improved %1 of the %2 children.")
                                   .arg(countText(scene_.improved), populationText_),
                    .rows = {tr("Children"), tr("After local search")}};
        case Phase::Survival:
            break;
        }
        return survival();
    }

    /// The help text of the option that is chosen for a setting.
    [[nodiscard]] QString chosenOptionHelp(std::string_view key) const {
        const Setting& setting = settingNamed(key);
        return coreText(std::ranges::find(std::get<SettingOptions>(setting.domain),
                                          std::get<std::string>(setting.get(settings_)),
                                          &SettingOption::key)
                            ->help);
    }

    [[nodiscard]] SceneWords population() const {
        QStringList rule{
            tr("The population is all the tours that the algorithm holds: here %1, from "
               "the cheapest to the dearest.")
                .arg(populationText_)};
        if (story_.report->restarted) {
            rule << (settings_.largestPopulation > 0 && settings_.restartAfter == 0
                         ? tr("The run has just started again, from its best tour, its first ones "
                              "and some more.")
                         : tr("The run has just restarted, so they are all new."));
        } else if (story_.report->generation == 1) {
            rule << chosenOptionHelp("start");
        } else {
            rule << tr("They are what the last generation left, lettered afresh.");
        }
        if (instance_.size() <= mostCitiesListed && !onMap_) {
            rule << tr("The costs are given, and are not the lengths drawn.");
        }
        if (story_.grouped()) {
            rule << tr("A pile holds equal tours, or tours of about the same cost.");
        }
        const GenerationStory::Census& census = story_.before;
        QString variety = tr("All are different.");
        if (census.distinct == 1) {
            variety = tr("All are the same tour: no variety is left.");
        } else if (census.distinct < settings_.population) {
            variety = tr("There are %1 different tours, and the commonest is there %2 times.")
                          .arg(countText(census.distinct), countText(census.commonest));
        }
        return {.rule = rule.join(' '),
                .outcome = tr("The best %1. %2").arg(outcomeText(census.best, instance_), variety) +
                           explainSurprises(),
                .rows = {tr("Population"), tr("Cost")}};
    }

    /// Explains what could look like a bug to someone who expects the cheapest tour to take over
    /// and never be lost. Empty, or starts with a space.
    [[nodiscard]] QString explainSurprises() const {
        const GenerationReport& report = *story_.report;
        QString words;
        if (story_.grouped() && 2 * story_.before.commonest > settings_.population &&
            2 * scene_.upper.front().count < story_.before.commonest) {
            words +=
                ' ' + tr("The cheapest has not taken over, as its children are not copies of it.");
        }
        if (report.recordFoundIn < report.generation &&
            !reaches(story_.before.best, report.record)) {
            const bool lostToMutation = settings_.mutationTarget == MutationTarget::Survivors &&
                                        settings_.survival != Survival::Generational &&
                                        settings_.restartAfter == 0;
            words +=
                ' ' + (lostToMutation
                           ? tr("Mutation has destroyed the run's best, %1 from generation %2; "
                                "the race keeps that aside.")
                           : tr("The run's best, %1 from generation %2, has been lost; the race "
                                "keeps that aside."))
                          .arg(rankText(report.record, instance_), countText(report.recordFoundIn));
        }
        return words;
    }

    [[nodiscard]] SceneWords selection() const {
        const SelectionInfo& scheme = infoOf(settings_.selection);
        QString draws = tr("%1 spins of the wheel.").arg(populationText_);
        if (scheme.usesContestants) {
            draws = tr("%1 tournaments, one for each place.").arg(populationText_);
        } else if (scheme.sampling == Sampling::Remainder) {
            draws = tr("One spin, with %1 evenly spaced pointers.").arg(populationText_);
        }
        if (story_.grouped()) {
            draws += ' ' + tr("One in %1 is shown.").arg(countText(story_.drawStep));
        }
        QString outcome = tr("Every tour got one copy.");
        if (story_.leftOut > 0) {
            const bool bestChosen = std::ranges::any_of(scene_.upper, [](const Pile& pile) {
                return pile.ranks[0] == 1 && pile.copies > 0;
            });
            outcome = (bestChosen ? tr("%1 of the %2 got no copy, and will have no children.")
                                  : tr("%1 of the %2 got no copy, the cheapest included."))
                          .arg(countText(story_.leftOut), populationText_);
        }
        return {.rule = tr("Selection chooses the parents, by copying tours into a mating pool. %1")
                            .arg(coreText(scheme.help)),
                .outcome = draws + ' ' + outcome,
                .rows = {tr("Population"),
                         story_.grouped() ? tr("Part of the pool") : tr("Mating pool")}};
    }

    /// What filled the place of a card in the mating pool.
    [[nodiscard]] QString drawNote(std::size_t index) const {
        const SelectionInfo& scheme = infoOf(settings_.selection);
        if (scheme.usesContestants) {
            return tr("winner %1").arg(index + 1);
        }
        return (scheme.sampling == Sampling::Remainder ? tr("pointer %1") : tr("spin %1"))
            .arg(index + 1);
    }

    [[nodiscard]] SceneWords crossover() const {
        const CrossoverInfo& info = crossoverNamed(settings_.crossover);
        QStringList outcome;
        if (story_.crossed < settings_.population) {
            // Under survival by entropy, a pair also passes on parent 1 if its brood is no better.
            outcome << (settings_.survival == Survival::Entropy
                            ? tr("%1 of the %2 pairs had a child worth keeping; the others passed "
                                 "on their first parent.")
                            : tr("Chance let %1 of the %2 pairs cross; the others passed on their "
                                 "first parent."))
                           .arg(countText(story_.crossed), populationText_);
        }
        outcome << (story_.usesSecondParent ? tr("%1 of the %2 children beat both parents.")
                                            : tr("%1 of the %2 children beat their parent."))
                       .arg(story_.beatParents == 0 ? tr("None") : countText(story_.beatParents),
                            populationText_);
        if (story_.crossed > 0 &&
            2 * std::min(story_.ofEqualParents, story_.copiesOfAParent) > story_.crossed) {
            outcome
                << tr("%1 are only copies, as %2 pairs were the same tour twice.")
                       .arg(countText(story_.copiesOfAParent), countText(story_.ofEqualParents))
                << (optimum_ && reaches(story_.before.best, *optimum_)
                        ? tr("Crossover has nothing left to combine. This run has already found "
                             "the optimum; if it had not, it would have stalled.")
                        : tr("That is how a run stalls: crossover has nothing left to combine."));
        } else if (story_.copiesOfAParent > 0) {
            outcome << (story_.copiesOfAParent == 1 ? tr("1 is only a copy of a parent.")
                                                    : tr("%1 are only copies of a parent.")
                                                          .arg(countText(story_.copiesOfAParent)));
        }
        const bool allShown = scene_.lower.size() == settings_.population;
        return {
            .rule =
                tr("The pool forms a ring, in random order, and each tour is crossed with the next "
                   "to make one child. %1: %2")
                    .arg(fromUtf8(info.name), coreText(info.idea)) +
                (allShown ? QString()
                          : ' ' + tr("The children are piled by cost, and only the pair that made "
                                     "the top one is shown.")),
            .outcome = outcome.join(' '),
            .rows = {allShown ? tr("Mating pool, in random order")
                              : tr("Parents, one pair for each pile"),
                     tr("Children")}};
    }

    [[nodiscard]] SceneWords survival() const {
        const Cost best = scene_.upper.front().cheapest;
        QString progress = tr("The best is no better than before.");
        if (!reaches(story_.before.best, best)) {
            progress = tr("The best went from %1 to %2.")
                           .arg(rankText(story_.before.best, instance_), rankText(best, instance_));
        } else if (!reaches(best, story_.before.best)) {
            progress = tr("The best tour was lost.");
        }
        QString rule = chosenOptionHelp("survival");
        if (settings_.survival == Survival::Generational) {
            rule += ' ' + tr("Elites here: %1, in place of the dearest children.")
                              .arg(countText(std::min(settings_.elites, settings_.population - 1)));
        }
        return {.rule = tr("There are now %1 tours, and only %2 places. %3")
                            .arg(countText(2 * std::uint64_t{settings_.population}),
                                 populationText_, rule),
                .outcome =
                    tr("%1 of the children and %2 of the parents live on. %3")
                        .arg(countText(story_.childrenSurviving),
                             countText(settings_.population - story_.childrenSurviving), progress),
                .rows = {tr("These live on"), tr("These die")}};
    }

    [[nodiscard]] SceneWords mutation() const {
        const QString chance = costText(100 * settings_.mutationRate) + "\u00A0%";
        const QString rule =
            settings_.mutationScope == MutationScope::PerTour
                ? tr("Mutation changes tours blindly, each with a chance of %1. %2")
                : tr("Mutation changes tours blindly, with a chance of %1 at each city. %2");
        QString outcome = settings_.mutationRate > 0 ? tr("It changed none this time.")
                                                     : tr("So here it is switched off.");
        if (scene_.changed == 1) {
            outcome = scene_.improved == 1
                          ? tr("It changed 1 tour, and by luck made it cheaper.")
                          : tr("It changed 1 tour, and made it no better, as is usual.");
        } else if (scene_.changed > 1) {
            outcome = tr("It changed %1 tours, and %2 of them got cheaper.")
                          .arg(countText(scene_.changed),
                               scene_.improved == 0 ? tr("none") : countText(scene_.improved));
        }
        const std::array targets{tr("Survivors"), tr("Each pair's parent 2"), tr("Children")};
        return {.rule = rule.arg(chance, chosenOptionHelp("mutation")) + ' ' +
                        tr("That can bring in edges which no tour has."),
                .outcome = outcome,
                .rows = {targets.at(static_cast<std::size_t>(settings_.mutationTarget)),
                         settings_.mutationTarget == MutationTarget::Survivors
                             ? tr("The next population")
                             : tr("After mutation")}};
    }

    [[nodiscard]] QString noteOfPhase(bool lower, std::size_t index) const {
        const Pile& pile = (lower ? scene_.lower : scene_.upper).at(index);
        if (scene_.phase == Phase::Selection) {
            const int decimals = (story_.grouped() ? 1 : 2) - (pile.expectedCopies < 100 ? 0 : 1);
            return lower ? drawNote(index)
                         : tr("due %1, got %2")
                               .arg(QLocale().toString(pile.expectedCopies, 'f', decimals),
                                    countText(pile.copies));
        }
        if (scene_.phase == Phase::Crossover && lower) {
            return pile.distinct > 1 ? QString() : familyNote(index);
        }
        if (scene_.phase == Phase::Survival) {
            return survivalNote(pile);
        }
        return pile.changed ? tr("was %1").arg(rankText(scene_.upper.at(index).cost, instance_))
                            : QString();
    }

    [[nodiscard]] QString familyNote(std::size_t index) const {
        const Pile& child = scene_.lower.at(index);
        const Pile& first = scene_.upper.at(scene_.flows.at(2 * index).from);
        const Pile& second = scene_.upper.at(scene_.flows.at((2 * index) + 1).from);
        if (!story_.report->children.at(child.member).crossed) {
            return settings_.survival == Survival::Entropy ? tr("no better child")
                                                           : tr("not crossed");
        }
        if (child.name == first.name || child.name == second.name) {
            return tr("a copy of %1").arg(fromUtf8(child.name));
        }
        return tr("from %1 and %2")
            .arg(fromUtf8(first.name),
                 story_.usesSecondParent ? fromUtf8(second.name) : tr("chance"));
    }

    static QString survivalNote(const Pile& pile) {
        if (pile.count == 1) {
            return pile.children == 1 ? tr("child") : tr("parent");
        }
        if (pile.children == 0 || pile.children == pile.count) {
            return pile.children == 0 ? tr("all parents") : tr("all children");
        }
        return pile.children == 1 ? tr("1 is a child")
                                  : tr("%1 are children").arg(countText(pile.children));
    }

    const Instance& instance_;
    const GenerationStory& story_;
    const Settings& settings_;
    const Scene& scene_;
    QString populationText_;
    std::optional<Cost> optimum_;
    bool onMap_;
};

} // namespace

QString phaseName(Phase phase) {
    return std::array{Narrator::tr("Population"),   Narrator::tr("Selection"),
                      Narrator::tr("Crossover"),    Narrator::tr("Mutation"),
                      Narrator::tr("Local search"), Narrator::tr("Survival")}
        .at(static_cast<std::size_t>(phase));
}

std::string_view phaseTopic(Phase phase) {
    return std::array{"population", "selection",    "crossover",
                      "mutation",   "local_search", "survival"}
        .at(static_cast<std::size_t>(phase));
}

SceneWords sceneWords(const ShownGeneration& shown, std::size_t scene) {
    return Narrator(shown, shown.story->scenes.at(scene)).words();
}

PileWords pileWords(const ShownGeneration& shown, const Scene& scene, bool lower,
                    std::size_t index) {
    return Narrator(shown, scene).pile(lower, index);
}

QString pileDetails(const Pile& pile, const Instance& instance) {
    QStringList lines;
    if (pile.distinct > 1) {
        lines << Narrator::tr("%1 tours, %2 of them different, from %3 to %4")
                     .arg(countText(pile.count), countText(pile.distinct),
                          rankText(pile.cheapest, instance), rankText(pile.dearest, instance))
              << Narrator::tr("The one on top %1").arg(outcomeText(pile.cost, instance));
    } else {
        lines << Narrator::tr("Tour %1 %2")
                     .arg(fromUtf8(pile.name), outcomeText(pile.cost, instance));
        if (pile.count > 1) {
            lines << Narrator::tr("%1 equal tours").arg(countText(pile.count));
        }
    }
    if (pile.tour.size() <= 20) {
        lines << fromUtf8(formatTour(pile.tour));
    }
    return lines.join('\n');
}

} // namespace tourlab::ui
