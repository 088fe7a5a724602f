#pragma once

#include "ui/document/step_session.hpp"
#include "ui/views/deck.hpp"

namespace tourlab::ui {

/// One step as a 16:9 slide: genes, graph, sentence, rule and table.
Figure stepFigure(const StepView& view, bool withParents);

/// A slide for each step, with every answer shown even during practice.
Deck stepDeck(const StepView& view, bool withParents);

} // namespace tourlab::ui
