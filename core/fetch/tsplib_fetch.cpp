#include "core/fetch/tsplib_fetch.hpp"

#include "core/formats/files.hpp"
#include "core/support/input_error.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace tourlab {
namespace {

TsplibImport importFrom(const std::string& place, const std::filesystem::path& folder,
                        const FetchControl& control) {
    std::string bytes = isAddress(place) ? download(place, control) : "";
    control.progress("Checking the instances in " + place);
    return isAddress(place) ? importTsplibBytes(std::move(bytes), place, folder, control.stop)
                            : importTsplib(pathFromText(place), place, folder, control.stop);
}

} // namespace

std::vector<TsplibSource> officialTsplibSources() {
    // Plain http is a safe second choice, since each instance is checked against the catalogue.
    const auto source = [](const std::string& archive) -> TsplibSource {
        const std::string rest = "://comopt.ifi.uni-heidelberg.de/software/TSPLIB95/" + archive;
        return {"https" + rest, "http" + rest};
    };
    return {source("tsp/ALL_tsp.tar.gz"), source("atsp/ALL_atsp.tar")};
}

TsplibImport fetchTsplib(const std::vector<TsplibSource>& sources,
                         const std::filesystem::path& folder, const FetchControl& control) {
    TsplibImport all;
    std::vector<std::string> failures;
    for (const TsplibSource& source : sources) {
        std::string failure;
        for (const std::string& place : source) {
            if (control.stop.stop_requested()) {
                return all;
            }
            try {
                const TsplibImport part = importFrom(place, folder, control);
                all.instances.insert(all.instances.end(), part.instances.begin(),
                                     part.instances.end());
                all.skipped.insert(all.skipped.end(), part.skipped.begin(), part.skipped.end());
                failure.clear();
                break;
            } catch (const InputError& error) {
                failure = error.what();
            }
        }
        if (!failure.empty()) {
            failures.push_back(failure);
        }
    }
    if (failures.empty()) {
        return all;
    }
    if (!all.instances.empty()) {
        failures.push_back(fmt::format("instances ready from the rest: {}", all.instances.size()));
    }
    throw InputError(fmt::to_string(fmt::join(failures, "; ")));
}

} // namespace tourlab
