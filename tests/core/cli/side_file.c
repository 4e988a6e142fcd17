/* A rule that costs nothing, and reads a file of its own in the callback that it is told. */
#include <lehr/plugin.h>

enum { TABLE, READ_IN };
enum { IN_PREPARE, IN_CREATE };

static lehr_status read_table(lehr_context *context, int32_t callback) {
    size_t size = 0;
    return context->options[READ_IN].word != callback ||
                   context->host->read_text(context, context->options[TABLE].text, 100, &size)
               ? LEHR_OK
               : LEHR_BAD_INPUT;
}

static lehr_status prepare(lehr_context *context, void **shared) {
    (void)shared;
    return read_table(context, IN_PREPARE);
}

static lehr_status create(lehr_context *context, void **self) {
    (void)self;
    return read_table(context, IN_CREATE);
}

static double score(void *self, const lehr_value *values, lehr_report *report) {
    (void)self;
    (void)values;
    (void)report;
    return 1;
}

static const lehr_constraint rule = {
    LEHR_SCORER(.prepare = prepare, .create = create, .score = score), .name = "Side File",
    .options = LEHR_OPTIONS(
        {.name = "table", .type = LEHR_PATH},
        {"read_in", LEHR_CHOICE, "prepare", .words = LEHR_WORDS("prepare", "create", "never")})};

LEHR_PLUGIN(.name = "side_file", .version = "1", .constraints = LEHR_LIST(lehr_constraint, &rule));
