"""The playground's tab for playing."""

import json

import pytest
from playwright.sync_api import expect
from viewer import queens, saved


def played(page):
    return queens(page.locator("#play-board"))


def place(page, row, column):
    """Where a square is on the screen."""
    box = page.locator("#play-board .edge").bounding_box()
    side = box["width"] / int(page.input_value("#size"))
    return box["x"] + (column - 0.5) * side, box["y"] + (row - 0.5) * side


def answer(page, button, place="#answers"):
    page.click(button)
    message = page.locator(f"{place} .message")
    expect(message).not_to_be_empty()
    return message.inner_text()


def paste(page, text):
    page.fill("#pasted", text)
    return answer(page, "#read", "#files")


def test_pieces_are_placed_by_mouse_and_keyboard(playground):
    page = playground()
    for square in [(1, 2), (3, 4), (3, 8), (3, 8), (8, 1)]:
        page.mouse.click(*place(page, *square))
    assert played(page) == [[1, 2], [3, 4], [8, 1]]
    expect(page.locator("#standing")).to_have_text("3 of 8 queens placed, 2 attacked.")
    for key in ["ArrowRight", "b", "q"]:
        page.keyboard.press(key)
    expect(page.locator("#answers .message")).to_have_text("That square is blocked.")
    for key in ["ArrowUp", "ArrowUp", "Enter"]:
        page.keyboard.press(key)
    expect(page.locator("#at-cursor")).to_have_text("Row 6, column 2: an attacked queen.")
    assert "queens=1.2-3.4-8.1-6.2&blocks=8.2" in page.url
    page.click("#clear")
    assert played(page) == []
    page.click("#undo")
    assert len(played(page)) == 4


def test_a_phone_is_played_by_touch(playground):
    page = playground("size=4", viewport={"width": 320, "height": 640}, has_touch=True)
    for square in enumerate([2, 4, 1, 3], 1):
        page.touchscreen.tap(*place(page, *square))
    expect(page.locator("#standing")).to_contain_text("Solved")


def test_the_questions_have_the_commands_answers(playground, nqueens):
    assert answer(playground(), "#count") == "It has 92 solutions."
    page = playground("size=10&queens=1.3&blocks=2.5-2.6")
    ways = nqueens("complete --size 10 --queen 1,3 --block 2,5 --block 2,6 --count").strip()
    assert answer(page, "#count") == f"It can be completed in {ways} ways."
    assert answer(page, "#complete").startswith("Yes")
    assert played(page) == [[1, 3]]
    answer(page, "#finish")
    expect(page.locator("#standing")).to_contain_text("Solved")
    assert played(page)[0] == [1, 3]


@pytest.mark.parametrize(
    ("state", "reason"),
    [
        ("queens=1.1-2.2", "(1, 1) and (2, 2) share a diagonal"),
        ("queens=1.1&blocks=1.1", "stands on a blocked square"),
        ("size=4&queens=1.1-2.3", "row 3 has no open square"),
        ("size=3", "No, it cannot be completed"),
    ],
)
def test_it_says_why_not(playground, state, reason):
    page = playground(state)
    assert reason in answer(page, "#complete")
    assert reason in answer(page, "#finish")
    assert "Solved" not in page.inner_text("#standing")


def test_hints_lead_from_a_mistake_to_the_solution_of_the_commands_puzzle(playground, nqueens):
    puzzle = json.loads(nqueens("generate 9 --seed 5 --format json"))
    page = playground("size=9&puzzle-seed=5")
    assert "seed 5" in answer(page, "text=New puzzle", "#puzzles")
    assert played(page) == puzzle["queens"]
    row = min(set(range(1, 10)) - {row for row, _ in puzzle["queens"]})
    page.mouse.click(*place(page, row, puzzle["solution"][row - 1] % 9 + 1))
    assert answer(page, "#hint").startswith(f"Take back the queen in row {row}, ")
    for _ in range(10 - len(puzzle["queens"])):
        box = page.locator(".pointed").bounding_box()
        page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
        last = answer(page, "#hint")
    assert "solved" in last
    assert [column for _, column in played(page)] == puzzle["solution"]


def test_every_format_is_saved_as_the_command_writes_it_and_opens_again(
    playground, nqueens, tmp_path
):
    page = playground()
    paste(page, "1 3 5 0 2 4")
    (tmp_path / "board.txt").write_text("2 4 6 1 3 5")
    for name in page.locator("[name=format] option").all_inner_texts():
        page.select_option("[name=format]", name)
        nqueens(f"show board.txt --format {name} -o own.{name}")
        assert saved(page, "#save") == (tmp_path / f"own.{name}").read_bytes(), name
        if name != "svg":
            page.click("#clear")
            page.set_input_files("#chooser", tmp_path / f"own.{name}")
            expect(page.locator("#standing"), name).to_contain_text("Solved: 6 queens")


def test_a_paste_is_read_as_a_puzzle_or_as_a_whole_board(playground):
    page = playground()
    paste(page, "Q...\n..X.\n....\n....")
    assert "size=4&queens=1.1&blocks=2.3" in page.url
    assert "first of 2 boards" in paste(page, "2 4 1 3\n3 1 4 2")
    paste(page, "Tried 17 boards in 3 rounds\nSolution: [3, 1, 4, 2]")
    assert played(page) == [[1, 3], [2, 1], [3, 4], [4, 2]]


def test_a_paste_with_two_readings_or_no_size_says_so(playground):
    page = playground("size=6")
    assert "the size stays" in paste(page, "(1,2) (2,4) (3,1)")
    assert "size=6&queens=1.2-2.4-3.1" in page.url
    assert "could also be a board" in paste(page, "1 3 0 0")
    assert len(played(page)) == 2
    page.click("#reading summary")
    page.select_option("[name=read-as]", "board")
    paste(page, "1 3 0 0")
    assert played(page) == [[1, 2], [2, 4], [3, 1], [4, 1]]


def test_a_reload_keeps_the_steps_to_undo_unless_the_link_names_another_board(playground):
    page = playground("queens=1.1&puzzle-seed=5")
    page.click("text=New puzzle")
    expect(page.locator("#puzzles .message")).to_contain_text("puzzle of seed 5")
    page.reload()
    expect(page.locator("#puzzles .message")).to_contain_text("puzzle of seed 5")
    page.click("#undo")
    assert played(page) == [[1, 1]]
    page.click("#clear")
    page.evaluate("location.hash = 'queens=2.2'")
    expect(page.locator("#standing")).to_contain_text("1 of 8")
    assert page.is_disabled("#undo")


def test_an_edit_ends_the_making_of_a_puzzle(playground):
    page = playground("size=1000&puzzle-blocks=1&want=unique")
    page.click("text=New puzzle")
    expect(page.locator("#puzzles .busy")).to_be_visible()
    page.click("#clear")
    assert page.locator("#puzzles .busy").is_hidden()


def test_a_bad_paste_loses_nothing_and_stays_text(playground, tmp_path):
    page = playground("queens=1.1")
    markup = '{"n": 4, "columns": ["<img src=x onerror=alert(1)>"]}'
    for text in ["", "hello", markup, "n = 4000000000\n(1,1)"]:
        assert paste(page, text).startswith("That cannot be done: ")
        assert (played(page), page.input_value("#pasted")) == ([[1, 1]], text)
    assert page.locator("img").count() == 0
    assert "limit here is 1,000" in paste(page, " ".join(map(str, range(1, 1002))))
    page.fill("#pasted", markup)
    page.reload()
    expect(page.locator("#pasted")).to_have_value(markup)
