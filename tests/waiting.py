"""Helpers for the tests that start real processes and must wait for them."""

import time
from contextlib import suppress

import psutil

PATIENCE = 120  # seconds; only a test that fails waits this long


def wait_for(condition):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def running(process):
    """Whether a `psutil.Process` may still hold its files and their locks.

    A killed process counts as a zombie once its main thread has ended, but its files stay open
    until its last thread has ended too.
    """
    with suppress(psutil.NoSuchProcess):
        return process.status() != psutil.STATUS_ZOMBIE or process.num_threads() > 1
    return False
