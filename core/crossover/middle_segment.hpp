#pragma once

#include "core/crossover/crossover.hpp"

namespace tourlab {

/// How PMX and OX both begin: two cuts are drawn, and the child takes what parent 1 has between
/// them. Those are the first two lines of their rules.
class MiddleSegment {
public:
    static constexpr std::string_view cutRule = "Cut both parents at two places.";
    static constexpr std::string_view copyRule = "Copy parent 1's cities between the cuts.";

    explicit MiddleSegment(std::size_t cities) : places_(cities) {}

    void copy(const Mating& mating, TourSpan child, auto& choices, auto& tracer) {
        const auto cities = static_cast<std::uint32_t>(child.size());
        begin_ = 0;
        end_ = cities;
        if (cities > 2) { // or there is no room for two cuts, and only one tour
            const std::uint32_t one = choices.pickBetween(ChoiceKind::Cut, 1, cities);
            const std::uint32_t other = choices.pickBetween(ChoiceKind::Cut, 1, cities, one);
            begin_ = std::min(one, other);
            end_ = std::max(one, other);
        }
        tracer.segments([this] { return describeSegments(); });
        tracer.step([this] { return describeCuts(); });

        std::ranges::fill(places_, outside);
        for (std::uint32_t position = begin_; position < end_; ++position) {
            const City city = child[position] = mating.first[position];
            places_[city] = position;
            tracer.step([&] { return describeCopy(position, city); });
        }
    }

    [[nodiscard]] std::size_t begin() const { return begin_; }
    [[nodiscard]] std::size_t end() const { return end_; }
    [[nodiscard]] bool holds(City city) const { return places_[city] != outside; }
    /// Only for a city that it holds.
    [[nodiscard]] std::size_t positionOf(City city) const { return places_[city]; }

    /// A step that fills a position outside the cuts with the last of parent 2's `tried` cities.
    [[nodiscard]] TraceStep describeFill(std::size_t position, TourView tried,
                                         std::string sentence) const;

private:
    static constexpr std::uint32_t outside = ~0U;

    [[nodiscard]] std::vector<Segment> describeSegments() const;
    [[nodiscard]] TraceStep describeCuts() const;
    static TraceStep describeCopy(std::size_t position, City city);

    std::vector<std::uint32_t> places_;
    std::uint32_t begin_ = 0;
    std::uint32_t end_ = 0;
};

} // namespace tourlab
