"""Reads what the pages show."""

from pathlib import Path

ROOT = Path(__file__).parents[2]
PLAYGROUND = ROOT / "target/playground/index.html"

QUEENS = """board => [...board.querySelectorAll('.queen')].map(queen =>
    [+queen.dataset.row + 1, +queen.dataset.column + 1, queen.matches('.attacked')])"""


def queens(drawing):
    """The squares of a board's queens, from 1, after checking that just the attacked are marked."""
    found = drawing.evaluate(QUEENS)
    for row, column, marked in found:
        others = [(r, c) for r, c, _ in found if (r, c) != (row, column)]
        assert marked == any(r == row or abs(c - column) in (0, abs(r - row)) for r, c in others)
    return sorted([row, column] for row, column, _ in found)


def shown(page, name, run=0):
    return int(page.locator(f".run .{name}").nth(run).inner_text().replace(",", ""))


def board(page, run=0):
    """The columns of a recorded search."""
    drawing = page.locator(".run .board").nth(run)
    assert shown(page, "attacked-queens", run) == drawing.locator(".attacked").count()
    return [column for _, column in queens(drawing)]


def saved(page, button):
    """The bytes of the file that a button saves."""
    with page.expect_download() as download:
        page.click(button)
    return Path(download.value.path()).read_bytes()
