//! Weighted queens: the solution whose squares have the greatest, or the least, total weight.
//!
//! A first board, or the proof that there is none, comes from [`completion`](crate::completion).
//! Then a local search, which finds good boards, takes turns with a branch and bound, which proves
//! the best, and with a list of all completions, which does both if those are few. Floating point
//! only steers them: totals and bounds are summed in integers.

mod beliefs;
mod branch_and_bound;
mod cooling;
mod costs;
mod decimal;
mod domains;
mod ejection_chains;
mod incumbent;
mod listing;
mod local_search;
mod prices;
mod regret;
mod scale;
mod shortlist;
mod subgradient;
mod weights;

use self::branch_and_bound::BranchAndBound;
use self::cooling::Cooling;
use self::costs::Costs;
use self::decimal::PackedI128;
pub use self::decimal::{Decimal, Flaw};
use self::incumbent::Incumbent;
use self::listing::Listing;
use self::local_search::LocalSearch;
use self::prices::Prices;
pub use self::regret::Goal;
use self::regret::{Reductions, Regrets};
pub use self::weights::{BadWeights, Weights};
use crate::completion::{Completion, Problem};
use crate::control::Resumable;
use crate::error::check_size;
use crate::memory::Arena;
use crate::names::{debug_by_methods, named_variants};
use crate::{Error, Random, Status, Word};

/// The largest board: the tree counts squares in 16 bits, and keeps one value as a mark.
const MAX_N: u32 = u16::MAX as u32 - 1;

/// Up to this many open rows a proof is within reach, so branch and bound gets `PROOF_SHARE` times
/// the work of the local search. On larger boards the two get the same.
const MOST_PROVABLE_ROWS: usize = 48;
const PROOF_SHARE: u64 = 6;

/// A search for the best solution, in the caller's memory.
///
/// ```
/// use nqueens_core::completion::Problem;
/// use nqueens_core::weighted::{Goal, Optimizer, Weights};
/// use nqueens_core::{Buffer, Status};
///
/// let weights = Weights::doubles(&[
///     0.0, 0.1, 0.5, 0.0,
///     0.2, 0.0, 0.0, 0.1,
///     0.1, 0.0, 0.0, -1.0,
///     0.0, 0.3, 0.4, 0.0,
/// ])?;
/// let problem = Problem::new(4);
/// let (mut columns, mut workspace) = ([0; 4], Buffer::new(Optimizer::workspace_words(&problem)?)?);
/// let mut optimizer = Optimizer::new(&problem, weights, Goal::Maximize, &mut columns, &mut workspace)?;
/// assert_eq!(optimizer.advance(&mut { u64::MAX }), Status::Solved);
/// assert_eq!(optimizer.columns(), Some(&[1, 3, 0, 2][..]));
/// assert_eq!(optimizer.weight().unwrap().to_string(), "0.7");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Optimizer<'a> {
    stage: Stage,
    listing: Listing<'a>,
    searches: Searches<'a>,
    incumbent: Incumbent<'a>,
    random: Random,
    /// By how much work the local search is ahead of its share.
    local_search_lead: i64,
    proof_share: u64,
}

/// What is due once the search for a first board has ended. Costs are made a row at a time.
#[derive(Clone, Copy)]
enum Stage {
    Reducing { row: usize },
    Measuring { row: usize, most_regret: PackedI128 },
    Filling { row: usize },
    Searching,
}

struct Searches<'a> {
    costs: Costs<'a>,
    cooling: Cooling<'a>,
    local_search: LocalSearch<'a>,
    tree: BranchAndBound<'a>,
}

/// The searches, and the incumbent's arrays.
fn carve<'a>(arena: &mut Arena<'a>, n: usize) -> (Searches<'a>, Prices<'a>, Reductions<'a>) {
    let searches = Searches {
        costs: Costs::carve(arena, n),
        cooling: Cooling::carve(arena, n),
        local_search: LocalSearch::carve(arena, n),
        tree: BranchAndBound::carve(arena, n),
    };
    (searches, Prices::carve(arena, n), Reductions::carve(arena, n))
}

