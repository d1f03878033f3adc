"""The chunks that were read last, so that the next slice costs no disk."""

import threading
from collections import OrderedDict
from collections.abc import Hashable

from ...model import Singles


class ChunkCache:
    """Forgets the least recently used chunks beyond a size in bytes."""

    def __init__(self, most_bytes: int) -> None:
        self._room = most_bytes
        self._chunks: OrderedDict[Hashable, Singles] = OrderedDict()
        self._lock = threading.Lock()

    def get(self, key: Hashable) -> Singles | None:
        """The chunk, if it is kept; it becomes the most recently used."""
        with self._lock:
            chunk = self._chunks.get(key)
            if chunk is not None:
                self._chunks.move_to_end(key)
            return chunk

    def put(self, key: Hashable, chunk: Singles) -> None:
        """Keep a chunk, at the cost of the least recently used."""
        with self._lock:
            if self._chunks.setdefault(key, chunk) is chunk:
                self._room -= chunk.nbytes
            while self._room < 0:
                self._room += self._chunks.popitem(last=False)[1].nbytes


# A judgement: room for a few slices through a large cube, and little of a laptop's memory.
RECENT_CHUNKS = ChunkCache(256 * 2**20)
