//! The board and the judge, against a checker that looks at every pair of queens.

use std::ops::ControlFlow;

use nqueens_core::*;

const OBJECTIVES: [Objective; 3] = [Objective::Adjacent, Objective::Pairs, Objective::Crowded];

fn attack(a: Square, b: Square) -> bool {
    a.row == b.row || a.column == b.column || a.row.abs_diff(b.row) == a.column.abs_diff(b.column)
}

fn squares(columns: &[u32]) -> Vec<Square> {
    (0..).zip(columns).map(|(row, &column)| Square { row, column }).collect()
}

fn naive_pairs(queens: &[Square]) -> u64 {
    let earlier = |(i, &b): (usize, &Square)| queens[..i].iter().filter(|&&a| attack(a, b)).count();
    queens.iter().enumerate().map(earlier).sum::<usize>() as u64
}

fn naive_conflicts(columns: &[u32], objective: Objective) -> u64 {
    let mut total = 0;
    for (row, slope) in (0..columns.len()).flat_map(|row| [(row, 1), (row, -1)]) {
        let rise = |above: usize| i64::from(columns[row]) - i64::from(columns[above]);
        let above =
            (0..row).filter(|&above| rise(above) == slope * (row - above) as i64).count() as u64;
        total += match objective {
            Objective::Adjacent => above.min(1),
            Objective::Pairs => above,
            _ => (above == 1).into(),
        };
    }
    total
}

/// Random, or close to the main diagonal, where many queens share lines.
fn some_board(random: &mut Random, n: u32) -> Vec<u32> {
    let mut columns: Vec<u32> = (0..n).collect();
    match random.below(3) {
        0 => (0..n / 4)
            .for_each(|_| columns.swap(random.below(n) as usize, random.below(n) as usize)),
        _ => random.permutation(&mut columns),
    }
    columns
}

fn workspace(n: u32) -> Vec<Word> {
    vec![Word::ZERO; Board::workspace_words(n).unwrap()]
}

#[test]
fn a_delta_equals_a_recount() {
    let mut random = Random::new(1);
    for (n, objective) in (1..40).flat_map(|n| OBJECTIVES.map(|objective| (n, objective))) {
        let (mut columns, mut workspace) = (some_board(&mut random, n), workspace(n));
        let mut board = Board::new(&mut columns, objective, &mut workspace).unwrap();
        for _ in 0..60 {
            let (a, b) = (random.below(n) as usize, random.below(n) as usize);
            let expected = board.conflicts() as i64 + board.swap_delta(a, b);
            board.swap(a, b);
            assert_eq!(naive_conflicts(board.columns(), objective) as i64, expected);
            assert_eq!(board.conflicts() as i64, expected);
        }
    }
}

#[test]
fn counters_follow_diagonals_across_what_a_byte_holds() {
    // Three diagonals of 258 queens each, and swaps that are soon undone.
    let (n, mut random) = (774, Random::new(4));
    let mut columns: Vec<u32> = (0..n).map(|row| row / 258 * 258 + 257 - row % 258).collect();
    let mut workspace = workspace(n);
    let mut board = Board::new(&mut columns, Objective::Pairs, &mut workspace).unwrap();
    for _ in 0..6 {
        let swaps = [(); 9].map(|()| [(); 2].map(|()| random.below(n) as usize));
        for &[a, b] in swaps.iter().chain(swaps.iter().rev()) {
            let mut deltas = vec![0; n as usize];
            board.swap_deltas(a, &mut deltas).unwrap();
            let expected = board.conflicts().wrapping_add_signed(deltas[b].into());
            board.swap(a, b);
            let found = [board.conflicts(), board.scan_conflicts(Objective::Pairs), expected];
            assert_eq!(found, [verify(board.columns()).unwrap(); 3]);
        }
    }
}

#[test]
fn every_level_scans_alike() {
    let mut random = Random::new(2);
    for (n, objective) in
        (1..70).chain([255, 256, 300]).flat_map(|n| OBJECTIVES.map(|objective| (n, objective)))
    {
        let (mut columns, mut workspace) = (some_board(&mut random, n), workspace(n));
        let queens = squares(&columns);
        let attacked = queens.iter().filter(|&&a| queens.iter().any(|&b| a != b && attack(a, b)));
        let attacked: Vec<u32> = attacked.map(|queen| queen.row).collect();
        let mut board = Board::new(&mut columns, objective, &mut workspace).unwrap();
        for level in Level::supported() {
            board.set_simd(level);
            assert_eq!(
                board.scan_conflicts(objective),
                naive_conflicts(board.columns(), objective)
            );
            assert_eq!(board.attacked(&mut vec![0; n as usize]).unwrap(), attacked);
            let (row, mut deltas) = (random.below(n) as usize, vec![0; n as usize]);
            board.swap_deltas(row, &mut deltas).unwrap();
            for (partner, &delta) in deltas.iter().enumerate() {
                assert_eq!(
                    i64::from(delta),
                    board.swap_delta(row, partner),
                    "{level:?} {objective:?}"
                );
            }
        }
    }
}

