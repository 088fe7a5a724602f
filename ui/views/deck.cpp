#include "ui/views/deck.hpp"

#include "ui/views/theme.hpp"

#include <QBuffer>
#include <QFile>
#include <QPainter>
#include <QPdfWriter>

namespace tourlab::ui {
namespace {

void forEachSlide(const Deck& deck, const std::stop_token& stop, const ProgressCard::Report& report,
                  const auto& take) {
    for (std::size_t index = 0; index < deck.size && !stop.stop_requested(); ++index) {
        take(deck.slide(index));
        if (report) {
            report(index + 1);
        }
    }
}

} // namespace

QByteArray deckPdf(const Deck& deck, const std::stop_token& stop,
                   const ProgressCard::Report& report) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    {
        QPdfWriter pdf(&buffer);
        pdf.setTitle(deck.title);
        QPainter painter;
        forEachSlide(deck, stop, report, [&](const Deck::Slide& slide) {
            if (painter.isActive()) {
                pdf.newPage();
            } else {
                fitPagesTo(pdf, slide.figure);
                painter.begin(&pdf);
            }
            paintFigure(painter, slide.figure);
        });
    }
    return buffer.data();
}

QByteArray deckHtml(const Deck& deck, const std::stop_token& stop,
                    const ProgressCard::Report& report) {
    QByteArray slides;
    // Not SVG, whose text would be set in whatever font the reader's device has.
    forEachSlide(deck, stop, report, [&slides](const Deck::Slide& slide) {
        slides += R"(<figure><img alt="" src="data:image/png;base64,)" +
                  figurePng(slide.figure, 1.5).toBase64() + R"("><figcaption>)" +
                  slide.words.toHtmlEscaped().toUtf8() + "</figcaption></figure>\n";
    });
    QFile file(":/deck.html");
    QByteArray page = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    // Escaped text cannot contain "<!--", so the title is never taken for the slides' placeholder.
    return page.replace("<!--title-->", deck.title.toHtmlEscaped().toUtf8())
        .replace("<!--slides-->", slides);
}

} // namespace tourlab::ui
