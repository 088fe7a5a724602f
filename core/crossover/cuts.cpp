#include "core/crossover/cuts.hpp"

#include <fmt/format.h>

#include <iterator>
#include <numeric>

namespace tourlab {
namespace {

/// Moves on to the next ascending list of numbers up to `most`; false after the last.
bool nextCutting(std::vector<std::uint32_t>& cuts, std::size_t most) {
    for (auto cut = cuts.rbegin(); cut != cuts.rend(); ++cut, --most) {
        if (*cut < most) {
            std::iota(std::prev(cut.base()), cuts.end(), *cut + 1);
            return true;
        }
    }
    return false;
}

} // namespace

DrawnNumbers drawnCuts(std::span<const std::uint32_t> cuts, std::size_t cities) {
    DrawnNumbers drawn{.prompt = "Cut after positions",
                       .noun = "cut",
                       .values = {cuts.begin(), cuts.end()},
                       .least = 0,
                       .most = cities,
                       .fewest = cuts.size(),
                       .longest = cuts.size()};
    std::ranges::sort(drawn.values);
    return drawn;
}

std::string cutsInWords(std::span<const std::uint32_t> cuts) {
    std::vector<std::uint32_t> positions;
    for (const std::uint32_t cut : cuts) {
        if (cut > 0) {
            positions.push_back(cut - 1);
        }
    }
    if (positions.empty()) {
        return "at the start";
    }
    std::ranges::sort(positions);
    return fmt::format("{}after position{} {}",
                       positions.size() < cuts.size() ? "at the start and " : "",
                       positions.size() > 1 ? "s" : "", numbersInWords(positions));
}

void forEachCutting(const Inquiry& inquiry, std::size_t count,
                    const std::function<void(const std::vector<std::uint32_t>&)>& visit) {
    std::vector<std::uint32_t> cuts(count);
    if (const auto given = inquiry.given.find(ChoiceKind::Cut); given != inquiry.given.end()) {
        cuts = given->second;
        std::ranges::sort(cuts);
    }
    if (inquiry.given.contains(ChoiceKind::Cut) || count == 0) {
        visit(cuts);
        return;
    }
    const std::size_t cities = inquiry.aim.size();
    for (const bool atEnds : {false, true}) {
        std::iota(cuts.begin(), cuts.end(), 0U);
        for (bool more = true; more && inquiry.open(); more = nextCutting(cuts, cities)) {
            if ((cuts.front() == 0 || cuts.back() == cities) == atEnds) {
                visit(cuts);
            }
        }
    }
}

} // namespace tourlab
