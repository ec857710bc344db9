//! The boards that every language and target must reproduce.

use nqueens_core::*;

#[test]
fn the_vectors_hold_at_every_level_and_cover_every_algorithm() {
    let file =
        std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/vectors.tsv"))
            .unwrap();
    for line in file.lines().filter(|line| !line.starts_with('#')) {
        let [n, algorithm, seed, hash] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let mut settings = Settings::new(Algorithm::named(algorithm).unwrap(), n.parse().unwrap());
        for level in Level::supported() {
            settings.simd = level;
            let mut solver = Solver::new(&settings).unwrap();
            solver.search(seed.parse().unwrap()).unwrap().run(u64::MAX);
            let found = solver
                .columns()
                .iter()
                .fold(0, |hash, &column| (hash * 65_599 + u64::from(column) + 1) % 4_294_967_291);
            assert_eq!(
                (found.to_string(), verify(solver.columns())),
                (hash.into(), Ok(0)),
                "{line} at {level:?}"
            );
        }
    }
    for algorithm in ALGORITHMS {
        assert!(
            file.contains(&format!("\t{}\t", algorithm.name())),
            "{} has no vector",
            algorithm.name()
        );
    }
}
