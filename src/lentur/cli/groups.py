"""Lets a command take a whole group of options as one argument, which typer cannot do."""

from collections.abc import Callable
from functools import wraps
from inspect import Parameter, Signature, signature
from typing import Any, get_args, is_typeddict


def given(**options: Any) -> dict[str, Any]:
    """The options that were typed. The others take the library's defaults, or a file's values."""
    return {name: value for name, value in options.items() if value or value == ""}


def with_groups(command: Callable[..., None]) -> Callable[..., None]:
    """An argument that is a TypedDict becomes an option for each key, and gets those typed."""
    parameters: list[Parameter] = []
    groups: dict[str, list[str]] = {}
    for name, it in signature(command).parameters.items():
        if is_typeddict(it.annotation):
            groups[name] = list(it.annotation.__annotations__)
            parameters += [_optional(*key) for key in it.annotation.__annotations__.items()]
        else:
            parameters.append(it.replace(kind=Parameter.KEYWORD_ONLY))

    @wraps(command)
    def run(**typed: Any) -> None:
        for name, keys in groups.items():
            typed[name] = given(**{key: typed.pop(key) for key in keys})
        command(**typed)

    run.__annotations__ = {it.name: it.annotation for it in parameters}
    vars(run)["__signature__"] = Signature(parameters)
    return run


def _optional(name: str, annotation: Any) -> Parameter:
    default = False if get_args(annotation)[0] is bool else None
    return Parameter(name, Parameter.KEYWORD_ONLY, default=default, annotation=annotation)
