"""The mechanics behind the checks. Nothing here changes a verdict.

The names in `__all__` are public and stay working. The modules below this one are internal.
"""

from lentur.mechanics.allowable import allowable_bending, cantilever_mcr, end_moment_Cb
from lentur.mechanics.columns import column_buckling
from lentur.mechanics.curvature import load_deflection, moment_curvature
from lentur.mechanics.curved import curved_beam, curved_cantilever
from lentur.mechanics.ductility import measured_ductility
from lentur.mechanics.nonprismatic import nonprismatic_beam
from lentur.mechanics.plates import plate_buckling
from lentur.mechanics.unsymmetric import unsymmetric_bending
from lentur.mechanics.yielding import equivalent_stress

__all__ = [
    "allowable_bending",
    "cantilever_mcr",
    "column_buckling",
    "curved_beam",
    "curved_cantilever",
    "end_moment_Cb",
    "equivalent_stress",
    "load_deflection",
    "measured_ductility",
    "moment_curvature",
    "nonprismatic_beam",
    "plate_buckling",
    "unsymmetric_bending",
]
