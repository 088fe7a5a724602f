#include "ui/generation/generation_tables.hpp"

#include "core/crossover/registry.hpp"
#include "ui/stepper/origin_style.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/enlarge.hpp"
#include "ui/views/fitted_table.hpp"
#include "ui/views/panes.hpp"
#include "ui/views/wording.hpp"

#include <QBoxLayout>
#include <QLocale>
#include <QSplitter>
#include <QTableView>
#include <QToolButton>

#include <algorithm>

namespace tourlab::ui {

/// A read-only table whose rows are made on demand.
class GenerationModel : public QAbstractTableModel {
public:
    struct Line {
        QStringList cells;
        bool survived = false;
    };

    GenerationModel(QObject* parent, QStringList headings)
        : QAbstractTableModel(parent), headings_(std::move(headings)) {}

    void setLines(std::size_t count, std::function<Line(std::size_t)> line) {
        beginResetModel();
        count_ = static_cast<int>(count);
        line_ = std::move(line);
        marked_.clear();
        endResetModel();
    }

    /// Tints rows in the colours of parent 1 and parent 2.
    void mark(std::vector<int> rows) {
        marked_ = std::move(rows);
        emit dataChanged(index(0, 0), index(count_ - 1, columnCount({}) - 1));
    }

    [[nodiscard]] int rowCount(const QModelIndex& /*parent*/) const override { return count_; }
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override {
        return static_cast<int>(headings_.size());
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const Theme& theme = Theme::current();
        const auto row = static_cast<std::size_t>(index.row());
        switch (role) {
        case Qt::DisplayRole:
            return line_(row).cells.value(index.column());
        case Qt::TextAlignmentRole:
            return QVariant::fromValue(Qt::Alignment(Qt::AlignCenter));
        case Qt::ForegroundRole:
            return line_(row).survived ? theme.text : theme.wash(theme.muted, 0.8F);
        case Qt::BackgroundRole:
            if (const auto found = std::ranges::find(marked_, index.row());
                found != marked_.end()) {
                return theme.wash(
                    originColour(originOfParent(found == marked_.begin() ? 0 : 1), theme), 0.25F);
            }
            break;
        default:
            break;
        }
        return {};
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation /*orientation*/,
                                      int role) const override {
        return role == Qt::DisplayRole ? headings_.value(section) : QVariant();
    }

private:
    QStringList headings_;
    int count_ = 0;
    std::function<Line(std::size_t)> line_;
    std::vector<int> marked_;
};

namespace {

using Report = GenerationReport;

QString fateOf(const Report::Entrant& entrant, const Instance& instance) {
    if (entrant.mutatedCost) {
        return GenerationTables::tr("survived, mutated to %1")
            .arg(rankText(*entrant.mutatedCost, instance));
    }
    return entrant.survived ? GenerationTables::tr("survived") : GenerationTables::tr("died");
}

/// Under the control that crosses with a random tour, the second parent takes no part.
bool matesAtRandom(const Report& report) {
    return crossoverNamed(report.settings.crossover).delegate != nullptr;
}

std::size_t parentsBeaten(const Report& report, const Report::Child& child) {
    return static_cast<std::size_t>(std::ranges::count_if(
        std::span(child.parents).first(matesAtRandom(report) ? 1 : 2),
        [&](std::uint32_t parent) { return !reaches(report.parents[parent].cost, child.cost); }));
}

GenerationModel::Line parentLine(const Report& report, const Instance& instance,
                                 std::size_t index) {
    const Report::Parent& parent = report.parents[index];
    return {.cells = {QString::number(index + 1), rankText(parent.cost, instance),
                      QLocale().toString(parent.expectedCopies, 'f', 2),
                      QString::number(parent.copies), fateOf(parent, instance)},
            .survived = parent.survived};
}

GenerationModel::Line childLine(const Report& report, const Instance& instance, std::size_t index) {
    const Report::Child& child = report.children[index];
    const bool random = matesAtRandom(report);
    const QStringList beaten =
        random ? QStringList{GenerationTables::tr("no"), GenerationTables::tr("the real one")}
               : QStringList{GenerationTables::tr("neither"), GenerationTables::tr("one"),
                             GenerationTables::tr("both")};
    const QString mate =
        random ? GenerationTables::tr("random") : QString::number(child.parents[1] + 1);
    return {.cells = {QString::number(index + 1),
                      child.crossed ? QString("%1 × %2").arg(child.parents[0] + 1).arg(mate)
                                    : GenerationTables::tr("copy of %1").arg(child.parents[0] + 1),
                      rankText(child.cost, instance),
                      child.crossed
                          ? beaten.at(static_cast<qsizetype>(parentsBeaten(report, child)))
                          : QString(),
                      fateOf(child, instance)},
            .survived = child.survived};
}

QString summaryOf(const Report& report) {
    const auto count = [](const auto& entrants, const auto& test) {
        return static_cast<std::uint64_t>(std::ranges::count_if(entrants, test));
    };
    const auto mutated = [](const Report::Entrant& entrant) {
        return entrant.mutatedCost.has_value();
    };
    const Settings& settings = report.settings;
    QStringList sentences{
        GenerationTables::tr(
            "Selection drew on %1 of the %2 tours. Of the children, %3 came from a crossover and "
            "%4 beat %7. Of the survivors, parents made up %5 and children %6.")
            .arg(countText(count(report.parents, &Report::Parent::copies)),
                 countText(report.parents.size()),
                 countText(count(report.children, &Report::Child::crossed)),
                 countText(count(report.children,
                                 [&](const Report::Child& child) {
                                     return parentsBeaten(report, child) ==
                                            (matesAtRandom(report) ? 1U : 2U);
                                 })),
                 countText(count(report.parents, &Report::Parent::survived)),
                 countText(count(report.children, &Report::Child::survived)),
                 matesAtRandom(report) ? GenerationTables::tr("their real parent")
                                       : GenerationTables::tr("both parents"))};
    const auto noteIf = [&sentences](bool holds, const QString& note) {
        if (holds) {
            sentences << note;
        }
    };
    const MutationTarget target = settings.mutationTarget;
    noteIf(target == MutationTarget::Survivors,
           GenerationTables::tr("Mutation then changed %1 of them.")
               .arg(countText(count(report.parents, mutated) + count(report.children, mutated))));
    noteIf(target == MutationTarget::Mate,
           GenerationTables::tr("Mutation acts on parent 2, just before the crossover."));
    noteIf(target == MutationTarget::Children,
           GenerationTables::tr("A child's cost is after its mutation."));
    noteIf(settings.search.moves != SearchMoves::None,
           GenerationTables::tr(
               "A child's cost is after local search, which a step-through leaves out."));
    noteIf(settings.survival == Survival::Distinct,
           GenerationTables::tr("A tour that repeats another's cost dies, however good it is."));
    noteIf(
        settings.survival == Survival::Entropy,
        GenerationTables::tr("A pair with no child better than parent 1 passes on a copy of it."));
    return sentences.join(' ');
}

QWidget* makeTableCard(QTableView* table, const QString& what) {
    QFrame* card = makeFrame("card");
    auto* title = new ElidedLabel("heading");
    title->setText(table->accessibleName());
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(10, 5, 4, 5);
    column->setSpacing(2);
    column->addLayout(
        makeRow({title, nullptr,
                 makeButton(makeEnlargeAction(card, what), Qt::ToolButtonIconOnly, "quiet")}));
    column->addWidget(table, 1);
    return card;
}

} // namespace

GenerationTables::GenerationTables()
    : summary_(makeParagraph()),
      parentModel_(new GenerationModel(
          this, {tr("Tour"), tr("Cost"), tr("Expected copies"), tr("Actual copies"), tr("Fate")})),
      childModel_(new GenerationModel(
          this, {tr("Child"), tr("Parents"), tr("Cost"), tr("Parents beaten"), tr("Fate")})),
      parents_(new FittedTable(
          "parentTable", tr("The population, and its share of the mating pool"), parentModel_)),
      children_(new FittedTable("childTable", tr("The children"), childModel_)) {
    summary_->setObjectName("generationSummary");
    parents_->setSelectionMode(QAbstractItemView::NoSelection);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(summary_);
    column->addWidget(makeSplitter("generationPanes", tr("Population and children"), Qt::Horizontal,
                                   {{makeTableCard(parents_, tr("the population")), 1},
                                    {makeTableCard(children_, tr("the children")), 1}}),
                      1);
    connect(children_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& row) {
                if (row.isValid()) {
                    emit childSelected(static_cast<std::size_t>(row.row()));
                }
            });
    connect(children_, &QTableView::doubleClicked, this, [this](const QModelIndex& row) {
        emit childOpened(static_cast<std::size_t>(row.row()));
    });
}

void GenerationTables::display(const ShownGeneration& shown) {
    shown_ = shown;
    const Report& report = shown.report();
    summary_->setText(summaryOf(report));
    parentModel_->setLines(report.parents.size(), [shown](std::size_t row) {
        return parentLine(shown.report(), shown.instance(), row);
    });
    childModel_->setLines(report.children.size(), [shown](std::size_t row) {
        return childLine(shown.report(), shown.instance(), row);
    });
}

void GenerationTables::select(std::size_t child) {
    const auto [first, second] = shown_.report().children.at(child).parents;
    parentModel_->mark({static_cast<int>(first),
                        static_cast<int>(matesAtRandom(shown_.report()) ? first : second)});
    parents_->scrollTo(parentModel_->index(static_cast<int>(first), 0));
    const QModelIndex row = childModel_->index(static_cast<int>(child), 0);
    if (children_->currentIndex().row() != row.row()) {
        children_->setCurrentIndex(row);
    }
    children_->scrollTo(row);
}

} // namespace tourlab::ui
