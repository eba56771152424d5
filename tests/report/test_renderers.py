"""The table of renderers names its functions as text, which no type checker follows."""

import pytest

from lentur.report.renderers import RENDERERS, loaded

NAMED = {name for row in RENDERERS.values() for name in row if name and isinstance(name, str)}


@pytest.mark.parametrize("name", sorted(NAMED))
def test_every_renderer_is_there(name):
    assert callable(loaded(name))
