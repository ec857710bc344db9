/* nqueens: place, check, count and complete N-Queens boards. MIT OR Apache-2.0.
 *
 * The contract of every call:
 *
 * - columns[row] is the column of the queen in that row. Both count from 0.
 * - A status is NQ_OK (0), another way for a job to end (positive), or a wrong call (negative).
 *   After a wrong call no output has been written. Nothing aborts or unwinds.
 * - A pointer must not be null unless its call says so. It must point to as many entries as the
 *   call states. Text ends with a NUL. An array that is only written need not be initialised.
 * - Nothing that a call writes may overlap anything else that it uses: its other arguments, and
 *   the buffer, columns and weights that were given to its handle.
 * - A handle lives in a buffer of yours: ask for the bytes, then call its _init. The buffer must
 *   be aligned to 8 bytes, as malloc's and an array of uint64_t are, and need not be cleared.
 *   Do not move or change it, or the columns given with it, while the handle is in use. There is
 *   nothing to destroy: free or reuse the buffer. Only an nq_puzzles has a call that frees it.
 * - A handle is for one thread at a time. Separate handles may work in separate threads.
 * - A callback may read the handle that it is given but not change it, and must return: no
 *   longjmp, no exception. If it forks while threads count or sample, the call ends in the child
 *   as if the callback had stopped it.
 * - The same n, algorithm, parameters and seed give the same board everywhere, within a version.
 * - Calls marked "hosted" allocate, and are not in the firmware libraries.
 */

#ifndef NQUEENS_H
#define NQUEENS_H

/* Made by `make -C ffi header` from ffi/src. Do not edit. */

#include <stddef.h>
#include <stdint.h>

/* The version of this header. nq_version gives that of the library. */
#define NQ_VERSION "0.3.0"
#define NQ_VERSION_MAJOR 0
#define NQ_VERSION_MINOR 3
#define NQ_VERSION_PATCH 0

/* Buffer sizes as constants, for static arrays. Later versions never need more. */
#define NQ_COMPACT_BYTES(n) ((size_t)(n) / 2 + 512)
#define NQ_VERIFY_BYTES(n) ((size_t)(n) - (size_t)(n) / 4 + 272)

/* Enough bytes for the other handles and for each algorithm, on one thread, with any given queens,
 * blocks and choices. A population k times its default needs at most k times the bytes; other
 * numbers must be at most their defaults. With NQ_OPTION_REPAIR the greedy algorithms need
 * NQ_REPAIR_BYTES. These hold for the library of this header's version. */
#define NQ_BOARD_BYTES(n) (4 * (size_t)(n) + (size_t)(n) / 4 + 256)
#define NQ_SCORER_BYTES(n) \
    ((n) <= 128 ? 290 * (size_t)(n) + 512 : \
     28 * (size_t)(n) + 512)
#define NQ_COMPLETION_PLAIN_BYTES(n) \
    ((n) <= 32 ? 8 * (size_t)(n) * (size_t)(n) + 80 * (size_t)(n) + 896 : \
     (n) <= 64 ? 12 * (size_t)(n) * (size_t)(n) + 29000 : \
     (n) <= 256 ? 17 * (size_t)(n) * (size_t)(n) + 1500 * (size_t)(n) + 17000 : \
     (n) <= 1024 ? 18 * (size_t)(n) * (size_t)(n) + 1300 * (size_t)(n) : \
     (size_t)(n) * (size_t)(n) + (size_t)(n) * (size_t)(n) / 2 + 32000000)
#define NQ_COMPLETION_BYTES(n) \
    ((n) <= 14 ? 20 * (size_t)(n) * (size_t)(n) + 100 * (size_t)(n) + 2816 : \
     (n) <= 32 ? 4500 * (size_t)(n) + 60000 : \
     (n) <= 64 ? 170 * (size_t)(n) * (size_t)(n) + 8000 * (size_t)(n) : \
     (n) <= 128 ? 250 * (size_t)(n) * (size_t)(n) + 17000 * (size_t)(n) + 200000 : \
     (n) <= 4096 ? 64000 * (size_t)(n) + 220000 : \
     (size_t)(n) * (size_t)(n) + (size_t)(n) * (size_t)(n) / 2 + 88000000)
#define NQ_OPTIMIZER_BYTES(n) \
    ((n) <= 14 ? 110 * (size_t)(n) * (size_t)(n) + 1800 * (size_t)(n) + 7680 : \
     (n) <= 32 ? 14000 * (size_t)(n) + 80000 : \
     (n) <= 64 ? 400 * (size_t)(n) * (size_t)(n) + 19000 * (size_t)(n) : \
     (n) <= 128 ? 520 * (size_t)(n) * (size_t)(n) + 37000 * (size_t)(n) + 400000 : \
     13 * (size_t)(n) * (size_t)(n) + 66000 * (size_t)(n) + 13000000)
#define NQ_COUNTER_BYTES(n) \
    ((n) <= 8 ? (size_t)152000 : \
     (n) <= 10 ? (size_t)220000 : \
     (n) <= 12 ? (size_t)570000 : \
     (n) <= 14 ? (size_t)3100000 : \
     (n) <= 16 ? (size_t)25000000 : \
     (size_t)87000000)
#define NQ_SAMPLER_BYTES(n) \
    ((n) <= 8 ? 300 * (size_t)(n) + 896 : \
     (n) <= 11 ? 1620 * (size_t)(n) : \
     (n) <= 16 ? 9500 * (size_t)(n) : \
     13 * (size_t)(n) + 640)
#define NQ_ESTIMATOR_BYTES(n) \
    ((n) <= 32 ? 22 * (size_t)(n) * (size_t)(n) + 8 * (size_t)(n) + 768 : \
     (n) <= 256 ? 310 * (size_t)(n) + 34000 : \
     75 * (size_t)(n) + 132000)
#define NQ_GREEDY_REPAIR_BYTES(n) \
    ((n) <= 9999 ? (size_t)(n) / 2 + 512 : \
     (size_t)(n) + 16384)
#define NQ_GREEDY_COMPACT_BYTES(n) ((size_t)(n) / 2 + 512)
#define NQ_REPAIR_BYTES(n) (5 * (size_t)(n) + 768)
#define NQ_CONSTRUCT_BYTES(n) ((size_t)384)
#define NQ_SOSIC_GU_BYTES(n) (4 * (size_t)(n) + (size_t)(n) / 4 + 512)
#define NQ_MIN_CONFLICTS_BYTES(n) (12 * (size_t)(n) + (size_t)(n) / 4 + 512)
#define NQ_BACKTRACKING_BYTES(n) (5 * (size_t)(n) + 512)
#define NQ_TABU_BYTES(n) (2 * (size_t)(n) * (size_t)(n) + 12 * (size_t)(n) + 640)
#define NQ_TABU_LISTS_BYTES(n) (9 * (size_t)(n) + 3840)
#define NQ_FOCUSED_SWAP_BYTES(n) (37 * (size_t)(n) + 1024)
#define NQ_LOCAL_SEARCH_BYTES(n) (41 * (size_t)(n) + 1024)
#define NQ_ANNEALING_BYTES(n) (34 * (size_t)(n) + 1536)
#define NQ_SCATTER_SEARCH_BYTES(n) (270 * (size_t)(n) + 2304)
#define NQ_GENETIC_BYTES(n) (93 * (size_t)(n) + 896)
#define NQ_QUEUE_REPAIR_BYTES(n) (17 * (size_t)(n) + 640)
#define NQ_BEE_COLONY_BYTES(n) (610 * (size_t)(n) + 2432)
#define NQ_PARTICLE_SWARM_BYTES(n) (180 * (size_t)(n) + 896)
#define NQ_ANT_COLONY_BYTES(n) (4 * (size_t)(n) * (size_t)(n) + 24 * (size_t)(n) + 640)
#define NQ_COOPERATIVE_SWARM_BYTES(n) (180 * (size_t)(n) + 640)
#define NQ_QUANTUM_EVOLUTION_BYTES(n) (20 * (size_t)(n) * (size_t)(n) + 24 * (size_t)(n) + 768)
#define NQ_GREEDY_MIXED_BYTES(n) \
    ((n) <= 9999 ? (size_t)(n) / 2 + 512 : \
     (n) <= 200000 ? 2 * (size_t)(n) + 1024 : \
     (size_t)(n) + 220000)
