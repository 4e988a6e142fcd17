/* By this interface the plugin `timetable` tells a format which columns of its classes the rules'
 * scopes use. It is absent if no rule has a scope. */
#ifndef LEHR_FORMATS_NAMED_COLUMNS_H
#define LEHR_FORMATS_NAMED_COLUMNS_H

#include <stdbool.h>

#define NAMED_COLUMNS "timetable.named-columns/1"

typedef struct named_columns named_columns;
struct named_columns {
    /* Of an attribute's name. Ask once the rules are prepared. */
    bool (*has)(const named_columns *self, const char *name);
    const void *data;
};

#endif
