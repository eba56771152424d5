"""Results as JSON, always in N, mm and MPa, with mass in kg/m."""

import dataclasses
import json
from typing import Any

import numpy as np

from lentur.model.beam import Beam
from lentur.model.shapes.profile import MEASURES, Section, Sections
from lentur.units.kinds import Amount
from lentur.workflows.batch.result import PASS, Batch
from lentur.workflows.capacity import Capacity
from lentur.workflows.check.beam_check import CheckResult
from lentur.workflows.mcr import Mcr
from lentur.workflows.remarks import table_warnings
from lentur.workflows.results.parts import Worded
from lentur.workflows.results.sweep import Sweep


def as_json(result: object) -> str:
    if isinstance(result, Section):
        data = _section(result)
    elif isinstance(result, Sections):
        data = {"sections": [*map(_section, result._in_order)], "warnings": table_warnings(result)}
    elif isinstance(result, Sweep):
        data = _sweep(result)
    elif isinstance(result, Batch):
        data = _batch(result)
    elif isinstance(result, CheckResult):
        later = ("suggestion", "junction", "web_buckling")
        data = _data(result) | {name: _data(getattr(result, name)) for name in later}
    elif isinstance(result, Capacity):
        more = ("weak_flexure", "weak_shear", "compression", "tension")
        data = _data(result) | {name: _data(getattr(result, name)) for name in more}
    elif isinstance(result, Mcr):
        solved = {"exact": result._exact, "exact_top": result._exact_top, "shape": result.shape}
        data = _data(result) | {name: _data(value) for name, value in solved.items()}
    else:
        data = _data(result)
    return json.dumps(data, indent=2, allow_nan=False) + "\n"


def _section(section: Section) -> dict[str, Any]:
    return {
        "name": section.name,
        **{name: vars(section)[name] for name in MEASURES},
        "catalog": section.catalog,
        "properties": section.properties,
        "common": section.common,
        "warnings": section.warnings,
    }


def _batch(batch: Batch) -> dict[str, Any]:
    columns = {key: _data(column) for key, column in batch._columns.items()}
    columns["passes"] = [status == PASS for status in columns["status"]]
    members = [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]
    more = {"passes": batch.passes, "tonnes_saved": batch.tonnes_saved, "members": members}
    return dict(_data(batch)) | more


def _sweep(sweep: Sweep) -> dict[str, Any]:
    data = sweep.about._asdict()
    if sweep.about.topic in ("rank", "safe_load"):
        data["spans"] = [_span(sweep.where(span=span)) for span in sweep.distinct("span")]
    else:
        data["rows"] = _rows(sweep)
    if sweep.sensitivity:
        data["sensitivity"] = _rows(sweep.sensitivity)
    return data


def _span(sweep: Sweep) -> dict[str, Any]:
    rows = _rows(sweep)
    passing = [row for row in rows if row["passes"]]
    return {
        "span": rows[0]["span"],
        "sections": passing,
        "nearest_miss": None if passing else rows[0],
    }


def _rows(sweep: Sweep) -> list[dict[str, Any]]:
    """Without the NaN that fills the columns of another kind of load."""
    return [{key: it for key, it in row.items() if it == it} for row in sweep.records()]


def _data(value: Any) -> Any:
    if isinstance(value, Section | Sections):
        return _data(value.name)
    if isinstance(value, Beam):
        return {"name": value.name, "support": value.support, "length": value._length}
    if isinstance(value, Amount):
        return _data(value.value)
    if isinstance(value, np.ndarray | np.generic):
        return np.where(value == value, value, np.array(None)).tolist()  # JSON has no NaN
    if isinstance(value, tuple):
        return [_data(item) for item in value]
    if dataclasses.is_dataclass(value):
        return {name: _data(_stored(value, name)) for name in vars(value) if name[0] != "_"}
    return value


def _stored(result: Any, name: str) -> Any:
    is_worded = isinstance(vars(type(result)).get(name), Worded)
    return getattr(result, name) if is_worded else vars(result)[name]
