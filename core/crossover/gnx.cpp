#include "core/crossover/crossover.hpp"
#include "core/crossover/cuts.hpp"
#include "core/crossover/gnx_inquiry.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <numeric>

namespace tourlab {
namespace {

constexpr auto gnxCuts =
    OperatorSetting{.key = "gnx_cuts",
                    .label = "GNX cuts (N)",
                    .help = "How many cuts GNX makes; a tour of n cities takes at most n - 1",
                    .least = 1,
                    .most = maxCities,
                    .usual = 2,
                    .inPaper = true}
        .keptIn<&CrossoverOptions::cuts>();

/// Generalised N-point crossover (Radcliffe and Surry 1995). Cities keep the positions that they
/// have in a parent wherever that repeats no city; the gaps are filled at random. O(n).
class Gnx {
public:
    explicit Gnx(const Instance& instance)
        : bounds_(instance.size() + 1), drawn_(instance.size()), marked_(instance.size() + 1) {}

    static std::vector<std::string_view> rule(const CrossoverOptions& /*options*/) {
        return {"Cut at N places. Deal the segments to the parents in turn, parent 2 first.",
                "Phase 1: in random order, copy each segment's cities, except those in use.",
                "Phase 2: do the same from the other parent, into the empty positions.",
                "Phase 3: fill the rest at random."};
    }

    void cross(const Mating& mating, TourSpan child, auto& choices, auto& tracer) {
        cut(mating.options.cuts, choices);
        tracer.segments([this] { return describeSegments(); });
        tracer.step([this] { return describeCuts(); });

        std::ranges::fill(child, empty);
        std::ranges::fill(marked_, 0);
        gaps_ = child.size();
        copySegments(Phase::Own, mating, child, choices, tracer);
        if (gaps_ > 0) {
            copySegments(Phase::Other, mating, child, choices, tracer);
        }
        if (gaps_ > 0) {
            fillGaps(mating, child, choices, tracer);
        }
    }

    static bool inquire(const Inquiry& inquiry) { return inquireOfGnx(inquiry); }

private:
    enum RuleLine : std::uint8_t { Cut, CopyOwn, CopyOther, Fill };
    enum class Phase : std::uint8_t { Own = CopyOwn, Other = CopyOther };

    static constexpr City empty = std::numeric_limits<City>::max();

    [[nodiscard]] Origin donor(Phase phase, std::size_t segment) const {
        return ((segment + skipped_) % 2 == 0) == (phase == Phase::Own) ? Origin::Second
                                                                        : Origin::First;
    }

    static ChoiceKind orderKind(Phase phase) {
        return phase == Phase::Own ? ChoiceKind::FirstOrder : ChoiceKind::SecondOrder;
    }

    /// Segment k is the positions from bounds_[k] up to bounds_[k + 1].
    void cut(std::size_t wanted, auto& choices) {
        const auto places = std::span(drawn_).first(drawn_.size() - 1);
        cuts_ = std::min(wanted, places.size());
        std::iota(places.begin(), places.end(), 1U);
        drawToFront(choices, ChoiceKind::Cut, places, cuts_);
        choices.settleCuts(places.first(cuts_), drawn_.size());

        // Marking and scanning puts the cuts in order in O(n) whatever their number.
        std::ranges::fill(marked_, 0);
        for (const std::uint32_t place : places.first(cuts_)) {
            marked_[place] = 1;
        }
        skipped_ = marked_.front();
        const std::size_t inner = cuts_ - skipped_ - marked_.back();
        segments_ = 1;
        for (std::uint32_t place = 1; segments_ <= inner; ++place) {
            bounds_[segments_] = place;
            segments_ += marked_[place];
        }
        bounds_[segments_] = static_cast<std::uint32_t>(drawn_.size());
    }

    void copySegments(Phase phase, const Mating& mating, TourSpan child, auto& choices,
                      auto& tracer) {
        const auto order = std::span(drawn_).first(segments_);
        std::iota(order.begin(), order.end(), 0U);
        drawToFront(choices, orderKind(phase), order, order.size());
        tracer.step([&] { return describeOrder(phase, order); });

        for (const std::uint32_t segment : order) {
            const TourView parent =
                donor(phase, segment) == Origin::First ? mating.first : mating.second;
            for (std::size_t at = bounds_[segment]; at < bounds_[segment + 1]; ++at) {
                if (child[at] != empty) {
                    continue;
                }
                const City city = parent[at];
                const bool unused = marked_[city] == 0;
                tracer.step([&] { return describeTry(mating, phase, segment, at, city, unused); });
                if (unused) {
                    child[at] = city;
                    marked_[city] = 1;
                    --gaps_;
                }
            }
        }
    }

    void fillGaps(const Mating& mating, TourSpan child, auto& choices, auto& tracer) {
        std::size_t count = 0;
        for (City city = 0; count < gaps_; ++city) {
            drawn_[count] = city;
            count += 1 - marked_[city];
        }
        auto unused = std::span(drawn_).first(gaps_);
        for (std::size_t at = 0; !unused.empty(); ++at) {
            if (child[at] == empty) {
                choices.decide(at);
                drawToFront(choices, ChoiceKind::NextCity, unused, 1);
                child[at] = unused.front();
                tracer.step([&] { return describeFill(mating, at, child[at], unused.size()); });
                unused = unused.subspan(1);
            }
        }
    }

