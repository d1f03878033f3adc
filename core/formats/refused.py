"""Formats that are recognised only to be refused by name, with what to do instead."""

from ..messages import translatable
from .format import Evidence, FileFormat


def _by_signature(label: str, signature: bytes, advice: str) -> FileFormat:
    return FileFormat(
        label, "other", recognise=lambda probe: Evidence.SIGNATURE.when(probe.head.startswith(signature)), advice=advice
    )


FORMATS = (
    # Microsoft's compound file, which holds XLS and also any workbook that has a password.
    _by_signature(
        translatable("Old or password-protected Office file"),
        b"\xd0\xcf\x11\xe0",
        translatable("Save it as XLSX or CSV."),
    ),
)
