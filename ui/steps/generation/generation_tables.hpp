#pragma once

#include "ui/steps/generation/shown_generation.hpp"
#include "ui/widgets/controls.hpp"

#include <QWidget>

class QTableView;

namespace tourlab::ui {

class GenerationModel;

/// A generation as two tables: a row for each parent and each child.
class GenerationTables : public QWidget {
    Q_OBJECT

public:
    GenerationTables();

    void display(const ShownGeneration& shown);
    /// Selects a child's row, and tints the rows of its parents.
    void select(std::size_t child);

signals:
    void childSelected(std::size_t child);
    void childOpened(std::size_t child);

private:
    ShownGeneration shown_;
    FittedLabel* summary_;
    GenerationModel* parentModel_;
    GenerationModel* childModel_;
    QTableView* parents_;
    QTableView* children_;
};

} // namespace tourlab::ui
