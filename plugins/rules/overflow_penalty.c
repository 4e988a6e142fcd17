#include "rules.h"

enum { LAB_TYPES, MARK_WITHOUT_LAB, MARK_NEEDLESS_LAB };

static bool is_letter(char byte) {
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') ||
           (unsigned char)byte >= 0x80;
}

static bool starts_with_any(const char *text, const char *const *starts) {
    for (; *starts; starts++) {
        if (lehr_name_starts(text, *starts)) {
            return true;
        }
    }
    return false;
}

static const char *start_of_word(const char *type, const char *at) {
    while (at > type && is_letter(at[-1])) {
        at--;
    }
    return at;
}

/* "non-lab", "nonlab", "not a lab" */
static bool is_denied(const char *type, const char *word, const char *at) {
    const char *before =
        word > type && strchr(" -_", word[-1]) ? start_of_word(type, word - 1) : word;
    if (before > type && lehr_name_starts(before, "a ")) {
        before = start_of_word(type, before - 1);
    }
    return (at == word + strlen("non") && lehr_name_starts(word, "non")) ||
           (before < word &&
            starts_with_any(before, LEHR_WORDS("non-", "non ", "non_", "no ", "no-", "not ",
                                               "without ", "sin ", "sem ", "não ", "sans ", "kein",
                                               "ohne ", "nicht", "bukan ", "tanpa ")));
}

/* "Biolab" and "Chemielabor" are labs, so the letters count anywhere but in these words. */
static bool is_other_word(const char *word, const char *at) {
    return (
        starts_with_any(word, LEHR_WORDS("collab", "colab", "kollab", "kolab", "elabor", "élabor",
                                         "syllab", "silab", "slab", "label", "labour", "labyr")) ||
        (at > word && starts_with_any(at, LEHR_WORDS("lable", "labili"))));
}

static bool is_lab(const char *type, const lehr_setting *lab_types) {
    for (const char *at = type; *at; at++) {
        for (int32_t i = 0; i < lab_types->item_count; i++) {
            const char *wanted = lab_types->items[i];
            const char *word = lehr_name_starts(at, wanted) ? start_of_word(type, at) : NULL;
            if (word && !is_denied(type, word, at) &&
                !(lehr_same_name(wanted, "lab") && is_other_word(word, at))) {
                return true;
            }
        }
    }
    return false;
}

/* Marks the labs. */
static lehr_status prepare(lehr_context *context, void **data) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    bool *labs = *data = LEHR_NEW(context, bool, timetable->room_count);
    for (int32_t room = 0; labs && room < timetable->room_count; room++) {
        labs[room] = is_lab(timetable->rooms[room].type, &context->options[LAB_TYPES]);
    }
    return labs ? LEHR_OK : LEHR_NO_MEMORY;
}

static void judge(lehr_rule *rule, const lehr_meeting *meeting) {
    const bool *labs = rule->data;
    const bool in_lab = labs[meeting->room - rule->timetable->rooms];
    if (in_lab == meeting->event->needs_lab) {
        lehr_pass(rule);
    } else if (in_lab) {
        lehr_charge(rule, 1 - rule->options[MARK_NEEDLESS_LAB].number,
                    "it takes up a lab that it does not need");
    } else {
        lehr_charge(rule, 1 - rule->options[MARK_WITHOUT_LAB].number, "it needs a lab");
    }
}

const lehr_constraint overflow_penalty = {
    LEHR_PLACEMENT_RULE(.reads = LEHR_ROOM_ONLY, .prepare = prepare, .judge = judge),
    .name = "Overflow Penalty",
    .help = "Lab classes are in labs, and other classes are not",
    .options = LEHR_OPTIONS(
        {"lab_types", LEHR_ITEMS, "lab", .help = "A lab has one of these in its type"},
        MARK_OPTION("mark_without_lab", "0.3", "The mark of a lab class in another room"),
        MARK_OPTION("mark_needless_lab", "0.7", "The mark of another class in a lab")),
    .main_option = "mark_without_lab",
    .flags = SOFT,
    .combine = LEHR_MEAN,
};
