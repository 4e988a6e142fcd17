#include "core/search/identity.h"

#include <stdio.h>
#include <string.h>

enum { LONGEST_QUOTE = 400 };

typedef struct comparison {
    solve_identity saved, own;
    byte_span presets_1_0;
    bool (*is_conflict)(const struct comparison *both, byte_span head, line_pair resolved);
} comparison;

byte_span span_of_text(const char *text) {
    return (byte_span){(const unsigned char *)(text ? text : ""), text ? strlen(text) : 0};
}

static bool starts_with(byte_span text, byte_span head) {
    return text.size >= head.size && (head.size == 0 || memcmp(text.at, head.at, head.size) == 0);
}

bool spans_equal(byte_span a, byte_span b) {
    return a.size == b.size && starts_with(a, b);
}

byte_span take_line(byte_span *text) {
    const unsigned char *end = memchr(text->at, '\n', text->size);
    const byte_span line = {text->at, end ? (size_t)(end - text->at) : text->size};
    const size_t used = line.size + (end != NULL);
    *text = (byte_span){text->at + used, text->size - used};
    return line;
}

byte_span line_starting(byte_span text, byte_span head) {
    byte_span found = span_of_text("");
    while (text.size > 0) {
        const byte_span line = take_line(&text);
        found = starts_with(line, head) ? line : found;
    }
    return found;
}

byte_span head_of(byte_span line) {
    const unsigned char *sign = memmem(line.at, line.size, " =", 2);
    return (byte_span){line.at, sign ? (size_t)(sign - line.at) + 2 : line.size};
}

static line_pair lines_about(byte_span saved, byte_span own, byte_span head) {
    return (line_pair){line_starting(saved, head), line_starting(own, head)};
}

static byte_span without_target(byte_span line) {
    const unsigned char *mark = memchr(line.at, IDENTITY_TARGET, line.size);
    return (byte_span){line.at, mark ? (size_t)(mark - line.at) : line.size};
}

static byte_span after(byte_span text, size_t count) {
    return (byte_span){text.at + count, text.size - count};
}

/* A path as it is written, less its opening quote and any "./". */
static byte_span plain_path(byte_span line) {
    byte_span path = after(line, head_of(line).size);
    path = starts_with(path, span_of_text(" \"")) ? after(path, 2) : path;
    while (starts_with(path, span_of_text("./"))) {
        path = after(path, 2);
    }
    return path;
}

static bool differ(line_pair lines) {
    const line_pair written = {without_target(lines.saved), without_target(lines.own)};
    const line_pair targets = {after(lines.saved, written.saved.size),
                               after(lines.own, written.own.size)};
    if (targets.own.size == 0 || !spans_equal(head_of(written.saved), head_of(written.own))) {
        return !spans_equal(written.saved, written.own);
    }
    return !(targets.own.size > 1 && spans_equal(targets.saved, targets.own)) &&
           !spans_equal(plain_path(written.saved), plain_path(written.own));
}

bool identity_is_same(byte_span saved, byte_span own) {
    while (saved.size > 0 && own.size > 0) {
        if (differ((line_pair){take_line(&saved), take_line(&own)})) {
            return false;
        }
    }
    return saved.size == own.size;
}

static bool find_in(const comparison *both, byte_span text, line_pair *found) {
    while (text.size > 0) {
        const byte_span head = head_of(take_line(&text));
        *found = lines_about(both->saved.resolved, both->own.resolved, head);
        if (head.size > 0 && differ(*found) && both->is_conflict(both, head, *found)) {
            return true;
        }
    }
    return false;
}

static bool find_conflict(const comparison *both, line_pair *found) {
    return find_in(both, both->saved.resolved, found) || find_in(both, both->own.resolved, found);
}

/* A plugin says itself which of its versions continue each other. */
static bool is_other_version(byte_span head, line_pair resolved) {
    return starts_with(head, span_of_text("plugin ")) && resolved.saved.size > 0 &&
           resolved.own.size > 0;
}

static bool was_chosen_otherwise(const comparison *both, byte_span head, line_pair resolved) {
    return is_other_version(head, resolved) ||
           differ(lines_about(both->saved.chosen, both->own.chosen, head));
}

bool identity_conflict(solve_identity saved, solve_identity own, line_pair *found) {
    if (find_conflict(&(comparison){saved, own, .is_conflict = was_chosen_otherwise}, found)) {
        return true;
    }
    *found = lines_about(saved.chosen, own.chosen, span_of_text(IDENTITY_PRESETS));
    return differ(*found) && !identity_is_same(saved.resolved, own.resolved);
}

static bool alters_cost(byte_span head) {
    static const char *const starts[] = {"plugin ",         "setting constraint:",
                                         "setting plugin:", "setting problem.",
                                         "setting repair.", "setting annealing.hard_constraint_w"};
    for (size_t i = 0; i < sizeof starts / sizeof *starts; i++) {
        if (starts_with(head, span_of_text(starts[i]))) {
            return true;
        }
    }
    return false;
}

/* The saved line must be what the user says now, or else what the presets said then. */
static bool is_unexplained(const comparison *both, byte_span head, line_pair resolved) {
    const byte_span chosen = line_starting(both->own.chosen, head);
    const byte_span expected = chosen.size > 0 ? chosen : line_starting(both->presets_1_0, head);
    return is_other_version(head, resolved) ||
           (alters_cost(head) && differ((line_pair){resolved.saved, expected}));
}

bool identity_conflict_1_0(byte_span saved, byte_span presets, solve_identity own,
                           line_pair *found) {
    return find_conflict(&(comparison){{.resolved = saved}, own, presets, is_unexplained}, found);
}

#define QUOTED(line) \
    (int)((line).size < LONGEST_QUOTE ? (line).size : LONGEST_QUOTE), (const char *)(line).at

void describe_difference(line_pair lines, char *text, size_t size) {
    lines = (line_pair){without_target(lines.saved), without_target(lines.own)};
    if (lines.own.size == 0) {
        (void)snprintf(text, size, "only it has '%.*s'", QUOTED(lines.saved));
    } else if (lines.saved.size == 0) {
        (void)snprintf(text, size, "only this solve has '%.*s'", QUOTED(lines.own));
    } else {
        (void)snprintf(text, size, "it has '%.*s', but this solve has '%.*s'", QUOTED(lines.saved),
                       QUOTED(lines.own));
    }
}
