#include "ui/views/card_grid.hpp"

#include "ui/views/enlarge.hpp"
#include "ui/views/theme.hpp"

#include <QEvent>

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace tourlab::ui {
namespace {

int cardGap() {
    return scaled(8);
}

QSize leastSizeOf(const QWidget& widget) {
    const QSize hint = widget.minimumSizeHint().expandedTo({0, 0});
    return {widget.minimumWidth() > 0 ? widget.minimumWidth() : hint.width(),
            widget.minimumHeight() > 0 ? widget.minimumHeight() : hint.height()};
}

struct CardNeeds {
    QSize least{0, 0};
    int frame = 0; ///< the height of header and footer
};

CardNeeds needsOf(const std::vector<QWidget*>& cards) {
    CardNeeds needs;
    for (const QWidget* card : cards) {
        const QSize least = leastSizeOf(*card);
        int content = 0;
        for (const QWidget* part : card->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
            if (part->sizePolicy().expandingDirections().testFlag(Qt::Vertical)) {
                content = std::max(content, leastSizeOf(*part).height());
            }
        }
        needs.least = needs.least.expandedTo(least);
        needs.frame = std::max(needs.frame, least.height() - content);
    }
    return needs;
}

/// The rows, or columns, that `cards` fill with `inEach` to each.
int linesFor(int cards, int inEach) {
    return (cards + inEach - 1) / inEach;
}

/// The length of a line of cards, with the gaps between them.
int spanOf(int cards, int each) {
    return (cards * (each + cardGap())) - cardGap();
}

/// The length of each card in a line whose length is `span`.
int cellOf(int cards, int span) {
    return ((span + cardGap()) / cards) - cardGap();
}

double contentWidth(QSize cell, const CardNeeds& needs, double aspect, CardGrid::Words words) {
    const double above = std::min<double>(cell.width(), (cell.height() - needs.frame) * aspect);
    const double beside =
        std::min<double>(cell.width() - needs.least.width(), cell.height() * aspect);
    return words == CardGrid::Words::Above ? above : std::max(above, beside);
}

int bestColumns(int cards, const CardNeeds& needs, QSize room, double aspect,
                CardGrid::Words words) {
    // A second row must be worth the change, or the cards would jump about as the window is
    // resized.
    constexpr double gainWanted = 1.06;
    int best = 1;
    double bestScore = -std::numeric_limits<double>::infinity();
    for (int rows = 1; rows <= cards; ++rows) {
        const int columns = linesFor(cards, rows);
        const QSize cell(cellOf(columns, room.width()),
                         cellOf(linesFor(cards, columns), room.height()));
        const QSize lack = needs.least.expandedTo(cell) - cell;
        // The grid can ask for more height, but not for more width.
        const double score = lack.isNull() ? contentWidth(cell, needs, aspect, words)
                                           : -((1000.0 * lack.width()) + lack.height());
        if (score > (bestScore > 0 ? bestScore * gainWanted : bestScore)) {
            best = columns;
            bestScore = score;
        }
    }
    return best;
}

} // namespace

CardGrid::CardGrid(Words words) : words_(words) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void CardGrid::setCards(const std::vector<QWidget*>& cards) {
    if (std::ranges::equal(cards_, cards, {}, &QPointer<QWidget>::data)) {
        return;
    }
    if (shownCards().size() < cards_.size()) { // one of them may be enlarged
        restoreEnlarged(this);
    }
    const auto before = std::exchange(cards_, {cards.begin(), cards.end()});
    for (QWidget* card : before) {
        if (card != nullptr && std::ranges::count(cards, card) == 0) {
            card->hide();
        }
    }
    for (QWidget* card : cards) {
        if (std::ranges::count(before, card, &QPointer<QWidget>::data) == 0) {
            card->setParent(this);
            card->show();
        }
    }
    arrange();
}

void CardGrid::setContentAspect(double widthOverHeight) {
    if (std::isfinite(widthOverHeight) && widthOverHeight > 0 && widthOverHeight != aspect_) {
        aspect_ = widthOverHeight;
        arrange();
    }
}

QSize CardGrid::sizeHint() const {
    return minimumSizeHint();
}

QSize CardGrid::minimumSizeHint() const {
    const std::vector<QWidget*> cards = shownCards();
    if (cards.empty()) {
        return {0, 0};
    }
    const auto count = static_cast<int>(cards.size());
    const QSize least = needsOf(cards).least;
    const auto fewest = static_cast<int>(std::ceil(std::sqrt(count)));
    const int fitting = isVisible() ? (width() + cardGap()) / (least.width() + cardGap()) : count;
    return {spanOf(fewest, least.width()),
            spanOf(linesFor(count, std::max(fitting, fewest)), least.height())};
}

bool CardGrid::event(QEvent* event) {
    if (event->type() == QEvent::LayoutRequest || event->type() == QEvent::Resize ||
        event->type() == QEvent::Show || event->type() == QEvent::StyleChange) {
        arrange();
    }
    return QWidget::event(event);
}

std::vector<QWidget*> CardGrid::shownCards() const {
    std::vector<QWidget*> shown;
    for (QWidget* card : cards_) {
        if (card != nullptr && !card->isHidden()) {
            shown.push_back(card);
        }
    }
    return shown;
}

void CardGrid::arrange() {
    if (const QSize least = minimumSizeHint(); std::exchange(announced_, least) != least) {
        updateGeometry();
    }
    const std::vector<QWidget*> cards = shownCards();
    if (cards.empty()) {
        return;
    }
    const auto count = static_cast<int>(cards.size());
    const int columns = bestColumns(count, needsOf(cards), size(), aspect_, words_);
    const int rows = linesFor(count, columns);
    const auto corner = [&](int column, int row) {
        return QPoint(column * (width() + cardGap()) / columns,
                      row * (height() + cardGap()) / rows);
    };
    for (int index = 0; QWidget * card : cards) {
        const int column = index % columns;
        const int row = index++ / columns;
        card->setGeometry(QRect(corner(column, row), corner(column + 1, row + 1) -
                                                         QPoint(cardGap() + 1, cardGap() + 1)));
    }
}

} // namespace tourlab::ui
