/* Headers in Portuguese. */
#include "../vocabulary.h"

/* A missing comma between these entries would not compile. */
// NOLINTBEGIN(bugprone-suspicious-missing-comma)
const language_words portuguese_words = {
    .tag = "pt",
    .phrases = {
        [MEANS_OTHER] = "observações, obs, comentários, telefone, exame, data início, data fim, "
                        "assinatura | polo",
        [MEANS_CLASS_ID] = "id aula, código turma, id turma, código aula",
        [MEANS_PROGRAMME] =
            "curso, licenciatura, nome curso, ciclo de estudos | departamento, unidade",
        [MEANS_COHORT] = "turma, grupo, turma de alunos | classe",
        [MEANS_YEAR] = "ano curricular | ano, período, série, fase, semestre",
        [MEANS_COURSE_CODE] =
            "código disciplina, cod disciplina, código uc, código unidade curricular, sigla "
            "disciplina, código componente | código, sigla, disciplina",
        [MEANS_COURSE_NAME] =
            "disciplina, unidade curricular, nome disciplina, componente curricular, matéria, "
            "cadeira, unidade de execução | uc, nome, designação",
        [MEANS_SECTION] = "secção, seção | turno",
        [MEANS_COMPONENT] = "tipo de aula, tipologia | tipo",
        [MEANS_LENGTH] =
            "duração, tempos, horas por aula | horas, carga horária, ch, créditos, horas semanais",
        [MEANS_MEETINGS] =
            "aulas por semana, aulas semanais, encontros por semana, vezes por semana | encontros",
        [MEANS_STUDENTS] =
            "alunos, inscritos, inscritos no turno, matriculados, estudantes, número de alunos, no "
            "alunos, qtd alunos, quantidade de alunos, no inscritos | vagas, vagas ocupadas",
        [MEANS_LECTURER] = "professor, professores, docente, professora, nome professor, nome "
                           "docente, ministrante | regente, responsável",
        [MEANS_LECTURER_CODE] = "código professor, código docente, sigla docente, siape",
        [MEANS_LAB] = "laboratório, precisa de laboratório, requer laboratório",
        [MEANS_FEATURES] = "características, características da sala, características da sala "
                           "pedida, equipamentos | recursos",
        [MEANS_WEEKS] = "semanas",
        [MEANS_DAY] = "dia, dia da semana",
        [MEANS_TIME] = "horário, hora, dia e hora, horário da aula",
        [MEANS_START] = "hora início, início, hora inicial, horário início, horário inicial, hora "
                        "início da aula | hora, começo, entrada",
        [MEANS_END] = "hora fim, fim, hora final, término, horário fim, horário final, hora "
                      "término, horário término, hora fim da aula | até, saída",
        [MEANS_DATE] = "data, data da aula",
        [MEANS_ROOM] = "sala, sala de aula, sala atribuída, sala atribuída à aula, nome sala, sala "
                       "da aula | local, espaço, ambiente",
        [MEANS_ROOM_CODE] = "código sala, número sala",
        [MEANS_TERM] = "semestre, período letivo, período lectivo, semestre letivo, ano letivo, "
                       "ano semestre | período",
        [MEANS_STATUS] = "situação, estado",
        [MEANS_CROSS_LISTING] = "compartilhada com, partilhada com, em conjunto com",
        [MEANS_CAPACITY] = "capacidade, capacidade normal, lotação, lugares, assentos | vagas",
        [MEANS_BUILDING] = "edifício, prédio, bloco, pavilhão",
        [MEANS_CODE] = "código | sigla",
        [MEANS_NAME] = "nome, nome completo | designação",
        [MEANS_TYPE] = "tipo, tipo de sala",
        [MEANS_UNAVAILABLE] =
            "indisponível, indisponibilidade, não disponível, impedimentos | restrições",
        [MEANS_PREFERRED_TIMES] = "horário preferido, preferência de horário",
        [MEANS_PREFERRED_ROOMS] = "sala preferida",
        [MEANS_RESEARCH_DAY] = "dia de pesquisa, dia de investigação, dia livre, folga",
        [MEANS_DAILY_LIMIT] = "máximo horas por dia, máximo aulas por dia",
        [MEANS_PARENT] = "parte de, turma mãe, pertence a",
        [MEANS_STUDENT] = "aluno, estudante, número aluno | matrícula",
    }};
// NOLINTEND(bugprone-suspicious-missing-comma)
