/* The group rung: what two classes of one course cost. */
#include <lehr/rules.h>

static bool is_lab(const lehr_event *event) {
    return event->needs_lab || lehr_attribute_text(event->attributes, "parent")[0];
}

static bool concerns(const lehr_rule *rule, const lehr_event *lecture, const lehr_event *lab) {
    (void)rule;
    return !is_lab(lecture) && is_lab(lab);
}

static void judge(lehr_rule *rule, const lehr_group *lecture, const lehr_group *lab) {
    if (!lecture->unplaced && !lehr_time_precedes(lecture->meetings->time, lab->meetings->time)) {
        lehr_charge(rule, 1, "the lab starts before the lecture is over");
    }
}

static const lehr_constraint lecture_first = {
    LEHR_GROUP_RULE(.per = "course_code", .pairing = LEHR_EITHER_WAY, .concerns = concerns,
                    .reads = LEHR_TIME_ONLY, .judge_classes = judge),
    .name = "Lecture First",
    .help = "A course's lecture comes before its labs",
};

LEHR_PLUGIN(.name = "lecture_first", .version = "1.0", .help = "An example of a group rule",
            .constraints = LEHR_LIST(lehr_constraint, &lecture_first));
