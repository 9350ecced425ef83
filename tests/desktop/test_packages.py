"""The generated files, as other people's tools see them: a VBA analyser, and the Open XML SDK's schema rules."""

import json
import re
from importlib.resources import files
from pathlib import Path
from xml.etree import ElementTree

import pytest
from lxml import etree
from oletools import mraptor
from openxml_audit import FileFormat, OpenXmlValidator
from openxml_audit.context import ValidationContext
from openxml_audit.schema.validator import SchemaValidator
from pyvbaanalysis import ConditionalCompilationEnvironment, analyze_office_file

from cfp_xl.standards import REGISTRY
from cfp_xl.workbook import addin as addin_writer
from cfp_xl.workbook import macros
from cfp_xl.workbook.buttons import BUTTONS, CONTROLS
from cfp_xl.workbook.jobs import JOBS
from cfp_xl.workbook.package import pack, unpack
from tests.catalogue import CATALOGUE, FUNCTIONS
from tests.desktop.vba import Excel, Python, give, give_variable, stored_modules

RIBBON_SCHEMA = files("openxml_audit") / "data/openxml/schemas/schemas_microsoft_com_office_2009_07_customui.json"


@pytest.fixture(params=["workbook", "add-in"])
def package(request, workbook, addin):
    return addin if request.param == "add-in" else workbook("pp-plant", ".xlsm")


def test_the_analyser_finds_nothing_in_the_vba(package):
    """The one module that depends on Excel's bitness is in both files, so each is compiled for one."""
    is_64_bit = package.suffix == ".xlsm"
    windows = ConditionalCompilationEnvironment({"VBA7": True, "Win32": True, "Win64": is_64_bit, "Mac": False})
    found = analyze_office_file(package, conditional_compilation=windows)
    assert set(stored_modules(package)) <= set(found)
    assert [(name, problem.code, problem.message) for name, problems in found.items() for problem in problems] == []


def test_a_mail_scanner_finds_only_what_the_install_page_explains(package):
    code = "\n".join(stored_modules(package).values())
    assert mraptor.re_write.findall(code) == []
    # It takes any name with _CHANGE in it for a start-up macro, and so some of the worksheet functions.
    starts = {name for name in mraptor.re_autoexec.findall(code) if not name.upper().endswith("_CHANGE")}
    assert starts == {"Auto_Open", "Auto_Close"} and mraptor.re_autoexec.search("BIOMASS_CHANGE")
    # The add-in's Application.Run reconnects the workbook in front.
    executes = {match.split()[0] for match in mraptor.re_execute.findall(re.sub(r"(?m)^ *'.*", "", code))}
    assert executes == {"Declare", *["Run"] * (package.suffix == ".xlam")}


def test_the_vba_keeps_within_the_compilers_line_length():
    assert all(
        len(line) < 1024
        for kind in (False, True)
        for source in macros.modules(CATALOGUE, addin=kind).values()
        for line in source.splitlines()
    )


def schema_errors(path):
    return [str(error) for error in OpenXmlValidator(FileFormat.OFFICE_2019).validate(path).errors]


def test_the_package_keeps_to_the_schemas(package):
    assert schema_errors(package) == []


def test_the_validator_sees_a_broken_sheet(addin, tmp_path):
    parts = unpack(addin.read_bytes())
    parts["xl/worksheets/sheet1.xml"] = parts["xl/worksheets/sheet1.xml"].replace(
        b"<sheetData>", b"<pageSetup/><sheetData>"
    )
    (tmp_path / addin.name).write_bytes(pack(parts))
    assert schema_errors(tmp_path / addin.name)


def ribbon_errors(xml):
    context = ValidationContext(file_format=FileFormat.OFFICE_2019)
    SchemaValidator(validate_unknown_elements=True)._validate_element(etree.fromstring(xml), context)
    # The validator passes any attribute on a tag that has several types.
    types = {kind["Name"]: kind for kind in json.loads(RIBBON_SCHEMA.read_text("utf-8-sig"))["Types"]}
    unknown = [
        name
        for tag in ("tab", "group", "menu", "button")
        for element in ElementTree.fromstring(xml).iterfind(f".//{{*}}{tag}")
        for name in element.attrib
        if f":{name}" not in [known["QName"] for known in types[f"mso14:CT_{tag.title()}/mso14:{tag}"]["Attributes"]]
    ]
    return [*map(str, context.errors), *unknown]


