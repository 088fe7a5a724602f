#include "ui/race/race_sidebar.hpp"

#include "core/formats/tsplib.hpp"
#include "ui/views/controls.hpp"
#include "ui/views/wording.hpp"

#include <QBoxLayout>

namespace tourlab::ui {

RaceSidebar::RaceSidebar()
    : column_(new QVBoxLayout), name_(new ElidedLabel("title")), facts_(makeParagraph()),
      description_(makeParagraph({}, "small")) {
    setProperty("role", "card");

    name_->setObjectName("instanceName");
    description_->setObjectName("instanceNotes");
    facts_->setObjectName("instanceFacts");
    column_->setContentsMargins(11, 7, 9, 8);
    column_->setSpacing(4);
    column_->addStretch(1);
    for (QLabel* label : {name_, facts_, description_}) {
        setTopic(label, "instance");
        add(label);
    }
    setLayout(makeRow({makeScroller(column_)}));
}

void RaceSidebar::add(QWidget* widget) {
    column_->insertWidget(column_->count() - 1, widget);
}

QSize RaceSidebar::sizeHint() const {
    return {fontMetrics().height() * 16, 0};
}

void RaceSidebar::addSection(const QString& heading, QWidget* button,
                             std::initializer_list<QWidget*> widgets) {
    auto* section = new QVBoxLayout;
    section->setContentsMargins(0, 4, 0, 0);
    section->setSpacing(5);
    section->addLayout(makeRow({makeLabel(heading, "heading"), nullptr, button}));
    for (QWidget* widget : widgets) {
        section->addWidget(widget);
    }

    column_->insertLayout(column_->count() - 1, section);
}

void RaceSidebar::showInstance(const RaceView& view) {
    const OpenInstance& opened = *view.opened;
    const Instance& instance = opened.instance();
    name_->setText(fromUtf8(instance.name()));
    name_->setToolTip(plainToolTip(fromUtf8(opened.problem.origin.name)));
    QStringList facts{tr("%1, %2").arg(cityCountText(instance.size()),
                                       instance.symmetric() ? tr("symmetric") : tr("asymmetric"))};
    if (const QString reading = readingText(opened.problem.origin.reading); !reading.isEmpty()) {
        facts.back() += ", " + reading;
    }
    if (const std::size_t missing = instance.missingRoads(); missing > 0) {
        facts << (missing == 1 ? tr("1 road is missing")
                               : tr("%1 roads are missing").arg(countText(missing)));
    }
    if (const auto optimum = view.optimum()) {
        facts << (instance.penalty().missingIn(*optimum) > 0
                      ? tr("The best tour %1").arg(outcomeText(*optimum, instance))
                      : (view.bound ? tr("Optimum %1, proved") : tr("Optimum %1"))
                            .arg(lengthText(*optimum, instance)));
    } else if (const auto bound = view.lowerBound()) {
        facts << tr("No tour is below %1").arg(lengthText(*bound, instance));
    }
    if (roundingSwampsCosts(instance)) {
        facts << tr("Most of its costs are rounded to 0 or 1");
    }
    if (opened.layout.kind == LayoutKind::Schematic) {
        facts << tr("Maps are schematic: drawn from the costs alone");
    }
    facts_->setText(facts.join('\n'));

    constexpr qsizetype longest = 160;
    const QString description = fromUtf8(instance.details().description);
    QStringList notes{description.size() > longest ? description.left(longest) + u'…'
                                                   : description};
    if (opened.problem.origin.kind != InstanceOrigin::Kind::Bundled &&
        !opened.problem.readAs.empty()) {
        notes << tr("Read as %1.").arg(fromUtf8(opened.problem.readAs));
    }
    notes.removeAll(QString());
    description_->setText(notes.join('\n'));
    description_->setVisible(!notes.isEmpty());
}

} // namespace tourlab::ui