#define NQ_CONFLICTS_BYTES(n, count) (NQ_SCORER_BYTES(n) + 8 * (size_t)(count))

/* Declares an aligned buffer: static NQ_BUFFER(buffer, NQ_COMPACT_BYTES(100)); */
#define NQ_BUFFER(name, bytes) uint64_t name[((bytes) + 7) / 8]

/* Firmware only: called if the library finds a fault in itself, and must not return. Define it to
 * log or reset; the library's own executes a trap instruction. */
#ifdef __cplusplus
extern "C"
#endif
void nq_on_panic(void);

/* A search under way. */
typedef struct nq_search nq_search;

/**
 * The bytes that settings need, in this and every later version.
 */
#define NQ_SETTINGS_BYTES 512

/**
 * The seed. The default is 0.
 */
#define NQ_OPTION_SEED 0

/**
 * The most iterations. By default there is no limit, nor on the next two.
 */
#define NQ_OPTION_MAX_ITERATIONS 1

/**
 * The most evaluations.
 */
#define NQ_OPTION_MAX_EVALUATIONS 2

/**
 * The most restarts.
 */
#define NQ_OPTION_MAX_RESTARTS 3

/**
 * 1 to start from the permutation that the search's columns hold, or 0.
 */
#define NQ_OPTION_REPAIR 4

/**
 * The most threads, or 0 for one on each core. The default is 1. The board does not depend on it.
 */
#define NQ_OPTION_THREADS 5

/**
 * Iterations, as the algorithm's source defines them.
 */
#define NQ_STAT_ITERATIONS 0

/**
 * Boards or moves scored (FFE).
 */
#define NQ_STAT_EVALUATIONS 1

/**
 * Attempts given up.
 */
#define NQ_STAT_RESTARTS 2

/**
 * The current conflicts. While a board is being built, the queens still to place.
 */
#define NQ_STAT_CONFLICTS 3

/**
 * The lowest such value so far.
 */
#define NQ_STAT_BEST_CONFLICTS 4

/**
 * A diagonal with k queens has k - 1 conflicts.
 */
#define NQ_OBJECTIVE_ADJACENT 0

/**
 * It has k(k - 1)/2.
 */
#define NQ_OBJECTIVE_PAIRS 1

/**
 * It has one if k is 2 or more.
 */
#define NQ_OBJECTIVE_CROWDED 2

/**
 * One board after another: board i has `boards[i * n + row]`.
 */
#define NQ_LAYOUT_BY_BOARD 0

/**
 * One row of every board after another, as in MATLAB: board i has `boards[row * count + i]`.
 */
#define NQ_LAYOUT_BY_ROW 1

/**
 * The bytes that a list needs, in this and every later version.
 */
#define NQ_LIST_BYTES 1024

/**
 * The bytes that a problem needs, in this and every later version.
 */
#define NQ_PROBLEM_BYTES 256

/**
 * Queens that must stay, each listed once: a row and a column for each.
 */
#define NQ_GIVEN_QUEENS 0

/**
 * Squares where no queen may stand: a row and a column for each.
 */
#define NQ_BLOCKED_SQUARES 1

/**
 * Diagonals where no queen may stand: row + column for each.
 */
#define NQ_EXCLUDED_SUMS 2

/**
 * The same for the other direction: row - column + n - 1 for each.
 */
#define NQ_EXCLUDED_DIFFERENCES 3

/**
 * Chooses by the number of rows without a queen. This is the default.
 */
#define NQ_METHOD_AUTO 0

/**
 * Backtracking, which can prove that there is no completion, and can find them all.
 */
#define NQ_METHOD_EXACT 1

/**
 * A random search for large boards with room to spare. It may give up.
 */
#define NQ_METHOD_RANDOM 2

/**
 * No short reason is known.
 */
#define NQ_REASON_NONE 0

/**
 * Some rows or columns have all their open squares on one line fewer of another direction.
 */
#define NQ_REASON_SHORTAGE 1

/**
 * The columns and diagonals have too little room, even for fractions of queens.
 */
#define NQ_REASON_WEIGHTS 2

/**
 * The directions of lines. Diagonals are numbered as for `NQ_EXCLUDED_SUMS` and `_DIFFERENCES`.
 */
#define NQ_LINE_ROW 0

/**
 * A column.
 */
#define NQ_LINE_COLUMN 1

/**
 * A diagonal on which row + column is the same.
 */
#define NQ_LINE_SUM 2

/**
 * A diagonal on which row - column is the same.
 */
#define NQ_LINE_DIFFERENCE 3

/**
 * Find the greatest total weight.
 */
#define NQ_MAXIMIZE 0

/**
 * Find the least.
 */
#define NQ_MINIMIZE 1

/**
 * The total weight of the best board so far.
 */
#define NQ_TOTAL_WEIGHT 0

/**
 * A total that no solution beats.
 */
#define NQ_TOTAL_BOUND 1

/**
 * The bytes that any total needs as text.
 */
#define NQ_DECIMAL_BYTES 384

/**
 * Samples exactly up to `NQ_MAX_EXACT_SAMPLE_N`, and beyond it by the chain.
 */
#define NQ_SAMPLE_AUTO 0

/**
 * Gives every solution exactly the same chance.
 */
#define NQ_SAMPLE_EXACT 1

/**
 * Runs a Markov chain, which is uniform in the limit, well past its measured mixing time.
 */
#define NQ_SAMPLE_CHAIN 2

/**
 * The largest `n` for `NQ_SAMPLE_EXACT`.
 */
#define NQ_MAX_EXACT_SAMPLE_N 16

/**
 * The largest `n` that can be sampled.
 */
#define NQ_MAX_SAMPLE_N 10000000

/**
 * The largest `n` whose number of solutions can be estimated.
 */
#define NQ_MAX_ESTIMATE_N 30000

/**
 * Enough for any text that the library writes.
 */
#define NQ_TEXT_BYTES 512

/**
 * The name of an algorithm or parameter.
 */
#define NQ_TEXT_NAME 0

/**
 * What it does or means, in a line.
 */
#define NQ_TEXT_HELP 1

/**
 * Where an algorithm comes from.
 */
#define NQ_TEXT_SOURCE 2

/**
 * A parameter's default, as `nq_settings_set` takes it.
 */
#define NQ_TEXT_DEFAULT 3

/**
 * A parameter's range or choices, in words.
 */
#define NQ_TEXT_RANGE 4

/**
 * In the columns of an `nq_puzzle`: this row has no queen.
 */
#define NQ_NO_QUEEN 4294967295

