#pragma once

#include "ui/paint/summarised.hpp"
#include "ui/steps/generation/scene_picture.hpp"
#include "ui/widgets/motion.hpp"

#include <QImage>
#include <QMouseEvent>
#include <QPaintEvent>
#include <QWidget>

#include <map>

namespace tourlab::ui {

/// A ScenePicture on the screen. On the way to the next scene each card travels from where that
/// tour was, and new tours come down from what made them.
class SceneView : public QWidget, public Summarised {
    Q_OBJECT

public:
    SceneView();

    /// `onwards` says that this scene directly follows the one on show, so the cards are animated.
    void display(const ShownGeneration& shown, std::size_t scene, bool onwards);
    /// Highlights one of the report's children and its parents, if the child has a card.
    void select(std::size_t child);

    /// Call display() first.
    [[nodiscard]] const ScenePicture& picture();
    [[nodiscard]] QString summary() const override;
    [[nodiscard]] bool moving() const { return travel_.running(); }

signals:
    void childSelected(std::size_t child);
    void childOpened(std::size_t child);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    /// Where a card starts, and when it moves, as shares of the whole animation.
    struct CardMove {
        QRectF start;
        bool fadesIn;
        double begin;
        double end;
    };

    void planMoves(std::vector<ScenePicture::Card> before);
    void forgetPicture();
    [[nodiscard]] const ScenePicture::Card* cardAt(QPointF spot);
    const QImage& imageOf(std::size_t card);

    ShownGeneration shown_;
    std::size_t scene_ = 0;
    std::size_t child_ = 0;
    std::optional<ScenePicture> picture_;
    QImage background_;
    std::map<std::size_t, QImage> images_; ///< of cards, so that a frame only copies pixels
    std::vector<CardMove> moves_;
    Motion travel_{this, 900};
};

} // namespace tourlab::ui
