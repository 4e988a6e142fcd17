/* The delta rung: a rule that keeps a cache of its own, here how many classes each day has. */
#include <lehr/plugin.h>
#include <lehr/timetable.h>

typedef struct day_loads {
    int32_t classes[LEHR_MAX_DAYS];
} day_loads;

typedef struct daily_quota {
    const lehr_timetable *timetable;
    int32_t quota;
    day_loads now;
    day_loads tried; /* after the move of the last delta */
} daily_quota;

static lehr_status create(lehr_context *context, void **self) {
    daily_quota *rule = LEHR_NEW(context, daily_quota, 1);
    if (!rule) {
        return LEHR_NO_MEMORY;
    }
    rule->timetable = lehr_timetable_of(context);
    rule->quota = (int32_t)context->options[0].integer;
    *self = rule;
    return LEHR_OK;
}

static void add(const daily_quota *rule, day_loads *loads, lehr_value time, int32_t amount) {
    uint32_t days = time == LEHR_UNASSIGNED ? 0 : rule->timetable->times[time].days;
    for (; days; days &= days - 1) {
        loads->classes[lehr_lowest_bit(days)] += amount;
    }
}

static day_loads count(const daily_quota *rule, const lehr_value *values) {
    day_loads loads = {{0}};
    for (int32_t event = 0; event < rule->timetable->event_count; event++) {
        add(rule, &loads, lehr_time_of(values, event), 1);
    }
    return loads;
}

static lehr_tally cost(const daily_quota *rule, const day_loads *loads, lehr_report *report) {
    lehr_tally tally = {0};
    for (int32_t day = 0; day < rule->timetable->day_count; day++) {
        if (loads->classes[day] > rule->quota) {
            tally.sum += loads->classes[day] - rule->quota;
            tally.violations++;
            if (report) {
                report->add(report, (lehr_indices){0}, NULL, "%s has %d classes",
                            rule->timetable->days[day].name, loads->classes[day]);
            }
        }
    }
    return tally;
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    const day_loads loads = count(self, values);
    return cost(self, &loads, report);
}

static void reset(void *self, const lehr_value *values) {
    daily_quota *rule = self;
    rule->now = count(rule, values);
}

static lehr_tally delta(void *self, const lehr_move *move) {
    daily_quota *rule = self;
    rule->tried = rule->now;
    for (int32_t i = 0; i < move->count; i++) {
        const int32_t event = lehr_moved_event(move, i, rule->timetable->event_count);
        if (event >= 0) {
            add(rule, &rule->tried, lehr_time_of(move->before, event), -1);
            add(rule, &rule->tried, lehr_time_of(move->after, event), 1);
        }
    }
    const lehr_tally before = cost(rule, &rule->now, NULL);
    const lehr_tally after = cost(rule, &rule->tried, NULL);
    return (lehr_tally){.sum = after.sum - before.sum,
                        .violations = after.violations - before.violations};
}

static void commit(void *self, const lehr_move *move) {
    (void)move;
    daily_quota *rule = self;
    rule->now = rule->tried;
}

static const lehr_constraint daily_quota_rule = {
    LEHR_SCORER(.create = create, .evaluate = evaluate, .reset = reset, .delta = delta,
                .commit = commit),
    .name = "Daily Quota",
    .help = "Costs 1 for each class beyond the university's quota for a day",
    .needs = LEHR_TIMETABLE,
    .options = LEHR_OPTIONS(
        {"quota", LEHR_INTEGER, "60", "The most classes on one day", .min = 0, .max = 1000000}),
    .weight = 1,
};

LEHR_PLUGIN(.name = "delta_rule", .version = "1.0", .help = "An example of a rule with a cache",
            .constraints = LEHR_LIST(lehr_constraint, &daily_quota_rule));
