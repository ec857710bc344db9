"""The pages of experiment, tune, landscape and reproduce."""

import re
from pathlib import Path

import pytest

LABEL = """</svg></td><img src=x onerror="alert(1)"> & ''é"""
CLIPPED = """() => [...document.querySelectorAll('figure text')].filter(text => {
    const [own, all] = [text, text.closest('svg')].map(part => part.getBoundingClientRect());
    return own.left < all.left || own.right > all.right
        || own.top < all.top || own.bottom > all.bottom;
}).map(text => text.textContent)"""


@pytest.mark.parametrize(
    ("line", "plots"),
    [
        ("experiment -a tabu,annealing,construct --set cooling-rate=0.9,0.99 -n 10,50 -r 9", 11),
        ("experiment -a greedy-repair -n 1e3,1e6 -r 1", 11),
        ("tune -a annealing -n 30 --set move=random-swap,min-conflicts --set temperature=1,5", 2),
        ("landscape -n 30 --samples 100", 2),
    ],
)
def test_the_page_has_the_terminals_tables_and_whole_plots(nqueens, visit, tmp_path, line, plots):
    text = nqueens(f"{line} --seed 1 -o page.html --plots plots")
    page = visit("page.html")
    rows = [row[1:-1].split("|") for row in text.splitlines() if row.startswith("| ")]
    cells = [cell.strip() for row in rows for cell in row]
    assert page.locator("th, td").all_text_contents() == cells
    assert page.locator("figure svg").count() == len(list(tmp_path.glob("plots/*.svg"))) == plots
    assert page.evaluate(CLIPPED) == []
    page.set_viewport_size({"width": 380, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") <= 380


def test_a_label_stays_text(nqueens, visit, tmp_path):
    plan = f"sizes = [8, 9]\n[[algorithm]]\nname = 'tabu'\nlabel = '''{LABEL}'''"
    (tmp_path / "plan.toml").write_text(plan, encoding="utf-8")
    nqueens("experiment plan.toml -o page.html --plots .")
    assert visit("page.html").locator("td").nth(1).text_content() == LABEL
    for name in ["page.html", "scaling-time.svg", "convergence-8.svg", "box-iterations-9.svg"]:
        page = visit(name)
        assert LABEL in [text.strip() for text in page.locator("text").all_text_contents()]
        assert page.locator("img, parsererror").count() == 0


def untimed(report):
    """The cells of the lines that are the same on every machine."""
    sections = [part for part in report.split("\n## ") if not re.match(".*tuning of|Tally", part)]
    lines = "".join(sections).splitlines()
    kept = [line for line in lines if not line.startswith(("| time: ", "|-"))]
    return [line.split() for line in kept]


def test_the_manual_holds_the_current_reproduction(nqueens, visit):
    report = nqueens("reproduce -o page.html")
    manual = (Path(__file__).parents[2] / "docs/reproduction.md").read_text(encoding="utf-8")
    assert untimed(report) == untimed(manual), "run: nqueens reproduce -o docs/reproduction.md"
    assert visit("page.html").locator("table").count() == report.count("\n## ") == 12
