#pragma once

#include "ui/document/document.hpp"

#include <QBoxLayout>
#include <QElapsedTimer>
#include <QFrame>
#include <QLabel>
#include <QSlider>

namespace tourlab::ui {

/// Sliders for the three settings that are tuned most, which act at once on every lane.
class TuningCard : public QFrame {
    Q_OBJECT

public:
    /// The two actions get controls under the sliders.
    TuningCard(Document& document, QAction* manySeeds, QAction* settings);

private:
    struct Slider {
        const Setting* setting;
        std::vector<double> notches;
        QSlider* slider;
        QLabel* value;
    };

    void addSlider(std::string_view key, std::vector<double> notches);
    void tune(const Setting& setting, double value);
    void refresh();

    Document& document_;
    QBoxLayout* column_;
    std::vector<Slider> sliders_;
    QElapsedTimer sinceRestart_;
};

} // namespace tourlab::ui
