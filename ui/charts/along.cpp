#include "ui/charts/along.hpp"

#include "ui/views/controls.hpp"
#include "ui/views/wording.hpp"

#include <QCoreApplication>

namespace tourlab::ui {
namespace {

class AlongWords {
    Q_DECLARE_TR_FUNCTIONS(Along)
};

} // namespace

Axis axisAlong(Along along, double end, bool logarithmic) {
    if (along == Along::Time) {
        return {.title = AlongWords::tr("Compute time (seconds)"),
                .scale = {.logarithmic = logarithmic, .offset = 0.001},
                .high = std::max(end, 0.01)};
    }
    const bool generations = along == Along::Generations;
    return {.title = generations ? AlongWords::tr("Generation") : AlongWords::tr("Evaluations"),
            .scale = {.logarithmic = logarithmic, .offset = generations ? 1.0 : 100.0},
            .high = std::max(end, 1.0),
            .finest = 1};
}

double momentAt(double x, Along along) {
    return std::max(along == Along::Time ? x : std::round(x), 0.0);
}

QString momentText(double at, Along along) {
    if (along == Along::Time) {
        return AlongWords::tr("After %1").arg(secondsText(at));
    }
    return (along == Along::Generations ? AlongWords::tr("Generation %1")
                                        : AlongWords::tr("After %1 evaluations"))
        .arg(countText(static_cast<std::uint64_t>(at)));
}

QComboBox* makeAlongBox(const char* id) {
    return makeComboBox(
        id, AlongWords::tr("Chart against"),
        AlongWords::tr("What runs along the chart. Evaluations count the tours that were costed, "
                       "which is fair between populations of different sizes."),
        {AlongWords::tr("Generations"), AlongWords::tr("Evaluations"), AlongWords::tr("Time")});
}

} // namespace tourlab::ui
