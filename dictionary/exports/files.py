"""Writing files whole or not at all."""

import os
from collections.abc import Mapping
from pathlib import Path

from dictionary.storage.store import DictionaryError


def write_files(files: Mapping[Path, bytes], keep: Path | None = None) -> None:
    """No file is replaced until all are written. `keep` is never written over."""
    drafts = {}
    path = Path()
    try:
        for path, content in files.items():
            _check_output(path, keep)
            if path.exists() and not path.is_file():
                path.write_bytes(content)  # A pipe or a device cannot be replaced.
                continue
            target = path.resolve()
            drafts[target] = target.with_name(f".{target.name}.{os.getpid()}.tmp")
            drafts[target].write_bytes(content)
        for path, draft in drafts.items():
            draft.replace(path)
    except OSError as error:
        raise DictionaryError(f"{path}: {error.strerror}") from None
    finally:
        for draft in drafts.values():
            if draft.exists():
                draft.unlink()


def _check_output(path: Path, keep: Path | None) -> None:
    if keep and path.exists() and path.samefile(keep):
        raise DictionaryError(f"{path}: this is the dictionary itself; choose another output")
    if path.is_dir():
        raise DictionaryError(f"{path}: is a folder; name a file")


def write_export(files: Mapping[str, str], output: Path, keep: Path) -> None:
    """One file to `output`; several into it, as a folder."""
    if len(files) > 1:
        for folder in sorted({(output / name).parent for name in files}):
            try:
                folder.mkdir(parents=True, exist_ok=True)
            except OSError as error:
                raise DictionaryError(f"{folder}: cannot make this folder: {error.strerror}") from None
    write_files({output / name if output.is_dir() else output: text.encode() for name, text in files.items()}, keep)
