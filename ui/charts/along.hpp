#pragma once

#include "ui/charts/axes.hpp"

#include <QMenu>
#include <QString>

#include <cstdint>
#include <functional>

namespace tourlab::ui {

/// What a run's progress is charted against.
enum class Along : std::uint8_t { Generations, Evaluations, Time };

/// From 0 to `end`.
Axis axisAlong(Along along, double end, bool logarithmic);

/// The axis of evaluations, for a chart that has a rival to the genetic algorithm.
Axis equalEvaluationsAxis(double end, bool logarithmic);

/// The time, or the whole number of generations or evaluations, at this x.
double momentAt(double x, Along along);

/// "Generation 12", "After 2,600 evaluations" or "After 12 ms"
QString momentText(double at, Along along);

/// Adds an entry for each Along to a chart's menu.
void addAlongChoices(QMenu& menu, Along current, const std::function<void(Along)>& choose);

} // namespace tourlab::ui
