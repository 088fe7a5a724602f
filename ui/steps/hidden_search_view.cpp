#include "ui/steps/hidden_search_view.hpp"

#include "core/analysis/hidden_permutation.hpp"
#include "core/crossover/registry.hpp"
#include "ui/document/operator_keys.hpp"
#include "ui/document/wording.hpp"
#include "ui/steps/compare_figures.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/panes.hpp"

#include <QBoxLayout>

#include <algorithm>

namespace tourlab::ui {

HiddenSearchView::HiddenSearchView(Document& document)
    : chart_(new ChartCard(document, "hiddenSearch",
                           tr("How far each ends from the hidden list, on average over %1 "
                              "searches. The best is on top")
                               .arg(hiddenTrials),
                           [this] {
                               return Figure{.name = "hidden-list",
                                             .title = chart_->accessibleName(),
                                             .note = absent_->text()};
                           })),
      absent_(makeParagraph({}, "muted")) {
    absent_->setObjectName("hiddenSearchNote");
    setTopic(this, "hidden_search");
    QBoxLayout* column = makeColumn({chart_, absent_});
    column->setStretch(0, 1);
    asStage(this)->setLayout(column);
}

void HiddenSearchView::display(const std::vector<LaneRecord>& lanes) {
    const std::uint64_t seed = lanes.empty() ? Settings{}.seed : lanes.front().settings.seed;
    std::vector<Settings> entrants;
    entrants.reserve(lanes.size());
    for (const LaneRecord& lane : lanes) {
        entrants.push_back({.crossover = lane.settings.crossover,
                            .crossoverOptions = lane.settings.crossoverOptions,
                            .seed = seed});
    }
    for (const CrossoverInfo& info : crossovers()) {
        if (!info.needsCosts() && info.delegate == nullptr &&
            std::ranges::count(entrants, info.key, &Settings::crossover) == 0) {
            entrants.push_back({.crossover = std::string(info.key), .seed = seed});
        }
    }
    if (entrants != entrants_ || chosen_ != lanes.size()) {
        entrants_ = entrants;
        chosen_ = lanes.size();
        refresh();
    }
}

void HiddenSearchView::hideEvent(QHideEvent* event) {
    if (!event->spontaneous()) {
        job_.cancel();
        entrants_.clear();
        // A script may be allowed to run by the next time.
        std::erase_if(results_, [](const Result& result) { return !result.failure.isEmpty(); });
    }
}

void HiddenSearchView::refresh() {
    std::vector<SearchEntry> entries;
    std::vector<Result> missing;
    std::vector<Result> missingScripts; // which are slow, and so come afterwards
    QStringList notes;
    for (std::size_t index = 0; const Settings& settings : entrants_) {
        const bool chosen = index++ < chosen_;
        const QString name = operatorName(fromUtf8(settings.crossover));
        const auto result = std::ranges::find(results_, settings, &Result::settings);
        if (result == results_.end() && crossoverNamed(settings.crossover).scripted()) {
            missingScripts.push_back({settings});
            notes << tr("%1 is still searching…").arg(name);
        } else if (result == results_.end()) {
            missing.push_back({settings});
        } else if (const std::optional<ByFeature> left = result->left) {
            entries.push_back({.crossover = settings.crossover, .left = *left, .chosen = chosen});
        } else {
            notes << (result->failure.isEmpty() ? tr("%1 sits out: it needs costs.").arg(name)
                                                : result->failure);
        }
    }
    notes << tr(
        "Solid bars are the operators that you chose. “None” is mutation alone. Names can "
        "mislead: OX keeps order only round a circle, and POS keeps more order than positions.");
    absent_->setText(notes.join(' '));
    chart_->display(missing.empty() ? hiddenSearchFigure(entries)
                                    : messagePicture(tr("Searching…")));
    if (missing.empty() && missingScripts.empty()) {
        job_.cancel();
        return;
    }
    job_.start(
        [this, wanted = missing.empty() ? missingScripts : missing](const std::stop_token& stop) {
            std::vector<Result> found = wanted;
            for (Result& result : found) {
                try {
                    result.left = distancesLeft(result.settings, stop);
                } catch (const CrossoverError& error) {
                    result.failure = fromUtf8(error.what()) + '.';
                }
            }
            return [this, found] {
                results_.insert(results_.end(), found.begin(), found.end());
                refresh();
            };
        });
}

} // namespace tourlab::ui
