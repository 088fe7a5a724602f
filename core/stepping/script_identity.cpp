#include "core/stepping/script_identity.hpp"

#include "core/crossover/registry.hpp"
#include "core/stepping/other_readings.hpp"

#include <iterator>

namespace tourlab {
namespace {

constexpr std::chrono::milliseconds timeForOneChild{500};
/// Operators are ranked on children of this size. On fewer cities, most can make most tours.
constexpr std::size_t citiesForRanking = 8;

std::vector<OperatorVariant> everyVariant() {
    std::vector<OperatorVariant> variants;
    for (const CrossoverInfo& info : crossovers()) {
        // EAX's other variants draw from a seed, so no search of them is exhaustive.
        for (const CrossoverCase& variant : variantsOf({.crossover = std::string(info.key)})) {
            if (info.delegate == nullptr &&
                (!info.makesCycles() || variant.options == CrossoverOptions{})) {
                variants.push_back({.crossover = variant.crossover, .options = variant.options});
            }
        }
    }
    return variants;
}

/// As searchForChild, but it also tries the parents swapped, and the child written from other
/// cities. A script may do either and still follow the operator's rule.
ChildSearch searchSwappedOrRotated(CrossoverCase crossing, Tour child, const SearchLimit& limit) {
    const bool byPosition = crossing.info().focus == TraceFocus::Positions;
    bool complete = true;
    for (std::size_t turn = 0; turn < child.size(); ++turn) {
        const bool worthTrying = turn == 0 || byPosition || child.front() == 0;
        for (int order = 0; worthTrying && order < (crossing.makesTwo() ? 1 : 2); ++order) {
            ChildSearch search = searchForChild(crossing, {}, child, limit, false);
            if (search.found) {
                return search;
            }
            complete = complete && search.complete;
            std::swap(crossing.parents[0], crossing.parents[1]);
        }
        std::ranges::rotate(child, child.begin() + 1);
    }
    return {.complete = complete};
}

double shareMade(const OperatorFit& fit) {
    return static_cast<double>(fit.made) / static_cast<double>(std::max<std::size_t>(fit.tried, 1));
}

/// How readily the operator fits by coincidence: the share of the children that it could still have
/// made after two neighbouring cities are swapped in each.
double luckOf(const OperatorVariant& variant, std::span<const MadeChild> children,
              const std::stop_token& stop) {
    std::vector<MadeChild> altered(children.begin(), children.end());
    for (MadeChild& made : altered) {
        const std::size_t place = made.crossing.stream.fork(1).below(made.child.size() - 1);
        std::swap(made.child[place], made.child[place + 1]);
    }
    return shareMade(fitOf(variant, altered, true, stop));
}

/// Lets each variant make some children, and sorts the variants by how many of all those children
/// they could have made, the fewest first. Returns how many tie for first place.
std::size_t sortByNarrowness(std::vector<OperatorVariant>& variants,
                             const std::optional<OperatorVariant>& meant,
                             std::span<const MadeChild> cases, const std::stop_token& stop) {
    std::vector<MadeChild> theirs;
    for (std::size_t index = 0; const MadeChild& made : cases) {
        // At most four variants cross each case, so that the work does not grow with the square of
        // the number of variants.
        for (std::size_t turn = 0; turn < std::min<std::size_t>(variants.size(), 4); ++turn) {
            const OperatorVariant& maker = variants[index++ % variants.size()];
            theirs.push_back(childOf(maker, made));
        }
    }
    std::vector<std::pair<double, OperatorVariant>> ranked;
    ranked.reserve(variants.size());
    for (const OperatorVariant& variant : variants) {
        // An operator that only copies a parent can make the fewest children, so it goes first.
        ranked.emplace_back(
            variant.crossover == "none" ? -1 : shareMade(fitOf(variant, theirs, true, stop)),
            variant);
    }
    std::ranges::stable_sort(ranked, {}, [&meant](const auto& entry) {
        return std::pair(entry.first, entry.second != meant);
    });
    std::ranges::transform(ranked, variants.begin(),
                           [](const auto& entry) { return entry.second; });
    return static_cast<std::size_t>(std::ranges::count(
        ranked, ranked.front().first, [](const auto& entry) { return entry.first; }));
}

} // namespace

bool MadeChild::copiesParent() const {
    return std::ranges::any_of(crossing.parents, [this](const Tour& parent) {
        return alignedWith(child, parent, false) == parent;
    });
}

bool isJudgedOn(const CrossoverInfo& info, const CrossoverCase& crossing) {
    return info.focus == TraceFocus::Positions ||
           (isAsInARun(crossing) && (!info.makesCycles() || crossing.instance->symmetric()));
}

CrossoverCase underVariant(const OperatorVariant& variant, const MadeChild& made) {
    CrossoverCase crossing = made.crossing;
    crossing.crossover = variant.crossover;
    crossing.options = variant.options;
    return crossing;
}

MadeChild childOf(const OperatorVariant& variant, const MadeChild& made) {
    return {.crossing = made.crossing, .child = Walkthrough(underVariant(variant, made)).built()};
}

OperatorFit fitOf(const OperatorVariant& variant, std::span<const MadeChild> children,
                  bool thorough, const std::stop_token& stop) {
    const CrossoverInfo& info = crossoverNamed(variant.crossover);
    OperatorFit fit;
    for (const MadeChild& made : children) {
        if (stop.stop_requested() || (!thorough && fit.made < fit.tried)) {
            break;
        }
        if (!isJudgedOn(info, made.crossing)) {
            continue;
        }
        const SearchLimit limit{workIn(timeForOneChild), stop};
        const ChildSearch search =
            searchSwappedOrRotated(underVariant(variant, made), made.child, limit);
        ++fit.tried;
        if (search.found) {
            ++fit.made;
        } else if (!search.complete) {
            ++fit.unsure;
        } else if (fit.firstMiss == nullptr) {
            fit.firstMiss = &made;
        }
    }
    return fit;
}

std::optional<NarrowerOperator> narrowerThan(const OperatorVariant& meant,
                                             std::span<const OperatorVariant> fitting,
                                             std::span<const MadeChild> children,
                                             const std::stop_token& stop) {
    const auto childrenOf = [children](const OperatorVariant& maker, std::size_t fewestCities) {
        std::vector<MadeChild> own;
        for (const MadeChild& made : children) {
            if (made.child.size() >= fewestCities && !made.second) {
                own.push_back(childOf(maker, made));
            }
        }
        return own;
    };
    const std::vector<MadeChild> proper = childrenOf(meant, mostCitiesSearched);
    for (const OperatorVariant& other : fitting) {
        // One that is defined on fewer of the cases has not explained them all.
        const auto isJudged = [&info = crossoverNamed(other.crossover)](const MadeChild& made) {
            return isJudgedOn(info, made.crossing);
        };
        if (other.crossover == meant.crossover || !std::ranges::all_of(proper, isJudged)) {
            continue;
        }
        // Two operators may merely overlap. The narrower is the one whose children the other can
        // mostly make, and clearly more of them than the other way round.
        const OperatorFit fit = fitOf(other, proper, true, stop);
        const double covered =
            shareMade(fitOf(meant, childrenOf(other, mostCitiesSearched), true, stop));
        if (fit.firstMiss != nullptr && fit.unsure == 0 && covered > 0.5 &&
            covered > shareMade(fit) + 0.25) {
            const std::vector<MadeChild> all = childrenOf(meant, 0);
            return NarrowerOperator{.variant = other,
                                    .missing = *fitOf(other, all, true, {}).firstMiss};
        }
    }
    return std::nullopt;
}

void identify(ScriptCheck& check, const std::optional<OperatorVariant>& meant,
              std::span<const MadeChild> children, const std::stop_token& stop) {
    std::vector<MadeChild> sample;
    std::ranges::copy_if(children, std::back_inserter(sample), [](const MadeChild& made) {
        return made.child.size() == citiesForRanking;
    });
    double bestMargin = 0.25; // below which nothing is called near
    for (const OperatorVariant& variant : everyVariant()) {
        if (const OperatorFit fit = fitOf(variant, children, false, stop); fit.made == fit.tried) {
            check.fitting.push_back(variant);
        } else if (check.fitting.empty() && !crossoverNamed(variant.crossover).makesCycles()) {
            const double share = shareMade(fitOf(variant, sample, true, stop));
            if (const double margin = share < 0.5 ? 0 : share - luckOf(variant, sample, stop);
                margin > bestMargin) {
                bestMargin = margin;
                check.nearest = variant;
            }
        }
    }
    if (!check.fitting.empty()) {
        check.equallyClose = sortByNarrowness(check.fitting, meant, sample, stop);
        check.nearest.reset();
    } else if (check.nearest) {
        check.nearestShare = shareMade(fitOf(*check.nearest, children, true, stop));
    }
}

} // namespace tourlab
