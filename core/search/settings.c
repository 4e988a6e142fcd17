#include "core/search/settings.h"

#include <math.h>
#include <sched.h>
#include <unistd.h>

#define POSITIVE .min = 0, .max = INFINITY, .open_ends = LEHR_ABOVE_MIN
#define AT_LEAST(least) .min = (least), .max = INFINITY
#define SHARE .min = 0, .max = 1
#define STRICT_SHARE SHARE, .open_ends = LEHR_ABOVE_MIN | LEHR_BELOW_MAX
#define OR_AUTO .words = LEHR_WORDS("auto")
#define OR_UNLIMITED .words = LEHR_WORDS("unlimited")

enum {
    INITIAL_TEMPERATURE,
    MIN_TEMPERATURE,
    COOLING_RATE,
    START_ACCEPTANCE,
    END_ACCEPTANCE,
    SMALL_STEP_SHARE,
    MAX_ITERATIONS,
    TIME_LIMIT,
    TARGET_FITNESS,
    HARD_WEIGHT,
    WORST_PRESSURE,
    OPERATOR_SELECTION,
    OPERATOR_RUN,
    REPAIR_WORDS,
    REPAIR_HINTS,
    SEED,
    THREADS,
    EXCHANGES,
    VERIFY
};

static const lehr_option annealing_options[] = {
    {"initial_temperature", LEHR_NUMBER, "auto", "Where the temperature starts; auto samples moves",
     POSITIVE, OR_AUTO},
    {"min_temperature", LEHR_NUMBER, "auto", "Where the temperature ends; auto samples moves",
     POSITIVE, OR_AUTO},
    {"cooling_rate", LEHR_NUMBER, "auto",
     "Multiplies the temperature after each iteration; auto spreads the cooling over the solve",
     STRICT_SHARE, OR_AUTO},
    {"start_acceptance", LEHR_NUMBER, "0.2",
     "The share of worsening moves that an auto initial_temperature accepts", STRICT_SHARE},
    {"end_acceptance", LEHR_NUMBER, "0.0003",
     "The chance that an auto min_temperature gives a small worsening move", STRICT_SHARE},
    {"small_step_share", LEHR_NUMBER, "0.02",
     "The share of the sampled worsening moves that count as small", STRICT_SHARE},
    {"max_iterations", LEHR_INTEGER, "auto",
     "Iterations for each thread; auto is unlimited under a time limit, else it suits the problem",
     AT_LEAST(1), .words = LEHR_WORDS("auto", "unlimited")},
    {"time_limit", LEHR_NUMBER, NULL, "Seconds for the whole solve, reading included", POSITIVE,
     .words = LEHR_WORDS("unlimited", "none")},
    {"target_fitness", LEHR_NUMBER, NULL, "Stop once the best fitness is this or lower",
     AT_LEAST(0)},
    {"hard_constraint_weight", LEHR_NUMBER, "10000", "What a hard penalty of 1 adds to the fitness",
     POSITIVE},
    {"worst_pressure", LEHR_NUMBER, "0",
     "What a soft rule that scores its worst part pays for every violation, in acceptance only, as "
     "a share of its weight",
     SHARE},
    {"operator_selection", LEHR_CHOICE, "hybrid",
     "How moves are drawn: by their success, or by their fixed weights",
     .words = LEHR_WORDS("hybrid", "roulette-wheel", "fixed")},
    {"operator_run", LEHR_INTEGER, "1",
     "For how many iterations a drawn move is kept; runs of 16 or more are faster", .min = 1,
     .max = 1024},
    {"repair_words", LEHR_ITEMS, "fix, swap friday",
     .help = "Phase 1 favours moves whose name holds one of these"},
    {"repair_hints", LEHR_ITEMS,
     "exclusive, lecturer, room conflict, capacity, max daily, friday|prayer",
     .help = "Words that tie such a move to a violated constraint; | joins words that match"},
    {"seed", LEHR_INTEGER, NULL, "Makes a solve repeatable; without it one is drawn and reported",
     AT_LEAST(0)},
    {"threads", LEHR_INTEGER, "1", "Searches that run at once; 0 is one for each processor",
     .min = 0, .max = SEARCH_MAX_THREADS},
    {"exchanges", LEHR_INTEGER, "0",
     "How often in a solve the worse threads take over the states of the better ones", .min = 0,
     .max = 10000},
    {"verify", LEHR_INTEGER, "0",
     "Check the running totals against a full evaluation every so many iterations; 0 is never",
     AT_LEAST(0)},
    {.name = NULL}};

