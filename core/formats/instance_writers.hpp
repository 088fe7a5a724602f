#pragma once

#include "core/problem/instance.hpp"

// An instance that is written here reads back with exactly the same costs.
namespace tourlab {

/// A TSPLIB file, with the cities' names in comments.
std::string writeTsplib(const Instance& instance);

/// A CSV table of coordinates or costs. A metric that rounds is named in a comment on the first
/// line.
std::string writeTable(const Instance& instance);

/// writeTable for the extension ".csv", and otherwise writeTsplib. Throws InputError for an
/// extension that promises some other format.
std::string writeInstance(const Instance& instance, std::string_view fileName);

/// A CSV table of a tour's stops in order, with the cities' own names and coordinates.
std::string writeRouteCsv(const Instance& instance, TourView tour);

} // namespace tourlab
