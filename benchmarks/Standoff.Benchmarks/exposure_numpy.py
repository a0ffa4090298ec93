"""The exposure kernel's sums in vectorised NumPy, on the same inputs.

Usage: exposure_numpy.py FOLDER PAIRS_PER_INTAKE
Prints the seconds taken, the results' totals and NumPy's version.
"""

import statistics
import sys
import time
from dataclasses import astuple, dataclass

import numpy as np
from numpy.typing import NDArray

RUNS = 3
CHUNK = 10  # Pairs at a time, which keeps the work in cache.
LIMIT = np.float32(1.000001)
LOWEST_EXPONENT = -41.6  # The kernel's 2 to the -60, as a power of e.


@dataclass
class Inputs:
    """The first three have a value for each hour, in order of level. The rest have a row for each pair."""

    levels: NDArray
    wind_from: NDArray
    sector_bits: NDArray
    level_loads: NDArray
    parameters: NDArray  # The sector's middle, half width and decay, and 1 over the target.
    no_credit_bits: NDArray


@dataclass
class Totals:
    pair_hours_over: int = 0
    greatest: float = 0.0
    percentile: float = 0.0
    intake_hours_over: int = 0


def read_inputs(folder: str) -> Inputs:
    def read(name: str, kind: type) -> NDArray:
        return np.fromfile(f"{folder}/{name}.bin", dtype=kind)

    parameters = read("parameters", np.float32).reshape(-1, 4)
    return Inputs(
        levels=read("levels", np.int32),
        wind_from=read("wind_from", np.float32),
        sector_bits=read("sector_bits", np.int32),
        level_loads=read("level_loads", np.float32).reshape(len(parameters), -1),
        parameters=parameters,
        no_credit_bits=read("no_credit_bits", np.int32),
    )


def direction_factors(inputs: Inputs, pairs: slice) -> NDArray:
    """For each pair and hour, the share of the centreline load that reaches the intake."""
    middle = inputs.parameters[pairs, 0, None]
    half_width = inputs.parameters[pairs, 1, None]
    decay = inputs.parameters[pairs, 2, None]

    # Every step works in place on one array, for speed.
    angle = inputs.wind_from - middle
    np.abs(angle, out=angle)
    np.minimum(angle, 1 - angle, out=angle)
    angle -= half_width
    np.maximum(angle, 0, out=angle)

    exponent = np.multiply(angle, angle, out=angle)
    exponent *= -decay * np.float32(np.log(2))
    np.maximum(exponent, LOWEST_EXPONENT, out=exponent)
    earns_credit = (inputs.sector_bits & inputs.no_credit_bits[pairs, None]) == 0
    exponent *= earns_credit
    return np.exp(exponent, out=exponent)


def run(inputs: Inputs, pairs_per_intake: int) -> Totals:
    hours = len(inputs.levels)
    pair_count, level_count = inputs.level_loads.shape
    hours_in_level = np.bincount(inputs.levels, minlength=level_count)
    percentile_index = hours - (hours + 99) // 100
    totals = Totals()

    # `pair_totals` and `intake_shares` are not printed. The kernel works them out, so this must too.
    pair_totals = np.empty(pair_count, np.float32)
    for first in range(0, pair_count, pairs_per_intake):
        intake_loads = np.zeros(hours, np.float32)
        intake_shares = np.zeros(hours, np.float32)
        for start in range(first, first + pairs_per_intake, CHUNK):
            pairs = slice(start, start + CHUNK)
            loads = direction_factors(inputs, pairs)
            loads *= np.repeat(inputs.level_loads[pairs], hours_in_level, axis=1)

            share_per_load = inputs.parameters[pairs, 3, None]
            intake_loads += loads.sum(axis=0)
            intake_shares += (loads * share_per_load).sum(axis=0)
            pair_totals[pairs] = loads.sum(axis=1)
            totals.pair_hours_over += np.count_nonzero(loads > LIMIT)

            loads.partition(percentile_index, axis=1)
            totals.greatest += float(loads[:, percentile_index:].max(axis=1).sum())
            totals.percentile += float(loads[:, percentile_index].sum())
        totals.intake_hours_over += np.count_nonzero(intake_loads > LIMIT)
    return totals


def main() -> None:
    inputs = read_inputs(sys.argv[1])
    pairs_per_intake = int(sys.argv[2])
    seconds = []
    for _ in range(RUNS):
        began = time.perf_counter()
        totals = run(inputs, pairs_per_intake)
        seconds.append(time.perf_counter() - began)
    print(statistics.median(seconds), *astuple(totals), np.__version__)


if __name__ == "__main__":
    main()
