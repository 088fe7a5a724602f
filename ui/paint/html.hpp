#pragma once

#include "ui/document/wording.hpp"

namespace tourlab::ui {

// All of the window's HTML is made with these, so that the user's own words stay text.

inline QString escaped(const QString& text) {
    return text.toHtmlEscaped();
}

inline QString escaped(std::string_view text) {
    return fromUtf8(text).toHtmlEscaped();
}

/// `content` is HTML already.
inline QString tag(const QString& name, const QString& content, const QString& attributes = {}) {
    return '<' + name + (attributes.isEmpty() ? "" : " ") + attributes + '>' + content + "</" +
           name + '>';
}

inline QString linkTo(const QString& target, const QString& text) {
    return tag("a", escaped(text), "href='" + target + "'");
}

} // namespace tourlab::ui
