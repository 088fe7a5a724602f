#pragma once

#include "core/crossover/crossover.hpp"
