"""Read a table at each path's own place in it.

A table keeps a cell's values side by side, and a batch keeps its paths side by side. The compiler
would turn one into the other number by number. Here vectors are read and interpolated whole, and
then transposed. The instructions are LLVM's own, so any processor takes them.
"""

import math
from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.extending import intrinsic

from solver_core.compiled import Array, inner_kernel
from solver_core.simulation.batch import BATCH_PATHS, Rows, blank

_VALUES, _PATHS = 4, 8
"""How many of each are handled at once."""
_INDEX, _DOUBLE = ir.IntType(64), ir.DoubleType()


def blank_table(*shape: int) -> Array:
    """Zeros, with the last axis lengthened to whole vectors."""
    shape = *shape[:-1], shape[-1] + -shape[-1] % _VALUES
    return np.asarray(blank(np.dtype(np.float64), math.prod(shape)).reshape(shape))


@intrinsic  # type: ignore[untyped-decorator]
def _read_block(_: Any, table: Any, cells: Any, axes: Any, corner: Any, out: Any) -> Any:
    """`read_cells` for the `_VALUES` rows and `_PATHS` paths of `out` that start at `corner`."""

    def generate(context: Any, code: Any, signature: Any, arguments: Any) -> None:
        def array(kind: Any, value: Any) -> Any:
            return context.make_array(kind)(context, code, value)

        def item(kind: Any, value: Any, path: Any) -> Any:
            is_row = isinstance(kind, types.Array)
            return code.load(code.gep(array(kind, value).data, [path])) if is_row else value

        def vector_at(start: Any, offset: Any, size: int) -> Any:
            pointer = ir.VectorType(_DOUBLE, size).as_pointer()
            return code.bitcast(code.gep(start, [offset]), pointer)

        def pick(one: Any, other: Any, places: Any) -> Any:
            mask = ir.VectorType(ir.IntType(32), len(places))(list(places))
            return code.shuffle_vector(one, other, mask)

        def interpolate(offset: Any, path: Any, axis: int) -> Any:
            if axis == len(axes):
                return code.load(vector_at(values.data, offset, _VALUES), align=8)
            stride, weight = (code.extract_value(arguments[2], [axis, n]) for n in (0, 1))
            low, high = (interpolate(o, path, axis + 1) for o in (offset, code.add(offset, stride)))
            weight = code.insert_element(low, item(axes[axis][1], weight, path), _INDEX(0))
            step = code.fmul(pick(weight, weight, [0] * _VALUES), code.fsub(high, low))
            return code.fadd(low, step)

        values, rows = array(table, arguments[0]), array(out, arguments[4])
        top, first = (code.extract_value(arguments[3], n) for n in (0, 1))
        parts = []
        for path in (code.add(first, _INDEX(n)) for n in range(_PATHS)):
            start = code.zext(item(cells, arguments[1], path), _INDEX)
            parts.append(interpolate(code.add(start, top), path, 0))
        while len(parts) > 2:
            whole = range(2 * parts[0].type.count)
            parts = [pick(parts[n], parts[n + 1], whole) for n in range(0, len(parts), 2)]
        for n in range(_VALUES):
            found = pick(parts[0], parts[1], range(n, _VALUES * _PATHS, _VALUES))
            row = code.add(top, _INDEX(n))
            with code.if_then(code.icmp_signed("<", row, code.extract_value(rows.shape, 0))):
                place = code.add(code.mul(row, _INDEX(BATCH_PATHS)), first)
                code.store(found, vector_at(rows.data, place, _PATHS), align=8)

    if not table.layout == cells.layout == out.layout == "C":
        raise TypeError("A table is read, and its values are written, without gaps.")
    return types.void(table, cells, axes, corner, out), generate


@inner_kernel
def read_cells(table: Array, cells: Rows, axes: tuple[Any, ...], out: Array) -> None:
    """Fill `out`, as [value, path], from a `blank_table`. Nothing checks the bounds.

    `cells` has the flat index of each path's first value. Each of `axes` is the stride to the next
    cell in some direction, and the weight of that cell: one for each path, or one for all.
    """
    for row in range(0, len(out), _VALUES):
        for p in range(0, BATCH_PATHS, _PATHS):
            _read_block(table, cells, axes, (row, p), out)
