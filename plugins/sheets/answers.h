/* Yes, no and nothing, as people type them into a cell. */
#ifndef SHEETS_ANSWERS_H
#define SHEETS_ANSWERS_H

#include "text.h"

/* Empty, or what people type to say so: a dash, "n/a", "TBA". */
bool is_placeholder(const char *text);
/* The same, or "none". */
bool says_nothing(const char *text);

#define USUAL_NOBODY                                                                          \
    "Staff, TBA, TBD, N.N., To be announced, To be determined, Unassigned, Vacant, "          \
    "Por asignar, Sin asignar, Por definir, Por designar, Vacante, A definir, A designar, "   \
    "A contratar, Sem docente, A déterminer, A pourvoir, Non attribué, Offen, Noch offen, " \
    "Unbesetzt, Belum ada, Belum ditentukan, Tim Dosen"

/* Whether a lecturer's name says nothing, or is one of the words (NULL: the usual ones). Letter
 * case, accents, punctuation and what follows in brackets don't count. */
bool is_nobody(loading *load, const char *name, const lehr_setting *words);

/* False if a folded text (`text_fold`) is neither yes nor no. */
bool parse_flag(const char *text, bool *flag);

#endif