    [[nodiscard]] std::vector<Segment> describeSegments() const {
        std::vector<Segment> segments;
        segments.reserve(segments_);
        for (std::size_t segment = 0; segment < segments_; ++segment) {
            segments.push_back({.begin = bounds_[segment],
                                .end = bounds_[segment + 1],
                                .parent = donor(Phase::Own, segment)});
        }
        return segments;
    }

    [[nodiscard]] TraceStep describeCuts() const {
        const auto cuts = std::span(drawn_).first(cuts_);
        DrawnNumbers drawn = drawnCuts(cuts, drawn_.size());
        drawn.fewest = 1;
        drawn.longest = drawn_.size() - 1;
        drawn.countedBy = &gnxCuts;
        const int first = skipped_ == 0 ? 2 : 1;
        const std::string dealing =
            segments_ == 1
                ? fmt::format("There is one segment, which belongs to parent {}.", first)
                : fmt::format("The {} segments go to the parents in turn, the first to parent {}.",
                              segments_, first);
        return {.title = "Cut",
                .sentence = cuts.empty() ? dealing
                                         : fmt::format("Both parents are cut {}. {}",
                                                       cutsInWords(cuts), dealing),
                .ruleLines = {Cut},
                .draws = ChoiceKind::Cut,
                .drawn = drawn};
    }

    [[nodiscard]] TraceStep describeOrder(Phase phase, std::span<const std::uint32_t> order) const {
        const std::string task =
            phase == Phase::Own ? "Each segment is copied from its own parent."
                                : fmt::format("{} still empty, so the other parent is tried.",
                                              gaps_ == 1 ? "One position is"
                                                         : fmt::format("{} positions are", gaps_));
        return {.title = fmt::format("Phase {}", static_cast<int>(phase)),
                .sentence = fmt::format("{} The segments come in a random order, here {}.", task,
                                        numbersInWords(order)),
                .ruleLines = {static_cast<std::size_t>(phase)},
                .draws = orderKind(phase),
                .drawn = DrawnNumbers{.prompt = "Order of segments",
                                      .noun = "segment",
                                      .values = cityNumbers(order),
                                      .most = segments_,
                                      .fewest = segments_,
                                      .longest = segments_}};
    }

    [[nodiscard]] TraceStep describeTry(const Mating& mating, Phase phase, std::size_t segment,
                                        std::size_t position, City city, bool unused) const {
        const Origin parent = donor(phase, segment);
        return {.kind = StepKind::Decide,
                .title = fmt::format("Phase {}, segment {}", static_cast<int>(phase), segment + 1),
                .sentence = fmt::format(
                    "Parent {} has city {} at position {}. {}", parent == Origin::First ? 1 : 2,
                    mating.name(city), position + 1,
                    unused ? "It is not in the child yet, so it is accepted."
                           : "It is in the child already, so it is rejected and the position "
                             "stays empty."),
                .ruleLines = {static_cast<std::size_t>(phase)},
                .offers = {{.city = city,
                            .from = parent,
                            .objection = unused ? "" : "it is in the child already"}},
                .position = position,
                .placed = unused ? std::optional(city) : std::nullopt,
                .segment = segment,
                .mayStayEmpty = true};
    }

    static TraceStep describeFill(const Mating& mating, std::size_t position, City city,
                                  std::size_t options) {
        return {.kind = options > 1 ? StepKind::AnyCity : StepKind::Decide,
                .title = "Phase 3",
                .sentence = fmt::format(
                    "Neither parent could fill position {}. It gets {}.", position + 1,
                    options > 1 ? fmt::format("one of the {} unused cities at random, here {}",
                                              options, mating.name(city))
                                : fmt::format("the only unused city, {}", mating.name(city))),
                .ruleLines = {Fill},
                .position = position,
                .placed = city,
                .draws = options > 1 ? std::optional(ChoiceKind::NextCity) : std::nullopt};
    }

    std::vector<std::uint32_t> bounds_;
    std::vector<std::uint32_t> drawn_;  ///< in turn the cuts, the segment orders, the unused cities
    std::vector<std::uint32_t> marked_; ///< first the cuts, then the cities in the child
    std::size_t cuts_ = 0;
    std::size_t skipped_ = 0; ///< 1 if a cut at the start leaves parent 2's first segment empty
    std::size_t segments_ = 0;
    std::size_t gaps_ = 0;
};

} // namespace

CrossoverInfo gnxCrossover() {
    return {.key = "gnx",
            .name = "GNX",
            .title = "Generalised N-point",
            .idea = "Cities keep their positions, but many of the parents' edges are lost.",
            .hint = "Look at this position in the parent whose turn it is.",
            .focus = TraceFocus::Positions,
            .exampleChoices = {{ChoiceKind::Cut, {3, 5}},
                               {ChoiceKind::FirstOrder, {1, 2, 0}},
                               {ChoiceKind::SecondOrder, {0, 1, 2}}},
            .copiesIdenticalParents = always,
            .create = CrossoverOf<Gnx>::create,
            .heritage = Heritage::Position,
            .settings = {gnxCuts}};
}

} // namespace tourlab
