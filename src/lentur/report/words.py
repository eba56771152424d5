"""The words for the keys that results use."""

from lentur.notes import Note

AT_A_POINT = {
    "web_yielding": Note("web yielding"),
    "web_crippling": Note("web crippling"),
    "web_sidesway": Note("web sidesway"),
    "web_compression": Note("web compression"),
    "flange_bending": Note("flange bending"),
    "bearing_stiffener": Note("bearing stiffener"),
    "stiffener_contact": Note("stiffener contact"),
}
CHECKS = {
    "flexure": Note("flexure"),
    "shear": Note("shear"),
    "weak_flexure": Note("weak-axis flexure"),
    "weak_shear": Note("weak-axis shear"),
    "axial": Note("axial force"),
    "interaction": Note("interaction"),
    **AT_A_POINT,
    "live_deflection": Note("live deflection"),
    "total_deflection": Note("total deflection"),
    "proportions": Note("proportions"),
    "buckling": Note("buckling"),
}
LOADS = {
    "point": Note("point load"),
    "uniform": Note("uniform load"),
    "moment": Note("uniform moment"),
}
WEB_AS_PLATE = Note("The web as an elastic plate, for information")
PLATE_LOADS = {
    "shear": Note("shear"),
    "bending_hinged": Note("bending, hinged flanges"),
    "bending_fixed": Note("bending, fixed flanges"),
    "compression": Note("compression"),
}
METHODS = {"lrfd": Note("LRFD"), "asd": Note("ASD")}


def verdict(passes: bool) -> Note:
    return Note("PASS") if passes else Note("FAIL")
