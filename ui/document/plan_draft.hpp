#pragma once

#include "core/experiment/plan.hpp"
#include "ui/document/drafts.hpp"

#include <QLatin1String>
#include <QString>
#include <QStringList>
#include <QVariantMap>

namespace tourlab::ui {

/// The experiment's form as the user has filled it in, whether or not it can be run.
struct PlanDraft {
    /// The key of a row that lists more presets.
    static constexpr QLatin1String presetsKey{"preset"};

    /// A setting that is fixed at one value, or varied over several.
    struct Varied {
        QString key{}; ///< of a setting, or presetsKey
        QString values{};

        bool operator==(const Varied&) const = default;
    };

    QStringList instances{}; ///< the keys of those that are ticked
    QStringList operators{}; ///< each an operatorKey; none leaves it to each preset
    QString preset{};
    int generations = 0; ///< 0 leaves them to the preset
    int runs = 1;
    int firstSeed = 1;
    std::vector<Varied> varied{};
    int evaluations = 0; ///< a budget in place of the generations, or 0
    bool ablation = false;

    static PlanDraft of(const Recipe& recipe);
    /// The plan's form, with no instance ticked. Nothing if the form cannot give exactly the plan's
    /// configurations.
    static std::optional<PlanDraft> of(const Plan& plan);
    /// The recipe, with its instances left empty. Throws InputError if a list of values cannot be
    /// read.
    [[nodiscard]] Recipe recipe() const;

    /// Whether the two differ at most in the order and spelling of what they list.
    [[nodiscard]] bool asksTheSameAs(const PlanDraft& other) const;

    /// To and from Drafts. Any key that a map lacks takes its value from the first
    /// ready-made plan.
    [[nodiscard]] QVariantMap stored() const;
    static PlanDraft of(const QVariantMap& stored);

    bool operator==(const PlanDraft&) const = default;
};

/// The ready-made plans, and then the user's earlier ones, the latest first. Those that suit any
/// instance are on `instance`, if its key is given.
std::vector<PlanDraft> listedPlans(const Drafts& drafts, const QString& instance = {});

/// Adds `plan` to the user's earlier plans. False if it is listed already.
bool keepPlan(Drafts& drafts, const PlanDraft& plan, const QString& instance = {});

} // namespace tourlab::ui
