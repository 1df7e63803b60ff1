"""Cases typed on one line, with `; ` between entries."""

import yaml

import nusselt
from nusselt.case.loader import read_draft
from nusselt.case.plan import plan


def text_of(*parts):
    return "\n".join(line for part in parts for line in part.split("; ") if line) + "\n"


def read(*parts):
    draft = read_draft(text_of(*parts))
    plan(draft)
    return draft.written.data


def solved(*parts):
    return nusselt.solve(yaml.safe_load(text_of(*parts)))
