#include "core/support/thread_clock.hpp"

#ifdef _WIN32
#include <windows.h>
#else
#include <ctime>
#endif

namespace tourlab {
namespace {

thread_local double chargedSeconds = 0;

} // namespace

void chargeThread(double seconds) {
    chargedSeconds += seconds;
}

double threadSeconds() {
#ifdef _WIN32
    FILETIME created{};
    FILETIME ended{};
    FILETIME kernel{};
    FILETIME user{};
    GetThreadTimes(GetCurrentThread(), &created, &ended, &kernel, &user);
    const auto seconds = [](const FILETIME& time) {
        return ((time.dwHighDateTime * 0x1p32) + time.dwLowDateTime) * 1e-7;
    };
    return chargedSeconds + seconds(kernel) + seconds(user);
#else
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return chargedSeconds + static_cast<double>(now.tv_sec) +
           (static_cast<double>(now.tv_nsec) * 1e-9);
#endif
}

} // namespace tourlab
