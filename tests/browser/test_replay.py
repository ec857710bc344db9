"""The page of solve --replay."""

import csv
import json
import re

from playwright.sync_api import expect
from viewer import board, shown

TABU = "solve 12 -a tabu --seed 1 --set stagnation=1 --replay page.html --trace trace.csv"


def test_every_search_plays_to_its_solution(nqueens, visit):
    for line in nqueens("algorithms --format json").splitlines():
        name = json.loads(line)["name"]
        solution = nqueens(f"solve 14 -a {name} --seed 1 --replay {name}.html")
        page = visit(f"{name}.html")
        for key in ["Home", "ArrowRight", "PageDown"]:
            page.keyboard.press(key)
            board(page)
            assert page.inner_text(".why").endswith("."), name
        page.keyboard.press("End")
        assert board(page) == [int(column) for column in solution.split()], name
        expect(page.locator(".ending")).to_contain_text("Solved")


def test_each_step_shows_its_move_counts_and_event(nqueens, visit, tmp_path):
    nqueens(TABU)
    trace = list(csv.DictReader((tmp_path / "trace.csv").read_text().splitlines()))
    page = visit("page.html")
    expect(page.locator(".thinned")).to_be_hidden()
    for row in trace[1:]:
        before = board(page)
        page.keyboard.press("ArrowRight")
        moved = [at + 1 for at, column in enumerate(board(page)) if column != before[at]]
        assert page.locator(".board .moved").count() == len(moved)
        if len(moved) == 2:
            assert page.inner_text(".move") == "Rows {} and {} swapped columns.".format(*moved)
        assert shown(page, "conflicts") == int(row["conflicts"])
        assert page.inner_text(".events") == (row["event"] and f"Event: {row['event']}.")
    page.keyboard.press("Home")
    page.keyboard.press("e")
    assert shown(page, "step") == next(at for at, row in enumerate(trace) if row["event"])


def test_the_state_of_each_kind_of_method_is_shown(nqueens, visit):
    def after(steps, line):
        nqueens(f"solve {line} --seed 1 --replay page.html")
        page = visit("page.html")
        page.fill("#slider", str(steps))
        return page

    page = after(1, "12 -a tabu --set tenure-min=4 --set tenure-max=4")
    a, b = re.findall(r"\d+", page.inner_text(".move"))
    expect(page.locator(".tabu li")).to_have_text([f"{a} ↔ {b} for 4"])

    page = after(1, "12 -a annealing")
    expect(page.locator(".state dt")).to_have_text(["Temperature", "Chance of this move, %"])
    expect(page.locator(".state dd").first).to_have_text("60.0")

    page = after(2, "4 -a backtracking --base 0")
    expect(page.locator(".why")).to_contain_text("dead end, as all of row 2 is attacked")
    expect(page.locator(".board .line")).to_have_attribute("y", "2")
    page.click("#forward")
    expect(page.locator(".why")).to_contain_text("steps back to row 1")

    page = after(1, "30 -a genetic --set population=25")
    assert sum(map(int, page.locator(".histogram b").all_inner_texts())) == 25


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
    page.click(".curve", position={"x": 1, "y": 100})
    assert shown(page, "step") == 0
    page.select_option("#speed", "300")
    page.keyboard.press("Space")
    page.clock.run_for(5000)
    assert (shown(page, "conflicts"), page.inner_text("#play")) == (0, "Play")


def test_the_page_says_when_it_is_thinned_or_unsolved(nqueens, visit):
    nqueens("solve 2000 -a annealing --seed 1 --max-iterations 5000 --replay long.html", status=3)
    page = visit("long.html")
    expect(page.locator(".thinned")).to_contain_text("of 5,002 steps")
    expect(page.locator(".thinned")).to_be_visible()
    page.keyboard.press("End")
    assert sum(dots.get_attribute("d").count("M") for dots in page.locator(".dots").all()) == 2000
    expect(page.locator(".ending")).to_contain_text("best board")
    nqueens("solve 3 --replay none.html", status=1)
    expect(visit("none.html").locator(".ending")).to_contain_text("no solution")