impl<'a> Optimizer<'a> {
    /// The workspace that a search needs.
    pub fn workspace_words(problem: &Problem<'_>) -> Result<usize, Error> {
        let n = check_size(problem.n, MAX_N)? as usize;
        let words = Arena::measure(|arena| carve(arena, n))? + Listing::workspace_words(problem)?;
        let needed = words as u64 * size_of::<Word>() as u64;
        isize::try_from(needed).map(|_| words).map_err(|_| Error::OutOfMemory { needed })
    }

    /// Prepares a search that keeps its best board in `columns`. The problem gives the size, the
    /// given queens, the forbidden squares and the seed, and is not needed afterwards.
    pub fn new(
        problem: &Problem<'_>,
        weights: Weights<'a>,
        goal: Goal,
        columns: &'a mut [u32],
        workspace: &'a mut [Word],
    ) -> Result<Self, Error> {
        let (n, words) = (problem.n as usize, Self::workspace_words(problem)?);
        if columns.len() != n || weights.size() != problem.n {
            return Err(Error::WrongLength);
        } else if workspace.len() < words {
            return Err(Error::ShortWorkspace { needed: (words * size_of::<Word>()) as u64 });
        }
        let (listing_words, own_words) = workspace.split_at_mut(Listing::workspace_words(problem)?);
        let (mut searches, prices, reductions) =
            Arena::carve(own_words, |arena| Some(carve(arena, n)))?;
        let listing = Listing::new(problem, listing_words)?;
        searches.costs.restrict(problem);
        let is_provable = n.saturating_sub(problem.queens.len()) <= MOST_PROVABLE_ROWS;
        Ok(Self {
            stage: Stage::Reducing { row: 0 },
            listing,
            searches,
            incumbent: Incumbent::new(Regrets::new(weights, goal, reductions), columns, prices),
            random: Random::new(problem.seed),
            local_search_lead: 0,
            proof_share: if is_provable { PROOF_SHARE } else { 1 },
        })
    }

    /// Searches on, taking from `budget` about one for each square looked at. It may overrun by a
    /// few looks at the whole board.
    ///
    /// `Solved` proves that no board is better, and `Unsolvable` that there is none. After `Paused`,
    /// the best board so far and the bound can be read. Pauses never change the result.
    pub fn advance(&mut self, budget: &mut u64) -> Status {
        while self.status() == Status::Paused && *budget > 0 {
            *budget = budget.saturating_sub(self.step() as u64);
        }
        self.status()
    }

    fn status(&self) -> Status {
        match self.incumbent.board() {
            Some(_) if self.incumbent.is_proven() => Status::Solved,
            None if self.incumbent.is_proven() || self.listing.status == Status::Unsolvable => {
                Status::Unsolvable
            }
            _ => Status::Paused,
        }
    }

    /// Returns the work done.
    fn step(&mut self) -> usize {
        let (incumbent, costs) = (&mut self.incumbent, &self.searches.costs);
        if self.listing.status == Status::Paused {
            self.listing.seek_first_board(incumbent)
        } else if !matches!(self.stage, Stage::Searching) || incumbent.needs_finer_costs(costs) {
            self.stage = self.make_costs();
            4 * self.searches.costs.n
        } else if self.listing.is_due() {
            self.listing.step(costs, incumbent)
        } else {
            let work = self.take_turn();
            self.listing.lead = self.listing.lead.saturating_sub(work as i64);
            work
        }
    }

    /// Does a row of the work on the costs, and returns what is due next.
    fn make_costs(&mut self) -> Stage {
        let Searches { costs, cooling, local_search, tree } = &mut self.searches;
        let (incumbent, n) = (&mut self.incumbent, costs.n);
        match self.stage {
            Stage::Reducing { row } if row < n => {
                costs.open_row(row);
                incumbent.regrets.reduce_row(row, costs.open_columns(row));
                Stage::Reducing { row: row + 1 }
            }
            // No regret is negative, so a square with more than a whole board is in no better one.
            Stage::Reducing { .. } | Stage::Searching => {
                costs.scale.clear();
                let most_regret = PackedI128(incumbent.board_regret().unwrap_or(i128::MAX));
                Stage::Measuring { row: 0, most_regret }
            }
            Stage::Measuring { row, most_regret } if row < n => {
                costs.measure_row(row, &incumbent.regrets, most_regret.0);
                Stage::Measuring { row: row + 1, most_regret }
            }
            Stage::Measuring { .. } => {
                costs.scale.finish(n);
                Stage::Filling { row: 0 }
            }
            Stage::Filling { row } if row < n => {
                costs.fill_row(row, &incumbent.regrets);
                Stage::Filling { row: row + 1 }
            }
            Stage::Filling { .. } => {
                incumbent.start(costs);
                cooling.start(n);
                local_search.start();
                tree.start();
                // What the local search was owed while it waited for the old prices is forgotten.
                self.local_search_lead = self.local_search_lead.max(0);
                Stage::Searching
            }
        }
    }

