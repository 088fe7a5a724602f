#include "ui/steps/generation/scene_view.hpp"

#include "core/crossover/crossover.hpp"
#include "ui/document/wording.hpp"
#include "ui/paint/map_painter.hpp"

#include <QHelpEvent>
#include <QPainter>
#include <QSizePolicy>
#include <QToolTip>

namespace tourlab::ui {

SceneView::SceneView() {
    setObjectName("scene");
    setAccessibleName(tr("The generation as a picture"));
    setMouseTracking(true);
    setMinimumSize(300, 130);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void SceneView::display(const ShownGeneration& shown, std::size_t scene, bool onwards) {
    const ShownGeneration last = shown_; // keeps alive the piles that `before` points to
    const std::vector<ScenePicture::Card> before =
        onwards && last.story ? picture().cards() : std::vector<ScenePicture::Card>();
    shown_ = shown;
    scene_ = scene;
    forgetPicture();
    travel_.stop();
    unsetCursor();
    if (!before.empty()) {
        planMoves(before);
        for (std::size_t card = 0; isVisible() && card < moves_.size(); ++card) {
            imageOf(card); // painted now, or the first frame would be late
        }
        travel_.start();
    }
}

void SceneView::select(std::size_t child) {
    if (std::exchange(child_, child) != child && picture_ &&
        picture_->scene().phase == Phase::Crossover) {
        forgetPicture();
    }
}

QString SceneView::summary() const {
    const Scene& scene = shown_.story->scenes.at(scene_);
    const SceneWords words = sceneWords(shown_, scene_);
    QStringList rows;
    for (const bool lower : {false, true}) {
        QStringList cards;
        for (std::size_t index = 0; index < (lower ? scene.lower : scene.upper).size(); ++index) {
            const PileWords card = pileWords(shown_, scene, lower, index);
            QStringList parts{card.name, card.cost, card.rank, card.note};
            if (lower && scene.phase == Phase::Selection) {
                for (const std::uint32_t tour : shown_.story->draws.at(index).contestants) {
                    parts << tr("contestant %1")
                                 .arg(rankText(shown_.report().parents[tour].cost,
                                               shown_.instance()));
                }
            }
            parts.removeAll(QString());
            cards << parts.join(", ");
        }
        rows << (cards.isEmpty() ? QString()
                                 : words.rows.at(lower ? 1 : 0) + ": " + cards.join("; ") + '.');
    }
    return rows.join(' ').trimmed();
}

void SceneView::forgetPicture() {
    picture_.reset();
    background_ = {};
    images_.clear();
    update();
}

const ScenePicture& SceneView::picture() {
    if (!picture_) {
        const std::vector<Pile>& children = shown_.story->scenes.at(scene_).lower;
        const auto found = std::ranges::find(children, child_, &Pile::member);
        std::optional<std::size_t> chosen;
        if (found != children.end()) {
            chosen = static_cast<std::size_t>(found - children.begin());
        }
        return picture_.emplace(shown_, scene_, rect(), font(), chosen);
    }
    return *picture_;
}

void SceneView::planMoves(std::vector<ScenePicture::Card> before) {
    const ScenePicture& now = picture();
    const Scene& scene = now.scene();
    // A card starts from the previous scene's lower row if it can. But a closing Mutation follows
    // Survival, whose lower row has died.
    if (scene.phase != Phase::Mutation || scene_ + 1 < shown_.story->scenes.size()) {
        std::ranges::stable_partition(before, &ScenePicture::Card::lower);
    }
    moves_.clear();
    for (const ScenePicture::Card& card : now.cards()) {
        const auto flow = std::ranges::find(scene.flows, card.index, &Flow::to);
        if (card.lower && flow != scene.flows.end()) {
            QRectF start = now.card(false, flow->from).box;
            if (scene.phase == Phase::Crossover) {
                start.moveLeft(card.box.left());
            }
            moves_.push_back({start, true, scene.phase == Phase::Selection ? 0.05 : 0.45, 1});
            continue;
        }
        const double end = scene.flows.empty() ? 0.85 : 0.5;
        const auto same = std::ranges::find(before, card.pile->identity,
                                            [](const auto& old) { return old.pile->identity; });
        if (same == before.end()) {
            moves_.push_back({card.box, true, 0.1, end});
        } else {
            moves_.push_back({same->box, false, 0, end});
            before.erase(same);
        }
    }
}

const QImage& SceneView::imageOf(std::size_t card) {
    QImage& image = images_[card];
    if (image.isNull()) {
        const ScenePicture::Card& drawn = picture().cards().at(card);
        const double margin = picture().overhang();
        const QRect box = (drawn.box + QMarginsF(margin, margin, margin, margin)).toAlignedRect();
        image = blankPicture(*this, box.size(), Qt::transparent);
        image.setOffset(box.topLeft());
        QPainter painter(&image);
        painter.setFont(font());
        painter.translate(-box.topLeft());
        picture().paintCard(painter, drawn, Theme::current());
    }
    return image;
}

void SceneView::paintEvent(QPaintEvent* /*event*/) {
    if (!shown_.story) {
        return;
    }
    if (background_.isNull()) {
        background_ = blankPicture(*this, size(), Theme::current().surface);
        QPainter painter(&background_);
        picture().paintBackground(painter, Theme::current());
    }
    const double progress = travel_.progress();
    QPainter painter(this);
    painter.setOpacity(eased(progress, 0.4, 0.85));
    painter.drawImage(QPointF(), background_);
    // The lower row first, so that it comes out from under the upper.
    for (std::size_t card = picture().cards().size(); card-- > 0;) {
        painter.save();
        painter.setOpacity(1);
        if (travel_.running()) {
            const CardMove& move = moves_.at(card);
            const QRectF& box = picture().cards()[card].box;
            const double along = eased(progress, move.begin, move.end);
            const QSizeF size = (move.start.size() * (1 - along)) + (box.size() * along);
            painter.translate((move.start.topLeft() * (1 - along)) + (box.topLeft() * along));
            painter.scale(size.width() / box.width(), size.height() / box.height());
            painter.translate(-box.topLeft());
            painter.setOpacity(move.fadesIn ? std::min(2.5 * along, 1.0) : 1);
        }
        painter.drawImage(imageOf(card).offset(), imageOf(card));
        painter.restore();
    }
}

const ScenePicture::Card* SceneView::cardAt(QPointF spot) {
    const std::vector<ScenePicture::Card>& cards = picture().cards();
    const auto found =
        std::ranges::find_if(cards, [spot](const auto& card) { return card.box.contains(spot); });
    return found != cards.end() ? &*found : nullptr;
}

bool SceneView::event(QEvent* event) {
    if (event->type() == QEvent::Resize || changesLook(*event)) {
        forgetPicture();
    } else if (event->type() == QEvent::ToolTip && shown_.story) {
        const auto& help = *static_cast<QHelpEvent*>(event);
        const ScenePicture::Card* card = cardAt(help.pos());
        QToolTip::showText(
            help.globalPos(),
            card != nullptr ? plainToolTip(pileDetails(*card->pile, shown_.instance())) : QString(),
            this);
        return true;
    }
    return QWidget::event(event);
}

void SceneView::mouseMoveEvent(QMouseEvent* event) {
    const auto family = shown_.story ? picture().familyAt(event->position()) : std::nullopt;
    setCursor(family ? Qt::PointingHandCursor : Qt::ArrowCursor);
    if (family) {
        emit childSelected(picture().scene().lower.at(*family).member);
    }
}

void SceneView::mousePressEvent(QMouseEvent* event) {
    const auto family = shown_.story ? picture().familyAt(event->position()) : std::nullopt;
    if (family && event->button() == Qt::LeftButton) {
        emit childOpened(picture().scene().lower.at(*family).member);
    }
}

} // namespace tourlab::ui
