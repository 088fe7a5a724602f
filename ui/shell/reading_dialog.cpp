#include "ui/shell/reading_dialog.hpp"

#include "core/formats/reading.hpp"
#include "core/library/user_folders.hpp"
#include "ui/document/wording.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/tour_map.hpp"

#include <QBoxLayout>
#include <QFileInfo>
#include <QFrame>
#include <QPushButton>
#include <QSizePolicy>

namespace tourlab::ui {
namespace {

/// Only a workbook's sheets give more readings than this, and TableDialog lists those.
constexpr std::size_t mostReadingsShown = 4;

} // namespace

QString factsOfReading(const Instance& instance) {
    QString costs = isGeographic(instance.metric()) ? ReadingDialog::tr("great-circle kilometres")
                                                    : ReadingDialog::tr("straight lines");
    if (instance.metric() == Metric::Explicit) {
        costs = instance.symmetric() ? ReadingDialog::tr("a symmetric matrix")
                                     : ReadingDialog::tr("an asymmetric matrix");
    }
    if (instance.missingRoads() > 0) {
        costs += ReadingDialog::tr(", with %1 missing").arg(countText(instance.missingRoads()));
    }
    return ReadingDialog::tr("Cities: %1. Costs: %2. The tour in this order %3.")
        .arg(countText(instance.size()), costs,
             outcomeText(instance.tourCost(identityTour(instance.size())), instance));
}

ReadingDialog::ReadingDialog(QWidget* parent, OpenRequest request, const QString& cause,
                             const std::vector<ReadingChoice>& readings)
    : QDialog(parent), request_(std::move(request)) {
    setObjectName("readingDialog");
    setWindowTitle(tr("Read %1").arg(QFileInfo(fromUtf8(request_.name)).fileName()));
    const auto shown = std::span(readings).first(std::min(readings.size(), mostReadingsShown));
    QBoxLayout* row = makeRow({}, 8);
    for (const ReadingChoice& reading : shown) {
        row->addWidget(makeCard(reading, shown.size() > 3), 1);
    }
    QPushButton* other = makePushButton(
        "readingOther", shown.size() < readings.size() ? tr("More sheets…") : tr("Another way…"),
        tr("See the table, and say what its sheet, columns and lines are"));
    QPushButton* cancel = makePushButton("readingCancel", tr("Cancel"), tr("Change nothing"));
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(other, &QPushButton::clicked, this, [this] {
        reject();
        emit cellsWanted();
    });

    auto* column = new QVBoxLayout(this);
    column->setSpacing(8);
    column->addWidget(
        makeLabel(shown.size() > 1 ? tr("Which of these is it?") : tr("Is this it?"), "title"));
    column->addWidget(makeParagraph(
        cause.isEmpty() ? tr("The file was read as on the left, but that was a guess.") : cause));
    column->addLayout(row, 1);
    column->addLayout(makeRow({other, nullptr, cancel}));
    const int across = std::max(22 * static_cast<int>(shown.size()), 32);
    resize((QSize(across, 30) * fontMetrics().height()).boundedTo(parent->size() * 0.96));
    readEach({shown.begin(), shown.end()});
}

QWidget* ReadingDialog::makeCard(const ReadingChoice& reading, bool narrow) {
    const Card& card = cards_.emplace_back(
        Card{.map = new TourMap, .facts = makeParagraph(tr("Reading…"), "muted")});
    const QString number = QString::number(cards_.size());
    card.map->setAccessibleName(tr("The cities under reading %1").arg(number));
    card.map->setFocusPolicy(Qt::NoFocus);
    card.facts->setObjectName("readingFacts" + number);
    QPushButton* open = makePushButton(qPrintable("readingOpen" + number), tr("Open this"),
                                       tr("Read the file in this way"));
    open->setDefault(cards_.size() == 1);
    connect(open, &QPushButton::clicked, this, [this, options = reading.options] {
        request_.options = options;
        accept();
        emit chosen(request_);
    });
    // The maps are the same size whatever the words, so that they can be compared.
    auto* words = new QVBoxLayout;
    words->setContentsMargins({});
    words->addWidget(makeParagraph(asSentence(reading.description), "heading"));
    words->addWidget(card.facts);
    words->addStretch(1);
    QWidget* scroller = makeScroller(words);
    scroller->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    scroller->setFixedHeight(fontMetrics().height() * (narrow ? 8 : 6));

    QFrame* frame = makeFrame("card");
    auto* column = new QVBoxLayout(frame);
    column->setContentsMargins(10, 8, 10, 10);
    column->addWidget(card.map, 1);
    column->addWidget(scroller);
    column->addWidget(open);
    return frame;
}

void ReadingDialog::readEach(const std::vector<ReadingChoice>& readings) {
    job_.start([this, readings, request = request_, folder = userTsplibFolder()](
                   const std::stop_token& stop) -> BackgroundJob::Delivery {
        std::vector<SharedInstance> places;
        for (const ReadingChoice& reading : readings) {
            SharedInstance& opened = places.emplace_back();
            try {
                Reading read = readInstanceFile(request.bytes(folder).value_or(""), request.name,
                                                reading.options);
                opened = shared(laidOut(
                    {.instance = std::make_shared<const Instance>(std::move(read.instance))},
                    stop));
            } catch (const std::exception&) {
                continue; // choosing this reading leads to a question or an error
            }
        }
        return [this, places] {
            for (std::size_t index = 0; const SharedInstance& opened : places) {
                const Card& card = cards_.at(index++);
                card.facts->setText(opened ? factsOfReading(opened->instance())
                                           : tr("There is more to settle once it is chosen."));
                const bool few = opened && opened->instance().size() <= 30;
                card.map->setScene({.opened = opened,
                                    .tour = few ? std::make_shared<const Tour>(
                                                      identityTour(opened->instance().size()))
                                                : nullptr,
                                    .labels = true});
            }
        };
    });
}

} // namespace tourlab::ui
