/* Works out which cohorts the classes' lists mean. docs/campus.md has the rules. */
#include "cohort_names.h"

/* A name as one programme uses it. */
typedef struct usage {
    const char *name, *key;
    const record *entry; /* the first that has it */
    int32_t programme;
    bool on_its_own;
    int32_t meaning; /* the usage that it stands for; often itself */
    bool is_shortened;
    int32_t resource;
} usage;

typedef struct resolver {
    loading *load;
    campus *university;
    usage *usages;
    int32_t usage_count;
    names by_programme; /* "programme key" to its usage */
    names owners;       /* a key to the one usage that has it on its own */
    names tails;        /* "programme tail" to the one usage that ends so */
} resolver;

static const char *within(loading *load, int32_t programme, const char *key) {
    return loading_format(load, "%d %s", programme, key);
}

/* Its place in the table `cohorts`, or a negative number. */
static int32_t listed_for_programme(const resolver *all, const class_row *class, const char *name) {
    const cohort_list *list = &all->university->cohorts;
    const char *programme = class->entry->fields[CLASS_PROGRAMME];
    const char *key =
        list->count ? cohort_key(all->load, loading_format(all->load, "%s/%s", programme, name))
                    : NULL;
    return key ? names_find(&list->by_key, key) : NAME_ABSENT;
}

/* A name in the table `cohorts` holds in every programme unless it names one, as in "Law/A". */
static bool gather_usage(resolver *all, const class_row *class, const char *name) {
    loading *load = all->load;
    const cohort_list *list = &all->university->cohorts;
    const char *key = cohort_key(load, name);
    if (!key) {
        return false;
    }
    int32_t listed = listed_for_programme(all, class, name);
    const bool is_global = load->context->options[OPTION_GLOBAL_COHORTS].flag && listed < 0;
    const int32_t programme = is_global ? -1 : class->programme;
    listed = listed >= 0 ? listed : names_find(&list->by_key, key);
    int32_t *slot = names_slot(load, &all->by_programme, within(load, programme, key));
    if (slot && *slot == NAME_ABSENT) {
        *slot = all->usage_count;
        usage *added = APPEND(load, all->usages, all->usage_count);
        if (!added) {
            return false;
        }
        *added = (usage){.name = name,
                         .key = key,
                         .entry = class->entry,
                         .programme = programme,
                         .meaning = *slot,
                         .resource = listed >= 0 ? list->first_resource + listed : -1};
    }
    return slot && gather(load, *slot);
}

/* Leaves the class's usages in its `cohorts`. */
static bool read_list(resolver *all, class_row *class) {
    cohort_names found;
    if (!cohort_names_read(class->entry, &found)) {
        return false;
    }
    for (int32_t i = 0; i < found.count; i++) {
        if (!gather_usage(all, class, found.at[i])) {
            return false;
        }
    }
    if (!gather_finish(all->load, &class->cohorts)) {
        return false;
    }
    if (class->cohorts.count == 1 && all->usages) {
        all->usages[class->cohorts.at[0]].on_its_own = true;
    }
    return true;
}

static bool index_usages(resolver *all) {
    for (int32_t i = 0; i < all->usage_count && loading_ok(all->load); i++) {
        const usage *used = &all->usages[i];
        if (used->on_its_own) {
            names_claim(all->load, &all->owners, used->key, i);
        }
        const char *key = cohort_strict_key(all->load, used->name);
        for (const char *at = key ? strchr(key, '-') : NULL; at; at = strchr(at + 1, '-')) {
            const char *tail = cohort_key(all->load, at + 1);
            names_claim(all->load, &all->tails,
                        within(all->load, used->programme, tail ? tail : ""), i);
        }
    }
    return loading_ok(all->load);
}

static void interpret(resolver *all, usage *used) {
    if (used->on_its_own || used->resource >= 0) {
        return;
    }
    const int32_t owner = names_find(&all->owners, used->key);
    const int32_t longer = names_find(&all->tails, within(all->load, used->programme, used->key));
    if (owner >= 0) {
        used->meaning = owner;
    } else if (longer >= 0) {
        used->meaning = longer;
        used->is_shortened = true;
    }
}

/* Each step leads to a longer name or to one that stands on its own, so this ends. */
static usage *meant_by(const resolver *all, int32_t index) {
    while (all->usages[index].meaning != index) {
        index = all->usages[index].meaning;
    }
    return &all->usages[index];
}

/* A name that several programmes have is told apart by the programme: "Law/A". No cohort's own
 * name has a slash. */
static bool add_cohorts(resolver *all) {
    loading *load = all->load;
    names cohorts = {0};
    for (int32_t i = 0; i < all->usage_count; i++) {
        if (all->usages[i].meaning == i && !names_claim(load, &cohorts, all->usages[i].key, i)) {
            return false;
        }
    }
    for (int32_t i = 0; i < all->usage_count && loading_ok(load); i++) {
        usage *used = &all->usages[i];
        if (used->meaning != i || used->resource >= 0) {
            continue;
        }
        const char *id = used->name;
        if (names_find(&cohorts, used->key) == NAME_AMBIGUOUS && used->programme >= 0) {
            id = loading_format(load, "%s/%s", all->university->resources[used->programme].id, id);
        }
        used->resource = resource_add(load, all->university, LEHR_COHORT, id, used->name);
    }
    return loading_ok(load);
}

