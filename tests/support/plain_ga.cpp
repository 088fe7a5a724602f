#include "tests/support/plain_ga.hpp"

#include "core/evolution/mutation.hpp"
#include "core/evolution/streams.hpp"
#include "tests/support/literal_scx.hpp"

#include <numeric>

namespace tourlab::test {
namespace {

std::size_t drawAmong(std::size_t count, Random& random) {
    return count == 1 ? 0 : random.below(count);
}

void drawFirst(std::span<std::uint32_t> items, std::size_t count, Random& random) {
    for (std::size_t drawn = 0; drawn < count; ++drawn) {
        std::swap(items[drawn], items[drawn + drawAmong(items.size() - drawn, random)]);
    }
}

class PlainErx {
public:
    explicit PlainErx(std::size_t cities) : rows_(cities), unvisited_(cities), places_(cities) {}

    void cross(TourView first, TourView second, Random random, TourSpan child) {
        const std::size_t cities = child.size();
        std::ranges::fill(rows_, Row{});
        for (const TourView parent : {first, second}) {
            for (std::size_t place = 0; place < cities; ++place) {
                rows_[parent[place]].add(parent[place + 1 < cities ? place + 1 : 0]);
                rows_[parent[place]].add(parent[(place > 0 ? place : cities) - 1]);
            }
        }
        std::iota(unvisited_.begin(), unvisited_.end(), 0U);
        std::iota(places_.begin(), places_.end(), 0U);
        child[0] = 0;
        for (std::size_t place = 1; place < cities; ++place) {
            const City current = child[place - 1];
            const City moved = unvisited_[places_[current]] = unvisited_[cities - place];
            places_[moved] = places_[current];
            const Row fewest = leave(current);
            child[place] = fewest.count > 0 ? fewest.cities[drawAmong(fewest.count, random)]
                                            : unvisited_[drawAmong(cities - place, random)];
        }
    }

private:
    struct Row {
        std::array<City, 4> cities{};
        std::uint32_t count = 0;

        [[nodiscard]] TourView listed() const { return std::span(cities).first(count); }
        void add(City city) {
            if (std::ranges::find(listed(), city) == listed().end()) {
                cities[count++] = city;
            }
        }
        void strike(City city) {
            count = static_cast<std::uint32_t>(
                std::remove(cities.begin(), cities.begin() + count, city) - cities.begin());
        }
    };

    Row leave(City city) {
        Row fewest;
        for (const City neighbour : rows_[city].listed()) {
            rows_[neighbour].strike(city);
            if (fewest.count > 0 && rows_[neighbour].count < rows_[fewest.cities[0]].count) {
                fewest.count = 0;
            }
            if (fewest.count == 0 || rows_[neighbour].count == rows_[fewest.cities[0]].count) {
                fewest.cities[fewest.count++] = neighbour;
            }
        }
        return fewest;
    }

    std::vector<Row> rows_;
    std::vector<City> unvisited_;
    std::vector<std::uint32_t> places_;
};

class PlainGnx {
public:
    PlainGnx(std::size_t cities, std::size_t cuts)
        : cuts_(std::min(cuts, cities - 1)), used_(cities) {}

