"""What runner.py needs of Linux and macOS. core/script/child_process_posix.cpp is the other end."""

import mmap
import os
import resource
import select
import signal
import struct

LIFELINE, CHANNEL, PROGRESS = 0, 3, 4


def fork_under_guard():
    """Returns in a new process. The old one stays to end it, and all that it has started, when
    TourLab goes: a thread could not do that while the script is deep in one long call."""
    ended, alive = os.pipe()
    worker = os.fork()
    if worker == 0:
        os.dup2(os.open(os.devnull, os.O_RDONLY), LIFELINE)
        signal.signal(signal.SIGINT, signal.default_int_handler)
        return
    try:
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        os.close(alive)
        select.select([LIFELINE, ended], [], [])
        os.kill(worker, signal.SIGKILL)
        status = os.waitpid(worker, 0)[1]
        code = -os.WTERMSIG(status) if os.WIFSIGNALED(status) else os.WEXITSTATUS(status)
        os.pwrite(PROGRESS, struct.pack("ii", 1, code), 4)
    finally:
        os.killpg(0, signal.SIGKILL)


def join_tourlab():
    """Returns the descriptor for messages, and shared numbers of which the first is the progress."""
    fork_under_guard()
    return CHANNEL, memoryview(mmap.mmap(PROGRESS, 12)).cast("I")


def limit_memory(size):
    """None lifts the limit."""
    most = resource.getrlimit(resource.RLIMIT_DATA)[1]
    try:
        resource.setrlimit(resource.RLIMIT_DATA, (most if size is None else size, most))
    except (ValueError, OSError):
        pass  # a lower limit is in force, or the system has none of this kind
