"""Files that are empty, cut, encrypted, foreign, too large or scrambled are refused with their cause."""

import io
import random
import re
import zipfile

import pytest

import cfp_xl
from cfp_xl.io import limits
from cfp_xl.io.errors import UnusableError
from cfp_xl.ledger.pipeline import add_ledger
from cfp_xl.ledger.questions import QUERY
from cfp_xl.workbook.package import OLE_SIGNATURE, pack, unpack
from tests import studies
from tests.ledger.conftest import LEDGERS, STUDIES

WORKBOOK = (LEDGERS / "a_ledger_messy.xlsx").read_bytes()
OLD_WORKBOOK = (LEDGERS / "a_ledger_messy.xls").read_bytes()
SHEET = "xl/worksheets/sheet1.xml"
CSV = "地块,名称,用量(kg)\n东坡,尿素,50\n西坞,尿素,60\n"
CROWD = b"<c/>" * (limits.MOST_ELEMENTS + 1)


def with_part(name, change):
    parts = unpack(WORKBOOK)
    return pack(parts | {name: change(parts.get(name))})


def swollen():
    buffer = io.BytesIO(WORKBOOK)
    with zipfile.ZipFile(buffer, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet9.xml", b" " * (limits.LARGEST_PART + 1))
    return buffer.getvalue()


LEDGER_FILES = {
    "empty": (lambda: b"", "empty_file"),
    "only a byte order mark": (lambda: b"\xef\xbb\xbf\r\n", "empty_file"),
    "only headings": (lambda: CSV.splitlines()[0].encode(), "no_rows"),
    "prose": (lambda: b"Dear colleague\nhere it is\n", "no_rows"),
    "a cut workbook": (lambda: WORKBOOK[:5000], "damaged_file"),
    "a cut old workbook": (lambda: OLD_WORKBOOK[:5000], "damaged_file"),
    "text cut inside a character": (lambda: CSV.encode()[:-5], "damaged_file"),
    "an open quotation mark": (lambda: CSV.replace("50", '"50').encode(), "damaged_file"),
    "an overlong cell": (lambda: (CSV + "x" * 40_000).encode(), "damaged_file"),
    "encrypted": (lambda: OLE_SIGNATURE + bytes(600) + "EncryptedPackage".encode("utf-16-le"), "encrypted_file"),
    "a web page": (lambda: b"<html><table></table></html>", "foreign_file"),
    "a picture": (lambda: b"\x89PNG\r\n\x1a\n" + bytes(range(256)), "not_text"),
    "another kind of zip": (lambda: pack({"mimetype": b"text"}), "foreign_file"),
    "entities": (lambda: with_part(SHEET, lambda old: b'<!DOCTYPE a [<!ENTITY b "c">]>' + old), "damaged_file"),
    "too many lines": (lambda: CSV.encode() + b"a,b,1\n" * limits.MOST_LEDGER_ROWS, "too_large"),
    "too many rows": (
        lambda: with_part(SHEET, lambda old: old.replace(b"</sheetData>", b"<row></row>" * limits.MOST_LEDGER_ROWS)),
        "too_large",
    ),
    "one endless row": (
        lambda: with_part(SHEET, lambda old: old.replace(b"</row>", CROWD + b"</row>", 1)),
        "too_large",
    ),
    "endless styles": (lambda: with_part("xl/styles.xml", lambda old: old.replace(b"</fonts>", CROWD)), "too_large"),
    "one endless line": (lambda: b"x" * 2**24, "too_large"),
    "a swollen part": (swollen, "too_large"),
    "too many parts": (lambda: pack({str(number): b"" for number in range(limits.MOST_PARTS + 1)}), "too_large"),
}
ALIASES = "".join(f"k{level}: &k{level} [{', '.join([f'*k{level - 1}'] * 10)}]\n" for level in range(1, 9))
STUDY_FILES = {
    "aliases": ("format: 1\nk0: &k0 x\n" + ALIASES, "bad_yaml", "aliases repeat"),
    "aliases of a long text": (f"format: 1\na: &a {'x' * 32_000}\nb: [{'*a, ' * 1001}]", "bad_yaml", "aliases repeat"),
    "nesting": ("format: 1\nstudy: " + "[" * 100_000, "bad_yaml", "nested more than"),
    "too many values": ("format: 1\nplots: [" + "a," * limits.MOST_YAML_VALUES, "too_large", "values"),
    "a newer format": ("format: 99\nstandard: citrus\n", "newer_format", "Upgrade"),
    "another program's": ("services: {web: {}}\n", "foreign_file", "not a cfp-xl file"),
    "cut": ("format: 1\nstandard: citrus\norchards:\n  - {id: A, are", "bad_yaml", "whole"),
    "tabs": ("format: 1\nstudy:\n\tyear: 2025\n", "bad_yaml", "not tabs"),
    "a full-width comma": ("format: 1\nstudy: {year: 2025， grid: x}\n", "bad_yaml", "full-width"),
}


@pytest.mark.parametrize("kind", LEDGER_FILES)
def test_a_ledger_is_refused_with_its_cause(imports, tmp_path, kind):
    content, code = LEDGER_FILES[kind]
    (path := tmp_path / "ledger.xlsx").write_bytes(content())
    outcome = imports(path)
    assert (outcome.status, outcome.json["error"]["code"], outcome.path.exists()) == (2, code, False)


@pytest.mark.parametrize("kind", STUDY_FILES)
def test_a_study_is_refused_with_its_cause(run, tmp_path, kind):
    text, code, words = STUDY_FILES[kind]
    (path := tmp_path / "study.yaml").write_text(text, encoding="utf-8")
    ran = run("calc", path, "--json")
    assert (ran.status, ran.json["error"]["code"]) == (2, code) and words in ran.err


def test_a_file_over_the_limit_is_not_read(imports, tmp_path):
    with (path := tmp_path / "ledger.csv").open("wb") as file:
        file.truncate(limits.LARGEST_FILE + 1)
    assert imports(path).json["error"]["code"] == "too_large"


def test_a_lock_file_is_no_ledger(imports, tmp_path):
    (lock := tmp_path / "~$ledger.xlsx").write_bytes(b"\x05owner")
    assert "lock file" in imports(lock).json["error"]["message"]


ODD = (
    b"",
    b"-1",
    b"0",
    b"1e999",
    b"nan",
    b"99999999999",
    b"XFE1",
    b"A0",
    b"A1:XFD1048576",
    b"A:A",
    b"s",
    b"d",
    b"e",
    b"shared",
    b"#REF!",
    b"SUM((&quot;",
    "²".encode(),
)
_PLACES = re.compile(rb'(?<==")[^"]*|(?<=>)[^<]+')


def scrambled(parts, names, draw):
    """A few attributes or texts replaced, or a part cut or dropped."""
    name = draw.choice(names)
    content, way = parts[name], draw.random()
    if way < 0.05:
        return pack({other: parts[other] for other in parts if other != name}, compress=False)
    spans = [found.span() for found in _PLACES.finditer(content[:200_000])]
    for start, end in sorted(draw.sample(spans, min(draw.randrange(1, 6), len(spans))), reverse=True):
        content = content[:start] + draw.choice(ODD) + content[end:]
    return pack(parts | {name: content[: draw.randrange(len(content))] if way < 0.1 else content}, compress=False)


def outcomes(contents, path, read):
    """Anything but a result or a refusal fails the test."""
    seen = set()
    for content in contents:
        path.write_bytes(content)
        try:
            read(path)
            seen.add("read")
        except UnusableError:
            seen.add("refused")
    return seen


def into(standard):
    study = studies.study_of({"standard": standard, **STUDIES[standard]})
    return lambda path: add_ledger(study, path).mapping()


@pytest.mark.parametrize(("name", "standard"), [("a_ledger_messy", "agrifood"), ("e_pp_messy", "polypropylene")])
def test_scrambled_ledgers(tmp_path, name, standard, times=60):
    draw, parts = random.Random(4), unpack((LEDGERS / f"{name}.xlsx").read_bytes())
    names = [*(name for name in parts if "docProps" not in name and "theme" not in name), SHEET, SHEET, SHEET]
    contents = (scrambled(parts, names, draw) for _ in range(times))
    assert outcomes(contents, tmp_path / "ledger.xlsx", into(standard)) == {"read", "refused"}


def test_scrambled_bytes(tmp_path, times=40):
    draw = random.Random(5)

    def flipped(content):
        changed = bytearray(content)
        for _ in range(draw.randrange(1, 8)):
            changed[draw.randrange(len(changed))] = draw.randrange(256)
        return bytes(changed)

    originals = (WORKBOOK, OLD_WORKBOOK, (LEDGERS / "b_ledger_messy_gbk.csv").read_bytes())
    contents = (flipped(content) for content in originals for _ in range(times))
    assert outcomes(contents, tmp_path / "ledger.xls", into("agrifood")) == {"read", "refused"}


def test_scrambled_studies(workbook, tmp_path, times=15):
    draw, parts = random.Random(6), unpack(workbook("pp-annex-c").read_bytes())
    names = [name for name in parts if name.startswith("xl/") and "theme" not in name] + ["xl/workbook.xml"] * 20
    contents = (scrambled(parts, names, draw) for _ in range(times))
    assert outcomes(contents, tmp_path / "study.xlsx", lambda path: cfp_xl.load(path).extras()) == {"read", "refused"}


@pytest.mark.parametrize("standard", list(STUDIES))
def test_random_tables(tmp_path, standard, times=60):
    """Any mixture of usual headings and odd cells is read, and a query always holds the study back."""
    draw, study = random.Random(7), studies.study_of({"standard": standard, **STUDIES[standard]})
    heads = [
        "日期",
        "地块",
        "果园编号",
        "名称",
        "类别",
        "单位",
        "数量",
        "用量(kg)",
        "亩用量",
        "面积(亩)",
        "产量(t)",
        "亩产(斤)",
        "尿素(kg/亩)",
        "柴油(L)",
        "含量",
        "N(%)",
        "1月",
        "2月",
        "2025年",
        "合计",
        "小计",
        "备注",
        "包装规格",
        "地径(cm)2024年",
        "地径(cm)2025年",
        "密度",
        "树龄",
        "耕作方式",
        "生草比例",
        "焚烧(kg)",
        "作物",
        "压力",
        "上月表底",
        "本月表底",
        "收获日期",
        "其他",
    ]
    cells = [
        "",
        "",
        "0",
        "1",
        "2.5",
        "-3",
        "1e15",
        "46%",
        "无",
        "〃",
        "适量",
        "东坡",
        "东坡、西坞",
        "全部",
        "尿素",
        "复合肥",
        "吡虫啉",
        "电",
        "蒸汽",
        "丙烯",
        "火炬",
        "kg",
        "袋",
        "方",
        "3袋",
        "5kg/袋",
        "0亩",
        "2月29日",
        "15-15-15",
        "合计",
        "其中",
        "#REF!",
        "3×4米",
        "1MPa",
    ]
    path = tmp_path / "ledger.csv"
    for _ in range(times):
        headings = draw.choice((["地块", "名称", "数量"], ["名称", "1月"], ["地块", "面积(亩)"], [])) + draw.sample(
            heads, 5
        )
        rows = [headings, *(draw.choices(cells, k=len(headings)) for _ in range(6))]
        path.write_text("\n".join(map(",".join, rows)), encoding="utf-8")
        imported = add_ledger(study, path)
        assert imported.mapping().startswith(b"#")
        assert not imported.at_level(QUERY) or imported.result.status == "incomplete", rows