/**
 * Puzzles with exactly one completion.
 */
#define NQ_WANT_UNIQUE 0

/**
 * With at least one.
 */
#define NQ_WANT_SOLVABLE 1

/**
 * With none, though no two given queens attack each other.
 */
#define NQ_WANT_UNSOLVABLE 2

/**
 * As chance has it, in the model of Gent, Jefferson and Nightingale.
 */
#define NQ_WANT_ANY 3

/**
 * A puzzle gives queens: only those that it needs to be unique or unsolvable, and else one in half of
 * the rows.
 */
#define NQ_CLUES_NEEDED 0

/**
 * It gives a chosen number of queens.
 */
#define NQ_CLUES_QUEENS 1

/**
 * It gives a chosen number of blocked squares.
 */
#define NQ_CLUES_BLOCKS 2

/**
 * The text states puzzles: queens may be lacking, and nothing that could name a square is passed
 * over.
 */
#define NQ_READ_PUZZLE 1

/**
 * Whatever would need a guess is refused.
 */
#define NQ_READ_STRICT 2

/**
 * The text counts rows and columns from 0.
 */
#define NQ_READ_BASE_0 4

/**
 * It counts them from 1.
 */
#define NQ_READ_BASE_1 8

/**
 * A permutation with a counter for each diagonal.
 */
typedef struct nq_board nq_board;

/**
 * A search for completions.
 */
typedef struct nq_completion nq_completion;

/**
 * A count under way, on one thread.
 */
typedef struct nq_counter nq_counter;

/**
 * An estimate of the number of solutions, which improves with each trial.
 */
typedef struct nq_estimator nq_estimator;

/**
 * The solutions of a board, in lexicographic order.
 */
typedef struct nq_list nq_list;

/**
 * A search for the best solution.
 */
typedef struct nq_optimizer nq_optimizer;

/**
 * A board to complete.
 */
typedef struct nq_problem nq_problem;

/**
 * Boards or puzzles in memory of the library. Unlike a handle, the list must be freed, by
 * `nq_puzzles_free`. Any number of threads may read it.
 */
typedef struct nq_puzzles nq_puzzles;

/**
 * A seed's endless sequence of fair, independent solutions. The same one may come again.
 */
typedef struct nq_sampler nq_sampler;

/**
 * What to search for, and how.
 */
typedef struct nq_settings nq_settings;

/**
 * How a call ended: one of the `NQ_` statuses. Later versions may add more.
 */
typedef int32_t nq_status;

/**
 * Looks at a search. It returns 0 to go on, and anything else to pause it.
 */
typedef int32_t (*nq_observer)(const nq_search *search, void *user);

/**
 * Hears that `done` of `all` parts are finished. It returns 0 to go on, and anything else to stop.
 */
typedef int32_t (*nq_progress)(uint64_t done, uint64_t all, void *user);

/**
 * A board or a puzzle. Set the fields that you need, and leave the others 0. The queens are given
 * by `columns` or by `queens`, not both. No later version adds a field.
 */
typedef struct nq_puzzle {
  /**
   * The board's size.
   */
  uint32_t n;
  /**
   * Null, or for each of the `n` rows the column of its queen or `NQ_NO_QUEEN`.
   */
  const uint32_t *columns;
  /**
   * A row and a column for each queen.
   */
  const uint32_t *queens;
  /**
   * How many queens `queens` has.
   */
  size_t queen_count;
  /**
   * A row and a column for each square where no queen may stand.
   */
  const uint32_t *blocks;
  /**
   * How many squares `blocks` has.
   */
  size_t block_count;
  /**
   * Diagonals where no queen may stand, as row + column.
   */
  const uint32_t *sums;
  /**
   * How many diagonals `sums` has.
   */
  size_t sum_count;
  /**
   * The same for the other direction, as row - column + n - 1.
   */
  const uint32_t *differences;
  /**
   * How many diagonals `differences` has.
   */
  size_t difference_count;
} nq_puzzle;

/**
 * How far a job has come. It is valid during the callback that gets it.
 */
typedef struct nq_report {
  /**
   * The time since the call began.
   */
  double seconds;
  /**
   * The boards or puzzles found so far.
   */
  uint64_t done;
  /**
   * The share of the work that is done, from 0 to 1, or -1 if that is not known.
   */
  double share;
  /**
   * For a search, its fewest conflicts so far. Else `UINT64_MAX`.
   */
  uint64_t conflicts;
  /**
   * For an optimum, the best weight and the bound in words. Else empty.
   */
  const char *summary;
} nq_report;

/**
 * Hears how far a job has come. It returns 0 to go on, and anything else to stop.
 */
typedef int32_t (*nq_reporter)(const struct nq_report *report, void *user);

/**
 * What may end a job early. Set the fields that you need and leave the others 0, or pass null for
 * the whole. No later version adds a field.
 */
typedef struct nq_watch {
  /**
   * Seconds after which the job ends with `NQ_LIMIT`, or 0 for no limit.
   */
  double time_limit;
  /**
   * Called on the calling thread about twenty times a second, so never in a short job. If it
   * stops the job, the status is `NQ_PAUSED`.
   */
  nq_reporter report;
  /**
   * What `report` gets.
   */
  void *user;
} nq_watch;

/**
 * Gets a board, which is valid during the call. It returns 0 to go on, and anything else to stop.
 */
typedef int32_t (*nq_receiver)(const uint32_t *columns, uint32_t n, void *user);

/**
 * The puzzles to make. Set `n` and the fields that you need, and leave the others 0. No later version
 * adds a field.
 */
typedef struct nq_wish {
  /**
   * The board's size.
   */
  uint32_t n;
  /**
   * An `NQ_WANT_`.
   */
  uint32_t want;
  /**
   * An `NQ_CLUES_`.
   */
  uint32_t clues;
  /**
   * How many queens or blocks. It is 0 for `NQ_CLUES_NEEDED`.
   */
  uint32_t clue_count;
  /**
   * How long to try before giving up: 1 is a second or two, and 10 is ten times that. 0 means 1.
   */
  uint32_t effort;
} nq_wish;

/**
 * What you know of a text, which comes before what it states or shows. Set the fields that you need
 * and leave the others 0, or pass null for the whole. No later version adds a field.
 */
typedef struct nq_read_options {
  /**
   * The size of every board.
   */
  uint32_t size;
  /**
   * Any of the `NQ_READ_`, joined with `|`.
   */
  uint32_t flags;
  /**
   * What bare numbers are: "list", "coordinates", "grid", "digits", or "u32" for binary columns.
   */
  const char *numbers;
  /**
   * What a mark other than Q, or a bare square, is: "queen", "block", or "open" if all other
   * squares are blocked.
   */
  const char *mark;
} nq_read_options;

/**
 * Done. For a search: solved.
 */
#define NQ_OK 0

/**
 * It is proven that there is no solution, or no further one.
 */
#define NQ_UNSOLVABLE 1

/**
 * The budget is spent, or a callback asked to stop. A handle can be run again.
 */
#define NQ_PAUSED 2

/**
 * A limit ran out. The columns hold the best board found.
 */
#define NQ_LIMIT 3

/**
 * A pointer is null.
 */
#define NQ_NULL_POINTER -1

/**
 * A buffer is too short.
 */
#define NQ_SHORT_BUFFER -2

/**
 * A buffer or array is not aligned.
 */
#define NQ_MISALIGNED -3

/**
 * No algorithm or parameter has that name.
 */
