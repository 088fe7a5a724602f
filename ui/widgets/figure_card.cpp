#include "ui/widgets/figure_card.hpp"

#include "ui/charts/plot_chart.hpp"
#include "ui/document/wording.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/exporting.hpp"
#include "ui/widgets/panes.hpp"

#include <QClipboard>
#include <QGridLayout>
#include <QGuiApplication>
#include <QSizePolicy>

namespace tourlab::ui {

FigureCard::FigureCard(Document& document, const QString& title, QWidget* view,
                       std::function<Figure()> figure)
    : figure_(std::move(figure)), title_(new ElidedLabel("heading")), menu_(new QMenu(this)),
      button_(makeButton(
          makeAction(
              this,
              {"figureMenu", {}, tr("Copy, save, enlarge, and what this figure shows"), "more"}),
          Qt::ToolButtonIconOnly, "quiet")),
      heading_(makeRow({title_, nullptr, button_})),
      save_(makeAction(this, {"saveFigure", {}, {}})) {
    setProperty("role", "card");
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setTitle(title);
    menu_->setToolTipsVisible(true);
    button_->setMenu(menu_);
    button_->setPopupMode(QToolButton::InstantPopup);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(8, 3, 5, 3);
    grid->setSpacing(0);
    grid->addLayout(heading_, 0, 0);
    grid->addWidget(view, 1, 0);
    grid->setRowStretch(1, 1);
    connect(menu_, &QMenu::aboutToShow, this, &FigureCard::fillMenu);
    connect(save_, &QAction::triggered, this, [this, &document] {
        if (const Figure shown = figure_(); shown.paint) {
            exportFigure(document, shown);
        }
    });
}

void FigureCard::setTitle(const QString& title) {
    if (title != title_->text()) {
        title_->setText(title);
        setAccessibleName(title);
        save_->setText(tr("%1…").arg(plainMenuText(title)));
        button_->defaultAction()->setText(tr("Menu of %1").arg(plainMenuText(title)));
    }
}

void FigureCard::addTool(QWidget* tool) {
    heading_->insertWidget(heading_->count() - 1, tool);
}

void FigureCard::floatMenu(Qt::Alignment corner) {
    title_->hide();
    heading_->removeWidget(button_);
    static_cast<QGridLayout*>(layout())->addWidget(button_, 1, 0, corner);
    button_->raise();
    setRole(button_, "floating");
}

void FigureCard::setLook(const LaneLook& look) {
    if (std::exchange(look_, look) != look) {
        heading_->setContentsMargins(scaled(16), 0, 0, 0);
        update();
    }
}

void FigureCard::paintEvent(QPaintEvent* event) {
    QFrame::paintEvent(event);
    if (const QRectF row = heading_->geometry(); look_) {
        QPainter painter(this);
        const double room = heading_->contentsMargins().left();
        look_->paintMark(painter, {row.left() + (0.42 * room), row.center().y()}, 0.36 * room,
                         Theme::current());
    }
}

void FigureCard::contextMenuEvent(QContextMenuEvent* event) {
    menu_->popup(event->globalPos());
}

void FigureCard::fillMenu() {
    menu_->clear();
    qDeleteAll(menu_->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    emit menuOpening(*menu_);
    menu_->addSeparator();
    if (figure_ && figure_().paint) {
        menu_
            ->addAction(
                tr("&Copy"), this,
                [this] { QGuiApplication::clipboard()->setImage(figureImage(figure_(), 2)); })
            ->setObjectName("copyFigure");
        menu_->addAction(tr("&Save as a picture…"), save_, &QAction::trigger)
            ->setObjectName("savePicture");
    }
    addSwitch(*menu_, "enlarge", tr("En&large"), enlargedIn(window()) == this, [this](bool on) {
        if (on) {
            enlarge(this);
        } else {
            restoreEnlarged(window());
        }
    });
}

ChartCard::ChartCard(Document& document, const char* id, const QString& title,
                     const std::function<Figure()>& caption)
    : ChartCard(document, new QStackedWidget, title, caption) {
    setObjectName(id);
}

ChartCard::ChartCard(Document& document, QStackedWidget* views, const QString& title,
                     const std::function<Figure()>& caption)
    : FigureCard(document, title, views,
                 [this, caption] {
                     Figure figure = caption();
                     if (!figure.title.isEmpty()) {
                         figure.paint = views_->currentWidget() == plot_
                                            ? plot_->painting()
                                            : picture_->picture().paint;
                     }
                     return figure;
                 }),
      views_(views), plot_(new PlotView), picture_(new PictureView) {
    plot_->setObjectName("plot");
    picture_->setObjectName("picture");
    views_->addWidget(plot_);
    views_->addWidget(picture_);
    views_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    views_->setMinimumSize(100, 70);
    connect(picture_, &PictureView::picked, this, &ChartCard::picked);
    connect(this, &FigureCard::menuOpening, this, [this](QMenu& menu) {
        if (views_->currentWidget() == plot_ && plot_->zoomWindow()) {
            menu.addAction(tr("&Whole chart"), this, [this] { plot_->setZoomWindow(std::nullopt); })
                ->setObjectName("wholeChart");
        }
    });
}

void ChartCard::display(Chart chart) {
    if (auto* plot = std::get_if<Plot>(&chart)) {
        for (std::size_t index = 0; Axis * axis : {&plot->x, &plot->y}) {
            if (const std::optional<bool> chosen = logarithmic_.at(index++);
                chosen && chosen != axis->scale.logarithmic) {
                axis->scale = {.logarithmic = *chosen,
                               .offset = axis->low > 0 ? 0 : std::min(axis->high / 100, 1.0)};
            }
        }
        plot_->setPlot(std::move(*plot));
    } else {
        picture_->display(std::get<Picture>(chart));
    }
    views_->setCurrentIndex(static_cast<int>(chart.index()));
    if (views_->currentWidget()->accessibleName() != accessibleName()) {
        views_->currentWidget()->setAccessibleName(accessibleName());
    }
}

void ChartCard::addAxisOptions(QMenu& menu) {
    const auto add = [&](std::size_t index, const char* id, const QString& text, const Axis& axis) {
        addSwitch(menu, id, text, axis.scale.logarithmic, [this, index](bool on) {
            logarithmic_.at(index) = on;
            display(plot_->plot());
        });
    };
    if (views_->currentWidget() == plot_) {
        add(0, "logX", tr("Logarithmic &x axis"), plot_->plot().x);
        add(1, "logY", tr("Logarithmic &y axis"), plot_->plot().y);
    }
}

Painting paintingOf(const ChartCard::Chart& chart) {
    if (const auto* plot = std::get_if<Plot>(&chart)) {
        return [plot = *plot](QPainter& painter, const QRectF& area, const Theme& theme) {
            paintPlot(painter, area, plot, std::nullopt, theme);
        };
    }
    return std::get<Picture>(chart).paint;
}

QAction* addSwitch(QMenu& menu, const char* id, const QString& text, bool on,
                   const std::function<void(bool)>& set) {
    QAction* action = menu.addAction(text, &menu, set);
    action->setObjectName(id);
    action->setCheckable(true);
    action->setChecked(on);
    return action;
}

} // namespace tourlab::ui
