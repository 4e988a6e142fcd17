/* Headers in English. */
#include "../vocabulary.h"

/* A missing comma between these entries would not compile. */
// NOLINTBEGIN(bugprone-suspicious-missing-comma)
const language_words english_words = {
    .tag = "en",
    .phrases = {
        [MEANS_OTHER] =
            "notes, comments, remarks, description, attributes, wait, waitlist, waiting, prior, "
            "previous, email, phone, url, link, consent, grade, fee, load, exam, updated, created, "
            "modified, print, minimum, min credits, available seats, seats available, remaining, "
            "cross list maximum, cross list projected, rm cap request, start date, end date, first "
            "date, last date, begin date, signature | campus, method, mode, language, session",
        [MEANS_CLASS_ID] = "class id, crn, class number, class nbr, section id, activity id, event "
                           "id, course reference number, activity code, class code | id, section "
                           "name, call number, activity, event, reference",
        [MEANS_PROGRAMME] = "programme, program, degree, degree programme, degree program, "
                            "programme of study, study programme, major, programme code, programme "
                            "name | department, dept, department code, school, pathway",
        [MEANS_COHORT] = "cohort, group, student group, student set, class group, batch, cohort "
                         "code, cohort name, group name, group code, study group, intake | class, "
                         "students, stream, set, division, audience, form, section",
        [MEANS_YEAR] = "year of study, study year, year level | year, level, stage, semester, sem",
        [MEANS_COURSE_CODE] =
            "course code, module code, unit code, course id, module id, course number, course no, "
            "paper code, subj crse | course, module, subject code, code, section name, unit, "
            "subject, paper, catalog number, catalogue number",
        [MEANS_COURSE_NAME] = "course name, course title, module name, module title, subject name, "
                              "subject title, unit name, unit title, class name, class title | "
                              "title, short title, long title, course, module, subject, name, "
                              "unit, paper, activity name, activity, class, event, description",
        [MEANS_SECTION] =
            "section, section number, section no, sec, sect, section code, class section",
        [MEANS_COMPONENT] =
            "component, activity type, section type, class type, teaching type, schedule type, "
            "session type, event type | type, activity, kind, format",
        [MEANS_LENGTH] = "periods, duration, length, number of periods, duration minutes, duration "
                         "hours, length minutes | hours, hrs, minutes, mins, contact hours, hours "
                         "per week, weekly hours, slots, credit hours, credit hrs, credits, units",
        [MEANS_MEETINGS] =
            "meetings, meetings per week, sessions per week, times per week, classes per week, "
            "lessons per week, lectures per week, weekly meetings, weekly sessions, number of "
            "meetings | frequency, sessions, number of sessions",
        [MEANS_STUDENTS] =
            "students, number of students, no of students, num students, student count, student "
            "numbers, enrolment, enrollment, enrolled, class size, group size, headcount, total "
            "enrolment, total enrollment, actual enrollment, expected students, expected "
            "enrolment, expected enrollment, planned size, participants, attendees | size, "
            "registered, act, actual, enrl, strength, projected enrollment, maximum enrollment, "
            "max enrollment, "
            "max enrolment, limit, cap, capacity, seats",
        [MEANS_LECTURER] =
            "lecturer, instructor, teacher, professor, tutor, teaching staff, taught by, lecturer "
            "name, instructor name, teacher name, staff name, faculty name, primary instructor, "
            "staff member | staff, faculty, prof, instr, assistant, convenor",
        [MEANS_LECTURER_CODE] =
            "lecturer code, lecturer id, instructor id, instructor code, teacher id, teacher code, "
            "staff id, staff code, staff number, faculty id, employee id | initials",
        [MEANS_LAB] =
            "needs lab, lab, laboratory, lab required, requires lab, lab needed, is lab, in lab",
        [MEANS_FEATURES] = "features, room features, required features, equipment, facilities, "
                           "room requirements | requirements, suitabilities, needs",
        [MEANS_WEEKS] = "weeks, teaching weeks, week pattern, week numbers, week range | wks",
        [MEANS_DAY] = "day, weekday, day of week, meeting days, class days, scheduled days, day "
                      "pattern | pattern, dow",
        [MEANS_TIME] =
            "time, meeting time, meeting pattern, class time, time slot, timeslot, days and times, "
            "day time, day and time | schedule, when, slot, hours, period, meetings, timing",
        [MEANS_START] = "start, start time, begin time, begin, time start, starting time, "
                        "scheduled start time, time from, from time, mtg start | from, time, hour",
        [MEANS_END] = "end, end time, finish, finish time, time end, ending time, scheduled end "
                      "time, time to, to time, mtg end | to, until, stop",
        [MEANS_DATE] = "date, class date, meeting date, session date, activity date, event date | "
                       "day, start date",
        [MEANS_ROOM] = "room, classroom, venue, location, room name, assigned room, allocated "
                       "room, allocated location name, building and room, bldg room, lecture hall "
                       "| hall, place, where, facility, space, rm",
        [MEANS_ROOM_CODE] = "room code, room id, room number, room no, facility id, venue code",
        [MEANS_TERM] = "term, semester, academic term, term name, term code, trimester, quarter, "
                       "teaching period | academic year, session, period",
        [MEANS_STATUS] = "status, class status, section status | state",
        [MEANS_CROSS_LISTING] =
            "cross listings, cross listed, cross listed with, cross list, crosslist, xlist, "
            "combined with, meets with, taught with, joint with",
        [MEANS_CAPACITY] =
            "capacity, seats, room capacity, seating capacity, number of seats, seating, teaching "
            "capacity, room size, max capacity | size, places, cap, max",
        [MEANS_BUILDING] =
            "building, bldg, building name, building code | block, site, campus, zone",
        [MEANS_CODE] = "code, id | number, no, abbreviation, short name, key",
        [MEANS_NAME] = "name, full name | surname, last name, title, label",
        [MEANS_TYPE] = "type, room type | kind, category, use",
        [MEANS_UNAVAILABLE] =
            "unavailable, unavailability, not available, unavailable times, blocked times, "
            "absences, absent, cannot teach | blocked, busy, closed, away",
        [MEANS_PREFERRED_TIMES] =
            "preferred times, time preferences, preferred hours, preferred slots | preferences",
        [MEANS_PREFERRED_ROOMS] = "preferred rooms, room preferences, favourite room",
        [MEANS_RESEARCH_DAY] = "research day, day off, free day",
        [MEANS_DAILY_LIMIT] = "max daily periods, max hours per day, max periods per day, maximum "
                              "hours per day, max daily hours, daily limit",
        [MEANS_PARENT] = "part of, parent, parent group, subgroup of, belongs to",
        [MEANS_STUDENT] = "student, student id, student number, student no, matriculation number, "
                          "roll number, student name",
    }};
// NOLINTEND(bugprone-suspicious-missing-comma)
