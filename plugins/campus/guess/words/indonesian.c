/* Headers in Indonesian. */
#include "../vocabulary.h"

/* A missing comma between these entries would not compile. */
// NOLINTBEGIN(bugprone-suspicious-missing-comma)
const language_words indonesian_words = {
    .tag = "id",
    .phrases = {
        [MEANS_OTHER] = "keterangan, ket, catatan, telepon, ujian, tanggal mulai, tanggal selesai, "
                        "tanda tangan | kurikulum",
        [MEANS_CLASS_ID] = "id kelas, kode kelas, id jadwal, kode jadwal",
        [MEANS_PROGRAMME] = "prodi, program studi, jurusan, nama prodi | fakultas, departemen",
        [MEANS_COHORT] =
            "kelas, rombel, rombongan belajar, nama kelas, kelompok | kls, angkatan, golongan",
        [MEANS_YEAR] = "tingkat | semester, smt, smtr, sem, angkatan",
        [MEANS_COURSE_CODE] = "kode mata kuliah, kode mk, kode matkul, kd mk, kode makul | kode",
        [MEANS_COURSE_NAME] = "mata kuliah, nama mata kuliah, nama mk, matkul, nama matkul, makul, "
                              "mata ajar, mata pelajaran | mk, nama",
        [MEANS_SECTION] = "seksi, kelas paralel",
        [MEANS_COMPONENT] = "jenis kuliah, jenis perkuliahan, jenis kelas | jenis",
        [MEANS_LENGTH] =
            "sks, durasi, jumlah sks, jumlah jam, bobot sks | jp, bobot, jam, menit, lama",
        [MEANS_MEETINGS] =
            "pertemuan per minggu, jumlah pertemuan per minggu | pertemuan, jumlah pertemuan",
        [MEANS_STUDENTS] = "peserta, jumlah mahasiswa, jumlah peserta, jml mhs, jumlah mhs, jml "
                           "peserta, jml mahasiswa, mahasiswa | kuota, mhs, jumlah, kapasitas",
        [MEANS_LECTURER] = "dosen, dosen pengampu, pengampu, nama dosen, pengajar, dosen pengajar, "
                           "tim dosen, tim pengajar | guru, asisten",
        [MEANS_LECTURER_CODE] = "kode dosen, nidn, nip, id dosen, kd dosen",
        [MEANS_LAB] = "laboratorium, butuh lab, perlu lab | praktikum",
        [MEANS_FEATURES] = "fasilitas, peralatan",
        [MEANS_WEEKS] = "minggu ke, pekan | minggu",
        [MEANS_DAY] = "hari, hari kuliah",
        [MEANS_TIME] = "waktu, jam, pukul, jam kuliah, hari jam, hari dan jam, hari waktu, waktu "
                       "kuliah | jadwal, sesi",
        [MEANS_START] = "jam mulai, mulai, waktu mulai, jam masuk, jam awal | dari, jam",
        [MEANS_END] = "jam selesai, selesai, waktu selesai, jam keluar, jam akhir, jam berakhir | "
                      "sampai, akhir",
        [MEANS_DATE] = "tanggal, tgl, tanggal kuliah",
        [MEANS_ROOM] = "ruang, ruangan, ruang kuliah, ruang kelas, nama ruang, nama ruangan | "
                       "tempat, lokasi, lokal",
        [MEANS_ROOM_CODE] = "kode ruang, kode ruangan, no ruang, nomor ruang",
        [MEANS_TERM] = "tahun akademik, tahun ajaran, periode | semester",
        [MEANS_STATUS] = "status",
        [MEANS_CROSS_LISTING] = "gabung dengan, digabung dengan, kelas gabungan",
        [MEANS_CAPACITY] = "kapasitas, daya tampung, jumlah kursi, kapasitas ruang | kursi",
        [MEANS_BUILDING] = "gedung | kampus",
        [MEANS_CODE] = "kode | nomor",
        [MEANS_NAME] = "nama, nama lengkap",
        [MEANS_TYPE] = "jenis, tipe, jenis ruang, jenis ruangan",
        [MEANS_UNAVAILABLE] =
            "tidak tersedia, tidak bisa, berhalangan, waktu berhalangan, tidak bersedia",
        [MEANS_PREFERRED_TIMES] = "waktu pilihan, preferensi waktu",
        [MEANS_PREFERRED_ROOMS] = "ruang pilihan, preferensi ruang",
        [MEANS_RESEARCH_DAY] = "hari penelitian, hari riset, hari libur",
        [MEANS_DAILY_LIMIT] = "maks sks per hari, maksimal jam per hari, maks jam per hari",
        [MEANS_PARENT] = "bagian dari, kelas induk",
        [MEANS_STUDENT] = "nim, npm, nrp, mahasiswa",
    }};
// NOLINTEND(bugprone-suspicious-missing-comma)
