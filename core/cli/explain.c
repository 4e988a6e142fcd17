#include "core/cli/explain.h"

#include "core/cli/console.h"

#include <inttypes.h>

enum { SOFT_SHOWN = 5, MOVES_SHOWN = 100, GATHERINGS_SHOWN = 8 };

static void print_rule(const json_t *rule, int width, double total_cost) {
    const char *name = text_at(rule, "name");
    const int padding = width - text_columns(name);
    const int64_t violations = count_at(rule, "violations");
    const double cost = number_at(rule, "cost");
    if (says(rule, "type", "hard")) {
        console_print("%s%*s  hard  %10" PRId64, name, padding, "", violations);
    } else {
        console_print("%s%*s  soft  %10" PRId64 "  %11.6g  %8.6g  %13.8g  %5.1f%%", name, padding,
                      "", violations, number_at(rule, "penalty"), number_at(rule, "weight"), cost,
                      total_cost > 0 ? 100 * cost / total_cost : 0);
    }
}

void explain_rules(const json_t *result) {
    int width = text_columns("Rule");
    FOR_EACH_AT (rule, result, "constraints") {
        const int columns = text_columns(text_at(rule, "name"));
        width = columns > width ? columns : width;
    }
    console_print("%-*s  Type  Violations      Penalty    Weight           Cost   Share", width,
                  "Rule");
    for (const char *const *type = LEHR_WORDS("hard", "soft"); *type; type++) {
        FOR_EACH_AT (rule, result, "constraints") {
            if (says(rule, "type", *type)) {
                print_rule(rule, width, number_at(result, "cost"));
            }
        }
    }
    (void)putchar('\n');
}

static void print_hidden(int64_t count, int64_t shown) {
    if (count > shown) {
        console_print("  ... and %" PRId64 " more (--all or --json lists them)", count - shown);
    }
}

static void end_rule(int64_t count, int64_t shown) {
    print_hidden(count, shown);
    if (count > 0) {
        (void)putchar('\n');
    }
}

void explain_violations(const json_t *result, const char *type, bool all) {
    const int64_t shown = all || strcmp(type, "hard") == 0 ? INT64_MAX : SOFT_SHOWN;
    const char *rule = "";
    int64_t count = 0;
    FOR_EACH_AT (violation, result, "violations") {
        if (!says(violation, "type", type)) {
            continue;
        }
        if (!says(violation, "constraint", rule)) {
            end_rule(count, shown);
            rule = text_at(violation, "constraint");
            count = 0;
            console_print("%s (%s):", rule, type);
        }
        const bool is_sum = count_at(violation, "unlisted") > 0;
        if (is_sum) {
            print_hidden(count, shown);
            count = 0;
        }
        if (++count <= shown) {
            console_print("  %s", text_at(violation, "description"));
        }
    }
    end_rule(count, shown);
}

/* {name: how many hard violations have it under `key`} */
static json_t *count_by(const json_t *result, const char *key) {
    json_t *counts = json_object();
    FOR_EACH_AT (violation, result, "violations") {
        const char *name = text_at(violation, key);
        if (*name && says(violation, "type", "hard")) {
            const int64_t unlisted = count_at(violation, "unlisted");
            json_object_set_new(counts, name,
                                json_integer(count_at(counts, name) + (unlisted ? unlisted : 1)));
        }
    }
    return counts;
}

static const char *most_counted(json_t *counts) {
    const char *most = NULL;
    for (void *at = json_object_iter(counts); at; at = json_object_iter_next(counts, at)) {
        const char *name = json_object_iter_key(at);
        most = !most || count_at(counts, name) > count_at(counts, most) ? name : most;
    }
    return most;
}

static void print_gathering(const json_t *result, const char *key, const char *heading) {
    json_t *counts = count_by(result, key);
    if (json_object_size(counts) > 0) {
        console_print("%s", heading);
        for (int i = 0; i < GATHERINGS_SHOWN && json_object_size(counts) > 0; i++) {
            const char *name = most_counted(counts);
            console_print("%7" PRId64 "  %s", count_at(counts, name), name);
            json_object_del(counts, name);
        }
        if (json_object_size(counts) > 0) {
            console_print("         ... and %zu more", json_object_size(counts));
        }
        (void)putchar('\n');
    }
    json_decref(counts);
}

void explain_gathering(const json_t *result) {
    print_gathering(result, "constraint", "Hard violations gather on these rules:");
    print_gathering(result, "subject",
                    count_at(result, "unlisted_violations") > 0
                        ? "Those that are listed fall most on:"
                        : "They fall most on:");
}

void explain_moves(const json_t *result, bool all) {
    const int64_t moved = count_at(result, "moved");
    if (!json_object_get(result, "moved")) {
        return;
    }
    console_print("Moved %" PRId64 " of %" PRId64 "%s", moved,
                  count_at(json_object_get(result, "problem"), "items"), moved > 0 ? ":" : ".");
    int64_t count = 0;
    FOR_EACH_AT (move, result, "moves") {
        if (++count <= MOVES_SHOWN || all) {
            console_print("  %s: %s -> %s", text_at(move, "name"), text_at(move, "from"),
                          text_at(move, "to"));
        }
    }
    if (count > MOVES_SHOWN && !all) {
        console_print("  ... and %" PRId64 " more (--all or result.json lists them)",
                      count - MOVES_SHOWN);
    }
    (void)putchar('\n');
}

void explain_totals(const json_t *result) {
    const int64_t hard = count_at(result, "hard_violations");
    const int64_t soft = count_at(result, "soft_violations");
    console_print("%" PRId64 " hard violation%s, %" PRId64 " soft violation%s, cost %.10g", hard,
                  plural(hard), soft, plural(soft), number_at(result, "cost"));
}