#define NQ_UNKNOWN_NAME -4

/**
 * No constant or entry of a table has that number.
 */
#define NQ_UNKNOWN_NUMBER -5

/**
 * A size or value is out of range.
 */
#define NQ_OUT_OF_RANGE -6

/**
 * A value is NaN.
 */
#define NQ_NOT_A_NUMBER -7

/**
 * A row, column or diagonal is outside the board.
 */
#define NQ_OUTSIDE_BOARD -8

/**
 * The board repeats a column, where a permutation is needed.
 */
#define NQ_REPEATED_COLUMN -9

/**
 * The memory could not be had.
 */
#define NQ_OUT_OF_MEMORY -10

/**
 * The settings do not suit one another.
 */
#define NQ_INCONSISTENT -11

/**
 * A fault in the library. Please report it, and use the handle no more.
 */
#define NQ_INTERNAL_ERROR -12

/**
 * The system could not read or write a file.
 */
#define NQ_FILE_ERROR -13

/**
 * A text cannot be read for certain, or a format cannot hold a board.
 */
#define NQ_BAD_CONTENT -14

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * A status in words. The text is static and never null.
 */
const char *nq_status_message(nq_status status);

/**
 * Counts the pairs of queens that share a column or diagonal: 0 for a solution. Columns may
 * repeat. The buffer needs `NQ_VERIFY_BYTES(n)`; with up to 24 bytes a queen, boards with many
 * attacks are judged faster.
 */
nq_status nq_verify_in(const uint32_t *columns,
                       uint32_t n,
                       void *buffer,
                       size_t bytes,
                       uint64_t *attacking_pairs);

/**
 * The column of one queen of the closed formula's solution, in constant time and no memory.
 */
nq_status nq_construct(uint32_t n, uint32_t row, uint32_t *column);

/**
 * Makes settings for `n` queens with an algorithm's defaults. A null `algorithm` means the
 * default one. This call links every algorithm; each of those after it links only its own.
 */
nq_status nq_settings_init(const char *algorithm,
                           uint32_t n,
                           void *buffer,
                           size_t bytes,
                           struct nq_settings **settings);

/**
 * The same for one algorithm, which is then the only one in the program.
 */
nq_status nq_settings_init_greedy_repair(uint32_t n, void *buffer, size_t bytes, nq_settings **settings);
nq_status nq_settings_init_greedy_compact(uint32_t n, void *buffer, size_t bytes, nq_settings **settings);
nq_status nq_settings_init_construct(uint32_t n, void *buffer, size_t bytes, nq_settings **settings);
nq_status nq_settings_init_sosic_gu(uint32_t n, void *buffer, size_t bytes, nq_settings **settings);
nq_status nq_settings_init_min_conflicts(uint32_t n, void *buffer, size_t bytes, nq_settings **settings);
nq_status nq_settings_init_backtracking(uint32_t n, void *buffer, size_t bytes, nq_settings **settings);
nq_status nq_settings_init_tabu(uint32_t n, void *buffer, size_t bytes, nq_settings **settings);
nq_status nq_settings_init_tabu_lists(uint32_t n, void *buffer, size_t bytes, nq_settings **settings);
nq_status nq_settings_init_focused_swap(uint32_t n, void *buffer, size_t bytes, nq_settings **settings);
nq_status nq_settings_init_local_search(uint32_t n, void *buffer, size_t bytes, nq_settings **settings);
nq_status nq_settings_init_annealing(uint32_t n, void *buffer, size_t bytes, nq_settings **settings);
nq_status nq_settings_init_scatter_search(uint32_t n, void *buffer, size_t bytes, nq_settings **settings);
nq_status nq_settings_init_genetic(uint32_t n, void *buffer, size_t bytes, nq_settings **settings);
nq_status nq_settings_init_queue_repair(uint32_t n, void *buffer, size_t bytes, nq_settings **settings);
nq_status nq_settings_init_bee_colony(uint32_t n, void *buffer, size_t bytes, nq_settings **settings);
nq_status nq_settings_init_particle_swarm(uint32_t n, void *buffer, size_t bytes, nq_settings **settings);
nq_status nq_settings_init_ant_colony(uint32_t n, void *buffer, size_t bytes, nq_settings **settings);
nq_status nq_settings_init_cooperative_swarm(uint32_t n, void *buffer, size_t bytes, nq_settings **settings);
nq_status nq_settings_init_quantum_evolution(uint32_t n, void *buffer, size_t bytes, nq_settings **settings);
nq_status nq_settings_init_greedy_mixed(uint32_t n, void *buffer, size_t bytes, nq_settings **settings);

/**
 * Sets one of the algorithm's parameters from text: a number, or the name of a choice.
 */
nq_status nq_settings_set(struct nq_settings *settings, const char *parameter, const char *value);

/**
 * Sets one of the algorithm's numeric parameters.
 */
nq_status nq_settings_set_number(struct nq_settings *settings, const char *parameter, double value);

/**
 * Sets a parameter that is a choice. Unlike `nq_settings_set`, it links no reader of numbers.
 */
nq_status nq_settings_set_choice(struct nq_settings *settings,
                                 const char *parameter,
                                 const char *choice);

/**
 * Sets an `NQ_OPTION_`, which every algorithm has.
 */
nq_status nq_settings_set_option(struct nq_settings *settings, uint32_t option, uint64_t value);

/**
 * Says why the last parameter was refused, with its range or the valid names; else what is wrong
 * with the settings as a whole; else nothing. `NQ_TEXT_BYTES` are enough.
 */
nq_status nq_settings_explain(const struct nq_settings *settings, char *text, size_t bytes);

/**
 * The bytes that a search with these settings needs, beside its `n` columns.
 */
nq_status nq_search_bytes(const struct nq_settings *settings, size_t *bytes);

/**
 * Prepares a search that leaves its board in `columns`, which has `n` entries. The settings are
 * not needed after this call.
 */
nq_status nq_search_init(const struct nq_settings *settings,
                         uint32_t *columns,
                         void *buffer,
                         size_t bytes,
                         nq_search **search);

/**
 * Prepares `greedy-compact`, the search for small firmware, and links no other. The buffer needs
 * `NQ_COMPACT_BYTES(n)`.
 */
nq_status nq_compact_init(uint32_t n,
                          uint64_t seed,
                          uint32_t *columns,
                          void *buffer,
                          size_t bytes,
                          nq_search **search);

/**
 * Goes on until the search ends, or returns `NQ_PAUSED` once `budget` is spent. A unit of budget is
 * about one evaluation, and `UINT64_MAX` runs to the end. Pauses never change the result.
 */
nq_status nq_search_run(nq_search *search, uint64_t budget);

/**
 * The same, calling `observer` with `user` once the first board stands and after each iteration or
 * event. `user` may be null.
 */
nq_status nq_search_run_observed(nq_search *search,
                                 uint64_t budget,
                                 nq_observer observer,
                                 void *user);

/**
 * Ends a paused search with `NQ_LIMIT`, so that its columns hold its best board. That can take a
 * pass over the board.
 */
nq_status nq_search_stop(nq_search *search);

/**
 * Reads an `NQ_STAT_`.
 */
nq_status nq_search_stat(const nq_search *search, uint32_t stat, uint64_t *value);

/**
 * The normalised convergence curve area: the best conflicts summed over all evaluations, divided by
 * n squared.
 */
nq_status nq_search_ncca(const nq_search *search, double *ncca);

