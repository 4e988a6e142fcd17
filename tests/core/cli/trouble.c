/* A plugin that misbehaves to order: in the callback `where`, in the way `how`. */
#include <lehr/plugin.h>

#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { WHERE, HOW, AFTER, FILE_NAME, SAY, PASSWORD };

typedef struct mischief {
    lehr_context *context;
    int64_t calls;
} mischief;

static int overflow(const volatile int *outer) { /* NOLINT(misc-no-recursion) */
    const volatile int frame[256] = {*outer};
    return frame[0] ? 0 : overflow(frame) + frame[1];
}

/* True if the callback is to fail in a way of its own. */
static bool misbehave(lehr_context *context, const char *callback) {
    const char *how = context->plugin_options[HOW].text;
    if (strcmp(context->plugin_options[WHERE].text, callback) != 0) {
        return false;
    }
    if (strcmp(how, "crash") == 0) {
        (void)raise(SIGSEGV);
    } else if (strcmp(how, "abort") == 0) {
        abort();
    } else if (strcmp(how, "exit") == 0) {
        exit(0);
    } else if (strcmp(how, "overflow") == 0) {
        overflow(&(int){0});
    } else if (strcmp(how, "dawdle") == 0) {
        usleep(1300000);
        return false;
    }
    while (strcmp(how, "sleep") == 0) {
        pause();
    }
    for (volatile bool spinning = strcmp(how, "spin") == 0; spinning;) {
    }
    return true;
}

static bool is_due(mischief *self, const char *callback) {
    return ++self->calls > self->context->plugin_options[AFTER].integer &&
           misbehave(self->context, callback);
}

static lehr_status prepare(lehr_context *context, void **shared) {
    *shared = context;
    const lehr_setting *options = context->plugin_options;
    if (options[SAY].is_set) {
        context->host->log(context, LEHR_LOG_WARN, "%s", options[SAY].text);
    }
    return misbehave(context, "prepare") ? LEHR_BAD_PLUGIN : LEHR_OK;
}

static lehr_status create(lehr_context *context, void **self) {
    mischief *own = *self = LEHR_NEW(context, mischief, 1);
    if (own) {
        own->context = context;
    }
    return own ? LEHR_OK : LEHR_NO_MEMORY;
}

static double score(void *self, const lehr_value *values, lehr_report *report) {
    (void)values, (void)report;
    return is_due(self, "score") ? NAN : 0.5;
}

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    (void)search, (void)move;
    is_due(self, "propose");
}

static lehr_status write_note(lehr_context *context, const lehr_export *output) {
    FILE *stream = output->open(output, context->plugin_options[FILE_NAME].text);
    if (!stream || fputs(output->json, stream) < 0) {
        return LEHR_BAD_OUTPUT;
    }
    return misbehave(context, "write") ? LEHR_BAD_PLUGIN : LEHR_OK;
}

static const lehr_constraint rule = {
    LEHR_SCORER(.prepare = prepare, .create = create, .score = score), .name = "Touchy"};
static const lehr_generator move = {
    .size = sizeof move, .name = "Risky", .create = create, .propose = propose};
static const lehr_exporter note = {.size = sizeof note, .name = "note", .write = write_note};

LEHR_PLUGIN(.name = "trouble", .version = "1",
            .options = LEHR_OPTIONS({.name = "where"}, {.name = "how"},
                                    {"after", LEHR_INTEGER, .fallback = "2000"},
                                    {.name = "file", .fallback = "notes/note.txt"}, {.name = "say"},
                                    {.name = "db_password"}),
            .constraints = LEHR_LIST(lehr_constraint, &rule),
            .generators = LEHR_LIST(lehr_generator, &move),
            .exporters = LEHR_LIST(lehr_exporter, &note));
