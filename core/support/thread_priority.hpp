#pragma once

namespace tourlab {

/// Lets the process's other threads, such as a window's, go before this one when cores are short.
/// Only Linux has a way to; elsewhere it does nothing.
void lowerThreadPriority();

} // namespace tourlab
