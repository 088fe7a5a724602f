#pragma once

#include "core/formats/tsplib_sections.hpp"

namespace tourlab {

/// An EDGE_WEIGHT_SECTION in any of the nine layouts, as a full matrix.
std::vector<Cost> readWeights(const TsplibDocument& document, const Excerpt& section,
                              std::size_t cities);

} // namespace tourlab
