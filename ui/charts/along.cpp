#include "ui/charts/along.hpp"

#include "ui/document/wording.hpp"

#include <QAction>
#include <QCoreApplication>

namespace tourlab::ui {
namespace {

class AlongWords {
    Q_DECLARE_TR_FUNCTIONS(Along)
};

} // namespace

Axis axisAlong(Along along, double end, bool logarithmic) {
    if (along == Along::Time) {
        return {.title = AlongWords::tr("Processor time (seconds)"),
                .scale = {.logarithmic = logarithmic, .offset = 0.001},
                .high = std::max(end, 0.01)};
    }
    const bool generations = along == Along::Generations;
    return {.title = generations ? AlongWords::tr("Generation")
                                 : AlongWords::tr("Evaluations (tours tried)"),
            .scale = {.logarithmic = logarithmic, .offset = generations ? 1.0 : 100.0},
            .high = std::max(end, 1.0),
            .finest = 1};
}

Axis equalEvaluationsAxis(double end, bool logarithmic) {
    Axis axis = axisAlong(Along::Evaluations, end, logarithmic);
    axis.title = AlongWords::tr("Tours tried: compared at equal evaluations");
    return axis;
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

void addAlongChoices(QMenu& menu, Along current, const std::function<void(Along)>& choose) {
    const auto add = [&](Along along, const char* id, const QString& text) {
        QAction* action = menu.addAction(text, [=] { choose(along); });
        action->setObjectName(id);
        action->setCheckable(true);
        action->setChecked(along == current);
    };
    add(Along::Generations, "againstGenerations", AlongWords::tr("Against &generations"));
    add(Along::Evaluations, "againstEvaluations",
        AlongWords::tr("Against e&valuations (tours tried)"));
    add(Along::Time, "againstTime", AlongWords::tr("Against &time"));
}

} // namespace tourlab::ui
