"""Lets results show themselves in Jupyter without importing the code that draws them."""

from collections.abc import Callable
from typing import Any, ClassVar


class Displayable:
    """A result that a notebook can show. The package's `__init__` supplies the renderer."""

    _renderer: ClassVar[Callable[[Any], str]]

    def _repr_html_(self) -> str:
        return Displayable._renderer(self)
