#include "tests/core/search/rig.h"

#include "core/config/value.h"

#include <stdlib.h>

enum { DEFAULT_LIMIT = 1 << 16, MOST_OPTIONS = 32, MOST_RIGS = 256 };

/* Stands in for a part's options, so that its context leads back to the script. */
typedef struct handle {
    lehr_setting setting;
    rig *rig;
    int32_t number;
} handle;

static rig *rigs[MOST_RIGS];
static atomic_int rig_count;

static void *make(rig *self, size_t count, size_t size) {
    void *made = arena_alloc(&self->memory, count, size);
    if (!made) {
        abort();
    }
    return made;
}

static const handle *handle_of(const lehr_context *context) {
    return (const handle *)context->options;
}

static lehr_status load(lehr_context *context, const lehr_source *source, lehr_problem *problem,
                        void **shared) {
    (void)source;
    rig *self = *shared = handle_of(context)->rig;
    const int32_t limit = self->limit ? self->limit : DEFAULT_LIMIT;
    int32_t *values = LEHR_NEW(context, int32_t, limit);
    lehr_domain *domains = LEHR_NEW(context, lehr_domain, MOST_VARIABLES);
    if (!values || !domains) {
        return LEHR_NO_MEMORY;
    }
    for (int32_t i = 0; i < limit; i++) {
        values[i] = i;
    }
    for (int32_t i = 0; i < MOST_VARIABLES; i++) {
        domains[i] = (lehr_domain){.values = {values, limit}, .limit = limit};
    }
    problem->variable_count = self->variable_count ? self->variable_count : 3;
    problem->domains = domains;
    problem->given = self->given;
    context->host->fingerprint(context, &self->fingerprint, sizeof self->fingerprint);
    return LEHR_OK;
}

static lehr_status first_state(lehr_context *context, lehr_random *random, lehr_value *values) {
    (void)random;
    memcpy(values, &handle_of(context)->rig->start, sizeof(state));
    return LEHR_OK;
}

static const scripted_rule *rule_of(void *context) {
    return &handle_of(context)->rig->rules[handle_of(context)->number];
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    return rule_of(self)->evaluate(values, report);
}

static lehr_tally difference(lehr_tally after, lehr_tally before) {
    return (lehr_tally){after.sum - before.sum, after.count - before.count,
                        after.violations - before.violations};
}

static lehr_tally delta(void *self, const lehr_move *move) {
    return rule_of(self)->delta
               ? rule_of(self)->delta(move)
               : difference(evaluate(self, move->after, NULL), evaluate(self, move->before, NULL));
}

static const lehr_scorer tallying = {
    .size = sizeof(lehr_scorer), .evaluate = evaluate, .delta = delta};

static lehr_tally evaluate_fold(void *self, const lehr_value *values, lehr_report *report) {
    lehr_tally total = {0};
    for (const scripted_rule *rule = ((rig *)self)->rules; rule->name; rule++) {
        const lehr_tally own = rule->folded ? rule->evaluate(values, report) : (lehr_tally){0};
        total.sum += own.sum;
        total.violations += own.violations;
    }
    return total;
}

static lehr_tally fold_delta(void *self, const lehr_move *move) {
    return difference(evaluate_fold(self, move->after, NULL),
                      evaluate_fold(self, move->before, NULL));
}

static lehr_status join(lehr_context *context, lehr_context *const *members, int32_t count) {
    (void)members;
    static const int32_t all[MOST_PARTS] = {0, 1, 2, 3, 4, 5, 6, 7};
    static const lehr_scorer folded = {
        .size = sizeof(lehr_scorer), .evaluate = evaluate_fold, .delta = fold_delta};
    return context->host->fold(
        context, &(lehr_fold){sizeof(lehr_fold), {all, count}, &folded, handle_of(context)->rig});
}

static lehr_status create_mover(lehr_context *context, void **self) {
    mover *made = *self = LEHR_NEW(context, mover, 1);
    int64_t *memory = context->host->alloc_saved(context, 1, sizeof *memory);
    if (!made || !memory) {
        return LEHR_NO_MEMORY;
    }
    *made = (mover){handle_of(context)->rig, handle_of(context)->number, memory};
    return LEHR_OK;
}

