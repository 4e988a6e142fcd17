/* The search's sections of the configuration. */
#ifndef LEHR_CORE_SEARCH_SETTINGS_H
#define LEHR_CORE_SEARCH_SETTINGS_H

#include "core/runtime/fault.h"

#include <lehr/option.h>

typedef enum search_section_id {
    SEARCH_ANNEALING,
    SEARCH_REHEATING,
    SEARCH_TABU,
    SEARCH_INTENSIFICATION,
    SEARCH_WEIGHTING,
    SEARCH_REPAIR,
    SEARCH_SECTION_COUNT
} search_section_id;

typedef struct option_section {
    const char *name; /* "annealing" */
    const char *help;
    const lehr_option *options; /* ended by one without a name */
} option_section;

extern const option_section search_sections[SEARCH_SECTION_COUNT];

/* What the word "auto" reads as, wherever a setting must otherwise be above 0. */
#define SEARCH_AUTO 0
#define SEARCH_UNLIMITED INT64_MAX
#define SEARCH_MAX_THREADS 256

typedef struct word_list {
    const char *const *at;
    int32_t count;
} word_list;

typedef enum operator_selection { SELECT_HYBRID, SELECT_ROULETTE, SELECT_FIXED } operator_selection;

typedef struct reheating_settings {
    int64_t threshold; /* SEARCH_UNLIMITED when unset */
    int64_t max_reheats;
    double factor;
} reheating_settings;

typedef struct tabu_settings {
    bool enabled, aspiration;
    int64_t tenure;
    int32_t max_size;
    const char *signature; /* NULL when unset; whoever makes the plan looks it up */
    const char *signature_origin;
} tabu_settings;

typedef struct intensification_settings {
    bool enabled, use_tabu;
    bool starts_at_initial;
    int64_t iterations, max_attempts, stagnation_limit, early_stop_iterations;
    double start_temp_multiplier, start_temp_cap_ratio;
    word_list targeted_operators;
    double targeted_selection_rate;
    double budget_fraction;
    double escape_scale;
} intensification_settings;

typedef struct weighting_settings {
    bool enabled;
    double feasible_share, step;
    int64_t period;
} weighting_settings;

typedef struct repair_settings {
    bool fewest_moves; /* else each moved item costs `move_price` */
    double move_price;
    double return_rate;
} repair_settings;

/* Texts point into the settings that were read. */
typedef struct search_settings {
    double initial_temperature, min_temperature, cooling_rate;
    double start_acceptance, end_acceptance, small_step_share;
    int64_t max_iterations; /* SEARCH_AUTO only without a time limit */
    double time_limit;      /* seconds, or INFINITY */
    double target_fitness;  /* 0 when unset */
    double hard_weight;
    double worst_pressure;
    operator_selection selection;
    int64_t operator_run;
    word_list repair_words, repair_hints;
    bool has_seed;
    uint64_t seed;
    int32_t threads; /* at least 1: 0 has become the number of processors */
    int32_t exchanges;
    int64_t verify; /* 0 is off */
    reheating_settings reheating;
    tabu_settings tabu;
    intensification_settings intensification;
    weighting_settings weighting;
    repair_settings repair;
} search_settings;

/* `values[id]` are the resolved options of `search_sections[id]`, each within its range. Refuses,
 * with LEHR_BAD_SETTINGS, values that contradict each other. */
lehr_status search_settings_read(const lehr_setting *const values[SEARCH_SECTION_COUNT],
                                 search_settings *settings, fault *error);

#endif
