#pragma once

namespace tourlab {

/// Seconds of processor time that the calling thread has used, from an arbitrary start. Lanes
/// share cores, so wall time would charge one for another's work.
double threadSeconds();

/// Adds to threadSeconds() the time that another process has spent on this thread's work.
void chargeThread(double seconds);

} // namespace tourlab
