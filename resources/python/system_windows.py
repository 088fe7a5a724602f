"""What runner.py needs of Windows. core/script/child_process_windows.cpp is the other end."""

import _thread
import ctypes
import mmap
import msvcrt
import os
import signal
import struct
import time

KERNEL = ctypes.WinDLL("kernel32")
KERNEL.CreateJobObjectW.restype = ctypes.c_void_p
# A job inside TourLab's own, so that this process can change its limit.
JOB = ctypes.c_void_p(KERNEL.CreateJobObjectW(None, None))
KERNEL.AssignProcessToJobObject(JOB, ctypes.c_void_p(-1))


def watch_for_interrupt(notes):
    while not notes[1]:
        time.sleep(0.05)
    _thread.interrupt_main()


def join_tourlab():
    """Returns the descriptor for messages, and shared numbers of which the first is the progress."""
    channel = os.dup(0)
    msvcrt.setmode(channel, os.O_BINARY)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    notes = memoryview(mmap.mmap(-1, 8, tagname=os.environ.pop("TOURLAB_NOTES"))).cast("I")
    signal.signal(signal.SIGINT, signal.default_int_handler)
    _thread.start_new_thread(watch_for_interrupt, (notes,))
    return channel, notes


def job_limits(size):
    """A JOBOBJECT_EXTENDED_LIMIT_INFORMATION, which limits each process's memory unless size is 0."""
    return struct.pack("16xI2NINII6Q4N", 0x100 if size else 0, *[0] * 12, size, 0, 0, 0)


NO_LIMITS = job_limits(0)  # made now, since there may be no memory left when it is needed


def limit_memory(size):
    """None lifts the limit."""
    limits = NO_LIMITS if size is None else job_limits(size)
    KERNEL.SetInformationJobObject(JOB, 9, limits, len(limits))
