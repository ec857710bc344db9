//! Solves, verifies and counts.

fn main() -> Result<(), nqueens_core::Error> {
    let columns = nqueens_core::solve(1_000_000, 42)?;
    assert_eq!(nqueens_core::verify(&columns[..])?, 0);
    assert_eq!(nqueens_core::count(12)?, 14_200);
    Ok(())
}
