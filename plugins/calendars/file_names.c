#include "file_names.h"

#include <stdlib.h>
#include <utf8proc.h>

enum { STEM_SIZE = 100, LONGEST_CHARACTER = 4 };

typedef struct candidate {
    char stem[STEM_SIZE];
    const char *folded; /* equal for stems that some file system takes for one */
    const char *id;
    int32_t index;
} candidate;

static bool is_safe(utf8proc_int32_t character) {
    const utf8proc_category_t category = utf8proc_category(character);
    const bool alphanumeric = category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NO;
    return alphanumeric || character == '-' || character == '_';
}

/* Keeps the letters and digits of any script; a run of anything else becomes one underscore. */
static void make_stem(const char *id, char stem[STEM_SIZE]) {
    size_t used = 0;
    while (*id && used + LONGEST_CHARACTER < STEM_SIZE) {
        utf8proc_int32_t character = 0;
        const utf8proc_ssize_t size = utf8proc_iterate((const uint8_t *)id, -1, &character);
        if (size > 0 && is_safe(character)) {
            memcpy(stem + used, id, (size_t)size);
            used += (size_t)size;
        } else if (used == 0 || stem[used - 1] != '_') {
            stem[used++] = '_';
        }
        id += size > 0 ? size : 1;
    }
    stem[used] = '\0';
}

static bool make_candidate(lehr_context *context, const char *id, int32_t index, candidate *made) {
    make_stem(id, made->stem);
    char *folded = (char *)utf8proc_NFKC_Casefold((const uint8_t *)made->stem);
    if (!folded) {
        context->host->fail(context, LEHR_NO_MEMORY, "out of memory");
        return false;
    }
    made->folded = folded;
    made->id = id;
    made->index = index;
    return context->host->defer(context, free, folded) == LEHR_OK;
}

/* By id among rivals, so that sorting the input's rows does not swap their files. */
static int compare_candidates(const void *left, const void *right) {
    const candidate *a = left;
    const candidate *b = right;
    const int by_stem = strcmp(a->folded, b->folded);
    const int by_name = by_stem ? by_stem : strcmp(a->id, b->id);
    return by_name ? by_name : a->index - b->index;
}

const char **file_names(lehr_context *context, const char *kind, agenda_list agendas) {
    const char **names = LEHR_NEW(context, const char *, agendas.count + 1);
    candidate *sorted = LEHR_NEW(context, candidate, agendas.count + 1);
    if (!names || !sorted) {
        return NULL;
    }
    for (int32_t i = 0; i < agendas.count; i++) {
        if (!make_candidate(context, agendas.at[i].id, i, &sorted[i])) {
            return NULL;
        }
    }
    qsort(sorted, (size_t)agendas.count, sizeof *sorted, compare_candidates);
    int32_t rank = 0;
    for (int32_t i = 0; i < agendas.count; i++) {
        rank = i > 0 && strcmp(sorted[i].folded, sorted[i - 1].folded) == 0 ? rank + 1 : 1;
        char suffix[16] = ""; /* no stem has a tilde */
        if (rank > 1) {
            (void)snprintf(suffix, sizeof suffix, "~%d", rank);
        }
        names[sorted[i].index] =
            context->host->format(context, "calendars/%s-%s%s.ics", kind, sorted[i].stem, suffix);
        if (!names[sorted[i].index]) {
            return NULL;
        }
    }
    return names;
}
