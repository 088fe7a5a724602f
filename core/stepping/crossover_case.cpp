#include "core/stepping/crossover_case.hpp"

#include "core/crossover/registry.hpp"
#include "core/library/bundled.hpp"
#include "core/search/local_search.hpp"
#include "core/stepping/mutation_steps.hpp"

#include <fmt/format.h>

namespace tourlab {
namespace {

Problem exerciseOf(std::size_t cities, std::uint64_t seed) {
    Random random = Random(seed).fork(1);
    std::vector<Cost> costs(cities * cities);
    for (Cost& cost : costs) {
        cost = static_cast<Cost>(1 + random.below(99));
    }
    return problemOf(Instance::fromMatrix(cities, std::move(costs),
                                          {.name = "exercise " + std::to_string(seed)}));
}

void makeSimilar(const Instance& instance, Parents& parents) {
    // The local optima of a smaller instance are mostly one tour.
    constexpr std::size_t fewestCitiesSearched = 30;
    if (instance.size() >= fewestCitiesSearched) {
        LocalSearch search(instance);
        for (Tour& parent : parents) {
            search.improve(parent, {.moves = instance.symmetric() ? SearchMoves::TwoOpt
                                                                  : SearchMoves::ThreeOpt});
        }
        return;
    }
    parents[1] = parents[0];
    for (std::size_t position = 1; position + 2 < instance.size(); position += 4) {
        std::swap(parents[1][position], parents[1][position + 1]);
    }
}

} // namespace

CrossoverCase CrossoverCase::under(std::string_view key) const {
    CrossoverCase other = *this;
    other.crossover = operatorNamed(key).key;
    other.script.clear();
    other.secondChild = false;
    if (parents == exampleParents()) {
        other.options = {};
        other.script = other.info().exampleChoices;
    }
    return other;
}

const CrossoverInfo& CrossoverCase::info() const {
    return operatorNamed(crossover);
}

const CrossoverInfo& CrossoverCase::method() const {
    return info().method(options);
}

bool CrossoverCase::makesTwo() const {
    return info().makesTwo != nullptr && info().makesTwo(options);
}

CrossoverCase CrossoverCase::twin() const {
    CrossoverCase other = *this;
    other.secondChild = !secondChild;
    return other;
}

CrossoverCase CrossoverCase::withParents(const TypedParents& typed) const {
    CrossoverCase other = *this;
    other.parents = typed.tours;
    other.labels = typed.labels;
    if (!instance || instance->size() != typed.tours[0].size()) {
        other.instance = madeUpProblem(typed.tours[0].size()).instance;
        other.optimum.reset();
        other.costsMadeUp = true;
    }
    return other.under(crossover);
}

std::string variantName(const CrossoverCase& setup) {
    const CrossoverInfo& info = setup.info();
    std::string variants;
    for (const OperatorSetting& setting : info.settings) {
        const std::uint32_t value = setting.in(setup.options);
        if (value != setting.usual && !setting.variants.empty()) {
            variants += fmt::format("{}{}: {}", variants.empty() ? "" : "; ",
                                    setting.label.substr(setting.label.find(' ') + 1),
                                    setting.variants[value].label);
        }
    }
    return variants.empty() ? std::string(info.name) : fmt::format("{} ({})", info.name, variants);
}

Parents exampleParents() {
    return {Tour{0, 4, 6, 2, 5, 3, 1}, Tour{0, 5, 1, 3, 2, 4, 6}};
}

CrossoverCase paperExample(std::string_view crossover) {
    const Problem problem = openBundled(exampleInstance);
    return CrossoverCase{
        .instance = problem.instance, .optimum = problem.optimum, .parents = exampleParents()}
        .under(crossover);
}

CrossoverCase randomCase(const Problem& problem, std::string_view crossover, std::uint64_t seed) {
    CrossoverCase random{
        .instance = problem.instance, .optimum = problem.optimum, .stream = Random(seed)};
    Random shuffler = random.stream.fork(0);
    for (Tour& parent : random.parents) {
        parent.resize(problem.instance->size());
        randomiseTour(parent, shuffler);
    }
    if (operatorNamed(crossover).needsKin) {
        makeSimilar(*problem.instance, random.parents);
    }
    return random.under(crossover);
}

Problem randomExercise(std::uint64_t seed) {
    return exerciseOf(7, seed);
}

Problem randomExerciseFor(const CrossoverInfo& crossover, std::uint64_t seed) {
    return crossover.needsKin ? exerciseOf(9, seed) : randomExercise(seed);
}

Problem madeUpProblem(std::size_t cities) {
    const std::size_t side = std::max<std::size_t>(70, 4 * cities);
    Random random(cities);
    std::vector<Point> points(cities);
    for (Point& point : points) {
        point.x = static_cast<double>(random.below(side));
        point.y = static_cast<double>(random.below(side));
    }
    return {.instance = std::make_shared<const Instance>(Instance::fromPoints(
                Metric::Euclidean2d, std::move(points), {.name = "given parents"}))};
}

} // namespace tourlab
