#include "ui/steps/ancestry/shown_ancestry.hpp"

#include "ui/charts/along.hpp"
#include "ui/document/wording.hpp"

namespace tourlab::ui {

ShownAncestry::ShownAncestry(SharedInstance opened, Ancestry ancestry, Generation reached)
    : opened_(std::move(opened)), ancestry_(std::move(ancestry)), reached_(reached),
      positions_(positionsIn(best().tour)) {}

const Creation* ShownAncestry::creationOf(const Edge& edge) const {
    const std::size_t from = positions_[edge.from];
    const std::size_t to = positions_[edge.to];
    if ((from + 1) % positions_.size() == to) {
        return &ancestry_.edges[from];
    }
    return opened_->instance().symmetric() && (to + 1) % positions_.size() == from
               ? &ancestry_.edges[to]
               : nullptr;
}

std::size_t ShownAncestry::edgesFrom(Cause cause) const {
    return static_cast<std::size_t>(std::ranges::count(ancestry_.edges, cause, &Creation::cause));
}

Generation ShownAncestry::lastGainBy(Cause cause) const {
    const Cost all = ancestry_.credits.back().of(cause);
    return std::ranges::find(ancestry_.credits, all,
                             [cause](const Credit& credit) { return credit.of(cause); })
        ->generation;
}

QString ShownAncestry::summary() const {
    const Credit& all = ancestry_.credits.back();
    if (all.total() <= 0) {
        return tr("It was in the first population, and nothing has improved on it.");
    }
    std::array causes = allCauses;
    std::ranges::stable_sort(causes, std::greater(), [&all](Cause cause) { return all.of(cause); });
    QStringList sentences;
    for (const Cause cause : causes) {
        if (all.of(cause) > 0) {
            sentences
                << (sentences.isEmpty()
                        ? tr("%1 made %2 of the improvement, the last of it in generation %3.")
                        : tr("%1 made %2, the last in generation %3."))
                       .arg(cause == Cause::Start ? tr("Newcomers") : nameOf(cause),
                            percentText(all.of(cause) / all.total()), countText(lastGainBy(cause)));
        }
    }
    if (const std::size_t edges = edgesFrom(Cause::Mutation);
        edges > 0 && all.of(Cause::Mutation) <= 0) {
        sentences
            << tr("No mutation made a new best itself, but mutations supplied %1 of the edges.")
                   .arg(countText(edges));
    } else if (edges > 0 &&
               static_cast<double>(edges) / static_cast<double>(ancestry_.edges.size()) >
                   0.1 + (all.of(Cause::Mutation) / all.total())) {
        sentences << tr("Yet mutations supplied %1 of the edges, which paid off only later.")
                         .arg(countText(edges));
    }
    const Generation nearlyDone =
        std::ranges::find_if(ancestry_.credits, [&all](const Credit& credit) {
            return credit.total() >= 0.99 * all.total();
        })->generation;
    if (all.generation > 2 * nearlyDone) {
        sentences << tr("All but a hundredth of the gain had come by generation %1.")
                         .arg(countText(nearlyDone));
    }
    if (reached_ > 2 * all.generation) {
        sentences << tr("Nothing improved in the %1 generations since.")
                         .arg(countText(reached_ - all.generation));
    }
    return sentences.join(' ');
}

Plot ShownAncestry::plot() const {
    const Credit& all = ancestry_.credits.back();
    const auto end = static_cast<double>(std::max<Generation>(reached_, 1));
    Plot plot{
        .x = {.title = tr("Generation"), .scale = {.logarithmic = true}, .high = end, .finest = 1},
        .y = {.title = tr("Share of the whole improvement"), .high = 100, .unit = tr("\u00A0%")}};
    for (const Cause cause : allCauses) {
        if (all.of(cause) <= 0 && (cause == Cause::Start || cause == Cause::LocalSearch)) {
            continue;
        }
        Curve curve{.label = cause == Cause::Start ? tr("Newcomers") : nameOf(cause),
                    .look = lookOf(cause)};
        double share = 0;
        for (const Credit& credit : ancestry_.credits) {
            if (credit.generation > 0) {
                curve.points.emplace_back(static_cast<double>(credit.generation - 1), share);
            }
            share = all.total() > 0 ? 100 * credit.of(cause) / all.total() : 0;
            curve.points.emplace_back(static_cast<double>(credit.generation), share);
        }
        curve.points.emplace_back(end, share);
        plot.curves.push_back(std::move(curve));
    }
    plot.readout = [curves = plot.curves](double at) {
        at = std::max(std::round(at), 0.0);
        return readCurves(curves, at, momentText(at, Along::Generations),
                          [](double share) { return percentText(share / 100); });
    };
    return plot;
}

QString ShownAncestry::nameOf(Cause cause, Generation generation) {
    return std::array{generation == 0 ? tr("First population") : tr("Newcomer"), tr("Crossover"),
                      tr("Mutation"), tr("Local search")}
        .at(static_cast<std::size_t>(cause));
}

QString ShownAncestry::arrivalText(const Creation& creation) {
    if (creation.cause == Cause::Start && creation.generation == 0) {
        return tr("with the first population");
    }
    return std::array{tr("with a newcomer in generation %1"), tr("by crossover in generation %1"),
                      tr("by mutation in generation %1"), tr("by local search in generation %1")}
        .at(static_cast<std::size_t>(creation.cause))
        .arg(countText(creation.generation));
}

LaneLook ShownAncestry::lookOf(Cause cause) {
    constexpr std::array<std::size_t, allCauses.size()> greyBluePinkGreen{14, 0, 11, 9};
    return {.family = greyBluePinkGreen.at(static_cast<std::size_t>(cause))};
}

QPen ShownAncestry::penOf(Cause cause, double stroke, const Theme& theme) {
    constexpr std::array<double, allCauses.size()> widths{0.85, 1.3, 1.9, 1.3};
    QPen pen(lookOf(cause).colour(theme), stroke * widths.at(static_cast<std::size_t>(cause)),
             Qt::SolidLine, Qt::FlatCap);
    if (cause == Cause::LocalSearch) {
        pen.setDashPattern({3, 0.8});
    }
    return pen;
}

} // namespace tourlab::ui