static void propose(void *instance, const lehr_search *search, lehr_move *move) {
    mover *self = instance;
    rig *own = self->rig;
    if (own->moves[self->number].propose) {
        own->moves[self->number].propose(self, search, move);
    }
    if (own->resolved.threads == 1 && own->proposals++ < MOST_NOTES) {
        const state now = {search->values[HARD], search->values[COST], search->values[TAG]};
        own->seen[own->proposals - 1] = (sight){now, search->temperature, self->number};
    }
}

static part part_of(rig *self, const char *kind, const char *name, int32_t number) {
    handle *back = make(self, 1, sizeof *back);
    *back = (handle){.rig = self, .number = number};
    return (part){.kind = kind,
                  .name = name,
                  .plugin = "script",
                  .options = &back->setting,
                  .plugin_options = &back->setting};
}

static part constraint_of(rig *self, int32_t number) {
    const scripted_rule *rule = &self->rules[number];
    lehr_scorer *scorer = make(self, 1, sizeof *scorer);
    lehr_constraint *constraint = make(self, 1, sizeof *constraint);
    *scorer = rule->score ? (lehr_scorer){.size = sizeof *scorer, .score = rule->score} : tallying;
    *constraint = (lehr_constraint){.name = rule->name,
                                    .flags = rule->flags,
                                    .combine = rule->combine,
                                    .scorer = scorer,
                                    .rung = rule->folded ? "folding" : NULL};
    part made = part_of(self, "constraint", rule->name, number);
    made.as.constraint = constraint;
    made.hard = rule->flags & LEHR_HARD;
    made.weight = rule->weight > 0 ? rule->weight : 1;
    return made;
}

static part generator_of(rig *self, int32_t number) {
    const scripted_move *move = &self->moves[number];
    lehr_generator *generator = make(self, 1, sizeof *generator);
    *generator = (lehr_generator){.flags = move->flags,
                                  .repairs = move->repairs,
                                  .create = create_mover,
                                  .applies = move->applies,
                                  .propose = propose};
    part made = part_of(self, "move", move->name, number);
    made.as.generator = generator;
    made.weight = move->weight > 0 ? move->weight : 1;
    return made;
}

static plan plan_of(rig *self) {
    static const lehr_model scripted = {.load = load, .first_state = first_state};
    static const lehr_model random = {.load = load};
    static const lehr_rung folding = {.scorer = &tallying, .join = join};
    part *rules = make(self, MOST_PARTS, sizeof *rules);
    part *moves = make(self, MOST_PARTS, sizeof *moves);
    part *signatures = make(self, 2, sizeof *signatures);
    part *rung = make(self, 1, sizeof *rung);
    *rung = part_of(self, "rung", "folding", 0);
    rung->as.rung = &folding;
    plan made = {.model = part_of(self, "model", "script", 0),
                 .constraints.at = rules,
                 .generators.at = moves,
                 .signatures.at = signatures,
                 .rungs = {rung, 1}};
    made.model.as.model = self->variable_count ? &random : &scripted;
    for (int32_t i = 0; i < MOST_PARTS; i++) {
        if (self->rules[i].name) {
            rules[made.constraints.count++] = constraint_of(self, i);
        }
        if (self->moves[i].name) {
            moves[made.generators.count++] = generator_of(self, i);
        }
        if (i < 2 && self->signatures[i]) {
            signatures[i] = part_of(self, "signature", self->signatures[i]->name, i);
            signatures[made.signatures.count++].as.signature = self->signatures[i];
        }
    }
    return made;
}

/* The script's last value for an option, or NULL. Marks it as used. */
static const char *take_value(rig *self, char *text, const char *section,
                              const lehr_option *option) {
    char key[128];
    const bool is_plain = strcmp(section, "annealing") == 0;
    const int length = snprintf(key, sizeof key, " %s%s%s=", is_plain ? "" : section,
                                is_plain ? "" : ".", option->name);
    char *value = NULL;
    for (char *at = strstr(text, key); at; at = strstr(at, key)) {
        const size_t size = strcspn(at + length, " ");
        value = memcpy(make(self, size + 1, 1), at + length, size);
        memset(at, ' ', (size_t)length + size);
    }
    for (char *at = value; option->type == LEHR_ITEMS && at && (at = strchr(at, '_'));) {
        *at = ' ';
    }
    return value;
}

