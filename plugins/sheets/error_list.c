#include "error_list.h"

#include "text.h"

enum { MOST_CAUSES = 25, ROWS_SHOWN = 6, MOST_ERRORS = 100000, LONGEST_SAMPLE = 24 };

typedef struct cause {
    const char *key, *message;
    int32_t count, last_row;
    lehr_phrase other_rows; /* "5 ('x'), 7" */
} cause;

typedef struct error_list {
    cause causes[MOST_CAUSES];
    int32_t cause_count;
    int32_t count, ungrouped; /* all errors, and those of further causes */
    bool is_failure;          /* the load has failed with this list */
} error_list;

/* The length of the quotation that starts here, or 0. An apostrophe inside a word ends none. */
static size_t quotation_length(const char *at) {
    if (at[0] != '\'' || at[-1] != ' ') {
        return 0;
    }
    for (const char *end = at + 1; (end = strchr(end, '\'')); end++) {
        if (strchr(" ,;:?)", end[1])) {
            return (size_t)(end + 1 - at);
        }
    }
    return 0;
}

/* Messages are "PLACE: CAUSE". Two have one cause if they differ only in numbers, in what CAUSE
 * quotes and in a suggestion. Gives the first quotation, if it is short. */
static lehr_phrase find_cause(const char *message, char key[MESSAGE_SIZE]) {
    const char *place_end = strstr(message, ": ");
    const char *suggestion = strstr(message, "; did you mean");
    const char *end = suggestion ? suggestion : message + strlen(message);
    lehr_phrase sample = {{0}};
    size_t used = 0;
    bool is_first = true;
    for (const char *at = message; at < end && used + 1 < MESSAGE_SIZE;) {
        const size_t quoted = place_end && at > place_end ? quotation_length(at) : 0;
        if (quoted > 0 && is_first && quoted <= LONGEST_SAMPLE) {
            lehr_phrase_add(&sample, " (%.*s)", (int)quoted, at);
        } else if (quoted == 0 && !is_digit(*at)) {
            key[used++] = *at;
        }
        is_first &= quoted == 0;
        at += quoted > 0 ? quoted : 1;
    }
    key[used] = '\0';
    return sample;
}

static cause *cause_of(loading *load, const char *key, const char *message) {
    error_list *list = load->errors;
    for (int32_t i = 0; i < list->cause_count; i++) {
        if (strcmp(list->causes[i].key, key) == 0) {
            return &list->causes[i];
        }
    }
    const char *kept = list->cause_count < MOST_CAUSES ? loading_copy_text(load, key) : NULL;
    if (!kept) {
        return NULL;
    }
    list->causes[list->cause_count] = (cause){.key = kept, .message = message};
    return &list->causes[list->cause_count++];
}

bool error_list_add(loading *load, const char *message, int32_t row) {
    load->errors = load->errors ? load->errors : NEW(load, error_list, 1);
    error_list *list = load->errors;
    if (!list) {
        return false;
    }
    char key[MESSAGE_SIZE];
    const lehr_phrase sample = find_cause(message, key);
    cause *same = cause_of(load, key, message);
    if (!same) {
        list->ungrouped++;
    } else if (same->count > 0 && same->last_row == row) {
        return true;
    } else {
        if (same->count > 0 && same->count < ROWS_SHOWN) {
            lehr_phrase_add(&same->other_rows, "%s%d%s", same->count > 1 ? ", " : "", row,
                            sample.text);
        }
        same->count++;
        same->last_row = row;
    }
    return ++list->count < MOST_ERRORS && load->status != LEHR_NO_MEMORY;
}

static void describe(const cause *group, char line[MESSAGE_SIZE]) {
    if (group->count == 1) {
        (void)snprintf(line, MESSAGE_SIZE, "%s", group->message);
        return;
    }
    (void)snprintf(line, MESSAGE_SIZE, "%s (and %d more like it: row%s %s%s)", group->message,
                   group->count - 1, group->count > 2 ? "s" : "", group->other_rows.text,
                   group->count > ROWS_SHOWN ? ", ..." : "");
}

const char *error_list_failure(loading *load) {
    error_list *list = load->errors;
    const char *stopped = list->count >= MOST_ERRORS ? "; the rest was not read" : "";
    list->is_failure = true;
    if (list->cause_count > 1) {
        return loading_format(load, "%s (the first of %d errors%s)", list->causes[0].message,
                              list->count, stopped);
    }
    char line[MESSAGE_SIZE];
    describe(&list->causes[0], line);
    return loading_format(load, "%s%s", line, stopped);
}

void error_list_log(const loading *load) {
    const error_list *list = load->errors;
    lehr_context *context = load->context;
    if (!list || (list->is_failure && list->cause_count == 1)) {
        return;
    }
    for (int32_t i = 0; i < list->cause_count; i++) {
        char line[MESSAGE_SIZE];
        describe(&list->causes[i], line);
        context->host->log(context, LEHR_LOG_ERROR, "%s", line);
    }
    if (list->ungrouped > 0) {
        context->host->log(context, LEHR_LOG_ERROR, "and %d more of other causes", list->ungrouped);
    }
}
