"""Text in whatever encoding it was saved: the one place where the bytes of users' files become characters."""

import codecs
import math
import re
import unicodedata
from collections import Counter
from itertools import accumulate, islice
from pathlib import Path

from ...errors import FileError, LimitError
from ...files import explained
from ...limits import MOST_POINTS, MOST_TEXT_BYTES, byte_size, require_memory

# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# The usual code page of SEG-Y's textual header.
EBCDIC = "cp037"
# Those that are told apart unasked; of two that read equally well, the earlier is taken.
_CODE_PAGES = ("cp1251", "cp1252", "cp866", "koi8-r")
# Chinese, Japanese and Korean, with two bytes a character. They are tried only where none of those above reads well.
_WIDE_PAGES = ("gb18030", "cp932", "cp949", "big5")
# Judgements: the bytes outside ASCII that are needed to tell, and the score a byte that Russian words exceed.
_LEAST_WIDE_BYTES, _LEAST_PLAUSIBILITY = 12, 1.5
# The characters that make a decoding plausible: Russian letters, roughly the commonest first, and others.
_RUSSIAN_BY_FREQUENCY = "оаеинтрсвлкмпдуягызбчйьжхцшфюэщёъ"
_WESTERN_LETTERS = "àáâãäåæçèéêëíîïñóôõöøúûüßšžœ"
_SIGNS = "°µ²³№±×·«»–—−‘’“”…©®§€£½¼º"
# A run of bytes outside ASCII.
_HIGH_RUN = re.compile(rb"[\x80-\xff]{1,40}")
# The bytes that were not UTF-8, as `surrogateescape` keeps them.
_STRAY = re.compile("[\udc80-\udcff]+")
# From which an encoding is judged; a judgement.
_MOST_RUNS = 5_000
# The control characters that text does not have.
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")
# Some programs fill their last block with zeros. More than that is what a crash leaves.
_BLOCK = 4096
# The bytes from which a file is recognised; a judgement.
_SNIFFED = 65_536


class NotDataError(FileError):
    """The file is nothing that we read, as against a damaged file of a kind that we do."""


def read_text(path: Path, encoding: str | None = None) -> str:
    """The whole file, without a byte-order mark, every line ended by a line feed."""
    return decode(read_bytes(path), path, encoding)[0]


def read_start(path: Path, encoding: str | None = None) -> str | None:
    """The first few pages, to recognise a file by; None when it is not text."""
    with explained(path), path.open("rb") as stream:
        start = stream.read(_SNIFFED)
    text = _tidy(start.decode(_known(encoding) if encoding else detect_encoding(start, whole=False), "replace"))
    return None if _is_binary(text) else text


def read_end(path: Path) -> str:
    """The last few whole lines, good enough for digits in any encoding."""
    with explained(path), path.open("rb") as stream:
        stream.seek(max(path.stat().st_size - 500, 0))
        return "\n".join(stream.read().replace(b"\0", b"").decode("latin-1").splitlines()[1:])


def read_bytes(path: Path) -> bytes:
    """The content of a file that is read at one go, if it is within the limit for such files."""
    with explained(path):
        size = path.stat().st_size
        if size > MOST_TEXT_BYTES:
            raise LimitError(
                "{file} holds {size}; the limit for a text file is {limit}. Split it into parts.",
                file=path.name,
                size=byte_size(size),
                limit=byte_size(MOST_TEXT_BYTES),
            )
        if size > 50e6:
            require_memory(5 * size)
        return path.read_bytes()


def require_few_rows(path: Path) -> None:
    """Refuse a text with too many lines for a table, by counting them: parsing them first takes a minute."""
    with explained(path), path.open("rb") as stream:
        if path.stat().st_size < 2 * MOST_POINTS:
            return
        # Titles and empty lines are no rows, so a file near the limit is left to its reader.
        counts = accumulate(block.count(b"\n") for block in iter(lambda: stream.read(1 << 20), b""))
        if any(count > 1.01 * MOST_POINTS for count in counts):
            raise LimitError(
                "{file} has more than {limit:,} rows. Split it into parts.", file=path.name, limit=MOST_POINTS
            )


def decode(content: bytes, path: Path, encoding: str | None = None) -> tuple[str, str]:
    """The text, and the encoding that it was found or said to have."""
    if encoding is None and _is_mostly_utf8(content):
        content = _STRAY.sub(_from_code_page, content.decode("utf-8", "surrogateescape")).encode()
    encoding = _known(encoding) if encoding else detect_encoding(content)
    try:
        text = _tidy(content.decode(encoding))
    except UnicodeError as error:
        start = getattr(error, "start", 0)
        if start >= len(content) - 3:
            raise FileError(
                "{file} ends in the middle of a character: it has been cut short. Get a whole copy.", file=path.name
            ) from None
        raise FileError(
            "{file}, line {line}: the text is not in the {encoding} encoding. Choose another encoding.",
            file=path.name,
            line=content.count(b"\n", 0, start) + 1,
            encoding=encoding,
        ) from None
    if len(text) - len(unpadded := text.rstrip("\0")) < _BLOCK and unpadded.endswith("\n"):
        text = unpadded
    if _is_binary(text[:_SNIFFED]):
        raise NotDataError("{file} is not a text file, or it is damaged.", file=path.name)
    if (zero := text.find("\0")) >= 0:
        raise FileError(
            "{file}, line {line}: zero bytes in place of text. The file is damaged or cut short. Get a whole copy.",
            file=path.name,
            line=text.count("\n", 0, zero) + 1,
        )
    return text, encoding


