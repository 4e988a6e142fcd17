/* Headers in Spanish. */
#include "../vocabulary.h"

/* A missing comma between these entries would not compile. */
// NOLINTBEGIN(bugprone-suspicious-missing-comma)
const language_words spanish_words = {
    .tag = "es",
    .phrases = {
        [MEANS_OTHER] = "observaciones, notas, comentarios, correo, teléfono, examen, disponibles, "
                        "fecha inicio, fecha fin, firma | sede, modalidad, idioma",
        [MEANS_CLASS_ID] =
            "nrc, id clase, código clase, número clase, clave grupo, id grupo | folio",
        [MEANS_PROGRAMME] =
            "carrera, titulación, programa, grado, plan de estudios, programa educativo, "
            "licenciatura, programa académico | plan, departamento, escuela, facultad, estudios",
        [MEANS_COHORT] = "grupo, cohorte, grupo de estudiantes, grupo de alumnos | gpo, comisión, "
                         "división, curso",
        [MEANS_YEAR] = "año de estudio | curso, año, nivel, semestre, ciclo, cuatrimestre",
        [MEANS_COURSE_CODE] = "código asignatura, clave materia, código materia, clave asignatura, "
                              "código curso, cod asignatura, cod materia, cve materia | clave, "
                              "código, sigla, cod, cve, asignatura, materia",
        [MEANS_COURSE_NAME] = "asignatura, materia, nombre asignatura, nombre materia, nombre "
                              "curso, unidad de aprendizaje, experiencia educativa, ramo, cátedra "
                              "| curso, nombre, actividad, módulo, denominación",
        [MEANS_SECTION] = "sección, secc, paralelo | comisión",
        [MEANS_COMPONENT] =
            "tipo de clase, tipo de actividad, tipo de docencia, tipo de grupo | tipo, actividad",
        [MEANS_LENGTH] = "duración, periodos, horas por sesión | horas, horas semanales, horas por "
                         "semana, minutos, bloques, créditos",
        [MEANS_MEETINGS] = "sesiones por semana, clases por semana, sesiones semanales, veces por "
                           "semana | sesiones, frecuencia",
        [MEANS_STUDENTS] =
            "alumnos, estudiantes, inscritos, inscriptos, matriculados, número de alumnos, número "
            "de estudiantes, no alumnos, no estudiantes, cantidad de alumnos, cantidad de "
            "estudiantes | matrícula, cupo, vacantes, plazas, tamaño",
        [MEANS_LECTURER] =
            "profesor, profesores, profesora, docente, profesorado, catedrático, maestro, nombre "
            "profesor, nombre docente | académico, responsable, ayudante",
        [MEANS_LECTURER_CODE] = "código profesor, código docente, clave profesor, id profesor, id "
                                "docente, número de empleado",
        [MEANS_LAB] = "laboratorio, requiere laboratorio, necesita laboratorio",
        [MEANS_FEATURES] = "características, equipamiento, requisitos del aula | recursos, equipo",
        [MEANS_WEEKS] = "semanas, semanas lectivas",
        [MEANS_DAY] = "día, día de la semana, día de clase",
        [MEANS_TIME] = "horario, hora, franja horaria, día y hora | franja, bloque, tramo",
        [MEANS_START] = "hora inicio, inicio, hora inicial, comienzo, hora comienzo, hora entrada, "
                        "h inicio | desde, hora, entrada, empieza",
        [MEANS_END] = "hora fin, fin, hora final, término, hora término, hora salida, h fin, hora "
                      "finalización | hasta, final, salida, termina",
        [MEANS_DATE] = "fecha, fecha de clase, fecha de sesión",
        [MEANS_ROOM] = "aula, salón, salones, sala, nombre aula, nombre salón, aula asignada | "
                       "espacio, lugar, ambiente, local, ubicación",
        [MEANS_ROOM_CODE] = "código aula, clave salón, código sala, número aula, id aula",
        [MEANS_TERM] = "periodo académico, semestre, cuatrimestre, ciclo escolar, periodo lectivo, "
                       "trimestre, curso académico | periodo, ciclo",
        [MEANS_STATUS] = "estado, estatus | situación",
        [MEANS_CROSS_LISTING] = "materia cruzada, lista cruzada, compartida con, cruzada con",
        [MEANS_CAPACITY] = "capacidad, aforo, asientos, puestos, butacas | plazas, cupo, lugares",
        [MEANS_BUILDING] = "edificio, pabellón, aulario | bloque, sede",
        [MEANS_CODE] = "código, clave | cod, número",
        [MEANS_NAME] =
            "nombre, nombre completo, apellidos y nombre, nombre y apellidos | apellidos",
        [MEANS_TYPE] = "tipo, tipo de aula, tipo de salón",
        [MEANS_UNAVAILABLE] = "no disponible, indisponibilidad, no disponibilidad, horario no "
                              "disponible, ausencias | ocupado, bloqueos",
        [MEANS_PREFERRED_TIMES] = "horario preferido, horarios preferidos, preferencia horaria",
        [MEANS_PREFERRED_ROOMS] = "aula preferida, salón preferido",
        [MEANS_RESEARCH_DAY] = "día de investigación, día libre",
        [MEANS_DAILY_LIMIT] = "máximo horas por día, máx horas día, máximo horas diarias",
        [MEANS_PARENT] = "parte de, grupo padre, pertenece a",
        [MEANS_STUDENT] = "alumno, estudiante, id alumno, código alumno | matrícula, expediente",
    }};
// NOLINTEND(bugprone-suspicious-missing-comma)
