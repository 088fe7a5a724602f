#pragma once

#include <string>
#include <vector>

class QWidget;

namespace tourlab::test {

/// Lets pending layouts finish, and then lists what is wrong with the window's visible widgets, as
/// "path/of/names: fault". A widget is at fault if it is too small for its text, is cut off by an
/// ancestor (unless scrolling reaches it), lies outside the window or overlaps a sibling; and a
/// control, map or chart if it has no accessible name. A control with few or no words of its own
/// needs a tooltip.
std::vector<std::string> layoutFaults(QWidget& window);

} // namespace tourlab::test