/**
 * For an observer: the name of what just happened, such as "restart", or an empty text.
 */
nq_status nq_search_event(const nq_search *search, char *text, size_t bytes);

/**
 * The board being worked on, or its first `rows` while it is being built. It is valid until the
 * search runs again.
 */
nq_status nq_search_current(const nq_search *search, const uint32_t **columns, uint32_t *rows);

/**
 * The bytes that a board needs, beside its `n` columns.
 */
nq_status nq_board_bytes(uint32_t n, size_t *bytes);

/**
 * Counts the diagonals of a permutation, under an `NQ_OBJECTIVE_`. Swaps then happen in `columns`,
 * which you may read between calls. They must not overlap the buffer, or an output of any call.
 */
nq_status nq_board_init(uint32_t *columns,
                        uint32_t n,
                        uint32_t objective,
                        void *buffer,
                        size_t bytes,
                        struct nq_board **board);

/**
 * The board's conflicts, in constant time.
 */
nq_status nq_board_conflicts(const struct nq_board *board, uint64_t *conflicts);

/**
 * How the conflicts would change if rows `a` and `b` exchanged their columns, in constant time.
 */
nq_status nq_board_swap_delta(const struct nq_board *board, uint32_t a, uint32_t b, int64_t *delta);

/**
 * The same for `row` with each of the `n` rows, by SIMD.
 */
nq_status nq_board_swap_deltas(const struct nq_board *board, uint32_t row, int32_t *deltas);

/**
 * Exchanges the columns of rows `a` and `b`, in constant time.
 */
nq_status nq_board_swap(struct nq_board *board, uint32_t a, uint32_t b);

/**
 * Lists the rows of the attacked queens in order, by SIMD. `rows` has room for `n`.
 */
nq_status nq_board_attacked(const struct nq_board *board, uint32_t *rows, uint32_t *count);

/**
 * The bytes that `nq_conflicts_in` needs for `count` boards.
 */
nq_status nq_conflicts_bytes(uint32_t n, size_t count, uint32_t objective, size_t *bytes);

/**
 * Scores a population: writes the conflicts of each of `count` boards, which lie in an `NQ_LAYOUT_`.
 * Under `NQ_OBJECTIVE_PAIRS` columns count as diagonals do, so they may repeat. The other
 * objectives are for permutations. Up to `n` = 128, it scores 64 boards at a time by SIMD.
 */
nq_status nq_conflicts_in(const uint32_t *boards,
                          uint32_t n,
                          size_t count,
                          uint32_t layout,
                          uint32_t objective,
                          void *buffer,
                          size_t bytes,
                          uint64_t *scores);

/**
 * The bytes that a counter needs for `n`, which is at most 32.
 */
nq_status nq_counter_bytes(uint32_t n, size_t *bytes);

/**
 * Prepares to count share `shard` of `shards` of the solutions: 0 of 1 is all, and the totals of the
 * shares add up. With `unique` 1 it counts classes under rotation and reflection, in one share.
 */
nq_status nq_counter_init(uint32_t n,
                          uint32_t unique,
                          uint32_t shard,
                          uint32_t shards,
                          void *buffer,
                          size_t bytes,
                          struct nq_counter **counter);

/**
 * Counts up to `parts` more parts, and `UINT64_MAX` counts them all. Returns `NQ_PAUSED` while some
 * are left, and at last `NQ_OK` with the low and the high 64 bits of the count in `total`.
 *
 * `progress` may be null. It is called every few milliseconds; a part that it stops is begun again
 * by the next call.
 */
nq_status nq_counter_run(struct nq_counter *counter,
                         uint64_t parts,
                         nq_progress progress,
                         void *user,
                         uint64_t *total);

/**
 * Prepares to list the solutions for `n`, which is at most 32. With `unique` 1 it lists only the
 * first of each class under rotation and reflection.
 */
nq_status nq_list_init(uint32_t n,
                       uint32_t unique,
                       void *buffer,
                       size_t bytes,
                       struct nq_list **list);

/**
 * Puts the next solution in `n` columns. Returns `NQ_UNSOLVABLE` after the last, and `NQ_PAUSED` once
 * it has tried `budget` queens.
 */
nq_status nq_list_next(struct nq_list *list,
                       uint64_t budget,
                       uint32_t *columns);

/**
 * The counter for firmware: passes over solutions until it has tried `budget` queens (`NQ_PAUSED`) or
 * none is left (`NQ_OK`). `solutions` gets the number found since the list began.
 */
nq_status nq_list_count(struct nq_list *list,
                        uint64_t budget,
                        uint64_t *solutions);

/**
 * Makes the problem of an empty board of size `n`.
 */
nq_status nq_problem_init(uint32_t n, void *buffer, size_t bytes, struct nq_problem **problem);

/**
 * Sets one of the lists `NQ_GIVEN_QUEENS` to `NQ_EXCLUDED_DIFFERENCES` to `count` squares or diagonals.
 * `entries` may be null if that is 0. They are not copied: keep them for as long as you pass
 * the problem to any call.
 */
nq_status nq_problem_set_list(struct nq_problem *problem,
                              uint32_t list,
                              const uint32_t *entries,
                              size_t count);

/**
 * Sets the `NQ_METHOD_`, and the seed, which is 0 by default.
 */
nq_status nq_problem_set_search(struct nq_problem *problem, uint32_t method, uint64_t seed);

/**
 * Sets the most threads to use: 1 by default, and 0 for one for each core. They change no result.
 * With more than one, a call may outlast its budget by a few hundredths of a second. Set this
 * before asking for the bytes. Firmware has one thread whatever is set.
 */
nq_status nq_problem_set_threads(struct nq_problem *problem, uint32_t threads);

/**
 * Names given queens that rule out any completion. `queens` gets 2 for two that attack each other, 1
 * for one on a blocked square or an excluded diagonal, and else 0. `squares` has four entries, and
 * gets the row and the column of each.
 */
nq_status nq_completion_contradiction(const struct nq_completion *completion,
                                      uint32_t *queens,
                                      uint32_t *squares);

/**
 * After `NQ_UNSOLVABLE` without any completion, `reason` gets one of the `NQ_REASON_`. For a
 * shortage, `count` gets the number of lines that each need a queen, and else 0.
 */
nq_status nq_completion_reason(const struct nq_completion *completion,
                               uint32_t *reason,
                               uint32_t *count);

/**
 * The lines of a shortage, or `NQ_INCONSISTENT` if the reason is another. `lines` has 2 * count - 1
 * entries: it gets those that need a queen, then the count - 1 that hold their open squares, each in
 * rising order. `directions` has two entries, and gets the `NQ_LINE_` of each kind.
 */
nq_status nq_completion_shortage(const struct nq_completion *completion,
                                 uint32_t *directions,
                                 uint32_t *lines);

/**
 * The bytes that completing this problem needs, beside its `n` columns.
 */
nq_status nq_completion_bytes(const struct nq_problem *problem, size_t *bytes);

/**
 * Prepares a search that leaves each completion in `n` columns. The problem and its lists are not
 * needed after this call. A queen that is given twice is `NQ_INCONSISTENT`. In firmware, a buffer
 * that is too short for it gets the search of `nq_completion_plain_init`, if that fits.
 */
nq_status nq_completion_init(const struct nq_problem *problem,
                             uint32_t *columns,
                             void *buffer,
                             size_t bytes,
                             struct nq_completion **completion);

/**
 * The bytes that `nq_completion_plain_init` needs.
 */
