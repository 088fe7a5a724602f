#pragma once

#include "ui/document/step_state.hpp"
#include "ui/paint/theme.hpp"

#include <QCoreApplication>
#include <QPainter>
#include <QPen>
#include <QRectF>

namespace tourlab::ui {

/// The parents and the growing child as rows of genes, laid out in an area. Text and genes grow
/// and shrink with the area, and rows too long for it scroll to what the step is about.
class GeneRows {
    Q_DECLARE_TR_FUNCTIONS(GeneRows)

public:
    static constexpr std::size_t childRow = 2;
    /// The optional fourth row: a student's child, or else the other child of a pair.
    static constexpr std::size_t extraRow = 3;
    /// The width of the column to the left of the genes, in lines of text.
    static constexpr double labelLines = 5;

    struct Gene {
        std::size_t row;
        std::size_t position;
    };

    /// `scroll` moves every row by that many genes from where the step would put it.
    GeneRows(const StepView& view, const QRectF& area, const QFont& font,
             std::ptrdiff_t scroll = 0);

    /// `arrival`, from 0 to 1, is how far the step's new genes have moved from the parents' rows
    /// to the child's.
    void paint(QPainter& painter, const Theme& theme, double arrival = 1) const;

    /// Where a gene is, which may be out of view.
    [[nodiscard]] QRectF boxOf(Gene gene) const;
    [[nodiscard]] bool inView(Gene gene) const;
    [[nodiscard]] std::optional<Gene> geneAt(QPointF spot) const;
    /// The position in view that is nearest to `x`.
    [[nodiscard]] std::size_t positionNear(std::size_t row, double x) const;

    /// The line of a cut that has `cut` positions before it.
    [[nodiscard]] QLineF cutLine(std::size_t cut) const;
    /// Of the places in view where a cut could be, the nearest to `x`.
    [[nodiscard]] std::uint32_t cutNear(double x) const;
    /// The cut that a drag from `spot` would move.
    [[nodiscard]] std::optional<std::uint32_t> cutAt(QPointF spot) const;
    /// Where a position's number is.
    [[nodiscard]] QRectF numberBox(std::size_t position) const;
    /// The position whose number is at `spot`, if the operator picks positions.
    [[nodiscard]] std::optional<std::size_t> numberAt(QPointF spot) const;
    /// The cuts or the positions that chance picked, as Walkthrough::drawnAt gives them.
    [[nodiscard]] std::vector<std::uint32_t> drawn(ChoiceKind kind) const;

private:
    /// A mutation has no parent 2.
    [[nodiscard]] bool hasRow(std::size_t row) const { return row != 1 || !walk_.info().mutates; }
    /// Whether a row has nothing drawn above it. Four rows are a tight fit, so it gets less height.
    [[nodiscard]] bool isCompact(std::size_t row) const;
    /// The height of all the rows together, counting a full row as 1.
    [[nodiscard]] double heightInRows() const;
    [[nodiscard]] QString nameOf(City city) const;
    [[nodiscard]] QString labelOf(std::size_t row) const;
    [[nodiscard]] const Walkthrough& walkOf(std::size_t row) const;
    /// The position that a row scrolls to centre on.
    [[nodiscard]] std::size_t focusOf(std::size_t row) const;
    /// Where the note to the right of a row starts.
    [[nodiscard]] QPointF noteStart(std::size_t row) const;
    /// The gene's box, moved to the end of the row if the gene is out of view.
    [[nodiscard]] QRectF nearestBox(Gene gene) const;
    [[nodiscard]] std::vector<Offer> offersBy(std::size_t parent) const;

    void paintLabel(QPainter& painter, std::size_t row, const Theme& theme) const;
    void paintParentGene(QPainter& painter, Gene gene, const Theme& theme) const;
    void paintChildGene(QPainter& painter, Gene gene, const Theme& theme) const;
    void paintMarkedGene(QPainter& painter, std::size_t position, const Theme& theme) const;
    void paintBox(QPainter& painter, Gene gene, const QString& text, const QPen& edge,
                  const QColor& fill, const QColor& ink) const;
    /// An arrow over a parent's row, from the current city to the one that the parent offers.
    void paintOfferArrow(QPainter& painter, std::size_t parent, const Offer& offer,
                         const Theme& theme) const;
    void paintNote(QPainter& painter, std::size_t parent, const Theme& theme) const;
    void paintTwoOffers(QPainter& painter, std::size_t parent, std::span<const Offer, 2> offers,
                        const Theme& theme) const;
    [[nodiscard]] QString scoreOf(const Offer& offer) const;
    void paintChildNote(QPainter& painter, const Theme& theme) const;
    void paintSwap(QPainter& painter, const Theme& theme) const;

    // What lies behind, between and over the genes, in gene_positions.cpp.
    /// The step's new genes, on their way from the parents to the child.
    void paintArrivals(QPainter& painter, double arrival, const Theme& theme) const;
    void paintBand(QPainter& painter, Gene first, Gene last, const QColor& colour) const;
    /// A mutation's broken edges in the parent's row, and its new ones in the child's.
    void paintBreaks(QPainter& painter, const Theme& theme) const;
    void paintCuts(QPainter& painter, const Theme& theme) const;
    void paintParts(QPainter& painter, const Theme& theme) const;
    void paintSegments(QPainter& painter, const Theme& theme) const;
    void paintPositions(QPainter& painter, const Theme& theme) const;

    Moment moment_;
    const Walkthrough& walk_;
    const TraceStep& step_;
    std::shared_ptr<const ChildMark> mark_; ///< null unless it has a child to show
    std::size_t rows_;
    bool positional_; ///< whether the operator works on positions, and not on edges
    QRectF area_;
    QFont font_;
    double line_; ///< the height of a line of text
    double unit_; ///< for the widths of lines: one pixel at the usual size of text
    double left_ = 0;
    double pitch_ = 0; ///< from one gene to the next
    double geneHeight_ = 0;
    double rowHeight_ = 0;            ///< including the room for arrows above the genes
    std::array<double, 4> bottoms_{}; ///< of the rows, from the top of the area
    std::size_t visibleGenes_ = 0;
    std::array<std::size_t, 4> firstVisible_{}; ///< the leftmost position in view, for each row
};

} // namespace tourlab::ui
