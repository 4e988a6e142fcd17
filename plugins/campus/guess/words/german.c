/* Headers in German. */
#include "../vocabulary.h"

/* A missing comma between these entries would not compile. */
// NOLINTBEGIN(bugprone-suspicious-missing-comma)
const language_words german_words = {
    .tag = "de",
    .phrases = {
        [MEANS_OTHER] =
            "bemerkung, bemerkungen, anmerkung, anmerkungen, kommentar, hinweis, notiz, telefon, "
            "prüfung, klausur, startdatum, enddatum, unterschrift | sprache, rhythmus",
        [MEANS_CLASS_ID] = "veranstaltungs id, termin id, lv id | kennung",
        [MEANS_PROGRAMME] = "studiengang, studiengänge, studienrichtung, studienprogramm | stg, "
                            "fachbereich, fakultät, studium",
        [MEANS_COHORT] =
            "gruppe, gruppen, studiengruppe, seminargruppe, semestergruppe, studierendengruppe, "
            "kohorte, klasse, klassen, jahrgang, zielgruppe | zug, verband, kurs",
        [MEANS_YEAR] = "fachsemester, studienjahr, studiensemester | semester, sem, fs",
        [MEANS_COURSE_CODE] = "modulnummer, modul nr, modulcode, modulkürzel, "
                              "veranstaltungsnummer, veranstaltungs nr, lv nr, lv nummer, "
                              "kursnummer, kurs nr, fachkürzel, lva nr | kürzel, nummer, modul, nr",
        [MEANS_COURSE_NAME] =
            "veranstaltung, lehrveranstaltung, veranstaltungen, lehrveranstaltungen, fach, "
            "modulname, modulbezeichnung, veranstaltungstitel, kursname, lv titel, "
            "veranstaltungsname | modul, titel, bezeichnung, kurs, lv, vorlesung, name",
        [MEANS_SECTION] = "parallelgruppe",
        [MEANS_COMPONENT] = "veranstaltungsart, lehrform, lv art, veranstaltungstyp | art, typ",
        [MEANS_LENGTH] = "dauer, länge, dauer minuten | sws, semesterwochenstunden, stunden, "
                         "wochenstunden, std, ue, minuten",
        [MEANS_MEETINGS] = "termine pro woche, sitzungen pro woche, veranstaltungen pro woche | "
                           "termine, häufigkeit",
        [MEANS_STUDENTS] =
            "teilnehmer, teilnehmerzahl, teilnehmende, studierende, studenten, anzahl studierende, "
            "anzahl teilnehmer, anzahl studenten, anmeldungen, erwartete teilnehmer, gruppengröße "
            "| tn, anzahl, größe, max teilnehmer, hörer",
        [MEANS_LECTURER] =
            "dozent, dozentin, dozenten, dozierende, lehrende, lehrender, lehrperson, "
            "lehrpersonen, lehrkraft, lehrer, dozent innen, vortragende | leitung, referent, doz",
        [MEANS_LECTURER_CODE] = "dozentenkürzel, dozent kürzel, personalnummer, lehrerkürzel",
        [MEANS_LAB] = "labor, labor nötig, labor erforderlich, laborbedarf",
        [MEANS_FEATURES] = "ausstattung, raumausstattung, merkmale, raumanforderungen",
        [MEANS_WEEKS] = "wochen, vorlesungswochen, semesterwochen",
        [MEANS_DAY] = "tag, wochentag, tage, wochentage | wt",
        [MEANS_TIME] =
            "zeit, uhrzeit, zeiten, zeitraum, von bis, tag und zeit, zeitfenster | termin, block",
        [MEANS_START] =
            "beginn, anfang, startzeit, anfangszeit, uhrzeit von, zeit von, von | ab, uhrzeit",
        [MEANS_END] = "ende, endzeit, uhrzeit bis, zeit bis, bis | schluss",
        [MEANS_DATE] = "datum | termin, tag",
        [MEANS_ROOM] = "raum, räume, hörsaal, hörsäle, raumname, raumbezeichnung, "
                       "veranstaltungsort, seminarraum | ort, saal, zimmer",
        [MEANS_ROOM_CODE] = "raumnummer, raum nr, raumkürzel, raum id",
        [MEANS_TERM] = "semester, halbjahr | studienjahr",
        [MEANS_STATUS] = "status",
        [MEANS_CROSS_LISTING] = "gemeinsam mit, zusammen mit, gekoppelt mit",
        [MEANS_CAPACITY] =
            "kapazität, plätze, sitzplätze, anzahl plätze, platzzahl, raumgröße | größe",
        [MEANS_BUILDING] = "gebäude, haus | geb, standort",
        [MEANS_CODE] = "kürzel, kennung | nummer, nr",
        [MEANS_NAME] = "name, vollständiger name | nachname, bezeichnung",
        [MEANS_TYPE] = "typ, raumart, raumtyp | art",
        [MEANS_UNAVAILABLE] =
            "nicht verfügbar, sperrzeiten, sperrzeit, abwesenheit, abwesend, verhindert, gesperrt",
        [MEANS_PREFERRED_TIMES] = "wunschzeiten, wunschzeit, bevorzugte zeiten, zeitwünsche",
        [MEANS_PREFERRED_ROOMS] = "wunschraum, wunschräume, bevorzugter raum",
        [MEANS_RESEARCH_DAY] = "forschungstag, freier tag",
        [MEANS_DAILY_LIMIT] = "max stunden pro tag, maximale stunden pro tag",
        [MEANS_PARENT] = "teil von, obergruppe, gehört zu",
        [MEANS_STUDENT] = "matrikelnummer, matrikel nr, student",
    }};
// NOLINTEND(bugprone-suspicious-missing-comma)
