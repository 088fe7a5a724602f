#pragma once

// Forwards to the header's present place.
#include "core/race/history_csv.hpp"
