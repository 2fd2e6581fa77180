"""The one error that users of the package see."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from answering import AnsweringError
from dictionary.storage.store import DictionaryError
from morphology.model import MorphologyError
from rasgos import shadowing
from thesaurus_parser.records import ThesaurusError, UnclearLayout


class RasgosError(Exception):
    """Bad input. The message is one line that names the file, the line where there is one, and the cause."""

    def __init__(self, *message: object, readings: Sequence[tuple[str, str]] = ()) -> None:
        super().__init__(*message)
        self.readings = tuple(readings)
        """If a file can be read in several ways: the options for each, and what they would give."""


@contextmanager
def job() -> Iterator[None]:
    """Runs a public call, so that the inner packages' errors become one."""
    try:
        yield
    except UnclearLayout as error:
        readings = [(reading.choices.as_options(), reading.result) for reading in error.readings]
        raise RasgosError(str(error), readings=readings) from None
    except (ThesaurusError, MorphologyError, DictionaryError, AnsweringError) as error:
        raise RasgosError(str(error)) from None
    except UnicodeEncodeError as error:
        raise RasgosError(f"not valid text: {ascii(error.object[:60])}") from None
    except ImportError as error:
        if cause := shadowing.explain(error):
            raise RasgosError(cause) from None
        raise
