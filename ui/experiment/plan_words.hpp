#pragma once

#include "core/evolution/presets.hpp"
#include "core/experiment/plan.hpp"
#include "core/experiment/summary.hpp"

#include <QString>
#include <QStringList>

namespace tourlab::ui {

/// What a plan runs, as far as its sentence says.
struct PlanOutline {
    QStringList instances{};
    std::vector<Configuration> configurations{};
    std::uint64_t runs = 1;
    std::uint64_t firstSeed = 1;
    std::optional<std::uint64_t> evaluations{};
    Aim aim = Aim::Comparison;
    std::size_t dropped = 0; ///< configurations that would give the same runs as another

    static PlanOutline of(const Plan& plan);
};

/// The parts of the sentence, each of which the form can change.
enum class PlanPart : std::uint8_t { Operators, Instances, Preset, Settings, Limit, Seeds };

/// "SCX on uniform50 with the paper preset, varying population, for 500 generations, on seeds 1 to
/// 10". `word` is given each part's text, and may make it a link.
QString planWords(const PlanOutline& plan,
                  const std::function<QString(PlanPart, const QString&)>& word);

/// "180 runs: 6 instances × 3 configurations × 10 seeds."
QString planSize(const PlanOutline& plan);

/// The plan's words in plain text, with how many runs have been `made`.
QString whatItRan(const Plan& plan, std::size_t made);

} // namespace tourlab::ui
