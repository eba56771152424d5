"""The `lentur` command."""

import gc
import sys

from lentur.cli.commands import app
from lentur.cli.output import BAD_INPUT, complain
from lentur.errors import InputError


def main(arguments: list[str] | None = None) -> None:
    if arguments is None:  # the process is ours, and what it has imported will never be garbage
        gc.freeze()
    try:
        # Without the last argument, `WF 400*200` would be matched against file names on Windows.
        app(args=arguments, prog_name="lentur", windows_expand_args=False)
    except InputError as error:
        complain(str(error))
        sys.exit(BAD_INPUT)