nq_status nq_completion_plain_bytes(const struct nq_problem *problem, size_t *bytes);

/**
 * As `nq_completion_init`, with backtracking alone, whatever the method. It is exact, and a program
 * that calls only this links far less, but it gives no reasons and some problems take it for ever.
 */
nq_status nq_completion_plain_init(const struct nq_problem *problem,
                                   uint32_t *columns,
                                   void *buffer,
                                   size_t bytes,
                                   struct nq_completion **completion);

/**
 * Looks for a completion, or for the next one. A unit of budget is about one square tried.
 *
 * `NQ_OK`: it is in the columns. `NQ_UNSOLVABLE`: it is proven that there is none, or no further one.
 * `NQ_PAUSED`: the budget is spent. `NQ_LIMIT`: the random search gave up, or was asked for a second;
 * only `NQ_METHOD_EXACT` is sure to go on.
 */
nq_status nq_completion_next(struct nq_completion *completion,
                             uint64_t budget);

/**
 * Passes over completions until the budget is spent (`NQ_PAUSED`) or none is left (`NQ_OK`), for a
 * problem with `NQ_METHOD_EXACT`. `found` gets their number since the search began.
 */
nq_status nq_completion_count(struct nq_completion *completion, uint64_t budget, uint64_t *found);

/**
 * The size of the search for the first completion, or for the proof that there is none, as a measure
 * of difficulty. The seed fixes it, unless a count came first. A plain search always gives 1.
 */
nq_status nq_completion_nodes(const struct nq_completion *completion,
                              uint64_t *nodes);

/**
 * As `nq_completion_init`, for problems of millions of rows or blocks, where that takes long.
 * `progress` may be null. It is called every few milliseconds, with 0 of 1 parts done. If it stops
 * the call, the status is `NQ_LIMIT` and there is no handle.
 */
nq_status nq_completion_prepare(const struct nq_problem *problem,
                                uint32_t *columns,
                                void *buffer,
                                size_t bytes,
                                nq_progress progress,
                                void *user,
                                struct nq_completion **completion);

/**
 * Hosted. As `nq_completion_count` with no budget, and several times faster on a loose board of up
 * to 32 rows. `progress` may be null. It is called on the calling thread, about twenty times a
 * second, with the completions known as `done`, and 0 as `all`. If it stops the count, the status
 * is `NQ_PAUSED`, and some of the work is lost.
 */
nq_status nq_completion_count_all(struct nq_completion *completion,
                                  nq_progress progress,
                                  void *user,
                                  uint64_t *found);

/**
 * The bytes that optimizing this problem needs, beside its weights and its `n` columns.
 */
nq_status nq_optimizer_bytes(const struct nq_problem *problem, size_t *bytes);

/**
 * Prepares a search that keeps its best board in `n` columns. `goal` is `NQ_MAXIMIZE` or
 * `NQ_MINIMIZE`. The problem gives `n`, the given queens, the forbidden squares and the seed, and is
 * not needed after this call.
 *
 * A square's weight is `weights[row * n + column]`. The weights are not copied: keep them unchanged
 * while the handle is in use. If `n` times one of them overflows, that is `NQ_OUT_OF_RANGE`.
 */
nq_status nq_optimizer_init(const struct nq_problem *problem,
                            const int64_t *weights,
                            uint32_t goal,
                            uint32_t *columns,
                            void *buffer,
                            size_t bytes,
                            struct nq_optimizer **optimizer);

/**
 * The same for doubles. Each stands for the shortest decimal that reads back as it, and totals of
 * those are exact. Weights whose totals could need over 37 digits are `NQ_OUT_OF_RANGE`.
 */
nq_status nq_optimizer_init_double(const struct nq_problem *problem,
                                   const double *weights,
                                   uint32_t goal,
                                   uint32_t *columns,
                                   void *buffer,
                                   size_t bytes,
                                   struct nq_optimizer **optimizer);

/**
 * Searches on. A unit of budget is about one square looked at.
 *
 * `NQ_OK`: the board in the columns is proven best. `NQ_UNSOLVABLE`: it is proven that there is no
 * solution. `NQ_PAUSED`: the budget is spent, and the columns hold the best board so far, if there
 * is an `NQ_TOTAL_WEIGHT`.
 */
nq_status nq_optimizer_run(struct nq_optimizer *optimizer, uint64_t budget);

/**
 * Gives an `NQ_TOTAL_`. If there is none, nothing is written, and the status is `NQ_PAUSED` (no board
 * yet) or `NQ_UNSOLVABLE`. A total that is not a whole number is `NQ_OUT_OF_RANGE`.
 */
nq_status nq_optimizer_total(const struct nq_optimizer *optimizer,
                             uint32_t which,
                             int64_t *total);

/**
 * The same for any total, as the nearest double.
 */
nq_status nq_optimizer_total_double(const struct nq_optimizer *optimizer,
                                    uint32_t which,
                                    double *total);

/**
 * The same with every digit, as text of at most `NQ_DECIMAL_BYTES`.
 */
nq_status nq_optimizer_total_text(const struct nq_optimizer *optimizer,
                                  uint32_t which,
                                  char *text,
                                  size_t bytes);

/**
 * The bytes that a sampler needs for `n` and a `NQ_SAMPLE_` method.
 */
nq_status nq_sampler_bytes(uint32_t n, uint32_t method, size_t *bytes);

/**
 * Prepares to draw the boards of a seed, from board 0 on.
 */
nq_status nq_sampler_init(uint32_t n,
                          uint32_t method,
                          uint64_t seed,
                          void *buffer,
                          size_t bytes,
                          struct nq_sampler **sampler);

/**
 * Makes the board with this index the next, at no cost. Threads can share a sample that way.
 */
nq_status nq_sampler_seek(struct nq_sampler *sampler, uint64_t index);

/**
 * Puts the next solution in `n` columns. Returns `NQ_PAUSED` once it has tried about `budget`
 * squares, and `NQ_UNSOLVABLE` for 2 and 3.
 */
nq_status nq_sampler_next(struct nq_sampler *sampler, uint64_t budget, uint32_t *columns);

/**
 * The bytes that an estimator needs for `n`.
 */
nq_status nq_estimator_bytes(uint32_t n, size_t *bytes);

/**
 * Prepares to estimate the number of solutions for `n`.
 */
nq_status nq_estimator_init(uint32_t n,
                            uint64_t seed,
                            void *buffer,
                            size_t bytes,
                            struct nq_estimator **estimator);

/**
 * Works on the next trial. Returns `NQ_OK` when that has joined the estimate, and `NQ_PAUSED` once
 * it has tried about `budget` squares.
 */
nq_status nq_estimator_next(struct nq_estimator *estimator, uint64_t budget);

/**
 * Gives the natural logarithm of the number of solutions, its standard error, and the trials that
 * they rest on. `NQ_LIMIT`: those are too few for an honest figure, and both numbers are NaN.
 * `NQ_UNSOLVABLE`: `n` is 2 or 3, and the logarithm is minus infinity.
 */
nq_status nq_estimator_result(const struct nq_estimator *estimator,
                              double *ln_count,
                              double *ln_error,
                              uint64_t *trials);

/**
 * Hosted. Puts the first `wanted` boards of a sampler one after another in `boards`, which has room
 * for `wanted * n` columns. `threads` 0 means one for each core, and changes no board.
 *
 * `progress` may be null. It is called on the calling thread, twenty times a second or more, and
 * hears of thousandths of a board. If it stops the work, the status is `NQ_LIMIT`. `found` says how
 * many boards there are.
 */
