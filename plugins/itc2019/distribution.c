#include "distribution.h"

#include "rules/rules.h"

#include <stdlib.h>

enum { LARGEST_NUMBER = INT32_MAX / 2 };

typedef enum number_unit { NO_NUMBER, COUNT, SLOTS } number_unit;

typedef enum judged_part {
    EACH_PAIR,
    WHOLE_SET,
    EACH_DAY /* its rule's cost is a mean over the weeks */
} judged_part;

typedef struct distribution_type {
    const char *name, *rule;
    judged_part judges;
    number_unit units[2]; /* of its numbers, which become the keys `value` and `gap` */
    const char *value;    /* for a rule that has one where the type has none */
} distribution_type;

static const distribution_type TYPES[] = {
    {"SameAttendees", "Same Attendees", .judges = EACH_PAIR}, /* first, for is_same_attendees */
    {"SameStart", "Same Hour", .judges = EACH_PAIR},
    {"SameTime", "Within Same Hours", .judges = EACH_PAIR},
    {"DifferentTime", "Different Hours", .judges = EACH_PAIR},
    {"SameDays", "Within Same Days", .judges = EACH_PAIR},
    {"DifferentDays", "Days Apart", .judges = EACH_PAIR, .value = "1"},
    {"SameWeeks", "Within Same Weeks", .judges = EACH_PAIR},
    {"DifferentWeeks", "Different Weeks", .judges = EACH_PAIR},
    {"Overlap", "Overlap", .judges = EACH_PAIR},
    {"NotOverlap", "No Overlap", .judges = EACH_PAIR},
    {"SameRoom", "One Room", .judges = EACH_PAIR},
    {"DifferentRoom", "Different Rooms", .judges = EACH_PAIR},
    {"Precedence", "In Term Order", .judges = EACH_PAIR},
    {"WorkDay", "Max Day Span", .judges = EACH_PAIR, .units = {SLOTS}},
    {"MinGap", "Min Gap", .judges = EACH_PAIR, .units = {SLOTS}},
    {"MaxDays", "Max Days", .judges = WHOLE_SET, .units = {COUNT}},
    {"MaxDayLoad", "Max Day Load", .judges = EACH_DAY, .units = {SLOTS}},
    {"MaxBreaks", "Max Breaks", .judges = EACH_DAY, .units = {COUNT, SLOTS}},
    {"MaxBlock", "Max Block", .judges = EACH_DAY, .units = {SLOTS, SLOTS}},
};

static int32_t number_count(const distribution_type *type) {
    return (type->units[0] != NO_NUMBER) + (type->units[1] != NO_NUMBER);
}

/* Reads `before` and a number, with any spaces, and moves on; false if they are not there. */
static bool read_number(const char **text, char before, int32_t *number) {
    if (**text != before) {
        return false;
    }
    char *end = NULL;
    const long long read = strtoll(*text + 1, &end, 10);
    if (end == *text + 1 || read < 0 || read > LARGEST_NUMBER) {
        return false;
    }
    *number = (int32_t)read;
    *text = end + strspn(end, " ");
    return true;
}

const char *distribution_parse(const char *text, itc_distribution *into) {
    const size_t length = strcspn(text, "( ");
    const char *rest = text + length + strspn(text + length, " ");
    for (const distribution_type *type = TYPES; type < TYPES + sizeof TYPES / sizeof *TYPES;
         type++) {
        if (strlen(type->name) != length || strncmp(type->name, text, length) != 0) {
            continue;
        }
        into->type = type;
        if (number_count(type) == 0) {
            return *rest == '\0' ? NULL : "takes no numbers";
        }
        const bool has_first = read_number(&rest, '(', &into->numbers[0]);
        if (number_count(type) == 1) {
            return has_first && strcmp(rest, ")") == 0 ? NULL : "needs one number in brackets";
        }
        return has_first && read_number(&rest, ',', &into->numbers[1]) && strcmp(rest, ")") == 0
                   ? NULL
                   : "needs two numbers in brackets";
    }
    return "is unknown";
}

bool is_same_attendees(const itc_distribution *rule) {
    return rule->type == &TYPES[0];
}

/* "MaxBlock(72,6) on line 61" */
static lehr_phrase origin_of(const itc_distribution *rule) {
    const int32_t count = number_count(rule->type);
    lehr_phrase phrase = {{0}};
    lehr_phrase_add(&phrase, "%s", rule->type->name);
    for (int32_t i = 0; i < count; i++) {
        lehr_phrase_add(&phrase, "%s%d", i == 0 ? "(" : ",", rule->numbers[i]);
    }
    lehr_phrase_add(&phrase, "%s on line %d", count > 0 ? ")" : "", rule->line);
    return phrase;
}

static lehr_phrase number_text(int32_t number) {
    lehr_phrase phrase = {{0}};
    lehr_phrase_add(&phrase, "%d", number);
    return phrase;
}

/* Slots become minutes. No day's classes come near the cap. */
static int32_t option_value(const instance *in, const itc_distribution *rule, int32_t i) {
    const int32_t factor = rule->type->units[i] == SLOTS ? slot_minutes(in) : 1;
    const int32_t cap = LARGEST_NUMBER / factor;
    return (rule->numbers[i] < cap ? rule->numbers[i] : cap) * factor;
}

/* What the rule's cost is multiplied by, before it is rounded down. A required distribution must
 * not come to 0 when it is broken in one week only. */
static int32_t penalty_of(const instance *in, const itc_distribution *rule) {
    if (!rule->required) {
        return rule->penalty;
    }
    return rule->type->judges == EACH_DAY ? in->week_count : 1;
}

static lehr_status add_distribution(lehr_context *context, const instance *in,
                                    const itc_distribution *rule) {
    const distribution_type *type = rule->type;
    const lehr_phrase origin = origin_of(rule);
    const lehr_phrase penalty = number_text(penalty_of(in, rule));
    const lehr_phrase value = number_text(option_value(in, rule, 0));
    const lehr_phrase gap = number_text(option_value(in, rule, 1));
    const lehr_key keys[] = {{"count", "groups"},
                             {"penalty", penalty.text},
                             {"value", type->value ? type->value : value.text},
                             {"gap", gap.text}};
    const lehr_instance added = {.size = sizeof added,
                                 .rule = type->rule,
                                 .origin = origin.text,
                                 .keys = keys,
                                 .key_count = 2 + (type->value ? 1 : number_count(type)),
                                 .items = members_of(in, rule),
                                 .heading = rule->required ? required_distributions.name
                                                           : distribution_penalty.name};
    return context->host->add_instance(context, &added);
}

lehr_status add_distributions(lehr_context *context, const instance *in) {
    lehr_status status = LEHR_OK;
    for (int32_t d = 0; status == LEHR_OK && d < in->distributions.count; d++) {
        const itc_distribution *rule = &in->distributions.at[d];
        /* The others never cost, and an instance without items would cover every class. */
        const int32_t fewest = rule->type->judges == EACH_PAIR ? 2 : 1;
        if (rule->classes.count >= fewest && penalty_of(in, rule) > 0) {
            status = add_distribution(context, in, rule);
        }
    }
    return status;
}
