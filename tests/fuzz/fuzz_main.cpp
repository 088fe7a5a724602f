// libFuzzer's way in. tests/fuzz/run sets the environment: the reader, and a folder for its seeds.
#include "core/formats/files.hpp"
#include "core/support/named.hpp"
#include "tests/fuzz/readers.hpp"

#include <cstdlib>

namespace {

const tourlab::test::FuzzedReader& chosenReader() {
    const char* key =
        std::getenv("TOURLAB_READER"); // NOLINT(concurrency-mt-unsafe): there is one thread
    static const auto& reader = tourlab::namedIn(tourlab::test::fuzzedReaders(), "TOURLAB_READER",
                                                 key != nullptr ? key : "");
    return reader;
}

} // namespace

// NOLINTBEGIN(readability-identifier-naming, concurrency-mt-unsafe)
extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
    if (const char* folder = std::getenv("TOURLAB_SEEDS")) {
        for (int number = 0; const std::string& seed : chosenReader().seeds()) {
            tourlab::writeFile(std::filesystem::path(folder) / std::to_string(++number), seed);
        }
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size) {
    static const auto& reader = chosenReader();
    try {
        reader.read({bytes, size});
    } catch (const tourlab::InputError&) {
        return 0; // a refusal is a right answer
    }
    return 0;
}
// NOLINTEND(readability-identifier-naming, concurrency-mt-unsafe)
