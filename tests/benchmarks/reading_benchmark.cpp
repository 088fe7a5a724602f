// Reads one matrix as TSPLIB and as CSV, each in a process of its own, so that the peaks of memory
// can be compared too; and times the refusal of files that are one city past the limit.
//   reading_benchmark [CITIES]

#include "core/library/problem.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <fstream>

namespace tourlab {
namespace {

void writeMatrix(const std::filesystem::path& path, std::size_t cities, bool csv) {
    std::ofstream file(path);
    Random random(1);
    if (csv) {
        for (std::size_t city = 0; city < cities; ++city) {
            file << ",C" << city;
        }
    } else {
        file << "DIMENSION : " << cities
             << "\nEDGE_WEIGHT_FORMAT : FULL_MATRIX\nEDGE_WEIGHT_SECTION";
    }
    for (std::size_t from = 0; from < cities; ++from) {
        file << (csv ? "\nC" + std::to_string(from) : "\n");
        for (std::size_t to = 0; to < cities; ++to) {
            file << (csv ? ',' : ' ') << (from == to ? 0 : 1 + random.below(9999));
        }
    }
}

struct Effort {
    double seconds = 0;
    double megabytes = 0;
    bool refused = false;
};

Effort effortToOpen(const std::filesystem::path& path) {
    const auto start = std::chrono::steady_clock::now();
    const pid_t child = fork();
    if (child == 0) {
        try {
            openProblem(path.string());
        } catch (const InputError&) {
            _exit(1);
        }
        _exit(0);
    }
    int status = 0;
    rusage usage{};
    wait4(child, &status, 0, &usage);
    return {.seconds =
                std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count(),
            .megabytes = static_cast<double>(usage.ru_maxrss) / 1024,
            .refused = status != 0};
}

void compareFormats(std::size_t cities) {
    const auto path =
        std::filesystem::temp_directory_path() / fmt::format("tourlab-reading-{}", getpid());
    std::array<Effort, 2> efforts;
    for (const bool csv : {false, true}) {
        writeMatrix(path, cities, csv);
        const Effort& effort = efforts.at(csv ? 1 : 0) = effortToOpen(path);
        fmt::print("{} cities, {:<6} {:<7} in {:.2f} s and {:.0f} MB\n", cities,
                   csv ? "CSV" : "TSPLIB", effort.refused ? "refused" : "read", effort.seconds,
                   effort.megabytes);
    }
    std::filesystem::remove(path);
    fmt::print("CSV over TSPLIB: time {:.2f}, memory {:.2f}\n",
               efforts[1].seconds / efforts[0].seconds,
               efforts[1].megabytes / efforts[0].megabytes);
}

} // namespace
} // namespace tourlab

int main(int argc, char** argv) try {
    tourlab::compareFormats(
        tourlab::parseWhole(argc > 1 ? argv[1] : "").value_or(tourlab::maxMatrixCities));
    tourlab::compareFormats(tourlab::maxMatrixCities + 1);
    return 0;
} catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    return 1;
}