nq_status nq_sample(uint32_t n,
                    uint32_t method,
                    uint64_t seed,
                    size_t wanted,
                    uint32_t threads,
                    nq_progress progress,
                    void *user,
                    uint32_t *boards,
                    size_t *found);

/**
 * Hosted. Runs `wanted` trials of an estimator, and gives what `nq_estimator_result` would. `threads`
 * 0 means one for each core, and changes no figure.
 *
 * `progress` may be null. It is called on the calling thread, twenty times a second or more, and
 * hears of trials. If it stops the work, the estimate is that of the trials so far: for a time limit,
 * ask for `UINT64_MAX` and stop there.
 */
nq_status nq_estimate(uint32_t n,
                      uint64_t seed,
                      uint64_t wanted,
                      uint32_t threads,
                      nq_progress progress,
                      void *user,
                      double *ln_count,
                      double *ln_error,
                      uint64_t *trials);

/**
 * The library's version, such as "1.2.3". The text is static.
 */
const char *nq_version(void);

/**
 * The instruction set in use: "scalar", "portable", "avx2" or "avx512". The environment variable
 * `NQUEENS_SIMD` caps it. The text is static.
 */
const char *nq_simd_level(void);

/**
 * How many algorithms there are. Number 0 is the default; the order may change between versions.
 */
uint32_t nq_algorithm_count(void);

/**
 * Writes an algorithm's `NQ_TEXT_NAME`, `NQ_TEXT_HELP` or `NQ_TEXT_SOURCE`.
 */
nq_status nq_algorithm_text(uint32_t algorithm, uint32_t what, char *text, size_t bytes);

/**
 * How many parameters an algorithm has.
 */
nq_status nq_parameter_count(uint32_t algorithm, uint32_t *count);

/**
 * Writes a parameter's `NQ_TEXT_NAME`, `NQ_TEXT_HELP`, `NQ_TEXT_DEFAULT` or `NQ_TEXT_RANGE`.
 */
nq_status nq_parameter_text(uint32_t algorithm,
                            uint32_t parameter,
                            uint32_t what,
                            char *text,
                            size_t bytes);

/**
 * Hosted. Fills `n` columns with a solution by the default search. Returns `NQ_UNSOLVABLE` for 2
 * and 3.
 */
nq_status nq_solve(uint32_t n, uint64_t seed, uint32_t *columns);

/**
 * Hosted. The same board, on up to `threads` threads if it has millions of rows. 0 means one for
 * each core.
 */
nq_status nq_solve_on(uint32_t n, uint64_t seed, uint32_t threads, uint32_t *columns);

/**
 * Hosted. Counts the pairs of queens that share a column or diagonal: 0 for a solution. The status
 * is `NQ_OK` whether or not the board is one.
 */
nq_status nq_verify(const uint32_t *columns, uint32_t n, uint64_t *attacking_pairs);

/**
 * Hosted. The same, on up to `threads` threads if the board is large. 0 means one for each core.
 */
nq_status nq_verify_on(const uint32_t *columns,
                       uint32_t n,
                       uint32_t threads,
                       uint64_t *attacking_pairs);

/**
 * Hosted. `nq_conflicts_in` with memory of its own, for `count` boards that lie one after another.
 */
nq_status nq_conflicts(const uint32_t *boards,
                       uint32_t n,
                       size_t count,
                       uint32_t objective,
                       uint64_t *scores);

/**
 * Hosted. Counts all solutions, on every core. Above `n` = 28 the count needs more than 64 bits, and
 * is refused at once.
 */
nq_status nq_count(uint32_t n,
                   uint64_t *solutions);

/**
 * Hosted. Counts the solutions for `n` up to 32, or with `unique` 1 their classes under rotation and
 * reflection. `total` gets the low and the high 64 bits. `threads` 0 means one for each core.
 *
 * `progress` may be null. It is called on the calling thread, twenty times a second or more. If it
 * stops the count, the status is `NQ_LIMIT` and there is no total.
 */
nq_status nq_count_wide(uint32_t n,
                        uint32_t unique,
                        uint32_t threads,
                        nq_progress progress,
                        void *user,
                        uint64_t *total);

/**
 * Hosted. Puts the number of solutions that use each square in `map[row * n + column]`. `threads`
 * and `progress` are as for `nq_count_wide`. It visits half of the solutions, so above `n` = 18 it
 * takes long.
 */
nq_status nq_occupancy(uint32_t n,
                       uint32_t threads,
                       nq_progress progress,
                       void *user,
                       uint64_t *map);

/**
 * Hosted. Finds `wanted` distinct solutions, and puts them one after another in `boards`, which has
 * room for `wanted * n` columns. With `NQ_OPTION_REPAIR`, its first `n` are the start.
 *
 * `found` says how many there are: fewer if the status is `NQ_UNSOLVABLE` (there are no more),
 * `NQ_LIMIT` or `NQ_PAUSED`. `observer` may be null. It is called every few milliseconds and at
 * the end of each search, which has then no `NQ_STAT_CONFLICTS` left if it is solved. When searches
 * find only known boards, backtracking gives the rest, and `observer` then gets a null search.
 */
nq_status nq_solve_distinct(const struct nq_settings *settings,
                            size_t wanted,
                            uint32_t *boards,
                            size_t *found,
                            nq_observer observer,
                            void *user);

/**
 * Hosted. `NQ_OUT_OF_MEMORY` if the machine could not hold `bytes` more. Linux lets `malloc` promise
 * more than there is, so ask this before a very large job.
 */
nq_status nq_check_memory(uint64_t bytes);

/**
 * Puts in `counts[row * n + column]` how many of the puzzle's queens share a row, column or diagonal
 * with that square, whatever stands between them. A queen does not attack its own square, and
 * forbidden squares are counted like any other. `n` is at most 65,535.
 */
nq_status nq_attacks(const struct nq_puzzle *puzzle,
                     uint32_t *counts);

/**
 * Hosted. Writes the value of a parameter, as `nq_settings_set` takes it. Parameters are numbered as
 * for `nq_parameter_text`.
 */
nq_status nq_settings_get(const struct nq_settings *settings,
                          uint32_t parameter,
                          char *text,
                          size_t bytes);

/**
 * Hosted. The same as a number. A parameter whose value is a name gives `NQ_NOT_A_NUMBER`.
 */
nq_status nq_settings_get_number(const struct nq_settings *settings,
                                 uint32_t parameter,
                                 double *number);

/**
 * Hosted. Runs a search with any settings, and leaves its board in `n` columns: after `NQ_LIMIT` or
 * `NQ_PAUSED`, the best one found. With `NQ_OPTION_REPAIR` they hold the start. `counts` is null, or
 * has five entries and gets `NQ_STAT_ITERATIONS` to `NQ_STAT_BEST_CONFLICTS`.
 */
nq_status nq_solve_with(const struct nq_settings *settings,
                        const struct nq_watch *watch,
                        uint32_t *columns,
                        uint64_t *counts);

/**
 * Hosted. Completes a puzzle by an `NQ_METHOD_`. `threads` 0 means one for each core, and changes no
 * result. Only with `NQ_OK` are the `n` columns written. `NQ_UNSOLVABLE` is proven; `NQ_LIMIT` means
 * that the time ran out, or that the random search gave up. `nodes` is null, or gets what
 * `nq_completion_nodes` would.
 */
