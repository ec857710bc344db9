"""What holds for the whole playground: its size, links, limits, stopping and layout."""

import pytest
from playwright.sync_api import expect
from viewer import PLAYGROUND, board, queens, shown

EVERYTHING = "ask=hint&b=genetic&step=2&large-n=500&view=0_0_500"


def test_it_is_under_two_megabytes():
    assert PLAYGROUND.stat().st_size < 2_000_000


def test_a_link_or_a_reload_gives_the_same_board_run_and_view(playground, open_page):
    page = playground()
    page.focus("#play-board")
    page.keyboard.type("q")
    page.click("#count")
    page.click("#to-million")
    page.click("#zoom-in")
    view = page.inner_text("#in-view")
    page.click("#to-learn")
    page.select_option("[name=a]", "annealing")
    for _ in range(3):
        page.click("#forward")
    columns, copy = board(page), open_page(page.url)
    page.reload()
    for each in [page, copy]:
        expect(each.locator("#viewer")).to_be_visible()
        assert (shown(each, "step"), board(each)) == (3, columns)
        each.click("#to-million")
        expect(each.locator("#in-view")).to_have_text(view)
        each.click("#to-play")
        expect(each.locator("#answers .message")).to_contain_text("in 4 ways")
        expect(each.locator("#link-faults")).to_be_hidden()


def test_the_address_keeps_up_with_many_changes(playground):
    page = playground("size=60")
    page.focus("#play-board")
    for _ in range(59):
        page.keyboard.press("ArrowRight")
        page.keyboard.press("b")
    page.wait_for_url("**-1.59-1.60&v=*")


@pytest.mark.parametrize(
    ("state", "fault"),
    [
        ("queens=1.2-3", "is no list of squares"),
        ("blocks=9.1", "outside the board"),
        ("given=1.1&queens=1.1", "a square twice"),
        ("size=1e99", "no whole number from 1 to 1000"),
        ("size=5&size=6", "more than once"),
        ("a=<img src=x>", "“a=<img src=x>” is not one of the choices"),
        ("a.cooling=linear", "means nothing here"),
        ("view=1_2", "no view"),
        ("%E0%A4%A", "means nothing here"),
        ("v=0.0.1", "a seed may give another board"),
    ],
)
def test_a_broken_link_is_explained_and_the_page_works(playground, state, fault):
    page = playground(state)
    expect(page.locator("#link-faults")).to_contain_text(fault)
    assert page.locator("img").count() == 0
    page.click("#complete")
    expect(page.locator("#answers .message")).to_contain_text("Yes")


def test_another_link_in_the_same_tab_is_followed(playground):
    page = playground()
    page.evaluate("location.hash = 'queens=2.3'")
    expect(page.locator("#standing")).to_contain_text("1 of 8")
    assert queens(page.locator("#play-board")) == [[2, 3]]


@pytest.mark.parametrize(
    ("state", "button", "limit"),
    [
        ("size=21", "#count", "the limit here is 20"),
        ("tab=learn&n=10001", "#record", "the limit here is 10,000"),
        ("tab=million&large-n=1e10", "#solve", "the limit here is 20,000,000"),
        ("tab=million&large-n=1e6&large-method=tabu", "#solve", "limit on this page is 500 MB"),
        ("tab=learn&n=5000&a=genetic&a.population=1e5", "#record", "limit on this page is 500 MB"),
    ],
)
def test_a_job_that_is_too_large_is_refused_with_the_limit(playground, state, button, limit):
    page = playground(state)
    page.click(button)
    expect(page.locator(".message.fault")).to_contain_text(limit)


def test_an_endless_job_shows_progress_leaves_the_page_alive_and_stops(playground):
    page = playground("size=40&queens=1.1&ask=count&large-n=100&large-method=backtracking")
    expect(page.locator("#answers .busy")).to_contain_text("so far")
    page.click("#to-million")
    page.click("#solve")
    expect(page.locator("#solving progress[value]")).to_be_visible()
    page.click("#solving .stop")
    expect(page.locator("#solving .message")).to_have_text("Stopped.")
    expect(page.locator("#solving .message")).to_be_focused()
    page.fill("[name=large-n]", "8")
    page.click("#solve")
    expect(page.locator("#large-time")).to_contain_text("8 queens")
    page.click("#to-play")
    page.click("#answers .stop")
    page.click("#complete")
    expect(page.locator("#answers .message")).to_contain_text("Yes")


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_every_tab_fits_a_phone_and_is_reached_by_keys(playground, scheme):
    page = playground(EVERYTHING, viewport={"width": 320, "height": 640}, color_scheme=scheme)
    paper = page.evaluate("getComputedStyle(document.documentElement).backgroundColor")
    assert (paper == "rgb(255, 255, 255)") == (scheme == "light")
    page.keyboard.press("Tab")
    for last in [".pointed", ".histogram", "#picture"]:
        expect(page.locator(last)).to_be_visible()
        page.evaluate("document.querySelectorAll('details').forEach(part => part.open = true)")
        assert page.evaluate("document.documentElement.scrollWidth") <= 320
        page.keyboard.press("ArrowRight")
