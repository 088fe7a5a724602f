#pragma once

// Kept so that code which includes this path still compiles.
#include "core/race/history_csv.hpp"
