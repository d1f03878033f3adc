"""Compiled kernels, and the cache that keeps them between runs.

Numba's own cache checks only the file in which a kernel stands, so a kernel can outlive a function or a constant that
it took from another file, and a damaged entry raises. Here an entry is named by all that went into it, carries a
checksum, and is compiled again when anything is wrong with it.
"""

import hashlib
import inspect
import os
import pickle
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import llvmlite
import numba
import numpy as np
import platformdirs
import scipy
from numba.core import caching, compiler, config, serialize

from .errors import FileError
from .files import replacing
from .sources import module_digest

# An entry that no run has used for this long belongs to a release that is gone. A judgement: too short costs seconds.
_SECONDS_KEPT_UNUSED = 90 * 24 * 3600
_CHECKSUM_BYTES = hashlib.sha256().digest_size
_SUFFIX = ".kernel"
# Numba's settings that change the code which it makes, beyond the processor's model and features.
_CODE_SETTINGS = ("BOUNDSCHECK", "DEBUGINFO_DEFAULT", "ENABLE_AVX", "LOOP_VECTORIZE", "OPT", "SLP_VECTORIZE")


def kernel(**options: Any) -> Callable[[Callable[..., Any]], Any]:
    """`numba.njit` for a function that Python calls: it releases the GIL, and is kept between runs."""

    def compiled(function: Callable[..., Any]) -> Any:
        dispatcher = numba.njit(nogil=True, **options)(function)
        if not config.DISABLE_JIT:
            dispatcher._cache = _KernelCache(function)
        return dispatcher

    return compiled


def cache_folder() -> Path:
    """The user's own, so that every program of a read-only or shared installation finds the same entries."""
    chosen = os.environ.get("NUMBA_CACHE_DIR")
    return Path(chosen) if chosen else platformdirs.user_cache_path("Interwell", appauthor=False) / "kernels"


class _KernelCache(caching.NullCache):
    """One file for each signature of a kernel. With no index, processes that compile at once cannot collide."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self._name = function.__name__
        self._origin = (
            f"{function.__module__}.{function.__qualname__}",
            module_digest(Path(inspect.getfile(function))),
            sys.version,
            *(library.__version__ for library in (numba, llvmlite, np, scipy)),
            *(str(getattr(config, setting)) for setting in _CODE_SETTINGS),
        )

    def load_overload(self, signature: Any, context: Any) -> Any:
        context.refresh()
        path = self._path(signature, context.codegen())
        try:
            content = path.read_bytes()
        except OSError:
            return None
        checksum, payload = content[:_CHECKSUM_BYTES], content[_CHECKSUM_BYTES:]
        if hashlib.sha256(payload).digest() != checksum:
            return None
        with suppress(OSError):
            os.utime(path)
        return compiler.CompileResult._rebuild(context, *pickle.loads(payload))

    def save_overload(self, signature: Any, result: Any) -> None:
        # Such code holds addresses of this process.
        if result.library.has_dynamic_globals:
            return
        path, payload = self._path(signature, result.codegen), serialize.dumps(result._reduce())
        # A full or read-only disk costs only the time to compile again.
        with suppress(FileError), replacing(path, durable=False) as draft:
            draft.write_bytes(hashlib.sha256(payload).digest() + payload)
        _drop_unused(path.parent)

    def _path(self, signature: Any, codegen: Any) -> Path:
        key = repr((self._origin, str(signature), codegen.magic_tuple()))
        return cache_folder() / f"{self._name}-{hashlib.sha256(key.encode()).hexdigest()[:32]}{_SUFFIX}"


@cache
def _drop_unused(folder: Path) -> None:
    with suppress(OSError):
        for entry in folder.glob(f"*{_SUFFIX}"):
            if time.time() - entry.stat().st_mtime > _SECONDS_KEPT_UNUSED:
                entry.unlink()