static bool is_listed(const resolver *all, const usage *used) {
    return listed_cohort_of(all->university, used->resource) != NULL;
}

/* Every programme may well have its own "A" or "1B". */
static bool is_everyday_name(const usage *used) {
    const char *programme = used->entry->fields[CLASS_PROGRAMME];
    const char *rest = used->key + strspn(used->key, "0123456789- ");
    return strlen(rest) <= 1 && used->programme >= 0 && !strpbrk(programme, ",;");
}

static void warn_if_in_two_programmes(const resolver *all, const usage *first, const usage *used) {
    loading *load = all->load;
    if (!load->context->options[OPTION_GLOBAL_COHORTS].is_set &&
        !(is_everyday_name(first) && is_everyday_name(used)) &&
        warning_is_new(load, "cohorts in several programmes", used->key,
                       used->entry->row->number)) {
        warning_say(load,
                    "%s: '%s' is taken for another cohort than in row %d, as the programme "
                    "differs, so their classes may overlap; set `global_cohorts` in "
                    "[plugin:campus] to `yes` if they are the same students, or to `no`",
                    record_place(used->entry, CLASS_COHORTS, used->name),
                    text_excerpt(used->name).text, first->entry->row->number);
    }
}

static void warn_of_spelling(const resolver *all, const usage *first, const usage *used) {
    loading *load = all->load;
    if (warning_is_new(load, "cohorts spelt in two ways", used->key, used->entry->row->number)) {
        warning_say(load,
                    "%s: '%s' is taken for another cohort than '%s' in row %d; if they are the "
                    "same, set `loose_cohort_names = yes` in [plugin:campus]",
                    record_place(used->entry, CLASS_COHORTS, used->name),
                    text_excerpt(used->name).text, text_excerpt(first->name).text,
                    first->entry->row->number);
    }
}

static void warn_if_like_part(const resolver *all, const usage *used) {
    loading *load = all->load;
    char *key = cohort_strict_key(load, used->name);
    for (size_t cut = key ? strlen(key) : 0; cut-- > 1;) {
        const char *stem =
            is_group_suffix(key, cut) ? cohort_key(load, text_clean(load, key, cut)) : NULL;
        int32_t index = stem ? names_find(&all->by_programme, within(load, used->programme, stem))
                             : NAME_ABSENT;
        index = index < 0 && stem ? names_find(&all->by_programme, within(load, -1, stem)) : index;
        const usage *whole = index < 0 ? used : meant_by(all, index);
        if (whole != used && warning_is_new(load, "cohorts like parts of others", whole->key,
                                            used->entry->row->number)) {
            warning_say(load,
                        "%s: '%s' looks like a part of '%s', but their classes may overlap; if it "
                        "is one, say so under `part_of` in the table `cohorts`",
                        record_place(used->entry, CLASS_COHORTS, used->name),
                        text_excerpt(used->name).text, text_excerpt(whole->name).text);
        }
        if (whole != used) {
            return;
        }
    }
}

/* Names that are kept apart although they may be the same students. The table `cohorts` settles
 * that for those in it. */
static bool warn_of_like_names(const resolver *all) {
    loading *load = all->load;
    names spellings = {0};
    for (int32_t i = 0; i < all->usage_count && loading_ok(load); i++) {
        const usage *used = &all->usages[i];
        if (used->meaning != i || is_listed(all, used)) {
            continue;
        }
        const char *key = cohort_loose_key(load, used->name);
        int32_t *slot = key ? names_slot(load, &spellings, key) : NULL;
        if (slot && *slot == NAME_ABSENT) {
            *slot = i;
        } else if (slot && all->usages[*slot].programme == used->programme) {
            warn_of_spelling(all, &all->usages[*slot], used);
        } else if (slot) {
            warn_if_in_two_programmes(all, &all->usages[*slot], used);
        }
        warn_if_like_part(all, used);
    }
    return loading_ok(load);
}

static bool replace_usages(resolver *all, class_row *class) {
    loading *load = all->load;
    for (int32_t i = 0; i < class->cohorts.count; i++) {
        const usage *used = &all->usages[class->cohorts.at[i]];
        const usage *meant = meant_by(all, class->cohorts.at[i]);
        if (used->is_shortened &&
            warning_is_new(load, "shortened cohort names", within(load, used->programme, used->key),
                           class->entry->row->number)) {
            warning_say(load, "%s: the cohort '%s' is taken to be short for '%s'",
                        record_place(class->entry, CLASS_COHORTS, used->name),
                        text_excerpt(used->name).text, text_excerpt(meant->name).text);
        }
        gather(load, meant->resource);
    }
    return gather_finish(load, &class->cohorts);
}

bool cohorts_resolve(loading *load, campus *university) {
    resolver all = {.load = load, .university = university};
    bool ok = true;
    for (int32_t i = 0; ok && i < university->class_count; i++) {
        class_row *class = &university->classes[i];
        GO_ON(load, class->entry->row->number, read_list(&all, class));
        ok = loading_ok(load);
    }
    ok = ok && loading_stop_at_errors(load) && index_usages(&all);
    for (int32_t i = 0; ok && i < all.usage_count; i++) {
        interpret(&all, &all.usages[i]);
    }
    ok = ok && add_cohorts(&all) && warn_of_like_names(&all);
    for (int32_t i = 0; ok && all.usages && i < university->class_count; i++) {
        ok = replace_usages(&all, &university->classes[i]);
    }
    return ok && cohort_table_apply(load, university);
}
