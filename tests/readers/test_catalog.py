"""A user's own table. Listed values are those of JIS G 3192."""

import zipfile

import pandas as pd
import pytest

import lentur
from lentur import InputError
from tests.spreadsheets import ENGINES, edited, recalculated

TABLE = """name,type,d_mm,bf_mm,tw_mm,tf_mm,r_mm,area_cm2,ix_cm4,zx_cm3
WF 400x200,WF,400,200,8,13,16,84.1,23700,1190
WF 300x150,WF,300,150,6.5,9,13,46.8,7210,481
WF 250x125,WF,250,125,6,9,12,37.7,4050,324
WF 350x175,WF,350,175,7,11,14,52.7,11100,641
WF 200x100,WF,200,100,5.5,9,11,,,
BOX 100,HSS,100,100,4.5,4.5,,16.7,249,49.9
"""


@pytest.fixture
def catalog(tmp_path):
    (tmp_path / "mine.csv").write_text(TABLE, encoding="utf-8")
    return lentur.read_catalog(tmp_path / "mine.csv")


def test_properties_come_from_the_dimensions(catalog):
    section = lentur.section("wf 400 x 200", catalog=catalog)
    assert section.Zx.m_as("cm**3") == pytest.approx(1326, rel=0.002)
    assert section.warnings == ()
    assert len(lentur.sections(catalog)) == 5


def test_what_disagrees_is_said(catalog):
    def said(name):
        return " ".join(lentur.capacity(lentur.section(name, catalog=catalog), Lb="3 m").warnings)

    assert "zx_cm3 holds the elastic modulus" in said("WF 400x200")
    assert "BOX 100" in said("WF 400x200")
    assert "disagree" in said("WF 350x175")
    assert "standard size is WF 200x100x5.5x8" in said("WF 200x100")


@pytest.mark.parametrize("name", ["Total", "JUMLAH:", "Sub total", "Grand Total"])
def test_a_row_of_totals_is_not_a_profile(name):
    """Its sizes are the sums of those above it, and make a plausible section."""
    rows = [("Sumatra 1", 400, 200, 8, 13), ("B", 300, 150, 6.5, 9), (name, 700, 350, 14.5, 22)]
    catalog = lentur.read_catalog(pd.DataFrame(rows, columns=["name", "d", "bf", "tw", "tf"]))
    assert sorted(lentur.sections(catalog).name) == ["B", "Sumatra 1"]
    assert "It is a total" in " ".join(map(str, catalog.warnings))


def test_a_ranking_and_a_batch_use_it(catalog):
    beam = lentur.Beam.simple("6 m", dead="12 kN/m", live="10 kN/m")
    assert lentur.rank(beam, catalog=catalog)["name"].tolist() == ["WF 400x200"]
    row = {"section": "WF 400x200", "steel": "BJ37", "Lb (m)": 0, "Mu (kNm)": 50}
    result = lentur.batch(pd.DataFrame([row]), catalog=catalog, resize=True)
    assert result.members["lightest"][0] == "WF 250x125"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("name,d\nA,400", "needs the columns"),
        (TABLE + "WF 400x200,WF,410,200,8,13,16,,,", "Two rows"),
    ],
)
def test_a_table_that_cannot_serve_is_refused(tmp_path, text, cause):
    (tmp_path / "mine.csv").write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match=cause):
        lentur.read_catalog(tmp_path / "mine.csv")


ODD_NAMES = "name,d,bf,tw,tf\nH1000*350,900,300,16,28\nH100*50,100,50,5,7\n=1+1,400,200,8,13\n"


@pytest.mark.parametrize("engine", ENGINES)
def test_a_star_in_a_name_is_no_wildcard_in_a_sheet(tmp_path, engine):
    (tmp_path / "odd.csv").write_text(ODD_NAMES, encoding="utf-8")
    section = lentur.section("H100*50", catalog=lentur.read_catalog(tmp_path / "odd.csv"))
    path = lentur.export(lentur.capacity(section, Lb="1 m"), tmp_path / "c.xlsx")
    (values,) = recalculated([edited(path, {}, tmp_path / "e.xlsx")], engine)
    assert values["d_"] == 100


def test_a_profiles_name_stays_text_in_every_table(tmp_path):
    (tmp_path / "odd.csv").write_text(ODD_NAMES, encoding="utf-8")
    catalog = lentur.read_catalog(tmp_path / "odd.csv")
    for result in (
        lentur.sections(catalog),
        lentur.rank(lentur.Beam.simple("6 m"), "2m:6m:2m", catalog=catalog),
        lentur.study_ultimate(sections=lentur.sections(catalog)),
    ):
        assert "'=1+1" in lentur.export(result, tmp_path / "t.csv").read_text(encoding="utf-8")
        with zipfile.ZipFile(lentur.export(result, tmp_path / "t.xlsx")) as book:
            parts = b"".join(map(book.read, book.namelist()))
        assert b">=1+1</t>" in parts
        assert b"f>1+1" not in parts
