#pragma once

#include "core/evolution/evolution.hpp"