    fn take_turn(&mut self) -> usize {
        let Searches { costs, cooling, local_search, tree } = &mut self.searches;
        let (incumbent, random) = (&mut self.incumbent, &mut self.random);
        if self.local_search_lead <= 0
            && let Some(work) = local_search.step(costs, cooling, incumbent, random)
        {
            self.local_search_lead += (work as u64 * self.proof_share) as i64;
            return work;
        }
        let work = if cooling.can_gain(costs, incumbent) {
            cooling.step(costs, incumbent, random)
        } else {
            tree.step(costs, incumbent)
        };
        self.local_search_lead -= work as i64;
        work
    }

    /// The best board so far.
    pub fn columns(&self) -> Option<&[u32]> {
        self.incumbent.board()
    }

    /// Its total weight.
    pub fn weight(&self) -> Option<Decimal> {
        self.columns().map(|columns| self.incumbent.regrets.weight_of(columns))
    }

    /// A total that no solution beats, or `None` if it is proven that there is no solution.
    pub fn bound(&self) -> Option<Decimal> {
        (self.status() != Status::Unsolvable).then(|| self.incumbent.bound())
    }

    /// The search for the first board, which may tell why there is none.
    pub fn completion(&self) -> &Completion<'a> {
        &self.listing.all
    }
}

debug_by_methods!(Optimizer<'_>: status, weight, bound);

named_variants!(Goal, "goal": Maximize = "maximize", Minimize = "minimize");

impl Resumable for Optimizer<'_> {
    const SLICE: u64 = 1 << 19;

    fn advance(&mut self, budget: &mut u64) -> Status {
        self.advance(budget)
    }
}

/// On small boards the local search finds the best at once, which would hide a tree that prunes
/// too much. Nor would the tree have to prove that there is no board.
#[test]
fn the_tree_alone_agrees_with_the_list_of_completions() {
    use std::vec::Vec;

    use crate::completion::Method;
    use crate::{Buffer, Square};

    let mut random = Random::new(1);
    for round in 0..1500 {
        let (n, spread) = (4 + round % 7, [2, 5, 99, 1 << 30][random.index(4)]);
        let scale = [1, 1 << 28][random.index(2)];
        let mut draw = |bound| i64::from(random.below(bound));
        let matrix: Vec<i64> = (0..n * n).map(|_| draw(spread) * scale + draw(2)).collect();
        let block = |_| Square { row: random.below(n), column: random.below(n) };
        let blocks: Vec<Square> = (0..round % 3 * n * n / 4).map(block).collect();
        let problem = Problem { blocks: &blocks, method: Method::Exact, ..Problem::new(n) };
        let mut columns = std::vec![0; n as usize];
        let mut workspace = Buffer::new(Optimizer::workspace_words(&problem).unwrap()).unwrap();

        let mut list = Completion::new(&problem, &mut columns, &mut workspace).unwrap();
        let mut best = None;
        while list.advance(&mut { u64::MAX }) == Status::Solved {
            let squares = matrix.chunks(n as usize).zip(list.columns());
            best = best.max(Some(squares.map(|(row, &at)| i128::from(row[at as usize])).sum()));
        }

        let weights = Weights::integers(&matrix).unwrap();
        let mut optimizer =
            Optimizer::new(&problem, weights, Goal::Maximize, &mut columns, &mut workspace)
                .unwrap();
        optimizer.listing.status = Status::Limit;
        (optimizer.listing.lead, optimizer.local_search_lead) = (i64::MAX, i64::MAX);
        optimizer.advance(&mut { u64::MAX });
        let totals = [optimizer.weight(), optimizer.bound()].map(|total| Some(total?.units));
        assert_eq!(totals, [best; 2], "round {round}");
    }
}