nq_status nq_complete(const struct nq_puzzle *puzzle,
                      uint32_t method,
                      uint64_t seed,
                      uint32_t threads,
                      const struct nq_watch *watch,
                      uint32_t *columns,
                      uint64_t *nodes);

/**
 * Hosted. Gives `receive` one completion after another, on the calling thread. The status is `NQ_OK`
 * once it has had them all, even if there is none, and `NQ_PAUSED` if it stopped the call.
 */
nq_status nq_list_completions(const struct nq_puzzle *puzzle,
                              uint64_t seed,
                              uint32_t threads,
                              const struct nq_watch *watch,
                              nq_receiver receive,
                              void *user);

/**
 * Hosted. Counts the completions of a puzzle. With `NQ_OK` the count is whole, even if it is 0. After
 * `NQ_LIMIT` or `NQ_PAUSED`, there are at least that many.
 */
nq_status nq_count_completions(const struct nq_puzzle *puzzle,
                               uint32_t threads,
                               const struct nq_watch *watch,
                               uint64_t *count);

/**
 * Hosted. Puts the number of completions that use each square in `map[row * n + column]`, for `n` up
 * to 10,000. Only with `NQ_OK` is it written. Any row of it sums to the number of completions.
 */
nq_status nq_puzzle_occupancy(const struct nq_puzzle *puzzle,
                              uint32_t threads,
                              const struct nq_watch *watch,
                              uint64_t *map);

/**
 * Hosted. Finds the completion of greatest or least weight. `weights` and `goal` are as for
 * `nq_optimizer_init`. `NQ_OK`: the board in the `n` columns is proven best. `NQ_LIMIT` or
 * `NQ_PAUSED`: it is the best so far. A time limit is overrun by up to 0.2 s to find a first board.
 *
 * Without a board, every column is `NQ_NO_QUEEN`. With one, `totals` gets `NQ_TOTAL_WEIGHT` and
 * `NQ_TOTAL_BOUND`. It has two entries, or is null.
 */
nq_status nq_optimize(const struct nq_puzzle *puzzle,
                      const int64_t *weights,
                      uint32_t goal,
                      uint64_t seed,
                      const struct nq_watch *watch,
                      uint32_t *columns,
                      int64_t *totals);

/**
 * Hosted. The same for doubles, which are taken as by `nq_optimizer_init_double`.
 */
nq_status nq_optimize_double(const struct nq_puzzle *puzzle,
                             const double *weights,
                             uint32_t goal,
                             uint64_t seed,
                             const struct nq_watch *watch,
                             uint32_t *columns,
                             double *totals);

/**
 * Hosted. How many boards or puzzles a list has. A null list has none.
 */
size_t nq_puzzles_count(const struct nq_puzzles *puzzles);

/**
 * Hosted. Describes one of them, counted from 0. Its pointers are valid until the list is freed. A
 * board that was read has `columns` if each row has exactly one queen. Anything else has `queens`.
 */
nq_status nq_puzzles_get(const struct nq_puzzles *puzzles, size_t index, struct nq_puzzle *puzzle);

/**
 * Hosted. For a generated puzzle, `solution` gets the address of the `n` columns of a completion, or
 * null if it is proven that there is none, and `nodes` gets what `nq_complete` takes with the same
 * seed. For one that was read, the status is `NQ_INCONSISTENT`.
 */
nq_status nq_puzzles_solution(const struct nq_puzzles *puzzles,
                              size_t index,
                              const uint32_t **solution,
                              uint64_t *nodes);

/**
 * Hosted. What the user should be told, or an empty text: the guesses on which a reading rests, or
 * why fewer puzzles were generated than were wanted. It is valid until the list is freed.
 */
const char *nq_puzzles_note(const struct nq_puzzles *puzzles);

/**
 * Hosted. Frees a list, which may be null.
 */
void nq_puzzles_free(struct nq_puzzles *puzzles);

/**
 * Hosted. Makes `wanted` distinct puzzles. `threads` 0 means one for each core, and changes none of
 * them. With any status that is not negative, `puzzles` gets a list to free. It is shorter after
 * `NQ_UNSOLVABLE` (there are no more), `NQ_LIMIT` or `NQ_PAUSED`, and `nq_puzzles_note` says why,
 * unless `watch` was the reason.
 */
nq_status nq_generate(const struct nq_wish *wish,
                      uint64_t seed,
                      size_t wanted,
                      uint32_t threads,
                      const struct nq_watch *watch,
                      struct nq_puzzles **puzzles);

/**
 * Hosted. Says why `nq_generate` would refuse a wish, or else nothing. `NQ_TEXT_BYTES` are enough.
 */
nq_status nq_wish_explain(const struct nq_wish *wish, char *text, size_t bytes);

/**
 * Hosted. Says why a problem would be refused, and names the entry at fault; else which given queens
 * rule out any completion; else nothing. `NQ_TEXT_BYTES` are enough.
 */
nq_status nq_problem_explain(const struct nq_problem *problem,
                             char *text,
                             size_t bytes);

/**
 * Hosted. The same for a puzzle.
 */
nq_status nq_puzzle_explain(const struct nq_puzzle *puzzle, char *text, size_t bytes);

/**
 * Hosted. Reads every board or puzzle in `length` bytes, in any form and encoding that the command
 * reads. `puzzles` gets a list to free. What cannot be read for certain is `NQ_BAD_CONTENT`, and
 * `nq_file_error` says why. `watch` is looked at between boards; if it ends the call, the list has
 * the boards so far.
 */
nq_status nq_read(const void *bytes,
                  size_t length,
                  const struct nq_read_options *options,
                  const struct nq_watch *watch,
                  struct nq_puzzles **puzzles);

/**
 * Hosted. The same from a file, whose name is in UTF-8 on every system. If the system cannot read
 * it, the status is `NQ_FILE_ERROR`.
 */
nq_status nq_read_file(const char *path,
                       const struct nq_read_options *options,
                       const struct nq_watch *watch,
                       struct nq_puzzles **puzzles);

/**
 * Hosted. Writes `count` boards or puzzles in a format of the command, such as "list", "grid", "json",
 * "csv" or "svg". Null means "list". `base`, 0 or 1, is the number that the text gives to the first row
 * and column. A format that cannot hold all of a puzzle is `NQ_BAD_CONTENT`; `nq_file_error` says why.
 *
 * `length` gets the bytes of the text. A NUL follows them, so `buffer` needs one more. With a null
 * `buffer` and no `bytes`, the call only measures.
 */
nq_status nq_write(const struct nq_puzzle *puzzles,
                   size_t count,
                   const char *format,
                   uint32_t base,
                   char *buffer,
                   size_t bytes,
                   size_t *length);

/**
 * Hosted. The same to a file, whose name is in UTF-8 on every system. A null `format` follows the
 * name's ending, or is "list". After any failure, a file of that name is as it was.
 */
nq_status nq_write_file(const char *path,
                        const struct nq_puzzle *puzzles,
                        size_t count,
                        const char *format,
                        uint32_t base);

/**
 * Hosted. Makes `length` bytes of your own the whole of a file, as safely as `nq_write_file` does.
 */
nq_status nq_write_bytes(const char *path, const void *bytes, size_t length);

/**
 * Hosted. Why this thread's last `nq_read` or `nq_write` call was refused, in UTF-8, with the line at
 * fault if there is one. It is empty if that call was not refused, and valid until the next.
 */
const char *nq_file_error(void);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* NQUEENS_H */
