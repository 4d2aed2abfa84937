"""The one way from a function's arguments to its result."""

import json
import os
import warnings
from collections.abc import Mapping
from typing import Any

from matroids._inputs import path_of
from matroids._native import Session
from matroids._options import as_saved, refuse_unknown
from matroids._question import Question
from matroids._result import Result, Verification

# The arguments that are no options of the question.
INPUTS = ("data", "matroid", "matroids", "options", "result")

# Past solve, and past the public function.
CALLERS_FRAME = 3


class Note(UserWarning):
    """Something that was guessed, merged or left out in reading the input."""


def solve(problem: str, arguments: Mapping[str, Any]) -> Result:
    """Takes all the arguments of the problem's function, by name."""
    given = _options_among(problem, arguments)
    engine = given.pop("engine", None)
    check = bool(given.pop("check", True))
    question = Question(problem, arguments["data"], _rules_among(arguments), given)

    defaults = {name: value for name, value in question.input.defaults.items() if name == "index" or name in arguments}
    options = as_saved(defaults | given, question.input)
    options["matroids"] = question.specs or None
    session = Session(question.oracles)
    request = {"name": problem, "options": options, "engine": engine, "check": check, **question.describe()}
    reply = session.call("solve", question.input.detach, **request)

    result = Result(problem, session, question, json.loads(reply.decode()))
    for note in result.notes:
        warnings.warn(note, Note, stacklevel=CALLERS_FRAME)
    return result


def verify_saved(path: str | os.PathLike[str], arguments: Mapping[str, Any]) -> Verification:
    given = _options_among("verify", arguments)
    if arguments["data"] is None and not given:
        return Verification.of(Session().text("verify saved", words=[path_of(path)]))
    question = Question("verify", arguments["data"], [*_rules_among(arguments), *_saved_specs(path)], given)
    as_saved(given, question.input)
    session = Session(question.oracles)
    return Verification.of(session.text("verify saved", words=[path_of(path)], **question.describe()))


def _saved_specs(path: str | os.PathLike[str]) -> list[str]:
    """They tell which columns list options. What is wrong with a file is for the library to say."""
    try:
        with open(path, encoding="utf-8") as file:
            return [str(spec) for spec in json.load(file)["options"]["matroids"]]
    except (OSError, ValueError, LookupError, TypeError, RecursionError):
        return []


def _options_among(problem: str, arguments: Mapping[str, Any]) -> dict[str, Any]:
    """Those that are set."""
    own = {name: value for name, value in arguments.items() if name not in INPUTS}
    shared = arguments.get("options", {})
    refuse_unknown(problem, shared, own)
    switches = {name: value for name, value in own.items() if value is not False or name == "multi"}
    return {name: value for name, value in (switches | shared).items() if value is not None}


def _rules_among(arguments: Mapping[str, Any]) -> list[Any]:
    single = arguments.get("matroid")
    return list(arguments.get("matroids", ())) if single is None else [single]
