#pragma once

#include "core/stepping/crossover_case.hpp"
#include "ui/document/document.hpp"
#include "ui/paint/deck.hpp"
#include "ui/widgets/progress_card.hpp"

#include <QCoreApplication>
#include <QWidget>

namespace tourlab::ui {

/// Saves steps as slides, a web page or worksheets. Each asks where.
class StepExports {
    Q_DECLARE_TR_FUNCTIONS(StepExports)

public:
    /// Slow exports show their progress over `screen`.
    StepExports(Document& document, QWidget* screen);

    void saveDeck(const Deck& deck, bool asPage) const;
    void saveWorksheet(const StepView& view, bool answers) const;
    /// Asks what homework to set, starting from `shown`, and saves its sheets and its key.
    /// Another screen may give its own card for the progress.
    void saveHomework(const CrossoverCase& shown, ProgressCard* progress) const;

private:
    Document& document_;
    ProgressCard* progress_;
};

} // namespace tourlab::ui
