#include "ui/paint/deck.hpp"

#include "ui/paint/html.hpp"

#include <QFile>
#include <QIODevice>
#include <QPainter>
#include <QPdfWriter>

namespace tourlab::ui {
namespace {

void forEachSlide(const Deck& deck, const std::stop_token& stop, const ProgressReport& report,
                  const auto& take) {
    for (std::size_t index = 0; index < deck.size && !stop.stop_requested(); ++index) {
        take(deck.slide(index));
        if (report) {
            report(index + 1);
        }
    }
}

} // namespace

QByteArray deckPdf(const Deck& deck, const std::stop_token& stop, const ProgressReport& report) {
    return makePdf(deck.title, pageOf(deck.slide(0).figure),
                   [&](QPainter& painter, QPdfWriter& pdf) {
                       bool first = true;
                       forEachSlide(deck, stop, report, [&](const Deck::Slide& slide) {
                           if (!std::exchange(first, false)) {
                               pdf.newPage();
                           }
                           paintFigure(painter, slide.figure);
                       });
                   });
}

QByteArray deckHtml(const Deck& deck, const std::stop_token& stop, const ProgressReport& report) {
    QByteArray slides;
    // Not SVG, whose text would be set in whatever font the reader's device has.
    forEachSlide(deck, stop, report, [&slides](const Deck::Slide& slide) {
        const QString picture = R"(<img alt="" src="data:image/png;base64,)" +
                                QString::fromLatin1(figurePng(slide.figure, 1.5).toBase64()) +
                                R"(">)";
        slides += tag("figure", picture + tag("figcaption", escaped(slide.words))).toUtf8() + '\n';
    });
    QFile file(":/deck.html");
    QByteArray page = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    // Escaped text cannot contain "<!--", so the title is never taken for the slides' placeholder.
    return page.replace("<!--title-->", escaped(deck.title).toUtf8())
        .replace("<!--slides-->", slides);
}

} // namespace tourlab::ui
