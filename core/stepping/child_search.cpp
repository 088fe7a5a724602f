#include "core/stepping/child_search.hpp"

#include "core/crossover/brood.hpp"
#include "core/crossover/marking.hpp"
#include "core/stepping/mutation_steps.hpp"

namespace tourlab {
namespace {

Tour writtenFrom(TourView tour, std::size_t start, bool backwards) {
    Tour written(tour.size());
    for (std::size_t step = 0; step < tour.size(); ++step) {
        written[step] = tour[(start + (backwards ? tour.size() - step : step)) % tour.size()];
    }
    return written;
}

std::size_t commonStart(TourView one, TourView other) {
    return static_cast<std::size_t>(std::ranges::mismatch(one, other).in1 - one.begin());
}

class ChildSearcher {
public:
    ChildSearcher(const CrossoverCase& setup, const ChoiceList& given, TourView child,
                  const SearchLimit& limit)
        : setup_(setup), given_(given), child_(child), limit_(limit), method_(setup.method()),
          crossover_(makeStepped(setup.info(), *setup.instance)), built_(child.size()),
          links_(child.size()) {
        linkCities(child, links_);
    }

    ChildSearch run(bool thorough) {
        search(child_, false);
        if (setup_.makesTwo()) {
            search(child_, true);
        }
        // An operator that walks from city to city follows the child in question, so each start
        // city and direction needs a search of its own.
        if (method_.focus == TraceFocus::Positions || method_.makesCycles()) {
            return result_;
        }
        const auto first = static_cast<std::size_t>(std::ranges::find(child_, 0U) - child_.begin());
        const std::size_t starts = thorough ? child_.size() : 1;
        for (std::size_t turn = 0; turn < 2 * starts && !result_.found && result_.complete;
             ++turn) {
            search(writtenFrom(child_, first + (turn / 2), turn % 2 == 1), false);
        }
        return result_;
    }

private:
    void search(TourView aim, bool second) {
        if (!mayGoOn()) {
            return;
        }
        CrossoverCase crossing = setup_;
        crossing.secondChild = second;
        const auto attempt = [&](const ChoiceList& listed) {
            const ChoiceList taken = crossover_->attempt(crossing.mating(), listed, aim, built_);
            judge([&] {
                CrossoverCase making = crossing;
                making.script = taken;
                return making;
            });
        };
        if (!crossover_->inquire({.mating = crossing.mating(),
                                  .aim = aim,
                                  .given = given_,
                                  .attempt = attempt,
                                  .open = [this] { return mayGoOn(); }})) {
            result_.complete = false;
        }
    }

    bool mayGoOn() {
        constexpr std::uint64_t workOfCycleSearch = 5; // it takes that much longer than the others
        result_.work += child_.size() * (method_.makesCycles() ? workOfCycleSearch : 1);
        const bool spent = result_.work > limit_.work || limit_.stop.stop_requested();
        if (spent && !result_.found) {
            result_.complete = false;
        }
        return !result_.found && !spent;
    }

    /// Compares the child that was just built with the one in question.
    void judge(const auto& making) {
        std::size_t forwards = 0;
        std::size_t backwards = 0;
        forEachStop(built_, [&](City, City city, City after) {
            forwards += links_[city][1] == after ? 1U : 0U;
            backwards += links_[city][0] == after ? 1U : 0U;
        });
        const bool sameWay = forwards == child_.size();
        if (!result_.found && (sameWay || backwards == child_.size())) {
            const CrossoverCase made = making();
            if (isRightlyWritten(made, sameWay)) {
                result_.found = made;
            } else if (!result_.rewritten && (sameWay || setup_.instance->symmetric())) {
                result_.rewritten = made;
            }
        }
        const std::size_t nearness = method_.makesCycles()
                                         ? forwards + (setup_.instance->symmetric() ? backwards : 0)
                                         : agreement();
        if (!result_.nearest || nearness > nearness_) {
            result_.nearest = making();
            nearness_ = nearness;
        }
    }

    [[nodiscard]] std::size_t agreement() const {
        std::size_t same = 0;
        for (std::size_t position = 0; position < built_.size(); ++position) {
            same += built_[position] == child_[position] ? 1U : 0U;
        }
        return same + (method_.focus == TraceFocus::Positions
                           ? 0
                           : built_.size() * commonStart(built_, child_));
    }

    /// For a child that is the same cycle as the one in question.
    [[nodiscard]] bool isRightlyWritten(const CrossoverCase& crossing, bool sameWay) const {
        if (method_.makesCycles()) {
            return sameWay || setup_.instance->symmetric();
        }
        const bool asInARun = child_.front() == 0 && isAsInARun(crossing);
        if (sameWay && (built_.front() == child_.front() || asInARun)) {
            return true;
        }
        if (method_.focus == TraceFocus::Positions) {
            return false;
        }
        return std::ranges::any_of(
            crossover_->trace(crossing.mating(), crossing.stream, crossing.script).spellings,
            [this](const Tour& spelling) { return std::ranges::equal(spelling, child_); });
    }

    const CrossoverCase& setup_;
    const ChoiceList& given_;
    TourView child_;
    const SearchLimit& limit_;
    const CrossoverInfo& method_;
    std::unique_ptr<MarkableCrossover> crossover_;
    Tour built_;
    std::vector<Links> links_; ///< of the child in question
    ChildSearch result_;
    std::size_t nearness_ = 0;
};

} // namespace

ChildSearch searchForChild(const CrossoverCase& setup, const ChoiceList& given, TourView child,
                           const SearchLimit& limit, bool thorough) {
    return ChildSearcher(setup, given, child, limit).run(thorough);
}

bool isAsInARun(const CrossoverCase& crossing) {
    return crossing.parents[0].front() == 0 && crossing.parents[1].front() == 0;
}

Tour alignedWith(TourView tour, TourView model, bool eitherWay) {
    const auto start =
        static_cast<std::size_t>(std::ranges::find(tour, model.front()) - tour.begin());
    const Tour forwards = writtenFrom(tour, start, false);
    const Tour backwards = writtenFrom(tour, start, true);
    return eitherWay && commonStart(backwards, model) > commonStart(forwards, model) ? backwards
                                                                                     : forwards;
}

} // namespace tourlab
