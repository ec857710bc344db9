//! Every job under a monitor, and the traits that Rust users expect of public types.

use std::fmt::{Debug, Display};
use std::ops::ControlFlow;
use std::str::FromStr;
use std::time::Duration;

use nqueens_core::completion::{self, Completion, Contradiction, Direction, Problem, Reason};
use nqueens_core::exact::{Count, Occupancy, Solutions};
use nqueens_core::job::{self, Monitor, Progress, Stop, Watch};
use nqueens_core::sampling::{self, Estimation, Sampling};
use nqueens_core::search::Event;
use nqueens_core::weighted::{Goal, Weights};
use nqueens_core::*;

fn ignore(_: &[u32]) -> Result<(), Error> {
    Ok(())
}

fn solver(algorithm: &str, n: u32) -> Solver {
    Solver::new(&Settings::new(algorithm.parse().unwrap(), n)).unwrap()
}

fn random_weights(n: u32) -> Vec<i64> {
    let mut random = Random::new(1);
    (0..n * n).map(|_| random.below(100).into()).collect()
}

/// Gives the same answer at every poll.
struct Always(Stop);

impl Monitor for Always {
    fn poll(&mut self, _: Progress<'_>) -> ControlFlow<Stop> {
        ControlFlow::Break(self.0)
    }
}

/// The status of each job, when it is asked for hours of work.
fn endless_jobs(monitor: &mut dyn Monitor) -> [Result<Status, Error>; 11] {
    let (weights, all) = (random_weights(200), u64::MAX);
    let weights = Weights::integers(&weights).unwrap();
    [
        job::distinct(&mut solver("backtracking", 200), 1, monitor, |_, _| Ok(()))
            .map(|e| e.status),
        job::distinct(&mut solver("tabu", 40), all, monitor, |_, _| Ok(())).map(|e| e.status),
        job::list(&mut Solutions::new(20).unwrap(), all, monitor, ignore).map(|e| e.status),
        job::count(&Count::new(24).unwrap(), 2, monitor).map(|e| e.status),
        job::occupancy(&Occupancy::new(24).unwrap(), 2, monitor).map(|e| e.status),
        job::complete(&Problem::new(40), all, monitor, ignore).map(|e| e.status),
        job::complete(&Problem::new(1_000_000), 1, monitor, ignore).map(|e| e.status),
        job::count_completions(&Problem::new(40), monitor).map(|e| e.status),
        job::optimize(&Problem::new(200), weights, Goal::Maximize, monitor).map(|e| e.status),
        job::sample(&Sampling::new(1000, 1), all, 2, monitor, ignore).map(|e| e.status),
        job::estimate(&Estimation::new(1000, 1), all, 2, monitor).map(|e| e.status),
    ]
}

#[test]
fn a_closure_interrupts_every_job() {
    let mut polls = 0;
    let statuses = endless_jobs(&mut |_: Progress<'_>| {
        polls += 1;
        ControlFlow::Break(())
    });
    assert_eq!((statuses, polls), ([Ok(Status::Paused); 11], 11));
}

#[test]
fn a_time_limit_ends_every_job() {
    let watch = Watch::start(Some(Duration::ZERO));
    assert_eq!(
        endless_jobs(&mut watch.reporting(|_| ControlFlow::Continue(()))),
        [Ok(Status::Limit); 11]
    );
}

#[test]
fn whole_jobs_give_the_known_numbers() {
    let ending =
        job::distinct(&mut solver("greedy-repair", 6), 9, &mut (), |board, _| ignore(board));
    assert_eq!(ending.map(|end| (end.status, end.result.found)), Ok((Status::Unsolvable, 4)));
    let listed = job::list(&mut Solutions::new(8).unwrap(), 92, &mut (), ignore).unwrap();
    assert_eq!((listed.status, listed.result), (Status::Solved, 92));
    let counted = job::count(&Count::new(10).unwrap(), 2, &mut ()).unwrap();
    assert_eq!((counted.status, counted.result), (Status::Solved, Some(724)));
    for (n, found) in [(3, 0), (10, 724)] {
        let counted = job::count_completions(&Problem::new(n), &mut ()).unwrap();
        assert_eq!((counted.status, counted.result.found), (Status::Solved, found));
    }
}

#[test]
fn a_stopped_job_goes_on_to_the_same_board() {
    let (mut whole, mut stopped) = (solver("annealing", 3000), solver("annealing", 3000));
    assert_eq!(job::drive(&mut whole.search(7).unwrap(), &mut ()), Status::Solved);
    let (mut search, mut stops) = (stopped.search(7).unwrap(), 0);
    while job::drive(&mut search, &mut Always(Stop::Interrupt)) == Status::Paused {
        stops += 1;
    }
    assert!(stops > 0 && search.columns() == Some(whole.columns()));
}

