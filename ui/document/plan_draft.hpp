#pragma once

#include "core/experiment/plan.hpp"

#include <QStringList>
#include <QVariantMap>

#include <array>

namespace tourlab::ui {

/// The experiment's form as the user has filled it in, whether or not it can be run.
struct PlanDraft {
    struct Varied {
        QString key{}; ///< of a setting, or empty
        QString values{};

        bool operator==(const Varied&) const = default;
    };

    QStringList instances{}; ///< the keys of those that are ticked
    QStringList operators{};
    QString preset{};
    int generations = 0; ///< 0 leaves them to the preset
    int runs = 1;
    int firstSeed = 1;
    std::array<Varied, 2> varied{};

    /// The recipe may vary at most two settings besides the operator and the generations.
    static PlanDraft of(const Recipe& recipe);
    /// Without its instances. Throws InputError if a list of values cannot be read.
    [[nodiscard]] Recipe recipe() const;

    /// For the preferences. What a map lacks comes from the first ready-made plan.
    [[nodiscard]] QVariantMap stored() const;
    static PlanDraft of(const QVariantMap& stored);

    bool operator==(const PlanDraft&) const = default;
};

/// The ready-made plans, and then the user's earlier ones, the latest first.
std::vector<PlanDraft> listedPlans();

/// Adds it to the earlier ones. False if it is listed already.
bool keepPlan(const PlanDraft& plan);

} // namespace tourlab::ui
