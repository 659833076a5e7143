"""Opens the ZIP archives that office documents and saved rules are, unless they would unpack without end."""

import io

from rulsys.language.errors import InputError

ZIP_MAGIC = b"PK\x03\x04"
MOST_UNPACKED_BYTES = 200_000_000
_MOST_MEMBERS = 10_000


def unpacked(data: bytes, name: str, endings: tuple[str, ...] = ("",)) -> dict[str, bytes]:
    """The members that end so. No member is read beyond the size that it states."""
    import zipfile

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = archive.infolist()
            if len(members) > _MOST_MEMBERS or sum(member.file_size for member in members) > MOST_UNPACKED_BYTES:
                limits = f"{MOST_UNPACKED_BYTES // 10**6} MB in {_MOST_MEMBERS:,} parts"
                raise InputError(f"{name}: error: this file unpacks to more than the limit of {limits}")
            wanted = (member for member in members if member.filename.endswith(endings) and not member.is_dir())
            return {member.filename: archive.open(member).read(member.file_size + 1) for member in wanted}
    except InputError:
        raise
    except Exception as error:  # Each layer of a damaged archive has an error of its own.
        raise InputError(f"{name}: error: this file is damaged, or locked with a password ({error})") from None
