"""The way to the native library. src/Matroids.Native/Exports/EntryPoints.cs is the other end."""

import ctypes
import functools
import json
import os
import sys
import threading
from collections.abc import Callable, Sequence
from typing import Any

# The kinds of message.
DONE, QUERY, BAD_INPUT, OUT_OF_MEMORY, FAULT = range(5)
KIND_BITS = 3

# Python takes a signal only between two waits.
WAIT_MILLISECONDS = 20

SUFFIX = {"win32": ".dll", "darwin": ".dylib"}.get(sys.platform, ".so")

Oracle = Callable[[Sequence[int]], int]

_encode = json.JSONEncoder(ensure_ascii=False, check_circular=False, separators=(",", ":")).encode


class Library:
    """The library, once it is loaded. It cannot be unloaded, and its threads do not survive a fork."""

    def __init__(self) -> None:
        library = ctypes.CDLL(os.path.join(os.path.dirname(__file__), f"Matroids.Native{SUFFIX}"))

        def function(name: str, returns: type[Any] | None, *takes: type[Any]) -> Callable[..., Any]:
            entry = library[f"matroids_{name}"]
            entry.restype = returns
            entry.argtypes = takes
            return entry

        function("prepare", None)()
        session = ctypes.c_void_p
        self.open = function("open", session)
        self.start = function("start", None, session, ctypes.c_char_p, ctypes.c_int32)
        self.wait = function("wait", ctypes.c_int64, session, ctypes.c_int32)
        self.read = function("read", None, session, ctypes.c_void_p)
        self.reply = function("reply", None, session, ctypes.c_int64)
        self.finish = function("finish", None, session)
        self.close = function("close", None, session)
        self._process = os.getpid()
        self._getpid = os.getpid  # A session may be closed while the interpreter takes its modules apart.

    def is_usable(self) -> bool:
        return self._getpid() == self._process

    def require_usable(self) -> None:
        if not self.is_usable():
            raise RuntimeError(
                "matroids cannot run in a child that was forked after its first use; start workers with "
                'multiprocessing.get_context("spawn") or "forkserver", or use threads'
            )


# It is loaded on first use, so that a process that has only imported the package may still fork.
load = functools.cache(Library)


class Session:
    """One question and its answer, which the library keeps for as long as this object lives."""

    _handle: int | None = None

    def __init__(self, oracles: Sequence[Oracle] = ()) -> None:
        self._library = load()
        self._library.require_usable()
        self._oracles = oracles
        self._turn = threading.Lock()
        self._handle = self._library.open()
        if self._handle is None:
            raise MemoryError

    def __del__(self) -> None:
        if self._handle is not None and self._library.is_usable():
            self._library.close(self._handle)

    def call(self, action: str, meanwhile: Callable[[], None] | None = None, /, **arguments: object) -> bytearray:
        """Runs an action to its end, without the GIL. Any exception on this side stops it, and passes through."""
        self._library.require_usable()
        request = _encode({"action": action, **arguments}).encode()
        with self._turn:
            try:
                self._library.start(self._handle, request, len(request))
                if meanwhile is not None:
                    meanwhile()
                kind, content = self._next_message()
                while kind == QUERY:
                    query = memoryview(content).cast("i")
                    self._library.reply(self._handle, self._oracles[query[0]](query[1:]))
                    kind, content = self._next_message()
            finally:
                self._library.finish(self._handle)
        if kind == DONE:
            return content
        if kind == OUT_OF_MEMORY:
            raise MemoryError
        raise (ValueError if kind == BAD_INPUT else RuntimeError)(content.decode())

    def text(self, action: str, **arguments: object) -> str:
        return self.call(action, **arguments).decode()

    def _next_message(self) -> tuple[int, bytearray]:
        heading = -1
        while heading < 0:
            heading = self._library.wait(self._handle, WAIT_MILLISECONDS)
        content = bytearray(heading >> KIND_BITS)
        if content:
            self._library.read(self._handle, ctypes.byref(ctypes.c_char.from_buffer(content)))
        return heading & ((1 << KIND_BITS) - 1), content