enum { THRESHOLD, MAX_REHEATS, FACTOR };

static const lehr_option reheating_options[] = {
    {"threshold", LEHR_INTEGER, NULL, "Reheat after this many iterations without a new best",
     AT_LEAST(1)},
    {"max_reheats", LEHR_INTEGER, "3", "The most reheats in a solve", AT_LEAST(0)},
    {"factor", LEHR_NUMBER, "2", "What a reheat multiplies the temperature by", AT_LEAST(1),
     .open_ends = LEHR_ABOVE_MIN},
    {.name = NULL}};

enum { TABU_ENABLED, TENURE, MAX_SIZE, ASPIRATION, SIGNATURE };

static const lehr_option tabu_options[] = {
    {"enabled", LEHR_FLAG, "false", .help = "Skip moves that lead back to a recent state"},
    {"tenure", LEHR_INTEGER, "50", "For how many iterations a state stays tabu", AT_LEAST(1)},
    {"max_size", LEHR_INTEGER, "1000", "The memory is cleaned up when it grows past this", .min = 1,
     .max = 10000000},
    {"aspiration", LEHR_FLAG, "true", .help = "Allow a tabu state that beats the best fitness"},
    {"signature", LEHR_TEXT, NULL, .help = "The state signature to use in place of the model's"},
    {.name = NULL}};

enum {
    INTENSIFY,
    ITERATIONS,
    MAX_ATTEMPTS,
    STAGNATION_LIMIT,
    START_MODE,
    START_MULTIPLIER,
    START_CAP,
    USE_TABU,
    TARGETED_OPERATORS,
    TARGETED_RATE,
    EARLY_STOP,
    BUDGET_FRACTION,
    ESCAPE_SCALE
};

static const lehr_option intensification_options[] = {
    {"enabled", LEHR_FLAG, "true", .help = "Run Phase 1.5 if hard violations outlast Phase 1"},
    {"iterations", LEHR_INTEGER, "2000", "The most iterations in one attempt", AT_LEAST(1)},
    {"max_attempts", LEHR_INTEGER, "3", "How often it restarts from the best state", AT_LEAST(1),
     OR_UNLIMITED},
    {"stagnation_limit", LEHR_INTEGER, "300",
     "Halve the local temperature after this many iterations without a gain", AT_LEAST(1)},
    {"start_temperature_mode", LEHR_CHOICE, "phase1-end",
     "Start an attempt near Phase 1's last temperature, or at the initial one",
     .words = LEHR_WORDS("phase1-end", "initial-reset")},
    {"start_temp_multiplier", LEHR_NUMBER, "1", "Multiplies Phase 1's last temperature", POSITIVE},
    {"start_temp_cap_ratio", LEHR_NUMBER, "1",
     "Caps the start at this times the initial temperature", POSITIVE},
    {"use_tabu", LEHR_FLAG, "true", .help = "Screen moves here too, if tabu is enabled"},
    {"targeted_operators", LEHR_ITEMS, NULL, .help = "The names of moves to favour"},
    {"targeted_selection_rate", LEHR_NUMBER, "0.7", "How often one of those is drawn", SHARE},
    {"early_stop_iterations", LEHR_INTEGER, "800",
     "End an attempt after this many iterations without a new best", AT_LEAST(1)},
    {"budget_fraction", LEHR_NUMBER, "0.25", "The share of the solve that all attempts may use",
     SHARE, .open_ends = LEHR_ABOVE_MIN},
    {"escape_scale", LEHR_NUMBER, "10000",
     "More hard violations are accepted with probability 0.02 * exp(-escape_scale / T)", POSITIVE,
     OR_AUTO},
    {.name = NULL}};