#[test]
fn survivors_outlive_the_check_of_a_start_board() {
    let start: Vec<u32> = (0..40).collect();
    let mut settings = Settings::new("genetic".parse().unwrap(), 40);
    settings.seed = 2;
    settings.set("survivors", "0.5").unwrap();
    let mut solver = Solver::repairing(&settings, &start).unwrap();
    let check = |board: &[u32], _: &_| verify(board).map(|pairs| assert_eq!(pairs, 0));
    assert_eq!(job::distinct(&mut solver, 4, &mut (), check).unwrap().status, Status::Solved);
}

#[test]
fn the_error_of_a_receiver_ends_the_job() {
    let refuse = |_: &[u32]| Err(Error::WrongLength);
    let errors = [
        job::list(&mut Solutions::new(20).unwrap(), u64::MAX, &mut (), refuse).err(),
        job::complete(&Problem::new(40), u64::MAX, &mut (), refuse).err(),
        job::sample(&Sampling::new(40, 1), u64::MAX, 2, &mut (), refuse).err(),
        job::distinct(&mut solver("tabu", 40), u64::MAX, &mut (), |board, _| refuse(board)).err(),
    ];
    assert_eq!(errors, [Some(Error::WrongLength); 4]);
}

#[test]
fn an_optimum_takes_the_grace_only_until_it_has_a_board() {
    // With few open squares, the first board takes more than one slice.
    let (n, mut random) = (200, Random::new(1));
    let squares = (0..n * n).map(|at| Square { row: at / n, column: at % n });
    let blocks: Vec<Square> = squares.filter(|_| random.below(100) >= 5).collect();
    let (mut problem, weights) = (Problem::new(n), random_weights(n));
    problem.blocks = &blocks;
    for (seconds_overdue, has_board) in [(0, true), (1, false)] {
        let mut late = Always(Stop::TimeLimit { overdue: Duration::from_secs(seconds_overdue) });
        let weights = Weights::integers(&weights).unwrap();
        let ending = job::optimize(&problem, weights, Goal::Minimize, &mut late).unwrap();
        assert_eq!((ending.status, ending.result.columns.is_some()), (Status::Limit, has_board));
    }
}

#[test]
fn a_proof_outlives_its_job() {
    let blocks: Vec<Square> = (0..8).map(|column| Square { row: 2, column }).collect();
    let mut problem = Problem::new(8);
    problem.blocks = &blocks;
    let proof = job::complete(&problem, 1, &mut (), ignore).unwrap().result.proof;
    assert!(matches!(proof.reason(), Some(Reason::Shortage { needy, .. }) if needy.numbers == [2]));
    problem.queens = &blocks[..1];
    let proof = job::count_completions(&problem, &mut ()).unwrap().result.proof;
    assert_eq!(proof.contradiction(), Some(Contradiction::Forbidden(blocks[0])));
}

#[test]
fn a_queen_given_twice_leaves_the_columns_alone() {
    let queens = [(0, 0), (1, 4), (0, 0)].map(|(row, column)| Square { row, column });
    let mut problem = Problem::new(8);
    problem.queens = &queens;
    let mut workspace = Buffer::new(problem.workspace_words().unwrap()).unwrap();
    let mut columns = [9; 8];
    assert!(Completion::new(&problem, &mut columns, &mut workspace).is_err());
    assert!(Completion::plain(&problem, &mut columns, &mut workspace).is_err());
    assert_eq!(columns, [9; 8]);
}

#[test]
fn names_print_and_parse() {
    fn round_trip<T: Display + FromStr<Err: Debug> + Debug + PartialEq>(all: &[T]) {
        for one in all {
            assert_eq!(&one.to_string().parse::<T>().unwrap(), one);
        }
        assert!("odd".parse::<T>().is_err());
    }
    round_trip(ALGORITHMS);
    round_trip(Status::ALL);
    round_trip(Event::ALL);
    round_trip(Level::ALL);
    round_trip(Objective::ALL);
    round_trip(Goal::ALL);
    round_trip(Direction::ALL);
    round_trip(completion::Method::ALL);
    round_trip(sampling::Method::ALL);
    let error = "odd".parse::<sampling::Method>().unwrap_err();
    assert_eq!(error.to_string(), "method must be one of auto, exact, chain");
    assert_eq!(Solutions::new(4).unwrap().next().unwrap().to_string(), "1 3 0 2");
    assert_eq!(Square { row: 1, column: 2 }.to_string(), "(1, 2)");
}
