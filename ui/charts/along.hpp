#pragma once

#include "ui/charts/plot.hpp"

class QComboBox;

namespace tourlab::ui {

/// What a run's progress is charted against.
enum class Along : std::uint8_t { Generations, Evaluations, Time };

/// From 0 to `end`.
Axis axisAlong(Along along, double end, bool logarithmic);

/// The time, or the whole number of generations or evaluations, at this x.
double momentAt(double x, Along along);

/// "Generation 12", "After 2,600 evaluations" or "After 12 ms"
QString momentText(double at, Along along);

/// Its items are in the order of Along.
QComboBox* makeAlongBox(const char* id);

} // namespace tourlab::ui
