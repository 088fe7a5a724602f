#include "core/evolution/survival.hpp"

#include <algorithm>
#include <functional>
#include <utility>

namespace tourlab {
namespace {

/// The index makes the order total, so that every standard library gives the same one.
constexpr auto ranksBefore = [](const Contender& one, const Contender& other) {
    return one.cost < other.cost || (one.cost == other.cost && one.index < other.index);
};

void sortCheapestToFront(std::span<Contender> contenders, std::size_t count) {
    const auto cutOff = contenders.begin() + static_cast<std::ptrdiff_t>(count);
    std::nth_element(contenders.begin(), cutOff, contenders.end(), ranksBefore);
    std::sort(contenders.begin(), cutOff, ranksBefore);
}

/// In a converged population most tours cost the same, and those are already in order of index. So
/// the tours are split at a typical cost. The cheaper ones are sorted, the equal ones follow as
/// they are, and the dearer ones are sorted only if places are left.
void keepCheapest(std::span<const Member> parents, std::span<const Member> children,
                  std::span<Contender> ranking) {
    const std::size_t places = parents.size();
    const Cost middling = parents[places / 2].cost;
    std::size_t filled = 0;
    const auto gather = [&](const auto& wanted, std::size_t enough) {
        std::size_t count = filled;
        for (std::uint32_t index = 0; const std::span<const Member> members : {parents, children}) {
            for (std::size_t place = 0; place < places && count < enough; ++place, ++index) {
                ranking[count] = {.cost = members[place].cost, .index = index};
                count += wanted(members[place].cost, middling) ? 1U : 0U;
            }
        }
        const std::size_t begin = std::exchange(filled, count);
        return ranking.subspan(begin, count - begin);
    };
    const std::span<Contender> cheaper = gather(std::less{}, 2 * places);
    sortCheapestToFront(cheaper, std::min(cheaper.size(), places));
    gather(std::equal_to{}, places);
    if (filled < places) {
        const std::size_t left = places - filled;
        sortCheapestToFront(gather(std::greater{}, 2 * places), left);
    }
}

/// One tour of each cost comes first; those that repeat a cost take any places that are left.
void preferDistinct(std::span<Contender> ranking, std::size_t places) {
    std::ranges::sort(ranking, ranksBefore);
    std::size_t distinct = 1;
    for (std::size_t index = 1; index < ranking.size() && distinct < places; ++index) {
        if (!reaches(ranking[index].cost, ranking[distinct - 1].cost)) {
            std::swap(ranking[distinct++], ranking[index]);
        }
    }
    if (distinct < places) {
        sortCheapestToFront(ranking.subspan(distinct), places - distinct);
    }
}

} // namespace

void chooseSurvivors(std::span<const Member> parents, std::span<const Member> children,
                     std::span<const std::uint32_t> firstParents, const Settings& settings,
                     std::span<Contender> ranking) {
    const std::size_t places = parents.size();
    for (std::uint32_t index = 0; settings.survival != Survival::Plus && index < places; ++index) {
        ranking[index] = {.cost = parents[index].cost, .index = index};
        ranking[places + index] = {.cost = children[index].cost,
                                   .index = static_cast<std::uint32_t>(places + index)};
    }
    switch (settings.survival) {
    case Survival::Plus:
        keepCheapest(parents, children, ranking);
        break;
    case Survival::Distinct:
        preferDistinct(ranking, places);
        break;
    case Survival::Generational: {
        const std::size_t elites = std::min<std::size_t>(settings.elites, places - 1);
        sortCheapestToFront(ranking.first(places), elites);
        sortCheapestToFront(ranking.subspan(places), places - elites);
        std::ranges::copy(ranking.subspan(places, places - elites),
                          ranking.subspan(elites).begin());
        break;
    }
    case Survival::Parent:
    case Survival::Entropy:
        for (std::size_t child = 0; child < places; ++child) {
            if (Contender& holder = ranking[firstParents[child]];
                !reaches(holder.cost, children[child].cost)) {
                holder = ranking[places + child];
            }
        }
        break;
    }
}

} // namespace tourlab
