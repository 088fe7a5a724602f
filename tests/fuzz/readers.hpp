#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace tourlab::test {

/// One of TourLab's readers, as a fuzzer drives it.
struct FuzzedReader {
    std::string_view key;
    /// Valid inputs to start from.
    std::vector<std::string> (*seeds)();
    /// May throw InputError. Any other exception means that a promise was broken, such as that what
    /// has been read can be written and read back.
    void (*read)(std::string_view bytes);
};

std::span<const FuzzedReader> fuzzedReaders();

} // namespace tourlab::test