    void cross(TourView first, TourView second, Random random, TourSpan child) {
        constexpr City empty = ~0U;
        bounds_.resize(child.size() - 1);
        std::iota(bounds_.begin(), bounds_.end(), 1U);
        drawFirst(bounds_, cuts_, random);
        bounds_.resize(cuts_);
        bounds_.insert(bounds_.end(), {0, static_cast<std::uint32_t>(child.size())});
        std::ranges::sort(bounds_);
        std::ranges::fill(child, empty);
        std::ranges::fill(used_, 0);
        std::size_t gaps = child.size();
        for (std::uint32_t phase = 0; phase < 2 && gaps > 0; ++phase) {
            drawn_.resize(cuts_ + 1);
            std::iota(drawn_.begin(), drawn_.end(), 0U);
            drawFirst(drawn_, drawn_.size(), random);
            for (const std::uint32_t segment : drawn_) {
                const TourView parent = segment % 2 == phase ? second : first;
                for (std::size_t place = bounds_[segment]; place < bounds_[segment + 1]; ++place) {
                    if (child[place] == empty && used_[parent[place]] == 0) {
                        used_[child[place] = parent[place]] = 1;
                        --gaps;
                    }
                }
            }
        }
        drawn_.clear();
        for (City city = 0; drawn_.size() < gaps; ++city) {
            if (used_[city] == 0) {
                drawn_.push_back(city);
            }
        }
        drawFirst(drawn_, gaps, random);
        for (std::size_t place = 0, next = 0; next < gaps; ++place) {
            child[place] = child[place] == empty ? drawn_[next++] : child[place];
        }
    }

private:
    std::size_t cuts_;
    std::vector<std::uint32_t> bounds_;
    std::vector<std::uint32_t> drawn_;
    std::vector<std::uint32_t> used_;
};

class PlainGa {
public:
    PlainGa(const Instance& instance, const Settings& settings)
        : instance_(instance), settings_(settings), size_(settings.population),
          tours_(2 * size_, Tour(instance.size())), survivors_(size_, Tour(instance.size())),
          members_(2 * size_), erx_(instance.size()),
          gnx_(instance.size(), settings.crossoverOptions.cuts) {
        selector_.resize(size_);
    }

    BestTour run() {
        for (std::size_t index = 0; index < size_; ++index) {
            Random random = streamFor(settings_.seed, 0, Purpose::Newcomers).fork(index);
            randomiseTour(tours_[index], random);
            cost(index);
        }
        while (generation_++ < settings_.generations) {
            breed();
            keepCheapest();
            mutate();
        }
        return best_;
    }

private:
    [[nodiscard]] Random stream(Purpose purpose) const {
        return streamFor(settings_.seed, generation_, purpose);
    }

    void cost(std::size_t index) {
        members_[index] = {.slot = static_cast<std::uint32_t>(index),
                           .cost = instance_.tourCost(tours_[index])};
        if (!reaches(best_.cost, members_[index].cost)) {
            best_ = {
                .tour = tours_[index], .cost = members_[index].cost, .generation = generation_};
        }
    }

    void breed() {
        selector_.select(std::span(members_).first(size_), settings_, stream(Purpose::Selection));
        const Random streams = stream(Purpose::Crossover);
        for (std::size_t index = 0; index < size_; ++index) {
            const Tour& first = tours_[selector_.pool()[index]];
            const Tour& second = tours_[selector_.pool()[(index + 1) % size_]];
            Tour& child = tours_[size_ + index];
            if (settings_.crossover == "scx") {
                child = literalScx(instance_, first, second);
            } else if (settings_.crossover == "erx") {
                erx_.cross(first, second, streams.fork(index), child);
            } else {
                gnx_.cross(first, second, streams.fork(index), child);
            }
            cost(size_ + index);
        }
    }

    void keepCheapest() {
        std::ranges::sort(members_, {},
                          [](const Member& member) { return std::pair(member.cost, member.slot); });
        for (std::uint32_t index = 0; index < size_; ++index) {
            survivors_[index] = tours_[std::exchange(members_[index].slot, index)];
        }
        std::ranges::swap_ranges(survivors_, tours_);
    }

    void mutate() {
        const Random streams = stream(Purpose::Mutation);
        for (std::size_t index = 0; index < size_; ++index) {
            if (Mutator mutator(settings_, instance_, streams.fork(index)); mutator.strikes()) {
                mutator.apply(tours_[index]);
                cost(index);
            }
        }
    }

    const Instance& instance_;
    const Settings& settings_;
    std::size_t size_;
    Generation generation_ = 0;
    std::vector<Tour> tours_; ///< the parents, and then the children
    std::vector<Tour> survivors_;
    std::vector<Member> members_;
    BestTour best_;
    Selector selector_;
    PlainErx erx_;
    PlainGnx gnx_;
};

} // namespace

BestTour runPlainGa(const Instance& instance, const Settings& settings) {
    return PlainGa(instance, settings).run();
}

} // namespace tourlab::test
