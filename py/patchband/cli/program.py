"""Find the command, run it, and turn every refusal into one line and status 2."""

from __future__ import annotations

import argparse
import os
import pkgutil
import re
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import Any, NoReturn

from .. import __version__
from ..messages import InputError
from . import commands
from .streams import prepare_console

BAD_INPUT = 2
_INTERRUPTED = 130
_CLOSED_PIPE = 141
_LONGEST_COMPLAINT = 600


class _UsageError(Exception):
    pass


class _Parser(argparse.ArgumentParser):
    def __init__(self, **options: Any) -> None:
        # An abbreviation that works today would break when a flag is added.
        super().__init__(allow_abbrev=False, **options)
        # Otherwise "-5mm" is taken for a flag, and the message misses the cause.
        self._negative_number_matcher = re.compile(r"-[.,]?\d")

    def error(self, message: str) -> NoReturn:
        raise _UsageError(f"{message[:_LONGEST_COMPLAINT]}. See “{self.prog} --help”.")

    def flag_for(self, field: str) -> str | None:
        """The flag whose value went into this field of a request."""
        flags = {action.dest: action.option_strings[-1] for action in self._actions if action.option_strings}
        return flags.get(field) or flags.get(field.removeprefix("substrate."))


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command line, and return the exit status."""
    prepare_console()
    try:
        status = _run(argv)
        sys.stdout.flush()
    except KeyboardInterrupt:
        return _INTERRUPTED
    except OSError as error:
        # Python flushes again as it exits, and would report the same failure.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _CLOSED_PIPE if isinstance(error, BrokenPipeError) else _refuse(str(error))
    return status


def _run(argv: Sequence[str] | None) -> int:
    try:
        arguments = _parser().parse_args(argv)
    except _UsageError as error:
        return _refuse(str(error))
    except SystemExit:  # --help and --version
        return 0
    run, parser = vars(arguments).pop("_command")
    try:
        return run(arguments) or 0
    except InputError as error:
        flag = error.field and parser.flag_for(error.field)
        return _refuse(f"{flag}: {error.text}" if flag else str(error))


def _parser() -> _Parser:
    parser = _Parser(
        prog="patchband",
        description="Design a rectangular microstrip patch antenna and widen its band.",
        epilog="Quantities take units, as in 2.45GHz, 62mil or 10%. Bare frequencies are in Hz, bare lengths in mm.",
    )
    parser.add_argument("--version", action="version", version=f"patchband {__version__}")
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for found in pkgutil.iter_modules(commands.__path__):
        module = import_module(f"{commands.__name__}.{found.name}")
        about = module.__doc__ or ""
        command = subparsers.add_parser(found.name, help=about.partition("\n")[0], description=about)
        module.add_arguments(command)
        command.set_defaults(_command=(module.run, command))
    return parser


def _refuse(reason: str) -> int:
    print("patchband:", "".join(c if c.isprintable() else " " for c in reason), file=sys.stderr)
    return BAD_INPUT
