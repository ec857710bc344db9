"""The page of solve --replay."""

import csv
import json

from playwright.sync_api import expect

QUEENS = """() => [...document.querySelectorAll('#pieces use')].map(queen =>
    [+queen.getAttribute('y'), +queen.getAttribute('x'), queen.matches('.attacked')])"""
TABU = "solve 12 -a tabu --seed 1 --set stagnation=1 --replay page.html --trace trace.csv"


def shown(page, name):
    return int(page.inner_text(f"#{name}").replace(",", ""))


def board(page):
    """The columns that are drawn, after checking that just the attacked queens are marked."""
    queens = page.evaluate(QUEENS)
    for row, column, marked in queens:
        others = [(r, c) for r, c, _ in queens if r != row]
        assert marked == any(abs(c - column) in (0, abs(r - row)) for r, c in others)
    assert shown(page, "attacked") == sum(marked for _, _, marked in queens)
    return [column + 1 for _, column, _ in queens]


def test_every_search_plays_to_its_solution(nqueens, visit):
    for line in nqueens("algorithms --format json").splitlines():
        name = json.loads(line)["name"]
        solution = nqueens(f"solve 14 -a {name} --seed 1 --replay {name}.html")
        page = visit(f"{name}.html")
        for key in ["Home", "ArrowRight", "PageDown"]:
            page.keyboard.press(key)
            board(page)
        page.keyboard.press("End")
        assert board(page) == [int(column) for column in solution.split()], name
        expect(page.locator("#ending")).to_contain_text("Solved")


def test_each_step_shows_its_move_counts_and_event(nqueens, visit, tmp_path):
    nqueens(TABU)
    trace = list(csv.DictReader((tmp_path / "trace.csv").read_text().splitlines()))
    page = visit("page.html")
    expect(page.locator("#thinned")).to_be_hidden()
    for row in trace[1:]:
        before = board(page)
        page.keyboard.press("ArrowRight")
        moved = [at + 1 for at, column in enumerate(board(page)) if column != before[at]]
        assert page.locator(".moved").count() == len(moved)
        if len(moved) == 2:
            assert page.inner_text("#move") == "Rows {} and {} swapped columns.".format(*moved)
        assert shown(page, "conflicts") == int(row["conflicts"])
        assert page.inner_text("#events") == (row["event"] and f"Event: {row['event']}.")
    page.keyboard.press("Home")
    page.keyboard.press("e")
    assert shown(page, "step") == next(at for at, row in enumerate(trace) if row["event"])


def test_the_controls(nqueens, visit):
    nqueens("solve 20 -a annealing --seed 1 --replay page.html")
    page = visit("page.html")
    page.clock.install(time=0)
    page.clock.pause_at(3600)
    page.select_option("#speed", "1")
    page.click("#play")
    page.clock.run_for(3500)
    assert (shown(page, "step"), page.inner_text("#play")) == (3, "Pause")
    page.keyboard.press("Space")
    page.clock.run_for(3500)
    assert (shown(page, "step"), page.inner_text("#play")) == (3, "Play")
    for button, step in [("forward", 4), ("forward", 5), ("back", 4)]:
        page.click(f"#{button}")
        assert shown(page, "step") == step
    page.fill("#slider", "50")
    page.keyboard.press("ArrowLeft")
    assert shown(page, "step") == 49
    page.click("#curve", position={"x": 1, "y": 100})
    assert shown(page, "step") == 0
    page.select_option("#speed", "300")
    page.keyboard.press("Space")
    page.clock.run_for(5000)
    assert (shown(page, "conflicts"), page.inner_text("#play")) == (0, "Play")


def test_the_page_says_when_it_is_thinned_or_unsolved(nqueens, visit):
    nqueens("solve 2000 -a annealing --seed 1 --max-iterations 5000 --replay long.html", status=3)
    page = visit("long.html")
    expect(page.locator("#thinned")).to_contain_text("of 5,002 steps")
    expect(page.locator("#thinned")).to_be_visible()
    page.keyboard.press("End")
    assert page.locator("#pieces circle").count() == 2000
    expect(page.locator("#ending")).to_contain_text("best board")
    nqueens("solve 3 --replay none.html", status=1)
    expect(visit("none.html").locator("#ending")).to_contain_text("no solution")
