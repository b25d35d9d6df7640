"""The spectrum, probing, the referee, parameters and panels."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

import inflap

pytestmark = pytest.mark.filterwarnings("ignore::inflap.InfLapWarning")


@pytest.fixture(scope="module")
def cone():
    return inflap.ground("disk", nodes=48)


def test_the_intervals_spectrum_is_the_whole_numbers():
    pairs = inflap.spectrum("interval", 4, nodes=61)
    assert_allclose([pair.eigenvalue for pair in pairs], [1, 2, 3, 4])
    assert [pair.nodal_domains for pair in pairs] == [1, 2, 3, 4]


def test_a_graph_takes_peaks_and_has_radii():
    path = {"domain": np.array([[at, at + 1] for at in range(6)]), "as_": "edges", "boundary": [0, 6]}
    assert_allclose(inflap.higher(**path, peaks=[(1, "+"), (3, "-"), (5, "+")]).u, [0, 1, 0, -1, 0, 1, 0], atol=1e-12)
    packing = inflap.radii(**path, balls=3)[0]
    assert (packing.radius, packing.ids) == (1, ["1", "3", "5"])


def test_points_lines_and_streamlines_are_probed(cone):
    with pytest.warns(inflap.InfLapWarning, match="outside"):
        samples = inflap.probe(cone, [(0, 0), (0.3, 0.4), (2, 2)])
    assert_allclose(samples.u, [1, 0.5, np.nan], atol=0.01)
    assert_allclose(samples.gradient[1], [-0.6, -0.8], atol=0.05)
    assert_allclose(inflap.probe(cone, (0.3, 0.4)).u, [0.5], atol=0.01)

    section = inflap.probe(cone, line=[(-1, 0), (1, 0)], count=5)
    assert_allclose([section.distance, section.u], [[0, 0.5, 1, 1.5, 2], [0, 0.5, 1, 0.5, 0]], atol=0.01)
    assert inflap.probe(cone, streamline=(0.3, 0.4)).distance[-1] == pytest.approx(1, abs=0.02)


def test_the_probed_slope_is_measured_by_the_norm(cone):
    with pytest.warns(inflap.InfLapWarning, match="outside"):
        samples = inflap.probe(cone, [(0.3, 0.4), (2, 2)])
    assert_allclose(samples.slope, [np.linalg.norm(samples.gradient[0]), np.nan])

    # A step of length 1 in the maximum norm reaches the corner of a square, so the slope is the sum of |∂u|.
    plane = inflap.extend("square", "x + 2*y", norm="inf", nodes=17)
    assert_allclose(inflap.probe(plane, (0.13, 0.21)).slope, [3], rtol=0.01)


def test_the_referee_takes_formulas_functions_and_arrays(cone):
    x, y = np.linspace(-1, 1, 31), np.linspace(-1, 1, 21)
    theirs = np.maximum(0, 1 - np.hypot(*np.meshgrid(x, y)))
    comparisons = [
        inflap.compare(cone, "1 - hypot(x, y)"),
        inflap.compare(cone, lambda x, y: 1 - np.hypot(x, y)),
        inflap.compare(cone, theirs, box=(-1, 1, -1, 1)),
        inflap.compare(cone, -theirs, x=x, y=y),
    ]
    assert all(0 < comparison.max_difference < 0.01 for comparison in comparisons)
    assert [comparison.negated for comparison in comparisons] == [False, False, False, True]


def test_an_array_is_weighed_on_a_stated_domain():
    u = inflap.ground("l-shape", nodes=25, ridge="grid").u
    assert inflap.verify(u, domain="l-shape").converged
    with pytest.warns(inflap.ConvergenceWarning):
        assert not inflap.verify(u**2, domain="l-shape").converged


def test_the_referee_is_not_fooled(cone):
    theirs = cone.u.copy()
    theirs[20, 20] = np.nan
    comparison = inflap.compare(cone, theirs)
    assert (comparison.max_difference, comparison.not_finite) == (np.inf, 1)
    with pytest.warns(inflap.ConvergenceWarning):
        pyramid = inflap.verify("1 - max(abs(x), abs(y))", domain="square", nodes=65)
    assert (pyramid.boundary_defect, pyramid.cone_defect) == pytest.approx((0, 0.024), abs=0.003)
    assert cone.cone_defect is None


def test_a_formula_takes_parameters():
    disk = inflap.ground("x^2 + y^2 < r^2", box=(-1, 1, -1, 1), set={"r": 0.5}, nodes=33)
    assert disk.eigenvalue == pytest.approx(2, abs=1e-5)


def test_figures_take_a_size_and_make_panels(cone, tmp_path):
    cone.save(tmp_path / "one.png", size=(3, 2), dpi=100, cmap="magma", style="surface", view=(20, 40), subtitle="")
    assert np.frombuffer((tmp_path / "one.png").read_bytes()[16:24], ">u4").tolist() == [300, 200]
    inflap.plot([cone, cone], tmp_path / "two.svg")
    assert "(b)" in (tmp_path / "two.svg").read_text(encoding="utf-8")
