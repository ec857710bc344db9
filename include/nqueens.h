/* nqueens: place, check, count and complete N-Queens boards. MIT OR Apache-2.0.
 *
 * The contract of every call:
 *
 * - columns[row] is the column of the queen in that row. Both count from 0.
 * - A status is NQ_OK (0), another way for a job to end (positive), or a wrong call (negative).
 *   After a wrong call no output has been written. Nothing aborts or unwinds.
 * - A pointer must not be null unless its call says so. It must point to as many entries as the
 *   call states, and no two arrays of a call may overlap. Text ends with a NUL.
 * - A handle lives in a buffer of yours: ask for the bytes, then call its _init. The buffer must
 *   be aligned to 8 bytes, as malloc's and an array of uint64_t are, and need not be cleared.
 *   Do not move or change it, or the columns given with it, while the handle is in use. There is
 *   nothing to destroy: free or reuse the buffer.
 * - A handle is for one thread at a time. Separate handles may work in separate threads.
 * - A callback may read the handle that it is given but not change it, and must return: no
 *   longjmp, no exception.
 * - The same n, algorithm, parameters and seed give the same board everywhere, within a version.
 * - Calls marked "hosted" allocate, and are not in the firmware libraries.
 */

#ifndef NQUEENS_H
#define NQUEENS_H

/* Made by `make -C ffi header` from ffi/src. Do not edit. */

#include <stddef.h>
#include <stdint.h>

/* Buffer sizes as constants, for static arrays. Later versions never need more. */
#define NQ_COMPACT_BYTES(n) ((size_t)(n) / 2 + 512)
#define NQ_VERIFY_BYTES(n) ((size_t)(n) - (size_t)(n) / 4 + 272)

/* Declares an aligned buffer: static NQ_BUFFER(buffer, NQ_COMPACT_BYTES(100)); */
#define NQ_BUFFER(name, bytes) uint64_t name[((bytes) + 7) / 8]

/* Firmware only: called if the library finds a fault in itself, and must not return. Define it to
 * log or reset; the library's own executes a trap instruction. */
#ifdef __cplusplus
extern "C"
#endif
void nq_on_panic(void);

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
 * A permutation with a counter for each diagonal.
 */
typedef struct nq_board nq_board;

/**
 * A search under way.
 */
typedef struct nq_search nq_search;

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
typedef int32_t (*nq_observer)(const struct nq_search *search, void *user);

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
 * default one. In firmware, this call links every algorithm; `nq_compact_init` does not.
 */
nq_status nq_settings_init(const char *algorithm,
                           uint32_t n,
                           void *buffer,
                           size_t bytes,
                           struct nq_settings **settings);

/**
 * Sets one of the algorithm's parameters from text: a number, or the name of a choice.
 */
nq_status nq_settings_set(struct nq_settings *settings, const char *parameter, const char *value);

/**
 * Sets one of the algorithm's numeric parameters.
 */
nq_status nq_settings_set_number(struct nq_settings *settings, const char *parameter, double value);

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
                         struct nq_search **search);

/**
 * Prepares `greedy-compact`, the search for small firmware, and links no other. The buffer needs
 * `NQ_COMPACT_BYTES(n)`.
 */
nq_status nq_compact_init(uint32_t n,
                          uint64_t seed,
                          uint32_t *columns,
                          void *buffer,
                          size_t bytes,
                          struct nq_search **search);

/**
 * Goes on until the search ends, or returns `NQ_PAUSED` once `budget` is spent. A unit of budget is
 * about one evaluation, and `UINT64_MAX` runs to the end. Pauses never change the result.
 */
nq_status nq_search_run(struct nq_search *search, uint64_t budget);

/**
 * The same, calling `observer` with `user` once the first board stands and after each iteration or
 * event. `user` may be null.
 */
nq_status nq_search_run_observed(struct nq_search *search,
                                 uint64_t budget,
                                 nq_observer observer,
                                 void *user);

/**
 * Ends a paused search with `NQ_LIMIT`, so that its columns hold its best board. That can take a
 * pass over the board.
 */
nq_status nq_search_stop(struct nq_search *search);

/**
 * Reads an `NQ_STAT_`.
 */
nq_status nq_search_stat(const struct nq_search *search, uint32_t stat, uint64_t *value);

/**
 * The normalised convergence curve area: the best conflicts summed over all evaluations, divided by
 * n squared.
 */
nq_status nq_search_ncca(const struct nq_search *search, double *ncca);

/**
 * For an observer: the name of what just happened, such as "restart", or an empty text.
 */
nq_status nq_search_event(const struct nq_search *search, char *text, size_t bytes);

/**
 * The board being worked on, or its first `rows` while it is being built. It is valid until the
 * search runs again.
 */
nq_status nq_search_current(const struct nq_search *search,
                            const uint32_t **columns,
                            uint32_t *rows);

/**
 * The bytes that a board needs, beside its `n` columns.
 */
nq_status nq_board_bytes(uint32_t n, size_t *bytes);

/**
 * Counts the diagonals of a permutation, under an `NQ_OBJECTIVE_`. Swaps then happen in `columns`,
 * which you may read at any time.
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
 * Hosted. Counts the pairs of queens that share a column or diagonal: 0 for a solution. The status
 * is `NQ_OK` whether or not the board is one.
 */
nq_status nq_verify(const uint32_t *columns, uint32_t n, uint64_t *attacking_pairs);

/**
 * Hosted. Finds `wanted` distinct solutions, and puts them one after another in `boards`, which has
 * room for `wanted * n` columns. With `NQ_OPTION_REPAIR`, its first `n` are the start.
 *
 * `found` says how many there are: fewer if the status is `NQ_UNSOLVABLE` (there are no more),
 * `NQ_LIMIT` or `NQ_PAUSED`. `observer` may be null. It is called every few milliseconds and at
 * the end of each search, which has then no `NQ_STAT_CONFLICTS` left if it is solved.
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

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* NQUEENS_H */