enum { WEIGHTING_ENABLED, FEASIBLE_SHARE, STEP, PERIOD };

static const lehr_option weighting_options[] = {
    {"enabled", LEHR_FLAG, "false",
     .help = "Give hard violations a finite, self-adjusting price, and search through them"},
    {"feasible_share", LEHR_NUMBER, "0.5",
     "The share of the time that the prices aim to keep the search free of hard violations",
     STRICT_SHARE},
    {"step", LEHR_NUMBER, "0.02", "By what share a price changes at a time", STRICT_SHARE},
    {"period", LEHR_INTEGER, "2000", "Iterations between changes of price", AT_LEAST(1)},
    {.name = NULL}};

enum { MOVE_PRICE, RETURN_RATE };

static const lehr_option repair_options[] = {
    {"move_price", LEHR_NUMBER, "fewest",
     "The soft cost that moving one item must save; fewest moves only to clear hard violations",
     AT_LEAST(0), .words = LEHR_WORDS("fewest")},
    {"return_rate", LEHR_NUMBER, "0.2", "The share of iterations that try to put moved items back",
     SHARE, .open_ends = LEHR_BELOW_MAX},
    {.name = NULL}};

const option_section search_sections[SEARCH_SECTION_COUNT] = {
    {"annealing", "Temperatures, limits and the choice of moves", annealing_options},
    {"reheating", "Raises the temperature when the search is stuck", reheating_options},
    {"tabu", "Keeps the search from going back", tabu_options},
    {"intensification", "Phase 1.5: more attempts at hard violations", intensification_options},
    {"weighting", "Lets the search pass through hard violations", weighting_options},
    {"repair", "Applies when a solve starts from a given solution", repair_options},
};

static bool is_number(const lehr_setting *value) {
    return value->is_set && value->word < 0;
}

static double number_or(const lehr_setting *value, double otherwise) {
    return is_number(value) ? value->number : otherwise;
}

static int64_t integer_or(const lehr_setting *value, int64_t otherwise) {
    return is_number(value) ? value->integer : otherwise;
}

static word_list words_of(const lehr_setting *value) {
    return (word_list){value->items, value->item_count};
}

static int32_t processor_count(void) {
    cpu_set_t allowed;
    const long count = sched_getaffinity(0, sizeof allowed, &allowed) == 0
                           ? CPU_COUNT(&allowed)
                           : sysconf(_SC_NPROCESSORS_ONLN);
    return count < 1 ? 1 : count > SEARCH_MAX_THREADS ? SEARCH_MAX_THREADS : (int32_t)count;
}

static search_settings read_annealing(const lehr_setting *values) {
    const bool unlimited = values[MAX_ITERATIONS].word == 1 || is_number(&values[TIME_LIMIT]);
    return (search_settings){
        .initial_temperature = number_or(&values[INITIAL_TEMPERATURE], SEARCH_AUTO),
        .min_temperature = number_or(&values[MIN_TEMPERATURE], SEARCH_AUTO),
        .cooling_rate = number_or(&values[COOLING_RATE], SEARCH_AUTO),
        .start_acceptance = values[START_ACCEPTANCE].number,
        .end_acceptance = values[END_ACCEPTANCE].number,
        .small_step_share = values[SMALL_STEP_SHARE].number,
        .max_iterations =
            integer_or(&values[MAX_ITERATIONS], unlimited ? SEARCH_UNLIMITED : SEARCH_AUTO),
        .time_limit = number_or(&values[TIME_LIMIT], INFINITY),
        .target_fitness = number_or(&values[TARGET_FITNESS], 0),
        .hard_weight = values[HARD_WEIGHT].number,
        .worst_pressure = values[WORST_PRESSURE].number,
        .selection = (operator_selection)values[OPERATOR_SELECTION].word,
        .operator_run = values[OPERATOR_RUN].integer,
        .repair_words = words_of(&values[REPAIR_WORDS]),
        .repair_hints = words_of(&values[REPAIR_HINTS]),
        .has_seed = values[SEED].is_set,
        .seed = (uint64_t)values[SEED].integer,
        .threads = values[THREADS].integer ? (int32_t)values[THREADS].integer : processor_count(),
        .exchanges = (int32_t)values[EXCHANGES].integer,
        .verify = values[VERIFY].integer,
    };
}