#[test]
fn a_million_queens_on_one_diagonal_overflow_nothing() {
    let n = 1_000_000;
    let (mut columns, mut workspace): (Vec<u32>, _) = ((0..n).collect(), workspace(n));
    assert_eq!(verify(&columns[..]), Ok(499_999_500_000));
    let mut board = Board::new(&mut columns, Objective::Pairs, &mut workspace).unwrap();
    let mut deltas = vec![0; n as usize];
    for level in Level::supported() {
        board.set_simd(level);
        assert_eq!(board.scan_conflicts(Objective::Pairs), 499_999_500_000);
        assert_eq!(board.scan_conflicts(Objective::Adjacent), 999_999);
        board.swap_deltas(0, &mut deltas).unwrap();
        assert_eq!(deltas[1], -1_999_996);
    }
}

#[test]
fn any_placement_is_judged_in_the_least_workspace() {
    let mut random = Random::new(3);
    for n in (1..80).chain([400]) {
        let mut workspace = vec![Word::ZERO; verify_words(n).unwrap()];
        let mut columns = solve(n, 1).unwrap().to_vec();
        columns.resize(n as usize, 0);
        for _ in 0..40 {
            let mut queens = squares(&columns);
            assert_eq!(verify_in(&columns[..], &mut workspace), Ok(naive_pairs(&queens)));
            assert_eq!(verify(&columns[..]), Ok(naive_pairs(&queens)));
            queens.iter_mut().step_by(7).for_each(|queen| queen.row = random.below(n));
            queens.sort_unstable();
            queens.dedup();
            let (placement, mut named) = (Squares { n, queens: &queens }, 0);
            assert_eq!(verify_in(&placement, &mut workspace), Ok(naive_pairs(&queens)));
            let check = |a, b| {
                assert!(a != b && attack(a, b));
                named += 1;
                ControlFlow::Continue(())
            };
            attacks(&placement, &mut workspace, check).unwrap();
            assert_eq!(named == 0, naive_pairs(&queens) == 0);
            columns[random.below(n) as usize] = random.below(n);
        }
    }
}

#[test]
fn bad_boards_are_refused() {
    let board = |columns: &[u32], words| {
        Board::new(&mut columns.to_vec(), Objective::Pairs, &mut vec![Word::ZERO; words]).err()
    };
    assert_eq!(board(&[], 9), Some(Error::EmptyBoard));
    assert_eq!(board(&[0, 3, 1], 9), Some(Error::Outside { index: 1 }));
    assert_eq!(board(&[1, 0, 1], 9), Some(Error::RepeatedColumn { row: 2 }));
    assert_eq!(board(&[1, 0, 2], 1), Some(Error::ShortWorkspace { needed: 16 }));
    assert_eq!(verify(&[0, u32::MAX][..]), Err(Error::Outside { index: 1 }));
    let mut crowded = vec![0; 100];
    crowded[99] = 100;
    assert_eq!(verify(&crowded[..]), Err(Error::Outside { index: 99 }));
}

#[test]
fn one_moved_queen_spoils_a_large_solution() {
    let n = 70_001;
    let mut columns = nqueens_core::solve(n, 1).unwrap().to_vec();
    let mut random = Random::new(1);
    for row in [0, 1, n / 2, n - 1] {
        let moved = Square { row, column: (columns[row as usize] + 1 + random.below(n - 1)) % n };
        let kept = std::mem::replace(&mut columns[row as usize], moved.column);
        let attackers =
            squares(&columns).into_iter().filter(|&other| other != moved && attack(other, moved));
        assert_eq!(nqueens_core::verify(&columns[..]), Ok(attackers.count() as u64));
        columns[row as usize] = n;
        assert_eq!(nqueens_core::verify(&columns[..]), Err(Error::Outside { index: row as usize }));
        columns[row as usize] = kept;
    }
    assert_eq!(nqueens_core::verify(&columns[..]), Ok(0));
}