static lehr_status read_settings(rig *self) {
    char text[1024];
    (void)snprintf(text, sizeof text, " seed=1 %s", self->settings);
    const lehr_setting *sections[SEARCH_SECTION_COUNT];
    for (int32_t id = 0; id < SEARCH_SECTION_COUNT; id++) {
        lehr_setting *values = make(self, MOST_OPTIONS, sizeof *values);
        sections[id] = values;
        for (const lehr_option *declared = search_sections[id].options; declared->name;
             declared++) {
            lehr_option option = *declared;
            const char *value = take_value(self, text, search_sections[id].name, declared);
            option.fallback = !value ? option.fallback : *value ? value : NULL;
            cr_assert(value_default(&self->memory, &option, values++), "bad %s", option.name);
        }
    }
    cr_assert(text[strspn(text, " ")] == '\0', "unknown settings: %s", text);
    return search_settings_read(sections, &self->resolved, &self->error);
}

static void note_log(void *logger, lehr_log_level level, const char *message) {
    static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
    rig *self = logger;
    pthread_mutex_lock(&lock);
    const size_t used = strlen(self->log);
    (void)snprintf(self->log + used, sizeof self->log - used, "%s: %s\n",
                   level == LEHR_LOG_WARN ? "warn" : "info", message);
    pthread_mutex_unlock(&lock);
}

static lehr_status search_and_judge(rig *self) {
    plan *wanted = make(self, 1, sizeof *wanted);
    *wanted = plan_of(self);
    const double started = runtime_clock();
    const runtime_environment environment = {.error = &self->error,
                                             .log = note_log,
                                             .logger = self,
                                             .cancelled = &self->cancelled,
                                             .started = started,
                                             .deadline = started + self->resolved.time_limit,
                                             .doing = self->activities};
    runtime *run = NULL;
    lehr_status status = runtime_open(wanted, &(lehr_source){0}, &environment, &run);
    if (status == LEHR_OK) {
        status = search_run(run, &self->request, &self->outcome);
    }
    if (status == LEHR_OK) {
        status = judge_state(run, self->activities, self->resolved.hard_weight, self->outcome.best,
                             &self->judged);
    }
    runtime_close(run);
    return status;
}

rig *rig_try(const rig *script) {
    rig *self = aligned_alloc(_Alignof(rig), sizeof *self);
    const int number = atomic_fetch_add(&rig_count, 1);
    if (!self || number >= MOST_RIGS) {
        abort();
    }
    rigs[number] = memcpy(self, script, sizeof *self);
    if (!self->rules[0].name) {
        self->rules[0] =
            (scripted_rule){.name = "Hard", .flags = LEHR_HARD, .evaluate = count_hard};
        self->rules[1] = (scripted_rule){.name = "Cost", .evaluate = count_cost};
    }
    if (!self->moves[0].name) {
        self->moves[0] = (scripted_move){.name = "Steps", .propose = follow_steps};
    }
    self->seen = make(self, MOST_NOTES, sizeof *self->seen);
    self->reports = make(self, MOST_NOTES, sizeof *self->reports);
    self->request.settings = &self->resolved;
    self->request.activities = self->activities;
    self->request.hooks.data = self;
    self->status = read_settings(self);
    if (self->status == LEHR_OK) {
        self->status = search_and_judge(self);
    }
    return self;
}

rig *rig_solve(const rig *script) {
    rig *self = rig_try(script);
    cr_assert(self->status == LEHR_OK, "%s", self->error.message);
    return self;
}

void rig_clear_all(void) {
    while (rig_count > 0) {
        rig *self = rigs[--rig_count];
        search_outcome_clear(&self->outcome);
        judgement_clear(&self->judged);
        arena_clear(&self->memory);
        free(self);
    }
}
