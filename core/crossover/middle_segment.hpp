#pragma once

#include "core/crossover/crossover.hpp"

namespace tourlab {

/// How PMX and OX both begin: two cuts are drawn, and the child takes what parent 1 has between
/// them. Those are the first two lines of their rules.
class MiddleSegment {
public:
    static constexpr std::string_view cutRule = "Cut both parents at two places.";
    static constexpr std::string_view copyRule = "Copy parent 1's cities between the cuts.";

    explicit MiddleSegment(std::size_t cities) : positions_(cities) {}

    void copy(const Mating& mating, TourSpan child, auto& choices, auto& tracer) {
        const auto cities = static_cast<std::uint32_t>(child.size());
        std::array<std::uint32_t, 2> cuts{0, cities};
        if (cities > 2) { // or there is no room for two cuts, and only one tour
            cuts[0] = choices.pickBetween(ChoiceKind::Cut, 1, cities);
            cuts[1] = choices.pickBetween(ChoiceKind::Cut, 1, cities, cuts[0]);
        }
        choices.settleCuts(cuts, cities);
        begin_ = std::min(cuts[0], cuts[1]);
        end_ = std::max(cuts[0], cuts[1]);
        tracer.segments([this] { return describeSegments(); });
        tracer.step([this] { return describeCuts(); });

        std::ranges::fill(positions_, outside);
        for (std::uint32_t position = begin_; position < end_; ++position) {
            const City city = child[position] = mating.first[position];
            positions_[city] = position;
            tracer.step([&] { return describeCopy(mating, position); });
        }
    }

    /// Attempts every pair of cuts.
    static bool inquire(const Inquiry& inquiry);

    [[nodiscard]] std::size_t begin() const { return begin_; }
    [[nodiscard]] std::size_t end() const { return end_; }
    [[nodiscard]] bool holds(City city) const { return positions_[city] != outside; }
    /// Only for a city that it holds.
    [[nodiscard]] std::size_t positionOf(City city) const { return positions_[city]; }

    /// A step that fills a position outside the cuts with the last of parent 2's `tried` cities.
    [[nodiscard]] TraceStep describeFill(std::size_t position, TourView tried,
                                         std::string sentence) const;

private:
    static constexpr std::uint32_t outside = ~0U;

    [[nodiscard]] std::size_t segmentAt(std::size_t position) const;
    [[nodiscard]] std::vector<Segment> describeSegments() const;
    [[nodiscard]] TraceStep describeCuts() const;
    [[nodiscard]] TraceStep describeCopy(const Mating& mating, std::size_t position) const;

    std::vector<std::uint32_t> positions_;
    std::uint32_t begin_ = 0;
    std::uint32_t end_ = 0;
};

} // namespace tourlab