#[test]
fn threads_judge_a_large_board_as_one_does() {
    let n = 300_007;
    let solution = nqueens_core::solve(n, 5).unwrap().to_vec();
    let spoilt = |change: &dyn Fn(&mut [u32])| {
        let mut columns = solution.clone();
        change(&mut columns);
        columns
    };
    // With its mirror image, a board of one attack tries both families of diagonals.
    let last = n as usize - 1;
    let swapped = (0..last).map(|row| spoilt(&|columns| columns.swap(row, last)));
    let one_attack = { swapped }.find(|columns| verify(&columns[..]) == Ok(1)).unwrap();
    let boards = [
        solution.clone(),
        one_attack.iter().map(|column| n - 1 - column).collect(),
        one_attack,
        spoilt(&|columns| columns[last] = columns[0]),
        spoilt(&|columns| columns[last] = n),
        spoilt(&|columns| columns[99] = u32::MAX),
    ];
    for (index, columns) in boards.iter().enumerate() {
        let expected = verify(&columns[..]);
        assert_eq!(expected == Ok(0), index == 0);
        for threads in [1, 2, 3, 7] {
            assert_eq!(nqueens_core::verify_on(columns, threads), expected, "{index} {threads}");
        }
    }
}

fn scores_of<C: Column>(
    boards: &[Vec<C>],
    objective: Objective,
    (layout, level): (Layout, Level),
) -> Result<Vec<u64>, BadBoard> {
    let n = boards[0].len();
    let entries = match layout {
        Layout::ByBoard => boards.concat(),
        Layout::ByRow => {
            (0..n).flat_map(|row| boards.iter().map(move |board| board[row])).collect()
        }
    };
    let mut workspace = vec![Word::ZERO; Scorer::workspace_words(n as u32, objective).unwrap()];
    let mut scorer = Scorer::new(n as u32, objective, &mut workspace).unwrap();
    scorer.set_simd(level);
    let mut scores = vec![u64::MAX; boards.len()];
    scorer.score(&entries, layout, &mut scores).map(|()| scores)
}

fn layouts_and_levels() -> impl Iterator<Item = (Layout, Level)> {
    Level::supported().flat_map(|level| [(Layout::ByBoard, level), (Layout::ByRow, level)])
}

#[test]
fn a_population_has_the_scores_of_its_boards() {
    let mut random = Random::new(5);
    for n in (1..=13).chain([31, 64, 127, 128, 129]) {
        for objective in OBJECTIVES {
            let count = [1, 50, 64, 120, 130][random.below(5) as usize];
            let mut boards = Vec::from_iter((0..count).map(|_| some_board(&mut random, n)));
            // These have the greatest scores.
            boards.extend([Vec::from_iter(0..n), Vec::from_iter((0..n).rev())]);
            if objective == Objective::Pairs {
                boards[0] = vec![n - 1; n as usize];
                boards[count / 2].fill_with(|| random.below(n));
            }
            let expected = Vec::from_iter(boards.iter().map(|board| match objective {
                Objective::Pairs => naive_pairs(&squares(board)),
                _ => naive_conflicts(board, objective),
            }));
            let widen = |board: &Vec<u32>| board.iter().copied().map(i64::from).collect();
            let wide: Vec<Vec<i64>> = boards.iter().map(widen).collect();
            for way in layouts_and_levels() {
                assert_eq!(scores_of(&boards, objective, way).unwrap(), expected, "{n} {way:?}");
                assert_eq!(scores_of(&wide, objective, way).unwrap(), expected, "{n} {way:?}");
            }
        }
    }
}

#[test]
fn the_first_bad_board_of_a_population_is_named() {
    for (way, board) in layouts_and_levels().flat_map(|way| [0, 63, 64, 119].map(|at| (way, at))) {
        let with = |column: i64, objective| {
            let mut boards = vec![Vec::from_iter(0..9); 120];
            (boards[board][5], boards[119][7]) = (column, column);
            scores_of(&boards, objective, way).unwrap_err()
        };
        for column in [9, 256 + 5, (1 << 32) + 5, -1, i64::MIN] {
            let error = Error::Outside { index: 5 };
            assert_eq!(with(column, Objective::Pairs), BadBoard { board, error });
        }
        let error = Error::RepeatedColumn { row: 5 };
        assert_eq!(with(2, Objective::Adjacent), BadBoard { board, error });
    }
    let mut workspace = [Word::ZERO; 256];
    let mut scorer = Scorer::new(4, Objective::Pairs, &mut workspace).unwrap();
    let short = scorer.score(&[0u32; 7], Layout::ByBoard, &mut [0; 2]);
    assert_eq!(short, Err(BadBoard { board: 1, error: Error::WrongLength }));
}
