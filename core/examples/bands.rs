//! Draws the same rows of boards of the default search, of `greedy-mixed` and of `sosic-gu`.
//! `cargo run --release --example bands > docs/images/bands.svg`

use nqueens_core::{Algorithm, Settings, Solver};

const N: u32 = 1_000_000;
const ROWS: usize = 1500;
const WIDTH: u32 = 240;
const HEIGHT: usize = 150;

fn panel(name: &str, left: u32) -> Result<(), nqueens_core::Error> {
    let algorithm = Algorithm::named(name).expect("it is in the table");
    let mut solver = Solver::new(&Settings::new(algorithm, N))?;
    solver.search(1)?.run(u64::MAX);
    let dot = |(row, column): (usize, &u32)| {
        format!("M{} {}h0", left + column * WIDTH / N, row * HEIGHT / ROWS)
    };
    let middle = &solver.columns()[N as usize / 2..][..ROWS];
    let dots: String = middle.iter().enumerate().map(dot).collect();
    println!(r#"<text x="{left}" y="-8">{name}</text>"#);
    println!(r#"<path d="M{left} 0h{WIDTH}v{HEIGHT}h-{WIDTH}z" fill="none" stroke="gray"/>"#);
    println!(r##"<path d="{dots}" stroke="#2166ac" stroke-width="1.8" stroke-linecap="round"/>"##);
    Ok(())
}

fn main() -> Result<(), nqueens_core::Error> {
    let frame = r#"width="760" height="206""#;
    println!(r#"<svg xmlns="http://www.w3.org/2000/svg" {frame} viewBox="-10 -26 760 206""#);
    println!(r#" font-family="sans-serif" font-size="13">"#);
    println!(r#"<rect x="-10" y="-26" {frame} fill="white"/>"#);
    for (index, name) in (0..).zip(["greedy-repair", "greedy-mixed", "sosic-gu"]) {
        panel(name, index * (WIDTH + 10))?;
    }
    println!(
        r#"<text y="170">The queens of {ROWS} rows in the middle of a board of n = {N}</text>"#
    );
    println!("</svg>");
    Ok(())
}
