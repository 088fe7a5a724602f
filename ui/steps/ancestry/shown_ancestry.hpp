#pragma once

#include "core/ancestry/ancestry.hpp"
#include "ui/charts/plot.hpp"
#include "ui/document/open_instance.hpp"

#include <QCoreApplication>

namespace tourlab::ui {

/// What the views of a best tour's ancestry draw.
class ShownAncestry {
    Q_DECLARE_TR_FUNCTIONS(ShownAncestry)

public:
    /// The run has got to generation `reached`.
    ShownAncestry(SharedInstance opened, Ancestry ancestry, Generation reached);

    [[nodiscard]] const SharedInstance& opened() const { return opened_; }
    [[nodiscard]] const Ancestry& ancestry() const { return ancestry_; }
    [[nodiscard]] const Ancestor& best() const { return *ancestry_.find(ancestry_.subject.id); }

    /// What brought in this edge of the best tour; null if the best tour lacks it.
    [[nodiscard]] const Creation* creationOf(const Edge& edge) const;
    [[nodiscard]] std::size_t edgesFrom(Cause cause) const;

    /// Which causes improved the best cost, by how much, and until when.
    [[nodiscard]] QString summary() const;
    /// Each cause's share of the improvement, over the generations.
    [[nodiscard]] Plot plot() const;

    /// "Crossover"; for a Start after generation 0, "Newcomer".
    static QString nameOf(Cause cause, Generation generation = 0);
    /// "by crossover in generation 12"
    static QString arrivalText(const Creation& creation);
    /// A cause has one colour and one line style everywhere.
    static LaneLook lookOf(Cause cause);
    static QPen penOf(Cause cause, double stroke, const Theme& theme);

private:
    [[nodiscard]] Generation lastGainBy(Cause cause) const;

    SharedInstance opened_;
    Ancestry ancestry_;
    Generation reached_;
    std::vector<std::uint32_t> positions_; ///< of each city in the best tour
};

} // namespace tourlab::ui
