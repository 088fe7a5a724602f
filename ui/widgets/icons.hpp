#pragma once

#include <QColor>
#include <QIcon>
#include <QString>

namespace tourlab::ui {

/// resources/icons/NAME.svg, sharp at any size, in the theme's text colour unless one is given.
QIcon themedIcon(const QString& name, const QColor& colour = {});

} // namespace tourlab::ui
