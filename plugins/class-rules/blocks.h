/* A block is a run of a day's meetings with no gap longer than some minutes between them. */
#ifndef LEHR_CLASS_RULES_BLOCKS_H
#define LEHR_CLASS_RULES_BLOCKS_H

#include "rules.h"

#define GAP_OPTION COUNT_OPTION("gap", "15", "The most minutes between classes that are no break")

typedef struct meeting_block {
    int32_t count; /* of meetings */
    int32_t start, end;
} meeting_block;

/* The block that opens with the day's meeting `first`. */
LEHR_INLINE meeting_block block_from(const lehr_schedule *day, int32_t first, int32_t gap) {
    meeting_block block = {1, day->meetings[first].start, day->meetings[first].end};
    for (int32_t i = first + 1; i < day->count && day->meetings[i].start <= block.end + gap; i++) {
        block.end = larger(block.end, day->meetings[i].end);
        block.count++;
    }
    return block;
}

#endif
