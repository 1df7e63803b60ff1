"""The manual: its generated tables are current, its links lead somewhere, and what it shows runs as shown.

A block whose first line is `# name.yaml` or `# name.csv` is saved under that name, in a folder that the pages share.
"""

import io
import re
import runpy
import shlex
import subprocess
import sys
from pathlib import Path
from unittest import mock

import pytest
import yaml
from jsonschema import Draft202012Validator

import nusselt
from nusselt.case.schema import case_schema
from nusselt.cli import main

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
# A start takes longer than most commands. These two make one: with the reports' libraries, and with CoolProp.
AS_PROCESSES = (["nusselt", "run", "pipe.yaml"], ["nusselt", "solve", "main.yaml"])
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def blocks(page, *languages):
    found = re.findall(r"^```(\w*)\n(.*?)^```$", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)
    return [text for language, text in found if language in languages]


def commands(page):
    """Each `nusselt` command that ends by itself, with the output that is shown for it, if any."""
    for block in blocks(page, "console", "sh"):
        for session in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:] or block.splitlines():
            command, _, shown = session.partition("\n")
            if command.startswith("nusselt") and not command.startswith("nusselt serve"):
                yield shlex.split(command, comments=True), shown


def in_a_process(command):
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
    done = subprocess.run([sys.executable, "-X", "utf8", "-m", *command], check=False, **streams)
    return done.returncode, done.stdout


def in_this_process(command):
    output = io.StringIO()
    with mock.patch.multiple(sys, argv=command, stdout=output, stderr=output), pytest.raises(SystemExit) as stopped:
        main()
    return stopped.value.code, output.getvalue()


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("manual")
    (folder / "firm").mkdir()
    (folder / "firm" / "firm.txt").write_text("Process group", encoding="utf-8")
    for block in (block for page in PAGES for block in blocks(page, "yaml", "csv")):
        if named := re.match(r"# (\S+\.(?:yaml|csv))\n", block):
            (folder / named[1]).write_text(block, encoding="utf-8")
    return folder


def test_the_generated_pages_are_current():
    pages = runpy.run_path(str(ROOT / "scripts" / "generate_reference.py"))["generated"]()
    stale = [path.name for path, text in pages.items() if path.read_text(encoding="utf-8") != text]
    assert stale == [], "Run `make docs`."


def test_the_readme_lists_every_page():
    listed = set(re.findall(r"\]\(docs/([\w-]+\.md)\)", PAGES[0].read_text(encoding="utf-8")))
    assert listed == {page.name for page in PAGES[1:]}


@each_page
def test_links_lead_to_files(page):
    targets = re.findall(r'(?:\]\(|src=")([\w./-]+)[)#"]', page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "yaml")], ids=lambda page: page.name)
def test_yaml_fits_the_schema_and_whole_cases_solve(page):
    for block in blocks(page, "yaml"):
        case = yaml.safe_load(block)
        # The schema describes the canonical case alone.
        own_words = page.name == "words.md"
        if not own_words:
            Draft202012Validator(case_schema()).validate({"problem": "duct", "given": {}} | case)
        if (own_words or {"problem", "given"} <= case.keys()) and not re.match(r"# \S+\.yaml", block):
            assert nusselt.solve(case).passed


@pytest.mark.parametrize("page", [page for page in PAGES if any(commands(page))], ids=lambda page: page.name)
def test_commands_print_what_is_shown(page, folder, monkeypatch):
    monkeypatch.chdir(folder)
    for command, shown in commands(page):
        status, output = (in_a_process if command in AS_PROCESSES else in_this_process)(command)
        pattern = re.escape(shown).replace(re.escape("...\n"), "(.*\n)*")
        assert re.fullmatch(pattern, output) if shown else status == 0, output


def test_the_commands_that_get_a_process_are_in_the_manual():
    shown = [command for page in PAGES for command, _ in commands(page)]
    assert [command for command in AS_PROCESSES if command not in shown] == []


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "python")], ids=lambda page: page.name)
def test_python_runs(page, folder):
    script = "\n".join(blocks(page, "python"))
    done = subprocess.run([sys.executable, "-X", "utf8", "-c", script], cwd=folder, capture_output=True, check=False)
    assert done.returncode == 0, done.stderr
