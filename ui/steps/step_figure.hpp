#pragma once

#include "core/stepping/walkthrough.hpp"
#include "ui/charts/picture.hpp"
#include "ui/document/step_state.hpp"
#include "ui/paint/deck.hpp"

namespace tourlab::ui {

/// The operator's rule, as large as fits up to `most` times the painter's font, with the lines that
/// apply to the step highlighted.
void paintRule(QPainter& painter, const QRectF& area, const Moment& moment, double most,
               const Theme& theme);

/// The costs of the parents, the child and the optimum.
Picture costBars(const Walkthrough& walk);

/// Whether the operator works on edges, which a graph shows better than rows of genes.
bool usesGraph(const Walkthrough& walk);

/// Whether the table of costs is needed to follow the steps, or to see what a mutation's edges
/// cost.
bool usesCosts(const Walkthrough& walk);

/// One part of a step, such as its graph, with a title that says which step of what.
Figure stepPart(const StepView& view, const QString& part, const Painting& paint);

/// One step as a 16:9 slide: genes, sentence and rule, and the graph and table if it uses them.
Figure stepFigure(const StepView& view, bool withParents);

/// A slide for each step, with every answer shown even during practice.
Deck stepDeck(const StepView& view, bool withParents);

} // namespace tourlab::ui
