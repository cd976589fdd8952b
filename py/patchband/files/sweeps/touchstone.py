"""A Touchstone file's network data, as a table of the frequency and each port's reflection."""

from __future__ import annotations

import re
from array import array
from dataclasses import dataclass
from itertools import islice
from math import isqrt

import numpy as np
from numpy.typing import NDArray

from ...arrays import Complexes, Reals
from ...messages import InputError, Notice
from ...sweep import MOST_POINTS
from ..text import line_at
from .formats import combine
from .numbers import parse_cells
from .table import MOST_PORTS, Corrections, Heading, Table, check_points, pick_block, ragged_row, unit_name
from .touchstone_header import Header, read_header

# Some writers forget the "!" before their row of headings, or close the data with END. MDIF has "%" there.
_DATA_LINE = re.compile(r"^[ \t\",;]*+(?!(?i:freq|end\b[^\d\n]*+$))([^\s!#%\",;][^!\n]*)", re.MULTILINE)
_LATER_OPTIONS = re.compile(r"^[ \t]*+#[^!\n]*", re.MULTILINE)
_PORT_IMPEDANCE = re.compile(
    r"![ \t,;\"]*+port[ \t,;\"]++impedance([-+.,;\"\de \t]*+(?:\n++![ \t,;]*+[-+.\d][-+.,;\de \t]*+$)*+)",
    re.IGNORECASE | re.MULTILINE,
)
_PARTS = {"ri": ("re", "im"), "ma": ("mag", "angle"), "db": ("db", "angle")}
_NOISE_COLUMNS = 5
_LINES_AT_ONCE = 2000


@dataclass(frozen=True, eq=False)
class _Lines:
    """All the numbers in order, and for each line how many it holds and its position in the text."""

    numbers: Reals
    counts: NDArray[np.int64]
    starts: NDArray[np.int64]

    @property
    def offsets(self) -> NDArray[np.int64]:
        return np.cumsum(self.counts) - self.counts


