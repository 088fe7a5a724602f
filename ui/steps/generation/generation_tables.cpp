#include "ui/steps/generation/generation_tables.hpp"

#include "core/crossover/registry.hpp"
#include "core/evolution/child_drafts.hpp"
#include "ui/document/wording.hpp"
#include "ui/paint/origin_style.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/panes.hpp"
#include "ui/widgets/row_table.hpp"

#include <QAbstractItemView>
#include <QAbstractTableModel>
#include <QBoxLayout>
#include <QItemSelectionModel>
#include <QLocale>
#include <QSplitter>
#include <QTableView>
#include <QToolButton>
#include <QVariant>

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

/// The letter that a tour has on its card in the picture; or, if it has no card to itself, its
/// number in the table.
QString nameOf(const ShownGeneration& shown, const Report::Entrant& entrant, std::size_t index) {
    for (const Scene& scene : shown.story->scenes) {
        for (const std::vector<Pile>* row : {&scene.upper, &scene.lower}) {
            for (const Pile& pile : *row) {
                if (!pile.name.empty() && pile.cost == entrant.cost &&
                    sameCycle(pile.tour, entrant.tour, shown.instance().symmetric())) {
                    return fromUtf8(pile.name);
                }
            }
        }
    }
    return QString::number(index + 1);
}

GenerationModel::Line parentLine(const ShownGeneration& shown, std::size_t index) {
    const Instance& instance = shown.instance();
    const Report::Parent& parent = shown.report().parents[index];
    return {.cells = {nameOf(shown, parent, index), rankText(parent.cost, instance),
                      QLocale().toString(parent.expectedCopies, 'f', 2),
                      QString::number(parent.copies), fateOf(parent, instance)},
            .survived = parent.survived};
}

GenerationModel::Line childLine(const ShownGeneration& shown, std::size_t index) {
    const Report& report = shown.report();
    const Instance& instance = shown.instance();
    const Report::Child& child = report.children[index];
    const auto parent = [&](std::size_t which) {
        return nameOf(shown, report.parents[child.parents.at(which)], child.parents.at(which));
    };
    const bool random = matesAtRandom(report);
    const QStringList beaten =
        random ? QStringList{GenerationTables::tr("no"), GenerationTables::tr("the real one")}
               : QStringList{GenerationTables::tr("neither"), GenerationTables::tr("one"),
                             GenerationTables::tr("both")};
    const QString mate = random ? GenerationTables::tr("random") : parent(1);
    return {.cells = {nameOf(shown, child, index),
                      child.crossed ? QString("%1 × %2").arg(parent(0)).arg(mate)
                                    : GenerationTables::tr("copy of %1").arg(parent(0)),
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
           GenerationTables::tr("A tour that repeats another's cost is ranked last."));
    noteIf(
        settings.survival == Survival::Entropy,
        GenerationTables::tr("A pair with no child better than parent 1 passes on a copy of it."));
    return sentences.join(' ');
}

} // namespace

GenerationTables::GenerationTables()
    : summary_(new FittedLabel("generationSummary", {.most = 1.1, .lines = 2.6})),
      parentModel_(new GenerationModel(
          this, {tr("Tour"), tr("Cost"), tr("Expected copies"), tr("Actual copies"), tr("Fate")})),
      childModel_(new GenerationModel(
          this, {tr("Child"), tr("Parents"), tr("Cost"), tr("Parents beaten"), tr("Fate")})),
      parents_(makeRowTable("parentTable", tr("The population, and its share of the mating pool"),
                            parentModel_)),
      children_(makeRowTable("childTable", tr("The children"), childModel_)) {

    parents_->setSelectionMode(QAbstractItemView::NoSelection);
    const auto titled = [](QTableView* table) {
        auto* title = new ElidedLabel("heading");
        title->setText(table->accessibleName());
        return makeBox(makeColumn({title, table}, 2));
    };
    setLayout(makeColumn(
        {summary_, makeSplitter("generationPanes", tr("Population and children"), Qt::Horizontal,
                                {{titled(parents_), 50}, {titled(children_), 50}})}));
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
    parentModel_->setLines(report.parents.size(),
                           [shown](std::size_t row) { return parentLine(shown, row); });
    childModel_->setLines(report.children.size(),
                          [shown](std::size_t row) { return childLine(shown, row); });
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
