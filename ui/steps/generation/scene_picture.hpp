#pragma once

#include "ui/paint/deck.hpp"
#include "ui/paint/map_painter.hpp"
#include "ui/paint/theme.hpp"
#include "ui/steps/generation/scene_words.hpp"

#include <QCoreApplication>

namespace tourlab::ui {

/// One phase of a generation, laid out in an area as two rows of cards with what flows between
/// them. At Selection, the lower row shares its room with the wheel or the tournaments.
class ScenePicture {
    Q_DECLARE_TR_FUNCTIONS(ScenePicture)

public:
    struct Card {
        const Pile* pile;
        bool lower;
        std::size_t index; ///< in its row
        QRectF box;
    };

    /// `chosen` is the child, in the lower row of Crossover, whose parents are highlighted.
    ScenePicture(ShownGeneration shown, std::size_t scene, const QRectF& area, const QFont& font,
                 std::optional<std::size_t> chosen = {});

    [[nodiscard]] const Scene& scene() const { return *scene_; }
    /// The upper row, and then the lower.
    [[nodiscard]] const std::vector<Card>& cards() const { return cards_; }
    [[nodiscard]] const Card& card(bool lower, std::size_t index) const {
        return cards_.at((lower ? scene_->upper.size() : 0) + index);
    }
    /// How far a card's drawing reaches outside its box.
    [[nodiscard]] double overhang() const { return 0.6 * line_; }

    /// In the Crossover scene, the child whose card or whose parents are at `spot`.
    [[nodiscard]] std::optional<std::size_t> familyAt(QPointF spot) const;

    void paint(QPainter& painter, const Theme& theme) const;
    /// Everything but the cards.
    void paintBackground(QPainter& painter, const Theme& theme) const;
    void paintCard(QPainter& painter, const Card& card, const Theme& theme) const;

private:
    void layOut();
    void makeRoomForDraws();
    [[nodiscard]] bool isFaded(const Card& card) const;
    /// 0 or 1, if the card is a parent of the chosen child.
    [[nodiscard]] std::optional<std::size_t> parentIndexOf(const Card& card) const;
    [[nodiscard]] QColor accentOf(const Card& card, const Theme& theme) const;
    void paintCardTour(QPainter& painter, const MapPainter& map, const Card& card,
                       const Theme& theme) const;
    void paintCardWords(QPainter& painter, const Card& card, const Theme& theme) const;
    void paintRowNames(QPainter& painter, const Theme& theme) const;
    void paintFlow(QPainter& painter, std::size_t index, const Theme& theme) const;
    void paintDraws(QPainter& painter, const Theme& theme) const;
    void paintCostBars(QPainter& painter, const Theme& theme) const;
    void paintSurvivalLine(QPainter& painter, const Theme& theme) const;

    ShownGeneration shown_;
    const Scene* scene_;
    SceneWords words_;
    std::optional<std::size_t> chosen_;
    QRectF area_;
    QFont font_;
    double line_ = 0;
    bool namesAboveAndBelow_ = false; ///< where the rows' names go; if false, beside them
    std::array<QRectF, 2> rows_;
    QRectF draws_;
    std::vector<Card> cards_;
};

/// A slide for each phase.
Deck generationDeck(const ShownGeneration& shown);

} // namespace tourlab::ui
