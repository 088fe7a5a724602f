#include "ui/race/instance_facts.hpp"

#include "core/formats/tsplib.hpp"
#include "ui/document/wording.hpp"

#include <QCoreApplication>

namespace tourlab::ui {
namespace {

class FactWords {
    Q_DECLARE_TR_FUNCTIONS(InstanceFacts)
};

} // namespace

QString instanceInBrief(const RaceView& view) {
    const Instance& instance = view.opened->instance();
    QStringList facts{cityCountText(instance.size())};
    if (!instance.symmetric()) {
        facts << FactWords::tr("one-way costs");
    }
    if (const std::size_t missing = instance.missingRoads(); missing > 0) {
        facts << counted(missing, FactWords::tr("1 missing road"),
                         FactWords::tr("%1 missing roads"));
    }
    if (const auto optimum = view.optimum();
        optimum && instance.penalty().missingIn(*optimum) > 0) {
        facts << FactWords::tr("the best tour %1").arg(outcomeText(*optimum, instance));
    } else if (optimum) {
        facts << (view.bound ? FactWords::tr("proved optimum %1") : FactWords::tr("optimum %1"))
                     .arg(lengthText(*optimum, instance));
    } else if (const auto bound = view.lowerBound()) {
        facts << FactWords::tr("no tour below %1").arg(lengthText(*bound, instance));
    }
    if (roundingSwampsCosts(instance)) {
        facts << FactWords::tr("most costs rounded to 0 or 1");
    }
    return facts.join(", ");
}

QString howItWasRead(const RaceView& view) {
    const Problem& problem = view.opened->problem;
    return problem.origin.kind == InstanceOrigin::Kind::Bundled || problem.readAs.empty()
               ? QString()
               : FactWords::tr("Read as %1.").arg(fromUtf8(problem.readAs));
}

QString instanceInFull(const RaceView& view) {
    constexpr qsizetype longest = 160;
    const OpenInstance& opened = *view.opened;
    const QString description = fromUtf8(opened.instance().details().description);

    QStringList lines{instanceInBrief(view), readingText(opened.problem.origin.reading),
                      description.size() > longest ? description.left(longest) + u'…' : description,
                      howItWasRead(view),
                      opened.layout.kind == LayoutKind::Schematic
                          ? FactWords::tr("Maps are schematic: drawn from the costs alone.")
                          : QString()};
    lines.removeAll(QString());
    return lines.join('\n');
}

} // namespace tourlab::ui
