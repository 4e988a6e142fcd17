/* Turns lists around: from each event's resources, say, to each resource's events. */
#ifndef LEHR_COLLECTIONS_INVERSE_H
#define LEHR_COLLECTIONS_INVERSE_H

#include <lehr/host.h>

/* `count` lists that lie `stride` bytes apart, such as one field of an array of structs. */
typedef struct strided_lists {
    void *first;
    size_t stride;
    int32_t count;
} strided_lists;

#define LISTS_IN(array, field, count) \
    ((strided_lists){(count) > 0 ? (void *)&(array)->field : NULL, sizeof *(array), (count)})

/* Sets list i of `to` to the ascending numbers of those lists of `from` that hold i. False means
 * that memory ran out, which has been recorded. */
bool lists_invert(lehr_context *context, strided_lists from, strided_lists to);

#endif
