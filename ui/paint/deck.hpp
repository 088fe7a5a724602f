#pragma once

#include "ui/document/background_job.hpp"
#include "ui/paint/figure.hpp"

#include <QString>

namespace tourlab::ui {

/// Pictures of one size, to be shown in turn. They are made one at a time, on any thread.
struct Deck {
    struct Slide {
        Figure figure;
        QString words; ///< what it says, as plain text
    };

    static constexpr std::size_t mostSlides = 300;

    QString title;
    std::size_t size = 0;
    std::function<Slide(std::size_t)> slide;
};

/// A page for each slide.
QByteArray deckPdf(const Deck& deck, const std::stop_token& stop = {},
                   const ProgressReport& report = {});

/// One page that holds every picture, needs no network, and steps with keys, taps or swipes.
QByteArray deckHtml(const Deck& deck, const std::stop_token& stop = {},
                    const ProgressReport& report = {});

} // namespace tourlab::ui
