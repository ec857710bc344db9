/* Counting, listing and the occupancy map through the C API. */
#include <nqueens.h>

#include "check.h"

static int32_t stop_on_call(uint64_t done, uint64_t all, void *calls_left) {
    IS(done <= all, 1);
    return --*(int *)calls_left <= 0;
}

static void hosted_counts(void) {
    uint64_t total[2] = {7, 7}, map[64];
    int calls = 1;
    IS(nq_count(29, total), NQ_OUT_OF_RANGE);
    IS(nq_count(0, total), NQ_OUT_OF_RANGE);
    IS(nq_count(8, NULL), NQ_NULL_POINTER);
    IS(nq_count_wide(33, 0, 0, NULL, NULL, total), NQ_OUT_OF_RANGE);
    IS(nq_count_wide(8, 2, 0, NULL, NULL, total), NQ_OUT_OF_RANGE);
    IS(nq_count_wide(20, 0, 1, stop_on_call, &calls, total), NQ_LIMIT);
    IS(total[0], 7);
    IS(nq_count(10, total), NQ_OK);
    IS(total[0], 724);
    IS(nq_count_wide(11, 1, 3, NULL, NULL, total), NQ_OK);
    IS(total[0], 341);
    IS(total[1], 0);
    IS(nq_occupancy(8, 0, NULL, NULL, map), NQ_OK);
    IS(map[3], 18);
}

static void shards_in_a_buffer(void) {
    size_t bytes;
    nq_counter *counter;
    uint64_t total[2], sum = 0;
    IS(nq_counter_bytes(12, &bytes), NQ_OK);
    void *buffer = malloc(bytes);
    IS(nq_counter_init(12, 0, 0, 1, buffer, bytes - 8, &counter), NQ_SHORT_BUFFER);
    IS(nq_counter_init(12, 0, 2, 2, buffer, bytes, &counter), NQ_OUT_OF_RANGE);
    IS(nq_counter_init(12, 1, 0, 2, buffer, bytes, &counter), NQ_INCONSISTENT);
    for (uint32_t shard = 0; shard < 2; shard++) {
        int calls = 2;
        IS(nq_counter_init(12, 0, shard, 2, buffer, bytes, &counter), NQ_OK);
        IS(nq_counter_run(counter, UINT64_MAX, stop_on_call, &calls, total), NQ_PAUSED);
        IS(nq_counter_run(counter, 1, NULL, NULL, total), NQ_PAUSED);
        IS(nq_counter_run(counter, UINT64_MAX, NULL, NULL, total), NQ_OK);
        sum += total[0];
    }
    IS(sum, 14200);
    free(buffer);
}

static void lists(void) {
    NQ_BUFFER(buffer, NQ_LIST_BYTES);
    nq_list *list;
    uint32_t columns[8];
    uint64_t found;
    nq_status status;
    IS(nq_list_init(33, 0, buffer, sizeof buffer, &list), NQ_OUT_OF_RANGE);
    IS(nq_list_init(8, 0, buffer, sizeof buffer, &list), NQ_OK);
    IS(nq_list_next(list, 3, columns), NQ_PAUSED);
    IS(nq_list_next(list, UINT64_MAX, columns), NQ_OK);
    IS(columns[1] * 10 + columns[2], 47);
    do status = nq_list_count(list, 100, &found);
    while (status == NQ_PAUSED);
    IS(status, NQ_OK);
    IS(found, 92);
    IS(nq_list_next(list, UINT64_MAX, columns), NQ_UNSOLVABLE);
    IS(nq_list_init(8, 1, buffer, sizeof buffer, &list), NQ_OK);
    IS(nq_list_count(list, UINT64_MAX, &found), NQ_OK);
    IS(found, 12);
}

int main(void) {
    hosted_counts();
    shards_in_a_buffer();
    lists();
    return 0;
}
