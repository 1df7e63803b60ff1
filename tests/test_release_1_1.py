"""What release 1.1 stored, with its detailed model, exchangers and Word, opens whole in every later version."""

import json
from pathlib import Path

import pytest

import nusselt
from nusselt.audit.verification import verify

pytestmark = pytest.mark.usefixtures("recalculating_once")

FROZEN = Path(__file__).with_name("release_1_1")
REPORTS = sorted(path.name for path in FROZEN.iterdir() if path.suffix != ".yaml")


def record_of(name):
    return json.loads((FROZEN / name).with_suffix(".json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("name", ["steam-main.yaml", "cooler.yaml"])
def test_a_case_gives_its_stored_results(name):
    record, result = record_of(name), nusselt.solve(FROZEN / name)
    stored = {name: entry["value"] for name, entry in record["results"].items()}
    assert {name: result[name].magnitude for name in stored} == pytest.approx(stored, rel=1e-5)
    assert result.model == record["model"]
    assert result.record().keys() >= record.keys()


@pytest.mark.parametrize("name", REPORTS)
def test_a_report_verifies(name):
    verification = verify(FROZEN / name)
    assert (verification.differences, verification.results_compared) == ([], len(record_of(name)["results"]))
