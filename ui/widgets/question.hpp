#pragma once

#include <QString>

#include <cstdint>

class QWidget;

namespace tourlab::ui {

/// What to ask before work is lost, all as plain text.
struct Question {
    QString text;
    QString detail;
    QString keep{};    ///< the button that keeps the work; there is none if this is empty
    QString discard{}; ///< "Discard" if empty
};

enum class Answer : std::uint8_t { Keep, Discard, Cancel };

/// Waits for the answer. Enter never discards.
Answer askBeforeLosing(QWidget* parent, const Question& question);

} // namespace tourlab::ui
