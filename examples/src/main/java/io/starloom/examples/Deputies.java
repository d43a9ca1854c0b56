package io.starloom.examples;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** A placeholder for each seat that a simulated count gave out. A few of them leave their party. */
final class Deputies {
    private static final LocalDate FIRST_SITTING = LocalDate.of(2019, 10, 25);
    private static final List<String> PROFESSIONS =
            List.of("Lawyer", "Teacher", "Economist", "Engineer", "Doctor", "Manager", "Researcher", "Farmer");
    private static final int ONE_LEAVES_IN = 70;

    private Deputies() {}

    static CsvText elected(List<Constituency> constituencies, Random random) {
        CsvText file = new CsvText("deputy_id name territory party since birth_year gender profession");
        int id = 0;
        for (Constituency constituency : constituencies) {
            for (int party = 0; party < Constituency.PARTIES.size(); party++) {
                for (int seat = 0; seat < constituency.finalSeats(party); seat++) {
                    add(file, ++id, constituency.name(), Constituency.PARTIES.get(party), random);
                }
            }
        }
        return file;
    }

    private static void add(CsvText file, int id, String territory, String party, Random random) {
        String name = String.format(Locale.ROOT, "Simulated deputy %03d", id);
        int born = 1945 + random.nextInt(25) + random.nextInt(25);
        String gender = random.nextInt(5) < 2 ? "F" : "M";
        String profession = PROFESSIONS.get(random.nextInt(PROFESSIONS.size()));
        file.add(id, name, territory, party, FIRST_SITTING, born, gender, profession);
        if (id % ONE_LEAVES_IN == 0) {
            LocalDate left = FIRST_SITTING.plusDays(60L + random.nextInt(300));
            file.add(id, name, territory, "Ninsc", left, born, gender, profession);
        }
    }
}