def read_touchstone(text: str, option_line: re.Match[str], corrections: Corrections) -> Table:
    pick_block(corrections.block, 1)
    header = read_header(text, option_line)
    _refuse_other_options(text, option_line)
    lines = _read_lines(text, header)
    if header.ports is None and np.all(lines.counts == 2):
        return _magnitude_only(text, header, lines)
    size = _record_size(lines, header)
    records, starts = _records(text, _without_noise(lines) if size == 9 else lines, size)
    if header.points not in (None, len(records)):
        raise InputError(
            "Line {line}: the data end after {found} points, but the file announces {count}.",
            line=line_at(text, starts[-1]),
            found=len(records),
            count=str(header.points),
        )
    ports = header.ports or isqrt(size // 2)
    notices = []
    if header.ports is None and size != 1 + 2 * ports**2:
        ports, records = 1, records[:, :3]
        notices.append(
            Notice(
                "extra-columns",
                "Each row has {count} numbers, which fits no number of ports. The first pair was read as S11.",
                count=size,
            )
        )
    if header.unsaid:
        notices.append(
            Notice("defaults-used", "The option line leaves out the unit or format; Touchstone then means GHz and MA.")
        )
    references = _references(text, header, ports, len(records), notices)
    normalised = header.version == 1 and header.parameter != "s"
    pairs = records[:, 1:].reshape(len(records), -1, 2)
    places, form = _matrix_places(ports, header.matrix), header.format
    if header.parameter == "s" or ports == 1:
        pairs = pairs[:, places.diagonal()]
    else:
        matrix = combine(corrections.format or form, pairs[..., 0], pairs[..., 1])[:, places]
        loads = (
            np.ones(ports) if normalised else np.array([float(np.mean(r).real) for r in references] or [50.0] * ports)
        )
        inputs = _terminated(matrix, loads if header.parameter == "z" else 1 / loads)
        pairs, form = np.stack([inputs.real, inputs.imag], axis=-1), "ri"
    columns = np.column_stack([records[:, 0], pairs.reshape(len(records), -1)])
    headings = [Heading(unit_name(header.unit), "frequency", unit=header.unit)] + [
        Heading(f"{header.parameter.upper()}{port},{port} {part}", part, header.parameter, port, "deg")
        for port in range(1, ports + 1)
        for part in _PARTS[form]
    ]
    return Table(
        f"touchstone-{header.version}",
        text,
        headings,
        starts,
        lambda index: columns[:, index],
        formal=True,
        normalised=normalised,
        references=references,
        notices=notices,
    )


def _magnitude_only(text: str, header: Header, lines: _Lines) -> Table:
    """Scalar analysers borrow the format, and leave out the angle."""
    part, columns = _PARTS[header.format][0], lines.numbers.reshape(-1, 2)
    headings = [Heading(unit_name(header.unit), "frequency", unit=header.unit), Heading(part, part, header.parameter)]
    check_points(len(columns))
    starts, references = lines.starts.tolist(), [each for each in header.references if each]
    return Table("touchstone-1", text, headings, starts, lambda i: columns[:, i], formal=True, references=references)


def _refuse_other_options(text: str, first: re.Match[str]) -> None:
    """The specification ignores a second option line, which would misread two files joined together."""
    for line in _LATER_OPTIONS.finditer(text, first.end()):
        words = line[0][:200].lower().replace("#", " ").split()
        if {"ri", "ma", "db"} & set(words) and words != first[1].lower().split():
            raise InputError(
                "Line {line}: a second option line disagrees with the first.", line=line_at(text, line.start())
            )


def _read_lines(text: str, header: Header) -> _Lines:
    first = _DATA_LINE.search(text, header.start, header.stop)
    if not first:
        raise InputError("Line {line}: no data follow the header.", line=line_at(text, header.start))
    sample = " ".join(row[1][:500] for row in islice(_DATA_LINE.finditer(text, header.start, header.stop), 50))
    # A spreadsheet may have saved it with commas between the numbers, or within them.
    decimal_comma = "." not in sample and re.search(r"\d,\d", sample) and re.search(r'\d[\s;"]+[-+,"\d]', first[1])
    separators = str.maketrans('";,', "   " if not decimal_comma else "  ,")
    rows = _DATA_LINE.finditer(text, header.start, header.stop)
    chunks, counts, starts = [], array("q"), array("q")
    _refuse_too_many(text, header, len(first[1].translate(separators).split()))
    while chunk := list(islice(rows, _LINES_AT_ONCE)):
        cells = [[cell for cell in row[1].translate(separators).split() if cell != ","] for row in chunk]
        counts.extend(map(len, cells))
        starts.extend(row.start() for row in chunk)
        chunks.append(_parse_chunk(text, chunk, cells, "," if decimal_comma else "."))
    return _Lines(np.concatenate(chunks), np.array(counts), np.array(starts))


def _refuse_too_many(text: str, header: Header, first_count: int) -> None:
    """Count before parsing. A line with an odd count of numbers starts a point, unless the rows are wrapped freely."""
    if text.count("\n") < MOST_POINTS:
        return
    rows = _DATA_LINE.finditer(text, header.start, header.stop)
    alike = all(len(row[1].split()) % 2 == first_count % 2 for row in islice(rows, 100))
    most_lines = MOST_POINTS if alike else 5 * MOST_POINTS
    if next(islice(rows, most_lines - 100, None), None):
        check_points(MOST_POINTS + 1)


def _parse_chunk(text: str, rows: list[re.Match[str]], cells: list[list[str]], mark: str) -> Reals:
    def line_of(index: int) -> int:
        row = int(np.searchsorted(np.cumsum([len(row) for row in cells]), index, side="right"))
        return line_at(text, rows[row].start())

    return parse_cells([cell for row in cells for cell in row], mark, line_of)


def _record_size(lines: _Lines, header: Header) -> int:
    """How many numbers belong to one frequency. Version 1 leaves that to the file's extension, which may be wrong."""
    if ports := header.ports:
        return 1 + (2 * ports**2 if header.matrix == "full" else ports * (ports + 1))
    header.matrix = "full"
    lines = _without_noise(lines)
    openings = lines.offsets[lines.counts % 2 == 1]
    mostly_odd_or_wrapped = len(openings) and (openings[0] == 0 or 2 * len(openings) >= len(lines.counts))
    gaps = np.diff(openings, append=len(lines.numbers)) if mostly_odd_or_wrapped else lines.counts
    sizes, votes = np.unique(gaps, return_counts=True)
    usual = int(sizes[np.argmax(votes * (sizes + 1000))])
    if usual >= 3 and _rising_share(lines.numbers[::usual]) > 0.8:
        return usual
    for size in (1 + 2 * ports**2 for ports in range(1, 9)):  # rows wrapped at any width
        whole = len(lines.numbers) % size == 0 and len(lines.numbers) > 2 * size
        if whole and _rising_share(lines.numbers[::size]) == 1:
            return size
    return max(usual, 3)


def _rising_share(values: Reals) -> float:
    return float(np.mean(values[1:] > values[:-1])) if len(values) > 1 else 1.0


def _without_noise(lines: _Lines) -> _Lines:
    """Noise rows end a two-port file. They have five numbers and start again at a frequency already passed."""
    others = np.flatnonzero(lines.counts != _NOISE_COLUMNS)
    end = int(others[-1]) + 1 if len(others) else 0
    if 0 < end < len(lines.counts):
        size = lines.offsets[end]
        two_port = size % 9 == 0 and lines.counts[0] != 3
        if two_port and lines.numbers[size] <= lines.numbers[size - 9]:
            return _Lines(lines.numbers[:size], lines.counts[:end], lines.starts[:end])
    return lines


def _records(text: str, lines: _Lines, size: int) -> tuple[Reals, list[int]]:
    """One row for each frequency, and where each starts. A record must begin a line, so a lost number shows."""
    edges = np.append(lines.offsets, len(lines.numbers))
    wanted = np.arange(0, len(lines.numbers) + size, size)
    at = np.minimum(np.searchsorted(edges, wanted), len(edges) - 1)
    if len(broken := np.flatnonzero(edges[at] != wanted)):
        row = at[broken[0] - 1]
        found = lines.counts[row] if np.median(lines.counts) == size else edges[at[broken[0]]] - edges[row]
        raise ragged_row(line_at(text, lines.starts[row]), int(found), size)
    if np.median(lines.counts) == size and len(broken := np.flatnonzero(lines.counts != size)):
        raise ragged_row(line_at(text, lines.starts[broken[0]]), int(lines.counts[broken[0]]), size)
    check_points(len(wanted) - 1)
    if size > 1 + 2 * MOST_PORTS**2:
        raise InputError(
            "Line {line}: at most {most} ports are read.", line=line_at(text, lines.starts[0]), most=MOST_PORTS
        )
    return lines.numbers.reshape(-1, size), lines.starts[at[:-1]].tolist()


def _matrix_places(ports: int, matrix: str) -> NDArray[np.int64]:
    """Each entry's place in a record. The order of S21 and S12 does not matter: a transpose has the same inputs."""
    if matrix == "full":
        return np.arange(ports**2).reshape(ports, ports)
    rows, columns = np.tril_indices(ports) if matrix == "lower" else np.triu_indices(ports)
    places = np.empty((ports, ports), np.int64)
    places[rows, columns] = places[columns, rows] = np.arange(len(rows))
    return places


def _terminated(matrix: Complexes, loads: Reals) -> Complexes:
    """The input impedance (or admittance) at each port while the others end in their `loads`."""
    try:
        with np.errstate(all="ignore"):
            inverse = np.linalg.inv(matrix + np.diag(loads))
            return np.asarray(1 / inverse.diagonal(axis1=1, axis2=2) - loads, complex)
    except np.linalg.LinAlgError:
        raise InputError("The file's matrix is singular, so it gives no reflection.") from None


def _references(text: str, header: Header, ports: int, points: int, notices: list[Notice]) -> list[float | Complexes]:
    stated = header.references * ports if len(header.references) == 1 else header.references
    if not all(stated):  # CST writes "R 0" when it leaves each port at its own impedance
        stated = []
        notices.append(
            Notice("reference-zero", "The file gives 0 as its reference. If the port was not 50 Ω, give its impedance.")
        )
    if len(stated) not in (0, ports):
        raise InputError(
            "The header gives {count} reference impedances for {ports} ports.", count=len(stated), ports=ports
        )
    if len(header.modes) == ports:  # differential and common modes see twice and half a port's reference
        stated = [(stated or [50.0])[0] * {"d": 2.0, "c": 0.5}.get(mode[0], 1.0) for mode in header.modes]
    commented = _commented_impedances(text, ports, points) if header.parameter == "s" else None
    if commented is None or (stated and np.allclose(commented, stated, rtol=1e-3)):
        return list(stated)
    if stated and not re.search(r"not\W+renormali", text[: header.start], re.IGNORECASE):
        notices.append(
            Notice(
                "reference-conflict",
                "The comments give other port impedances than the option line. The option line was followed.",
            )
        )
        return list(stated)
    notices.append(
        Notice("reference-in-comments", "The reference is the port impedance that the comments give for each row.")
    )
    return list(commented.T)


def _commented_impedances(text: str, ports: int, points: int) -> Complexes | None:
    """HFSS writes each row's port impedances in a comment: one for each port, or a whole matrix."""
    comments = [found for found in islice(_PORT_IMPEDANCE.finditer(text), 2 * points + 9) if found[1].strip(' \t,;"')]
    if not comments:
        return None
    mark = "." if "." in comments[0][1] or not re.search(r"\d[\s;]+[-+\d]", comments[0][1]) else ","
    cells = [re.findall(r"[-+\d.eE]+" if mark == "." else r"[-+\d,eE]+", found[1]) for found in comments]
    width = len(cells[0])
    odd = next((found for found, row in zip(comments, cells, strict=True) if len(row) != width), None)
    if odd or len(cells) not in (1, points) or width not in (2 * ports, 2 * ports**2):
        raise InputError(
            "Line {line}: the port impedances in the comments do not match the rows and ports.",
            line=line_at(text, (odd or comments[-1]).start()),
        )
    pairs = _parse_chunk(text, comments, cells, mark).reshape(len(cells), -1, 2)
    impedances = combine("ri", pairs[..., 0], pairs[..., 1])[:, :: 1 if width == 2 * ports else ports + 1]
    return np.broadcast_to(impedances, (points, ports))
