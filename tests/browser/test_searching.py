"""The playground's tabs for learning and for a million queens."""

import json
import struct

from playwright.sync_api import expect
from viewer import ROOT, board, saved, shown

INK = """canvas => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    return data.some(value => value > 0);
}"""


def recorded(page):
    expect(page.locator("#viewer[aria-busy=false]")).to_be_visible()
    page.focus("#slider")
    return page


def test_every_method_has_the_tables_parameters_and_the_commands_board(playground, nqueens):
    page = playground("tab=learn&n=9&seed=7")
    for line in nqueens("algorithms --format json").splitlines():
        algorithm = json.loads(line)
        page.select_option("[name=a]", algorithm["name"])
        labels = page.locator("#method-a .parameters label").all_text_contents()
        assert len(labels) == len(algorithm["parameters"])
        for label, parameter in zip(labels, algorithm["parameters"]):
            assert label.startswith(parameter["name"]) and parameter["help"] in label
        recorded(page).keyboard.press("End")
        solution = nqueens(f"solve 9 -a {algorithm['name']} --seed 7")
        assert board(page) == list(map(int, solution.split())), algorithm["name"]


def test_two_runs_step_together_as_their_replays_do(playground, nqueens, visit):
    page = recorded(playground("tab=learn&n=14&seed=3&b=annealing"))
    page.click("#method-b summary")
    page.fill("[name='b.temperature']", "0.1")
    page.keyboard.press("Enter")
    nqueens("solve 14 -a tabu --seed 3 --replay a.html")
    nqueens("solve 14 -a annealing --set temperature=0.1 --seed 3 --replay b.html")
    pages = [recorded(page), visit("a.html"), visit("b.html")]
    for key in ["ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft", "End"]:
        for each in pages:
            each.keyboard.press(key)
        for run, replay in enumerate(pages[1:]):
            assert board(page, run) == board(replay)
            assert page.locator(".why").nth(run).inner_text() == replay.inner_text(".why")
    assert shown(page, "step", 0) != shown(page, "step", 1)


def test_a_bad_parameter_is_refused_with_its_range(playground):
    page = playground("tab=learn&a.tenure-min=-1")
    expect(page.locator("#recording .message")).to_contain_text("tenure-min must be a whole")
    page.select_option("[name=a]", "backtracking")
    recorded(page)
    assert "tenure" not in page.url


def test_play_works_straight_after_typing_and_the_speed_stays(playground):
    page = recorded(playground("tab=learn&a=annealing&speed=300"))
    page.fill("[name=n]", "9")
    page.click("#play")
    expect(page.locator(".ending")).to_contain_text("Solved")
    assert (len(board(page)), page.input_value("#speed")) == (9, "300")


def test_a_long_run_keeps_its_first_steps(playground):
    page = recorded(playground("tab=learn&n=20&a=backtracking&step=999"))
    expect(page.locator(".thinned")).to_contain_text("the first 1,250")
    expect(page.locator("#recording .message")).to_contain_text("most iterations: backtracking")
    assert shown(page, "step") == 999


def test_the_last_step_is_explained_with_its_event(playground):
    page = recorded(playground("tab=learn&n=6&step=8"))
    expect(page.locator(".story")).to_contain_text("although it is tabu")
    expect(page.locator(".ending")).to_contain_text("Solved")


def test_the_vectors(playground):
    page = playground("tab=million&large-n=1&large-format=u32")
    lines = (ROOT / "tests/vectors.tsv").read_text().splitlines()
    for n, algorithm, seed, expected in (line.split("\t") for line in lines if line[0] != "#"):
        page.fill("[name=large-n]", n)
        page.fill("[name=large-seed]", seed)
        page.select_option("[name=large-method]", algorithm)
        page.click("#solve")
        expect(page.locator("#large-time")).to_be_visible()
        value = 0
        for (column,) in struct.iter_unpack("<I", saved(page, "#large-saving button")):
            value = (value * 65599 + column + 1) % 4294967291
        assert value == int(expected), (n, algorithm)


def test_a_million_queens_are_solved_checked_and_zoomed(playground, nqueens):
    page = playground("tab=million")
    expect(page.locator("#large-time")).to_contain_text("1,000,000 queens in")
    expect(page.locator("#large-check")).to_contain_text("no two share")
    for _ in range(10):
        page.evaluate("() => new Promise(requestAnimationFrame)")
        assert page.locator("#picture").evaluate(INK)
        page.press("#picture", "+")
    assert page.url.split("&v=")[0].endswith("_8")
    page.press("#picture", "0")
    page.hover("#picture", position={"x": 1, "y": 1})
    page.mouse.wheel(0, -100)
    expect(page.locator("#in-view")).to_contain_text("to 500,")
    page.fill("#row", "765,432")
    page.keyboard.press("Enter")
    column = int(nqueens("solve 1e6 --seed 1").split()[765431])
    expect(page.locator("#large-file .message")).to_contain_text(f"in column {column:,}.")


def test_two_fingers_zoom(playground):
    page = playground("tab=million&large-n=1000&view=0_0_1000", has_touch=True)
    expect(page.locator("#picture")).to_be_visible()
    box, touch = page.locator("#picture").bounding_box(), page.context.new_cdp_session(page)
    for kind, gap in [("touchStart", 100), ("touchMove", 200), ("touchMove", 400)]:
        points = [{"x": box["x"] + x, "y": box["y"] + 100} for x in (50, 50 + gap)]
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    page.wait_for_url("**_250&v=*")
