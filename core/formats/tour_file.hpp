#pragma once

#include "core/problem/instance.hpp"

#include <string>
#include <string_view>

namespace tourlab {

/// Whether decoded text is a tour, as opposed to an instance.
bool isTourFile(std::string_view text);

/// Reads a tour of `cities` cities, as TSPLIB, LKH, Concorde or writeRouteCsv write it or as a bare
/// list from 0 or 1, and rotates it to start at city 1. Throws InputError with `file`, the line and
/// the cause.
Tour readTour(std::string_view text, const std::string& file, std::size_t cities);

/// The text of a TSPLIB .tour file.
std::string writeTour(const Instance& instance, TourView tour);

} // namespace tourlab
