/* What the headers of timetabling offices mean, in six languages. */
#ifndef CAMPUS_VOCABULARY_H
#define CAMPUS_VOCABULARY_H

#include "plugins/sheets/names.h"

typedef enum meaning {
    MEANS_OTHER, /* something that Lehr has no use for, such as notes */
    MEANS_CLASS_ID,
    MEANS_PROGRAMME,
    MEANS_COHORT,
    MEANS_YEAR, /* of study */
    MEANS_COURSE_CODE,
    MEANS_COURSE_NAME,
    MEANS_SECTION,
    MEANS_COMPONENT,
    MEANS_LENGTH,
    MEANS_MEETINGS,
    MEANS_STUDENTS,
    MEANS_LECTURER,
    MEANS_LECTURER_CODE,
    MEANS_LAB,
    MEANS_FEATURES,
    MEANS_WEEKS,
    MEANS_DAY,
    MEANS_TIME,
    MEANS_START,
    MEANS_END,
    MEANS_DATE,
    MEANS_ROOM,
    MEANS_ROOM_CODE,
    MEANS_TERM,
    MEANS_STATUS,
    MEANS_CROSS_LISTING,
    MEANS_CAPACITY,
    MEANS_BUILDING,
    MEANS_CODE,
    MEANS_NAME,
    MEANS_TYPE,
    MEANS_UNAVAILABLE,
    MEANS_PREFERRED_TIMES,
    MEANS_PREFERRED_ROOMS,
    MEANS_RESEARCH_DAY,
    MEANS_DAILY_LIMIT,
    MEANS_PARENT,
    MEANS_STUDENT,
    MEANING_COUNT
} meaning;

/* Phrases have commas between them, and the likelier come first. Those after a bar often mean
 * something else. Letter case, accents, plurals in -s and words such as "of" do not count. */
typedef struct language_words {
    const char *tag;
    const char *phrases[MEANING_COUNT];
} language_words;

enum { LANGUAGE_COUNT = 6 };
extern const language_words *const vocabulary_languages[LANGUAGE_COUNT];
extern const language_words english_words, spanish_words, portuguese_words, french_words,
    german_words, indonesian_words;

/* How well a header fits a meaning: 0 if not at all, and up to FIT_BEST. */
enum { FIT_PART = 30, FIT_POSSIBLE = 50, FIT_SURE = 80, FIT_BEST = 100 };

typedef struct header_fit {
    int32_t of[MEANING_COUNT];
    uint32_t languages; /* a bit for each that has the whole header among its phrases */
} header_fit;

/* Starts zeroed, and fills itself when it is first asked. */
typedef struct vocabulary {
    names keys;
    header_fit *fits;
    int32_t count;
} vocabulary;

header_fit vocabulary_fit(loading *load, vocabulary *words, const char *header);

#endif
