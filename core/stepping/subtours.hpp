#pragma once

#include "core/stepping/walkthrough.hpp"

namespace tourlab {

/// The edges of parent 1 after every swap applied up to and including a step, subtour by subtour.
std::vector<std::vector<Edge>> subtoursAfter(const Walkthrough& walk, std::size_t index);

} // namespace tourlab