def test_the_ribbon_keeps_to_its_schema(addin):
    parts = unpack(addin.read_bytes())
    ribbon = parts[addin_writer.RIBBON]
    assert ribbon_errors(ribbon) == []
    for wrong in ((b'size="large"', b'size="huge"'), (b"supertip=", b"hint="), (b"tabs>", b"group>")):
        assert ribbon_errors(ribbon.replace(*wrong)), wrong
    controls = list(ElementTree.fromstring(ribbon).iterfind(".//*[@id]"))
    assert len({control.get("id") for control in controls}) == len(controls)
    tags = [control.get("tag") for control in controls if control.get("onAction") == "CfpRibbon"]
    assert sorted(tags) == sorted([*JOBS, *(job.id for job in CONTROLS)])
    assert addin_writer.RIBBON.encode() in parts["_rels/.rels"]
    assert b"application/vnd.ms-excel.addin.macroEnabled.main+xml" in parts["[Content_Types].xml"]


def test_each_button_on_start_has_its_macro_and_the_macro_free_form_has_none(workbook):
    drawing = unpack(workbook("tea", ".xlsm").read_bytes())["xl/drawings/vmlDrawing1.vml"].decode("utf-8")
    wanted = re.findall(r"<x:FmlaMacro>\[0\]!(\w+)<", drawing)
    assert len(wanted) == len(BUTTONS)
    assert wanted == re.findall(r"Public Sub (\w+)\(\)", stored_modules(workbook("tea", ".xlsm"))["CfpButtons"])
    assert not [name for name in unpack(workbook("tea").read_bytes()) if name.endswith((".vml", ".bin"))]


def test_no_file_holds_a_machines_path(package):
    texts = [
        *stored_modules(package).values(),
        *(
            part.decode("utf-8", "ignore")
            for name, part in unpack(package.read_bytes()).items()
            if not name.endswith(".bin")
        ),
    ]
    assert not [text for text in texts if re.search(r"site-packages|pytest-of|/tmp/tmp|[A-Z]:\\Users", text)]


def test_the_committed_addin_is_what_the_source_gives(addin):
    assert addin.read_bytes() == addin_writer.to_bytes(REGISTRY)
    committed = Path(__file__).parents[2] / "workbook" / addin_writer.NAME
    assert unpack(committed.read_bytes()) == unpack(addin.read_bytes()), "Run python -m tools.build"


@pytest.mark.parametrize(
    ("code_page", "words"),
    [("gbk", "省略则为 273"), ("cp1252", "Leave it out for 273"), ("big5", "Leave it out for 273")],
)
def test_every_function_and_argument_is_described_under_one_category(addin, code_page, words):
    excel, described = Excel(addin, Python(), with_sheets=True), {}
    hidden = give_variable(excel.book, "IsAddin", True)

    def describe(Macro, Description, Category, ArgumentDescriptions):
        assert not hidden[-1]
        described[Macro] = (Category, Description, *(ArgumentDescriptions or ()))

    give(excel.application, MacroOptions=describe, Ansi=lambda text: text.encode(code_page, "replace")[0])
    excel.excel.add_module("Function Asc(text)\nAsc = Application.Ansi(text)\nEnd Function", name="CodePage")
    excel.call("Auto_Open")

    assert {name: len(texts) - 2 for name, texts in described.items()} == {
        name: len(function.parameters) for name, function in FUNCTIONS.items()
    }
    assert {texts[0] for texts in described.values()} == {"cfp-xl"}
    assert all(0 < len(text) <= 255 for texts in described.values() for text in texts)
    assert words in described["N2O_DIRECT"][-1]
    assert hidden[-1] and excel.book.saved and excel.python.starts == 0
