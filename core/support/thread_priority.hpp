#pragma once

namespace tourlab {

/// Lets the process's other threads, such as a window's, go before this one when cores are short.
/// Only Linux has a way to; elsewhere it does nothing.
void lowerThreadPriority();

/// The same, but it also gives way to threads that have called that.
void lowerThreadPriorityToLeast();

} // namespace tourlab
