#pragma once

namespace tourlab {

/// Lets the process's other threads, such as a window's, go before this one when cores are short.
/// It does nothing on systems other than Linux, Windows and macOS.
void lowerThreadPriority();

/// Lowers the calling thread further, below those that have called lowerThreadPriority().
void lowerThreadPriorityToLeast();

} // namespace tourlab
