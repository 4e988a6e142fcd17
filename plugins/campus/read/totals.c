#include "totals.h"

enum { MOST_ROWS_ADDED = 100000 };

static const char *const SURE_WORDS = "total totals subtotal grandtotal jumlah";
/* These may be codes too: SUM is a summer school, and Soma a lecturer. */
static const char *const LIKELY_WORDS =
    "sum sums σ ∑ overall altogether totales suma totalgeneral sumatotal totais soma totalgeral "
    "totaux somme soustotal totalgénéral summe gesamt insgesamt gesamtsumme zwischensumme "
    "gesamtergebnis jumlahtotal totalkeseluruhan totale totaal";

static bool is_number(const char *text) {
    return !text[strspn(text, "0123456789., ")];
}

/* The row's only text that is no number, or NULL. */
static const char *only_label(const grid_row *row) {
    const char *label = NULL;
    for (int32_t at = 0; at < row->count; at++) {
        const char *text = grid_cell(row, at);
        if (!is_number(text) && label && strcmp(label, text) != 0) {
            return NULL;
        }
        label = is_number(text) ? label : text;
    }
    return label;
}

static int64_t whole_number(const char *text) {
    int32_t number = 0;
    return scan_digits(text, INT32_MAX, &number) ? number : 0;
}

/* Whether a cell is the sum of two or more numbers right above it. */
static bool adds_up(const table *read, const grid_row *row) {
    for (int32_t at = 0; at < row->count; at++) {
        const int64_t total = is_number(grid_cell(row, at)) ? whole_number(grid_cell(row, at)) : 0;
        int64_t sum = 0;
        int32_t terms = 0;
        int32_t first = read->count;
        while (first > 0 && sum < total && read->count - first < MOST_ROWS_ADDED) {
            const int64_t term = whole_number(grid_cell(read->records[--first].row, at));
            sum += term;
            terms += term > 0;
        }
        const bool starts_block =
            terms >= 2 && (first == 0 || read->records[first].row[-1].number !=
                                             read->records[first - 1].row->number);
        if (starts_block && sum == total) {
            return true;
        }
    }
    return false;
}

static bool has_number(const grid_row *row) {
    for (int32_t at = 0; at < row->count; at++) {
        if (is_digit(grid_cell(row, at)[0])) {
            return true;
        }
    }
    return false;
}

/* A total may be out of date, so the last row needs only the word. */
bool row_is_total(const table *read, const grid_row *row) {
    const char *label = only_label(row);
    const char *key = label ? text_key(read->load, label) : "";
    if (!key[0] || is_among(key, strlen(key), SURE_WORDS)) {
        return key[0];
    }
    const bool is_last = row == &read->cells->rows[read->cells->row_count - 1];
    if (is_among(key, strlen(key), LIKELY_WORDS)) {
        return adds_up(read, row) || (is_last && read->count > 1 && has_number(row));
    }
    const char *folded = strchr(label, ' ') ? text_fold(read->load, label) : "";
    const size_t first_word = strcspn(folded, " :");
    return (is_among(folded, first_word, SURE_WORDS) ||
            is_among(folded, first_word, LIKELY_WORDS)) &&
           adds_up(read, row);
}
