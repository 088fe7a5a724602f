#pragma once

#include "core/support/random.hpp"

#include <gtest/gtest.h>

namespace tourlab::test {

struct UnsuitableCase {};

/// Drops this seed's case, and has another drawn.
inline void assume(bool suitable) {
    if (!suitable) {
        throw UnsuitableCase();
    }
}

/// Tries the same hundred suitable seeds on every platform, and names the first that fails.
inline void checkProperty(void (*property)(std::uint64_t)) {
    int passed = 0;
    for (std::uint64_t tried = 1; passed < 100 && !testing::Test::HasFailure(); ++tried) {
        ASSERT_LE(tried, 1'000U) << "too few cases were suitable";
        const std::uint64_t seed = scramble(tried);
        SCOPED_TRACE("seed " + std::to_string(seed));
        try {
            property(seed);
            ++passed;
        } catch (const UnsuitableCase&) {
            continue;
        }
    }
}

} // namespace tourlab::test

/// A test whose body must pass whatever `seed` is.
#define PROPERTY(suite, name)                                                                      \
    void holds##suite##name(std::uint64_t seed);                                                   \
    TEST(suite, name) {                                                                            \
        checkProperty(holds##suite##name);                                                         \
    }                                                                                              \
    void holds##suite##name(const std::uint64_t seed)
