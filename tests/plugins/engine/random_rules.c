#include "random_rules.h"

#include <criterion/criterion.h>
#include <lehr/rules.h>

/* Any change to a meeting's time or room is likely to change this. */
static uint64_t hash_of(const lehr_rule *rule, const lehr_meeting *meetings, int32_t count) {
    uint64_t hash = 0;
    for (int32_t i = 0; i < count; i++) {
        const ptrdiff_t room = meetings[i].room ? meetings[i].room - rule->timetable->rooms : -1;
        const ptrdiff_t time = meetings[i].time - rule->timetable->times;
        hash = lehr_mix(hash + (uint64_t)(1000 * time + room + 1));
    }
    return hash;
}

static void charge_by_hash(lehr_rule *rule, uint64_t hash) {
    lehr_charge(rule, hash % 4 == 0 ? (double)(hash % 7) / 3 : 0, "bad luck");
}

static void judge_pair(lehr_rule *rule, const lehr_meeting *first, const lehr_meeting *second) {
    charge_by_hash(rule, hash_of(rule, (const lehr_meeting[]){*first, *second}, 2));
}

static void judge_classes(lehr_rule *rule, const lehr_group *first, const lehr_group *second) {
    charge_by_hash(rule, hash_of(rule, first->meetings, first->count) -
                             hash_of(rule, second->meetings, second->count));
}

static void judge_day(lehr_rule *rule, const lehr_schedule *day) {
    charge_by_hash(rule, hash_of(rule, day->meetings, day->count));
}

static void judge_group(lehr_rule *rule, const lehr_group *group) {
    charge_by_hash(rule, hash_of(rule, group->meetings, group->count));
    charge_by_hash(rule, hash_of(rule, group->meetings, 1));
}

#define JUDGE(title, ...)                                                   \
    &(const lehr_constraint) {                                              \
        LEHR_GROUP_RULE(__VA_ARGS__), .name = (title), .help = "At random", \
                                      .flags = LEHR_OFF_BY_DEFAULT          \
    }

static const lehr_plugin judges = {
    LEHR_PLUGIN_HEADER, .name = "judges", .version = "1", .help = "Judges for tests",
    .constraints =
        LEHR_LIST(lehr_constraint, JUDGE("Pair", .judge_pair = judge_pair),
                  JUDGE("Either Way", .pairing = LEHR_EITHER_WAY, .judge_pair = judge_pair),
                  JUDGE("Classes", .judge_classes = judge_classes),
                  JUDGE("Day", .judge_day = judge_day), JUDGE("Group", .judge = judge_group))};

static const struct {
    const char *name, *value;
} rules[] = {{"In Order", NULL},
             {"Same Time", NULL},
             {"Same Hour", NULL},
             {"Same Day", NULL},
             {"Days Apart", "2"},
             {"Back To Back", NULL},
             {"No Overlap", NULL},
             {"One Room", NULL},
             {"Max At Once", "1"},
             {"Within Same Hours", NULL},
             {"Different Hours", NULL},
             {"Within Same Days", NULL},
             {"Within Same Weeks", NULL},
             {"Different Weeks", NULL},
             {"Overlap", NULL},
             {"Different Rooms", NULL},
             {"Same Attendees", NULL},
             {"In Term Order", NULL},
             {"Max Day Span", "185"},
             {"Min Gap", "65"},
             {"Max Days", "2"},
             {"Max Day Load", "70"},
             {"Max Breaks", "0"},
             {"Max Block", "90"},
             {"Pair", NULL},
             {"Either Way", NULL},
             {"Classes", NULL},
             {"Day", NULL},
             {"Group", NULL}};

static void add_groups(lehr_phrase *section, lehr_random *random) {
    if (lehr_random_below(random, 4) == 0) {
        lehr_phrase_add(section, "per = %s\n",
                        lehr_random_below(random, 2) ? "course_code" : "lecturer");
        return;
    }
    /* The steps add up to less than one round, for an order may not list a class twice. */
    int32_t listed = lehr_random_below(random, CLASS_COUNT);
    lehr_phrase_add(section, "classes = K%d", listed);
    for (int32_t left = 1 + lehr_random_below(random, 4); left > 0; left--) {
        listed = (listed + 1 + lehr_random_below(random, (CLASS_COUNT - 1) / 4)) % CLASS_COUNT;
        lehr_phrase_add(section, ", K%d", listed);
    }
    lehr_phrase_add(section, "\n");
}

static void add_keys(lehr_phrase *section, lehr_random *random, bool is_hard) {
    lehr_phrase_add(section, "type = %s\n", is_hard ? "hard" : "soft");
    if (!is_hard) {
        lehr_phrase_add(section, "weight = %d.3\n", lehr_random_below(random, 5));
    }
    if (lehr_random_below(random, 3) == 0) {
        lehr_phrase_add(section, "penalty = %d\n", lehr_random_below(random, 8));
    }
    if (lehr_random_below(random, 3) == 0) {
        lehr_phrase_add(section, "count = groups\n");
    }
    if (lehr_random_below(random, 8) == 0) {
        lehr_phrase_add(section, "combine = reciprocal\n");
    }
}

void add_random_rules(lehr_solver *solver, int seed, rule_mix mix) {
    lehr_random random = {(uint64_t)seed};
    cr_assert_eq(lehr_register(solver, &judges), LEHR_OK, "%s", lehr_error(solver));
    for (size_t i = 0; i < 2 * (sizeof rules / sizeof *rules); i++) {
        lehr_phrase section = {{0}};
        lehr_phrase_add(&section, "[constraint:Rule %zu]\nrule = %s\n", i, rules[i / 2].name);
        if (rules[i / 2].value) {
            lehr_phrase_add(&section, "value = %s\n", rules[i / 2].value);
        }
        add_groups(&section, &random);
        add_keys(&section, &random,
                 mix == SOME_HARD ? lehr_random_below(&random, 6) == 0 : mix == ALL_HARD);
        cr_assert_eq(lehr_configure_text(solver, section.text), LEHR_OK, "%s", lehr_error(solver));
    }
}
