#include "core/crossover/middle_segment.hpp"

#include <fmt/format.h>

namespace tourlab {
namespace {

enum class OxOrder : std::uint8_t { FromCut, FromLeft, ReadLeftFillCut };

constexpr auto oxOrders = std::to_array<Variant>(
    {{"cut", "from the second cut",
      "Parent 2 is read, and the child filled, from the second cut and round the end, as in the "
      "books."},
     {"left", "from the left", "Parent 2 is read, and the child filled, from the first position."},
     {"mixed", "read from the left, fill from the cut",
      "Parent 2 is read from its first position, but the child is filled from the second cut."}});
constexpr OperatorSetting oxOrder{
    .key = "ox_order",
    .label = "OX order",
    .help = "Where OX starts to read parent 2 and to fill the child; mixed reads from the left and "
            "fills from the second cut",
    .variants = oxOrders};

/// Order crossover (Davis 1985). The middle comes from parent 1, and the other cities follow in
/// the order in which parent 2 visits them. O(n).
class Ox {
public:
    explicit Ox(const Instance& instance) : middle_(instance.size()), rest_(instance.size() + 1) {}

    static std::vector<std::string_view> rule(const CrossoverOptions& options) {
        constexpr std::array<std::string_view, 3> fills{
            "From the second cut on, wrapping round, fill the rest in parent 2's order.",
            "Read parent 2 from the left, and fill the rest from the left.",
            "Read parent 2 from the left. Fill the rest from the second cut on, wrapping round."};
        return {MiddleSegment::cutRule, MiddleSegment::copyRule, fills.at(oxOrder.in(options)),
                "Pass over cities that are in the child already."};
    }

    void cross(const Mating& mating, TourSpan child, auto& choices, auto& tracer) {
        middle_.copy(mating, child, choices, tracer);
        const auto order = oxOrder.in<OxOrder>(mating.options);
        std::size_t unread = order == OxOrder::FromCut ? middle_.end() : 0;
        // Every city is written, and one that is taken is then overwritten: that needs no branch.
        std::size_t count = 0;
        for (const TourView cities : {mating.second.subspan(unread), mating.second.first(unread)}) {
            for (const City city : cities) {
                rest_[count] = city;
                count += middle_.holds(city) ? 0U : 1U;
            }
        }
        const City* next = rest_.data();
        const auto fill = [&](std::size_t begin, std::size_t end) {
            std::copy_n(std::exchange(next, next + (end - begin)), end - begin,
                        child.subspan(begin).begin());
            for (std::size_t position = begin; position < end; ++position) {
                tracer.step([&] { return describe(mating, position, unread); });
            }
        };
        if (order == OxOrder::FromLeft) {
            fill(0, middle_.begin());
            fill(middle_.end(), child.size());
        } else {
            fill(middle_.end(), child.size());
            fill(0, middle_.begin());
        }
    }

    static bool inquire(const Inquiry& inquiry) { return MiddleSegment::inquire(inquiry); }

private:
    [[nodiscard]] TraceStep describe(const Mating& mating, std::size_t position,
                                     std::size_t& unread) const {
        const TourView second = mating.second;
        Tour tried{second[unread++ % second.size()]};
        while (middle_.holds(tried.back())) {
            tried.push_back(second[unread++ % second.size()]);
        }
        const std::string passed =
            tried.size() == 1
                ? ""
                : fmt::format(", passing over {} in the child already",
                              mating.labels().inWords(std::span(tried).first(tried.size() - 1)));
        return middle_.describeFill(
            position, tried,
            fmt::format("Next in parent 2's order comes city {}{}. It goes to position {}.",
                        mating.name(tried.back()), passed, position + 1));
    }

    MiddleSegment middle_;
    Tour rest_;
};

} // namespace

CrossoverInfo oxCrossover() {
    return {.key = "ox",
            .name = "OX",
            .title = "Order",
            .idea = "A stretch of one parent, then the other cities in the other parent's order.",
            .hint =
                "Between the cuts look at parent 1; outside them, read on in parent 2 as line 3 "
                "of the rule says.",
            .focus = TraceFocus::Positions,
            .exampleChoices = {{ChoiceKind::Cut, {3, 5}}},
            .copiesIdenticalParents =
                [](const CrossoverOptions& options) {
                    return oxOrder.in<OxOrder>(options) != OxOrder::ReadLeftFillCut;
                },
            .create = CrossoverOf<Ox>::create,
            .heritage = Heritage::Order,
            .settings = {oxOrder},
            .makesTwo = always};
}

} // namespace tourlab
