#include "core/stepping/crossover_case.hpp"

#include "core/crossover/registry.hpp"
#include "core/library/bundled.hpp"

namespace tourlab {

CrossoverCase CrossoverCase::under(std::string_view key) const {
    const CrossoverInfo& info = crossoverNamed(key);
    CrossoverCase other = *this;
    other.crossover = info.key;
    other.script.clear();
    if (parents == exampleParents()) {
        other.options = {};
        other.script = info.exampleChoices;
    }
    return other;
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
    return random.under(crossover);
}

Problem randomExercise(std::uint64_t seed) {
    constexpr std::size_t cities = 7;
    Random random = Random(seed).fork(1);
    std::vector<Cost> costs(cities * cities);
    for (Cost& cost : costs) {
        cost = static_cast<Cost>(1 + random.below(99));
    }
    return problemOf(Instance::fromMatrix(cities, std::move(costs),
                                          {.name = "exercise " + std::to_string(seed)}));
}

} // namespace tourlab
