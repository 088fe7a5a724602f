#include "core/library/catalogue.hpp"

#include "core/formats/csv_rows.hpp"
#include "core/library/embedded.hpp"
#include "core/support/text.hpp"

namespace tourlab {
namespace {

std::vector<CatalogueEntry> readCatalogue() {
    std::vector<CatalogueEntry> entries;
    for (const CsvRow& cells :
         csvRowsBelowHeading(embeddedFile("resources/optima.csv").value_or(""))) {
        entries.push_back({.name = cells.at(0),
                           .cities = parseWhole(cells.at(1)).value_or(0),
                           .metric = metricNamed(cells.at(2)).value_or(Metric::Explicit),
                           .optimum = parseReal(cells.at(4)).value_or(0),
                           .fileOrderCost = parseReal(cells.at(5)).value_or(0),
                           .fingerprint = cells.size() > 6 ? parseWhole(cells[6]) : std::nullopt,
                           .symmetric = cells[3] == "TSP"});
    }
    return entries;
}

} // namespace

std::span<const CatalogueEntry> catalogue() {
    static const std::vector<CatalogueEntry> entries = readCatalogue();
    return entries;
}

const CatalogueEntry* identify(const Instance& instance) {
    const Cost fileOrderCost = instance.tourCost(identityTour(instance.size()));
    for (const CatalogueEntry& entry : catalogue()) {
        if (entry.cities != instance.size() || entry.fileOrderCost != fileOrderCost) {
            continue;
        }
        if (entry.fingerprint ? *entry.fingerprint == instance.fingerprint()
                              : entry.metric == instance.metric() &&
                                    upperCase(entry.name) == upperCase(instance.name())) {
            return &entry;
        }
    }
    return nullptr;
}

} // namespace tourlab
