import gc
from dataclasses import replace

import pytest

from nusselt.audit import recalculation
from nusselt.problems import PROBLEMS
from nusselt.solver.models import solve_case

# These read the bundled cases, which one worker then solves only once.
_SHARING = {"test_dimensions", "test_schemas", "test_html", "test_examples_workings", "test_length", "test_pruning"}
# The longest go first, so that the workers finish together.
_LONGEST = ("bundled", "test_browser", "test_manual", "test_oversight")


def pytest_collection():
    # What is imported and collected lives to the end, and every collection would sift it again.
    gc.disable()


def pytest_collection_finish():
    gc.freeze()
    gc.enable()
    gc.set_threshold(20_000)


def pytest_sessionfinish():
    gc.enable()
    gc.unfreeze()


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """A file's tests stay on one worker, with its fixtures."""
    groups = {item: "bundled" if item.path.stem in _SHARING else item.path.stem for item in items}
    for item, group in groups.items():
        item.add_marker(pytest.mark.xdist_group("cases" if item.path.suffix == ".yaml" else group))
    items.sort(key=lambda item: (*_LONGEST, groups[item]).index(groups[item]))


@pytest.fixture(scope="module")
def textbook_alone():
    """For tests of the hand method itself, which would spend most of their time on the model beside it."""
    with pytest.MonkeyPatch.context() as patch:
        for name, problem in PROBLEMS.items():
            patch.setitem(PROBLEMS, name, replace(problem, measures=()))
        yield


@pytest.fixture(scope="module")
def recalculating_once():
    """For tests that verify many copies of one report, each of which would solve the same case again."""
    solved = {}

    def once(case):
        key = case.draft.text, case.draft.model
        if key not in solved:
            solved[key] = solve_case(case)
        return solved[key]

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(recalculation, "solve_case", once)
        yield
