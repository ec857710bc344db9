/* Gathers boards that the library gives one at a time, and lists all solutions that way. */
#include <string.h>

#include "gateway.h"

gathering gather(const board_source *source, uint64_t wanted, double deadline, mxClassID type) {
    uint32_t *boards = NULL;
    size_t n = source->n, found = 0, capacity = 0;
    nq_status status;
    do {
        status = check(source->next(source->handle, source->columns));
        host_leave_if_interrupted();
        if (status != NQ_OK) continue;
        if (found == capacity) {
            capacity = 2 * capacity + 1 < wanted ? 2 * capacity + 1 : (size_t)wanted;
            /* Give up as soon as the result could not be made. */
            reserve(matrix_bytes((double)found * n, type));
            boards = reallocate(boards, 4.0 * capacity * n);
        }
        memcpy(boards + found++ * n, source->columns, n * sizeof *boards);
    } while ((status == NQ_OK || status == NQ_PAUSED) && found < wanted && clock_seconds() < deadline);
    bool is_whole_list = found == wanted || status == NQ_UNSOLVABLE;
    status = !is_whole_list ? NQ_LIMIT : found > 0 ? NQ_OK : NQ_UNSOLVABLE;
    return (gathering){new_boards(boards, found, source->n, type), found, status};
}

static nq_status next_solution(void *list, uint32_t *columns) {
    return nq_list_next(list, SLICE, columns);
}

mxArray *run_list(const mxArray *subject, const mxArray *options) {
    double began = clock_seconds();
    uint32_t n = read_size(subject, LARGEST_COUNTED), columns[LARGEST_COUNTED];
    nq_list *list;
    check(nq_list_init(n, read_flag(options, "Unique"), allocate(NQ_LIST_BYTES), NQ_LIST_BYTES, &list));
    board_source source = {next_solution, list, columns, n};
    gathering all =
        gather(&source, read_limit(options, "Limit", 1), read_deadline(options), read_class(options));
    return new_answer(all.value, new_info(n, status_name(all.status), began));
}
