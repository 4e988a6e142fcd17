#include "text_runs.h"

void text_runs_add(text_runs *runs, const char *bytes, size_t size, strike mark) {
    const size_t room = MAX_CELL_BYTES + 1 - runs->size;
    const size_t taken = size < room ? size : room;
    memcpy(runs->bytes + runs->size, bytes, taken);
    memset(runs->strikes + runs->size, (int)mark, taken);
    runs->size += taken;
}

static const char *unstruck_part(loading *load, const text_runs *runs, strike of_cell) {
    if (!memchr(runs->strikes, of_cell == STRIKE_ON ? STRIKE_OFF : STRIKE_ON, runs->size)) {
        return NULL;
    }
    char *kept = loading_copy(load, runs->bytes, runs->size);
    size_t size = 0;
    for (size_t i = 0; kept && i < runs->size; i++) {
        if ((runs->strikes[i] == STRIKE_AS_CELL ? of_cell : runs->strikes[i]) == STRIKE_OFF) {
            kept[size++] = runs->bytes[i];
        }
    }
    return kept ? text_clean(load, kept, size) : NULL;
}

rich_text text_runs_finish(loading *load, const text_runs *runs) {
    if (runs->size > MAX_CELL_BYTES) {
        return (rich_text){0};
    }
    return (rich_text){text_clean(load, runs->bytes, runs->size),
                       unstruck_part(load, runs, STRIKE_OFF), unstruck_part(load, runs, STRIKE_ON)};
}

const char *rich_text_unstruck(const rich_text *content, bool cell_is_struck) {
    const char *unstruck = cell_is_struck ? content->in_struck_cell : content->in_plain_cell;
    if (!unstruck) {
        return cell_is_struck ? "" : NULL;
    }
    return strcmp(unstruck, content->text) == 0 ? NULL : unstruck;
}
