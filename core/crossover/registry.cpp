#include "core/crossover/registry.hpp"

#include "core/crossover/random_mate.hpp"
#include "core/support/listed.hpp"
#include "core/support/named.hpp"

#include <mutex>

namespace tourlab {
namespace {

struct AddedCrossovers {
    std::mutex mutex;
    std::map<std::string_view, const CrossoverInfo*> byKey;
};

AddedCrossovers& addedCrossovers() {
    static AddedCrossovers added;
    return added;
}

} // namespace

std::span<const CrossoverInfo> crossovers() {
    static const std::vector<CrossoverInfo> all = [] {
        std::vector<CrossoverInfo> infos = listedCrossovers();
        infos.push_back(randomMateCrossover(infos));
        return infos;
    }();
    return all;
}

std::vector<CrossoverGroup> crossoverGroups() {
    std::vector<CrossoverGroup> groups{
        {.title = "Position",
         .idea = "Cities stay where a parent has them, though a tour's cost lies in its edges"},
        {.title = "Order", .idea = "Cities keep the order in which a parent visits them"},
        {.title = "Edges", .idea = "Cities keep their neighbours, whatever that costs"},
        {.title = "Edges by cost", .idea = "Cities keep the neighbours that are cheap to reach"},
        {.title = "Controls", .idea = "These show whether crossover matters at all"}};
    for (const CrossoverInfo& info : crossovers()) {
        groups.at(static_cast<std::size_t>(info.heritage)).operators.push_back(&info);
    }
    return groups;
}

void addCrossover(const CrossoverInfo& info) {
    AddedCrossovers& added = addedCrossovers();
    const std::scoped_lock lock(added.mutex);
    added.byKey.emplace(info.key, &info);
}

const CrossoverInfo* addedCrossover(std::string_view key) {
    AddedCrossovers& added = addedCrossovers();
    const std::scoped_lock lock(added.mutex);
    const auto found = added.byKey.find(key);
    return found == added.byKey.end() ? nullptr : found->second;
}

const CrossoverInfo& crossoverNamed(std::string_view key) {
    const CrossoverInfo* added = addedCrossover(key);
    return added != nullptr ? *added : namedIn(crossovers(), "crossover", key);
}

} // namespace tourlab
