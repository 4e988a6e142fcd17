/* Headers such as "Number of students", which are read without a setting. */
#ifndef CAMPUS_SYNONYMS_H
#define CAMPUS_SYNONYMS_H

#include "../read/header.h"

/* Gives a column that the header lacks to an unknown header that surely means it, and says so. All
 * its cells must be readable, so that no table is refused which opens without this. */
bool synonyms_adopt(const grid *cells, const schema *expected, header *found);

#endif
