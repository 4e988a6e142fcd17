/* Works out which cohorts the classes' lists mean. docs/campus.md has the rules. */
#include "campus.h"

/* A name as one programme uses it. */
typedef struct usage {
    const char *name, *key;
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

static void close_up_hyphens(char *name) {
    char *end = name;
    for (const char *from = name; *from;) {
        const size_t spaces = strspn(from, " ");
        if (spaces && (from[spaces] == '-' || (end > name && end[-1] == '-'))) {
            from += spaces;
        } else {
            *end++ = *from++;
        }
    }
    *end = '\0';
}

const char *cohort_key(loading *load, const char *name) {
    char *key = loading_copy_text(load, text_fold(load, name));
    if (key) {
        close_up_hyphens(key);
    }
    return key;
}

/* The resource of a name in the table `cohorts`, which holds in every programme unless it names
 * one, as in "Law/A". Otherwise -1. */
static int32_t listed_resource(const resolver *all, const class_row *class, const char *key) {
    const cohort_list *list = &all->university->cohorts;
    if (list->count == 0) {
        return -1;
    }
    const char *programme = class->entry->fields[CLASS_PROGRAMME];
    const char *qualified =
        cohort_key(all->load, loading_format(all->load, "%s/%s", programme, key));
    int32_t index = qualified ? names_find(&list->by_key, qualified) : -1;
    index = index >= 0 ? index : names_find(&list->by_key, key);
    return index >= 0 ? list->first_resource + index : -1;
}

static bool gather_usage(resolver *all, const class_row *class, const char *stem,
                         const char *item) {
    loading *load = all->load;
    if (strlen(stem) + strlen(item) > MAX_CODE_BYTES) {
        return REFUSE(
            class->entry, CLASS_COHORTS,
            loading_format(load, "has a name longer than the limit of %d bytes", MAX_CODE_BYTES));
    }
    char name[MAX_CODE_BYTES + 1];
    stpcpy(stpcpy(name, stem), item);
    close_up_hyphens(name);
    const char *key = cohort_key(load, name);
    if (!key) {
        return false;
    }
    int32_t *slot = names_slot(load, &all->by_programme, within(load, class->programme, key));
    if (slot && *slot == NAME_ABSENT) {
        *slot = all->usage_count;
        usage *added = APPEND(load, all->usages, all->usage_count);
        if (!added) {
            return false;
        }
        *added = (usage){.name = loading_format(load, "%s", name),
                         .key = key,
                         .programme = class->programme,
                         .meaning = *slot,
                         .resource = listed_resource(all, class, key)};
    }
    return slot && gather(load, *slot);
}

/* Commas between brackets become semicolons, of which the list has none left. */
static void protect_brackets(char *list) {
    for (char *open = strchr(list, '('); open;) {
        char *close = strchr(open, ')');
        for (char *at = open; close && at < close; at++) {
            *at = (char)(*at == ',' ? ';' : *at);
        }
        open = close ? strchr(close, '(') : NULL;
    }
}

/* "IF-3 (A; B)" is IF-3A and IF-3B. Brackets without a list are part of the name. */
static bool gather_item(resolver *all, const class_row *class, char *item) {
    char *open = strchr(item, '(');
    const char *stem = "";
    char *rest = item;
    if (open && strchr(open, ';') && strchr(open, ')') == item + strlen(item) - 1) {
        item[strlen(item) - 1] = '\0';
        stem = text_clean(all->load, item, (size_t)(open - item));
        rest = open + 1;
    }
    for (const char *part = NULL; (part = text_next_item(&rest, ";"));) {
        if (!gather_usage(all, class, stem, part)) {
            return false;
        }
    }
    return true;
}

/* Leaves the class's usages in its `cohorts`. */
static bool read_list(resolver *all, class_row *class) {
    const char *list = class->entry->fields[CLASS_COHORTS];
    char *rest =
        text_with_commas(all->load, is_placeholder(list) ? "" : list, joining_words(all->load));
    if (!rest) {
        return false;
    }
    protect_brackets(rest);
    for (char *item = NULL; (item = text_next_item(&rest, ","));) {
        if (!is_placeholder(item) && !gather_item(all, class, item)) {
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
        for (const char *at = strchr(used->key, '-'); at; at = strchr(at + 1, '-')) {
            names_claim(all->load, &all->tails, within(all->load, used->programme, at + 1), i);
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
        ok = read_list(&all, &university->classes[i]);
    }
    ok = ok && index_usages(&all);
    for (int32_t i = 0; ok && i < all.usage_count; i++) {
        interpret(&all, &all.usages[i]);
    }
    ok = ok && add_cohorts(&all);
    for (int32_t i = 0; ok && all.usages && i < university->class_count; i++) {
        ok = replace_usages(&all, &university->classes[i]);
    }
    return ok && cohort_table_apply(load, university);
}
