"""The commands that solve."""

from __future__ import annotations

import functools
import os
from collections.abc import Callable, Mapping, Sequence
from typing import Any, Protocol, overload

import numpy as np
from numpy.typing import ArrayLike

from ._result import Result
from ._running import Progress, run, tell


class Sparse(Protocol):
    def tocoo(self) -> Any: ...


class Geometry(Protocol):
    @property
    def wkb(self) -> bytes: ...


Source = str | os.PathLike[str] | ArrayLike
Domain = Source | Sparse | Geometry | tuple[ArrayLike, ArrayLike]
Known = Source | Callable[..., float] | Mapping[Any, Any]

_KINDS = {"ground": "ground-state", "extend": "extension", "p_eigen": "p-ground-state"}


def ground(domain: Domain, *, progress: Progress = False, **options: object) -> Result:
    """The first eigenvalue, and the ground state with a height of 1.

    `domain` is a name (see `domains()`), a formula with `box=`, a path, a bool array with its lowest y first, a Shapely polygon,
    a sparse matrix of lengths, an array of points, or a pair of points and triangles. A graph or a cloud needs `boundary=`.
    `set={"a": 2}` gives a formula its parameters.
    `progress` is True for a bar, or a function that is told the share that is done. `options("ground")` lists further keywords.
    """
    return _solve("ground", domain, progress, options)


def second(domain: Domain, *, progress: Progress = False, **options: object) -> Result:
    """The second eigenvalue, and an eigenfunction that changes sign. The arguments are those of `ground`."""
    return _solve("second", domain, progress, options)


def higher(domain: Domain, *, progress: Progress = False, **options: object) -> Result:
    """An eigenfunction from `laplace_mode=`, from a packing of `balls=`, or from `peaks=[(x, y, "+"), (x, y, "-")]`.

    On a graph a peak is `(id, "+")`.
    """
    return _solve("higher", domain, progress, options)


def spectrum(domain: Domain, count: int = 6, *, progress: Progress = False, **options: object) -> list[Result]:
    """Up to so many distinct eigenpairs, the lowest first. Only the first two have a known index."""
    call = run("spectrum", {"domain": domain, "count": count, **options}, progress)
    summary = call.summary()
    tell(call, summary["warnings"])
    return [Result(run("part", {"result": call, "index": place})) for place in range(summary["count"])]


def potential(domain: Domain, *, progress: Progress = False, **options: object) -> Result:
    """The ∞-harmonic function that is 1 on the high ridge and 0 on the boundary. The arguments are those of `ground`."""
    return _solve("potential", domain, progress, options)


def distance(domain: Domain, *, progress: Progress = False, **options: object) -> Result:
    """The distance to the boundary, on the graph that the other commands solve on."""
    return _solve("distance", domain, progress, options)


def extend(
    domain: Domain | None = None,
    values: Known | tuple[Known, Known] | None = None,
    *,
    progress: Progress = False,
    **options: object,
) -> Result:
    """The ∞-harmonic extension of boundary values or of labels.

    Boundary values are a formula, or a function f(x), f(x, y) or f(x, y, z), as suits the domain. Labels are a vector with NaN at
    the unknown vertices, a dict from ids to values, an array with rows x, y, value, or a path. A tuple gives both. Texts, and
    numbers with `classes=True`, are classes. Without a domain, the rectangle around the labels is taken.
    """
    return _solve("extend", domain, progress, {"values": values, **options})


def fill(
    data: Source,
    *,
    guide: Source | None = None,
    holes: Source | None = None,
    channels: bool = False,
    progress: Progress = False,
    **options: object,
) -> Result:
    """An array or an image with its gaps filled. Gaps are NaN, masked, equal to `nodata=`, or true in `holes`.

    The filling may jump along the edges of `guide`. With `channels`, the last axis of an array holds an image's colours.
    """
    return _solve("fill", None, progress, {"data": data, "guide": guide, "holes": holes, "channels": channels, **options})


@overload
def p_eigen(domain: Domain, p: float, *, second: bool = False, progress: Progress = False, **options: object) -> Result: ...


@overload
def p_eigen(
    domain: Domain, p: Sequence[float], *, second: bool = False, progress: Progress = False, **options: object
) -> list[Result]: ...


def p_eigen(
    domain: Domain, p: float | Sequence[float], *, second: bool = False, progress: Progress = False, **options: object
) -> Result | list[Result]:
    """A Dirichlet eigenpair of the p-Laplacian. A list of p gives a list of results, in the same order."""
    if isinstance(p, str):
        raise ValueError(f"p is the text {p!r}. Give a number, or a list of them.")
    if np.ndim(p) == 0:
        return _solve("p_eigen", domain, progress, {"p": p, "second": second, **options})
    call = run("p_eigen", {"domain": domain, "p": p, "second": second, **options}, progress)
    _, places = np.unique(np.asarray(p, dtype=float), return_inverse=True)
    results = [Result(run("part", {"result": call, "index": place})) for place in places]
    tell(call, list(dict.fromkeys(note for result in results for note in result.warnings)))
    return results


def domains() -> list[str]:
    """The names of the built-in domains."""
    return list(about()["domains"])


def options(command: str) -> dict[str, str]:
    """The keywords that choose a command's grid and solver, each with a line of help."""
    kind = _KINDS.get(command, command)
    found = {option["name"]: option["help"] for option in about()["options"] if kind in option["kinds"]}
    if not found:
        raise ValueError(f"There is no command {command!r} that solves. Give one such as 'ground' or 'extend'.")
    return found


@functools.cache
def about() -> dict[str, Any]:
    return run("about", {}).summary()


def _solve(command: str, domain: Domain | None, progress: Progress, options: Mapping[str, object]) -> Result:
    call = run(command, {"domain": domain, **options}, progress)
    result = Result(call)
    tell(call, result.warnings)
    return result