static tabu_settings read_tabu(const lehr_setting *values) {
    const lehr_setting *signature = &values[SIGNATURE];
    return (tabu_settings){
        .enabled = values[TABU_ENABLED].flag,
        .aspiration = values[ASPIRATION].flag,
        .tenure = values[TENURE].integer,
        .max_size = (int32_t)values[MAX_SIZE].integer,
        .signature = signature->is_set && signature->text[0] ? signature->text : NULL,
        .signature_origin = signature->origin,
    };
}

static intensification_settings read_intensification(const lehr_setting *values) {
    return (intensification_settings){
        .enabled = values[INTENSIFY].flag,
        .use_tabu = values[USE_TABU].flag,
        .starts_at_initial = values[START_MODE].word == 1,
        .iterations = values[ITERATIONS].integer,
        .max_attempts = integer_or(&values[MAX_ATTEMPTS], SEARCH_UNLIMITED),
        .stagnation_limit = values[STAGNATION_LIMIT].integer,
        .early_stop_iterations = values[EARLY_STOP].integer,
        .start_temp_multiplier = values[START_MULTIPLIER].number,
        .start_temp_cap_ratio = values[START_CAP].number,
        .targeted_operators = words_of(&values[TARGETED_OPERATORS]),
        .targeted_selection_rate = values[TARGETED_RATE].number,
        .budget_fraction = values[BUDGET_FRACTION].number,
        .escape_scale = number_or(&values[ESCAPE_SCALE], SEARCH_AUTO),
    };
}

lehr_status search_settings_read(const lehr_setting *const values[SEARCH_SECTION_COUNT],
                                 search_settings *settings, fault *error) {
    const lehr_setting *annealing = values[SEARCH_ANNEALING];
    const lehr_setting *reheating = values[SEARCH_REHEATING];
    const lehr_setting *weighting = values[SEARCH_WEIGHTING];
    const lehr_setting *repair = values[SEARCH_REPAIR];
    *settings = read_annealing(annealing);
    settings->tabu = read_tabu(values[SEARCH_TABU]);
    settings->intensification = read_intensification(values[SEARCH_INTENSIFICATION]);
    settings->reheating =
        (reheating_settings){integer_or(&reheating[THRESHOLD], SEARCH_UNLIMITED),
                             reheating[MAX_REHEATS].integer, reheating[FACTOR].number};
    settings->weighting =
        (weighting_settings){weighting[WEIGHTING_ENABLED].flag, weighting[FEASIBLE_SHARE].number,
                             weighting[STEP].number, weighting[PERIOD].integer};
    settings->repair =
        (repair_settings){!is_number(&repair[MOVE_PRICE]), number_or(&repair[MOVE_PRICE], 0),
                          repair[RETURN_RATE].number};
    if (settings->max_iterations == SEARCH_UNLIMITED && isinf(settings->time_limit)) {
        return fault_set(error, LEHR_BAD_SETTINGS,
                         "%s: max_iterations = unlimited needs a time_limit",
                         annealing[MAX_ITERATIONS].origin);
    }
    return LEHR_OK;
}
