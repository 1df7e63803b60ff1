"""What format 1 stored opens, whole, in every later version, and an edited copy does not verify."""

import json
import re
from pathlib import Path

import pytest
from pypdf import PdfWriter

import nusselt
from nusselt.audit.verification import verify

pytestmark = pytest.mark.usefixtures("recalculating_once")

FROZEN = Path(__file__).with_name("format_1")
RECORD = json.loads((FROZEN / "oil-cooler.json").read_text(encoding="utf-8"))


def test_the_case_gives_its_stored_results():
    result = nusselt.solve(FROZEN / "oil-cooler.yaml")
    stored = {name: entry["value"] for name, entry in RECORD["results"].items()}
    assert {name: result[name].magnitude for name in stored} == pytest.approx(stored, rel=1e-8)
    assert result.passed


def test_the_record_keeps_every_key():
    assert nusselt.solve(FROZEN / "oil-cooler.yaml").record().keys() >= RECORD.keys()


@pytest.mark.parametrize("suffix", ["json", "html", "pdf"])
def test_the_report_verifies(suffix):
    verification = verify(FROZEN / f"oil-cooler.{suffix}")
    assert (verification.differences, verification.results_compared) == ([], len(RECORD["results"]))


@pytest.mark.parametrize(
    ("suffix", "old", "new"),
    [
        ("html", "89.208", "89.308"),
        ("html", "6916.2", "6961.2"),
        ("html", "0.73928", "0.73828"),
        ("html", "14.504", "15.504"),
        ("html", "3968.3", "3986.3"),
        ("html", "109.05", "119.05"),
        ("html", "88.809", "80.809"),
        ("html", ">Pass<", ">Fail<"),
        ("html", ">Unchecked<", ">Process group<"),
        ("html", '<table class="answers">', '<table class="answers" hidden>'),
        ("html", '"value": 828.33', '"value": 829.33'),
        ("json", '"value": 828.33', '"value": 829.33'),
        ("json", '"value": 0.0254', '"value": 0.02541'),
        ("json", '"passed": true', '"passed": false'),
        ("json", '"max": 100000.0', '"max": 200000.0'),
        ("json", '"status": "ok"', '"status": "failed"'),
    ],
)
def test_an_edited_copy_does_not_verify(tmp_path, suffix, old, new):
    text = (FROZEN / f"oil-cooler.{suffix}").read_text(encoding="utf-8")
    (tmp_path / "copy").write_text(text.replace(old, new, 1), encoding="utf-8")
    assert verify(tmp_path / "copy").differences


@pytest.mark.parametrize(("old", "new"), [("89.208", "89.308"), ("Pass", "Fail")])
def test_an_edited_copy_of_the_pdf_does_not_verify(tmp_path, old, new):
    def glyphs(text):
        return [b"%04x" % (ord(letter) - 29) for letter in text]

    writer = PdfWriter(clone_from=FROZEN / "oil-cooler.pdf")
    contents = writer.pages[0].get_contents()
    contents.set_data(re.sub(rb"(?:>[-\d.]+<)?".join(glyphs(old)), b"".join(glyphs(new)), contents.get_data()))
    writer.pages[0].replace_contents(contents)
    writer.write(tmp_path / "copy")
    assert verify(tmp_path / "copy").edits


@pytest.mark.parametrize("suffix", ["json", "html"])
def test_a_removed_warning_is_found(tmp_path, suffix):
    path = Path(__file__).parent / "audit" / "release_1_0" / f"transitional-flow.{suffix}"
    assert verify(path).differences == []
    warnings = r'(?s)(?<="warnings": \[).*?(?=\],\s+"checks")' if suffix == "json" else r"<p><b>Transitional.*?</p>"
    (tmp_path / "copy").write_text(re.sub(warnings, "", path.read_text(encoding="utf-8")), encoding="utf-8")
    assert "warning" in verify(tmp_path / "copy").edits[0].lower()
