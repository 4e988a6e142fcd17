/* Headers in French. */
#include "../vocabulary.h"

/* A missing comma between these entries would not compile. */
// NOLINTBEGIN(bugprone-suspicious-missing-comma)
const language_words french_words = {
    .tag = "fr",
    .phrases = {
        [MEANS_OTHER] = "remarques, commentaires, observations, courriel, téléphone, date début, "
                        "date fin | modalité, langue",
        [MEANS_CLASS_ID] = "id cours, id séance, code activité, numéro de cours | identifiant",
        [MEANS_PROGRAMME] = "filière, formation, diplôme, parcours, cursus, programme | mention, "
                            "département, spécialité",
        [MEANS_COHORT] =
            "groupe, promotion, promo, groupe d'étudiants, cohorte | classe, public, étudiants, gr",
        [MEANS_YEAR] = "année d'études | année, niveau, semestre",
        [MEANS_COURSE_CODE] = "code cours, code ue, code matière, code module, code enseignement, "
                              "code ec, code apogée | code, sigle, ue, cours",
        [MEANS_COURSE_NAME] = "matière, enseignement, intitulé, nom du cours, intitulé du cours, "
                              "titre du cours, unité d'enseignement, libellé matière | cours, "
                              "libellé, module, titre, ue, nom, activité, discipline",
        [MEANS_SECTION] = "section",
        [MEANS_COMPONENT] =
            "type de cours, type d'enseignement, type de séance, type d'activité | type, nature",
        [MEANS_LENGTH] =
            "durée, périodes | heures, volume horaire, nombre d'heures, nb heures, crédits",
        [MEANS_MEETINGS] = "séances par semaine, cours par semaine, fois par semaine, séances "
                           "hebdomadaires | séances, nombre de séances",
        [MEANS_STUDENTS] = "effectif, nombre d'étudiants, nb étudiants, inscrits, nombre "
                           "d'inscrits, nb inscrits, étudiants, élèves | places",
        [MEANS_LECTURER] = "enseignant, enseignante, professeur, intervenant, formateur, chargé de "
                           "cours, nom enseignant | prof, responsable",
        [MEANS_LECTURER_CODE] = "code enseignant, id enseignant, matricule enseignant",
        [MEANS_LAB] = "laboratoire, labo, besoin de labo",
        [MEANS_FEATURES] = "équipements, caractéristiques, matériel",
        [MEANS_WEEKS] = "semaines",
        [MEANS_DAY] = "jour, jour de la semaine",
        [MEANS_TIME] =
            "horaire, heure, créneau, plage horaire, jour et heure, créneau horaire | plage",
        [MEANS_START] = "début, heure de début, h début, heure début cours | heure",
        [MEANS_END] = "fin, heure de fin, h fin, heure fin cours",
        [MEANS_DATE] = "date, date du cours, date de la séance",
        [MEANS_ROOM] =
            "salle, salle de cours, nom de la salle, local, locaux | lieu, amphi, amphithéâtre",
        [MEANS_ROOM_CODE] = "code salle, numéro de salle, no salle",
        [MEANS_TERM] = "semestre, trimestre, quadrimestre, année universitaire | période, session",
        [MEANS_STATUS] = "statut, état",
        [MEANS_CROSS_LISTING] = "mutualisé avec, commun avec",
        [MEANS_CAPACITY] = "capacité, nombre de places, nb places, places, places assises, jauge",
        [MEANS_BUILDING] = "bâtiment, pavillon | bât, site",
        [MEANS_CODE] = "code, identifiant | matricule, numéro",
        [MEANS_NAME] = "nom, nom complet, nom prénom, nom et prénom | libellé",
        [MEANS_TYPE] = "type, type de salle",
        [MEANS_UNAVAILABLE] = "indisponible, indisponibilités, non disponible, absences",
        [MEANS_PREFERRED_TIMES] = "horaires préférés, créneaux préférés | vœux, voeux",
        [MEANS_PREFERRED_ROOMS] = "salle préférée",
        [MEANS_RESEARCH_DAY] = "jour de recherche, jour libre",
        [MEANS_DAILY_LIMIT] = "max heures par jour, maximum d'heures par jour",
        [MEANS_PARENT] = "fait partie de, groupe parent",
        [MEANS_STUDENT] = "étudiant, numéro étudiant, no étudiant | matricule",
    }};
// NOLINTEND(bugprone-suspicious-missing-comma)
