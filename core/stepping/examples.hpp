#pragma once

#include "core/stepping/walkthrough.hpp"

namespace tourlab {

/// The parents and the choices of a textbook's worked example. Its children are not stored.
struct BookExample {
    std::string_view book;
    std::string_view crossover;
    std::string_view first;
    std::string_view second;
    GivenChoices given{};
    std::vector<std::uint32_t> ties{}; ///< the cities, from 1, to which chance goes
    std::string_view variant{};        ///< of the operator's first setting, if not the usual

    [[nodiscard]] CrossoverCase crossing() const;
};

/// Book by book.
std::span<const BookExample> bookExamples();

struct PartitionExample {
    Problem problem;
    CrossoverCase crossing;
};

/// The first pair of local optima of a bundled map that fall into three parts or more, and whose
/// child beats both.
PartitionExample partitionExample();

} // namespace tourlab
