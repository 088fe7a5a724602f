#pragma once

#include "core/race/history_csv.hpp"