def decode_embedded(content: bytes) -> str:
    """Text within a binary file, which may be EBCDIC and padded with zeros. What cannot be decoded is replaced."""
    if content.count(" ".encode(EBCDIC)) > content.count(b" "):
        return content.decode(EBCDIC)
    content = content.replace(b"\0", b" ")
    return content.decode(detect_encoding(content), "replace")


def holds_word(content: bytes, *words: str) -> bool:
    """Whether bytes spell one of these lower-case words in any case, in ASCII or EBCDIC."""
    return any(word in content.decode(encoding).lower() for encoding in ("latin-1", EBCDIC) for word in words)


def detect_encoding(content: bytes, *, whole: bool = True) -> str:
    """What a mark declares; else UTF-16 or UTF-8 where the bytes fit; else the code page that reads best."""
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    even, odd = content[:4096:2].count(0), content[1:4096:2].count(0)
    if max(even, odd) > min(len(content), 4096) / 8 and min(even, odd) <= max(even, odd) / 20:
        return "utf-16-le" if odd > even else "utf-16-be"
    if content.isascii():
        return "utf-8"
    try:
        codecs.getincrementaldecoder("utf-8")().decode(content, final=whole)
    except UnicodeDecodeError:
        return "utf-8" if _is_mostly_utf8(content) else _likeliest_code_page(content)
    return "utf-8"


def _is_mostly_utf8(content: bytes) -> bool:
    """As when a line has been added in another program. Text in a code page is hardly ever valid UTF-8."""
    if content.isascii() or content[-1] >= 0x80:
        return False
    text = b" ".join(run[0] for run in islice(_HIGH_RUN.finditer(content), _MOST_RUNS)).decode("utf-8", "replace")
    stray = text.count("\ufffd")
    return 0 < 3 * stray < len(text) - text.count(" ") - stray and not content.startswith(codecs.BOM_UTF16_LE)


def _from_code_page(stray: re.Match[str]) -> str:
    return stray[0].encode("utf-8", "surrogateescape").decode("cp1251" if len(stray[0]) > 1 else "cp1252", "replace")


def _known(encoding: str) -> str:
    try:
        b"x".decode(encoding, "replace")
    except (LookupError, ValueError):
        raise FileError(
            "There is no encoding called {encoding}. Try utf-8, utf-16, cp1251, cp866 or cp1252.", encoding=encoding
        ) from None
    return encoding


def _tidy(text: str) -> str:
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    # Files joined end to end have marks inside, and DOS programs end a file with Ctrl-Z.
    text = text.replace("\ufeff", "").rstrip("\x1a")
    return text if text.isascii() else unicodedata.normalize("NFC", text)


def _is_binary(text: str) -> bool:
    return len(_CONTROL.findall(text.rstrip("\0"))) > len(text) / 100


def _likeliest_code_page(content: bytes) -> str:
    runs: Counter[tuple[bytes, bytes, bytes]] = Counter()
    for run in islice(_HIGH_RUN.finditer(content), _MOST_RUNS):
        runs[content[max(run.start() - 1, 0) : run.start()], run[0], content[run.end() : run.end() + 1]] += 1

    def plausibility(page: str) -> float:
        # KOI8-R is rare, and a few capitals in cp1251 are likely small letters in it.
        return (-6 if page == "koi8-r" else 0) + sum(
            _plausibility(before.decode("latin-1"), run.decode(page, "replace"), after.decode("latin-1"))
            * (1 + math.log(count))
            for (before, run, after), count in runs.items()
        )

    pages = sorted(_CODE_PAGES, key=plausibility, reverse=True)
    size = sum(len(run) * (1 + math.log(count)) for (_, run, _), count in runs.items())
    is_wide = sum(len(run) for _, run, _ in runs) >= max(_LEAST_WIDE_BYTES, 2 * len(runs))
    if is_wide and plausibility(pages[0]) < _LEAST_PLAUSIBILITY * size and (wide := _east_asian_page(content)):
        return wide
    for page in pages:
        try:
            content.decode(page)
        except UnicodeDecodeError:
            continue
        return page
    return "cp866"


def _east_asian_page(content: bytes) -> str | None:
    """Russian and Western text is hardly ever valid in these: a lone byte before a space or a digit spoils it."""
    from charset_normalizer import from_bytes

    lines = content[:_SNIFFED].splitlines()[: -1 if len(content) >= _SNIFFED else None]
    words = b"\n".join(line for line in lines if not line.isascii())
    found = from_bytes(words, cp_isolation=list(_WIDE_PAGES), threshold=0.5, enable_fallback=False).best()
    return found.encoding if found else None


def _plausibility(before: str, run: str, after: str) -> float:
    """How much a run of non-ASCII characters looks like writing, given its ASCII neighbours."""
    if run == "\N{NO-BREAK SPACE}":
        return 4.0 if after.isdigit() else 0.0
    in_latin_word = any(side.isascii() and side.isalpha() for side in (before, after))
    score = 0.0
    for previous, character in zip(" " + run, run, strict=False):
        if (rank := _RUSSIAN_BY_FREQUENCY.find(character.lower())) >= 0:
            score += 3.0 - rank / 16 - (2.0 if in_latin_word and len(run) < 3 else 0.0)
            # KOI8-R and cp1251 read each other's small letters as capitals.
            score -= 3.0 * (character.isupper() and previous.islower()) + 0.1 * character.isupper()
        elif character.lower() in _WESTERN_LETTERS:
            score += -1.0 if len(run) > 2 else 2.5 if in_latin_word else 0.5
        elif character in _SIGNS:
            score += 3.0 if len(run) <= 2 else 0.5
        elif "\u2500" <= character <= "\u256c" and len(run) > 3 and len(set(run)) <= len(run) / 2:
            score += 3.0  # The ruled tables of DOS programs.
        else:
            score -= 3.0
    return score
