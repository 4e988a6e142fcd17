/* An option is declared once. Parsing, error messages and `lehr plugins` all come from that. */
#ifndef LEHR_OPTION_H
#define LEHR_OPTION_H

#include <lehr/abi.h>

typedef enum lehr_option_type {
    LEHR_TEXT = 0,
    LEHR_FLAG = 1,    /* true or false, yes or no, on or off, 1 or 0 */
    LEHR_INTEGER = 2, /* read it from `integer` */
    LEHR_NUMBER = 3,
    LEHR_CHOICE = 4, /* one of `words` */
    LEHR_ITEMS = 5,  /* texts between commas; double quotes protect a comma */
    LEHR_PATH = 6,   /* a relative one starts at the file that sets it */
    LEHR_CLOCK = 7   /* HH:MM, read as minutes from midnight in `integer` */
} lehr_option_type;

enum { LEHR_ABOVE_MIN = 1, LEHR_BELOW_MAX = 2 };

typedef struct lehr_option {
    const char *name;
    lehr_option_type type;
    const char *fallback; /* the default, written as in an INI file; NULL leaves it unset */
    const char *help;
    double min, max;          /* for numbers; both 0 means any, and max may be INFINITY */
    uint32_t open_ends;       /* LEHR_ABOVE_MIN, LEHR_BELOW_MAX: that end is not allowed */
    const char *const *words; /* the choices; for a number, words such as "auto" allowed too */
} lehr_option;

/* A list of options for a descriptor, ended by one without a name. */
#define LEHR_OPTIONS(...) ((const lehr_option[]){__VA_ARGS__, {.name = NULL}})

/* An option's resolved value. Settings come as an array in the order of their declaration; the
 * host owns them, and they outlive every callback. Since 1.1, an unset one follows the last. */
typedef struct lehr_setting {
    bool is_set; /* false if it has neither a value nor a default */
    bool flag;
    int32_t word; /* the index in `words`, or -1 */
    int64_t integer;
    double number;    /* set for integers and clocks too */
    const char *text; /* for every type; "" when unset */
    const char *const *items;
    int32_t item_count;
    const char *origin; /* "file:line", "--set" or "default", for messages */
} lehr_setting;

#endif
