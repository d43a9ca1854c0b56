package io.starloom.examples;

import io.starloom.examples.Disaster.Area;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Simulated declarations in Kaggle's layout, and a file of their simulated deaths. */
final class Disasters {
    private static final String DECLARATIONS = """
            fema_declaration_string disaster_number state declaration_type declaration_date fy_declared incident_type
            declaration_title ih_program_declared ia_program_declared pa_program_declared hm_program_declared
            incident_begin_date incident_end_date disaster_closeout_date fips place_code designated_area
            declaration_request_number last_ia_filing_date last_refresh hash id
            """;
    private static final String DEATHS = """
            disaster_number state declaration_date incident_begin_date incident_end_date designated_area
            declaration_request_number deaths incident_duration
            """;
    private static final String MISSING = "NA";
    private static final LocalDate FIRST_DAY = LocalDate.of(1995, 1, 1);
    private static final int DAYS = 28 * 365;
    private static final int COUNT = 320;
    private static final int UNENDED = 4;

    private final List<Disaster> disasters = new ArrayList<>();

    Disasters(List<State> states, Random random) {
        for (int number = 1; number <= COUNT; number++) {
            // The power crowds declarations into the later years, as in the real table.
            long day = (long) (DAYS * StrictMath.pow((number - random.nextDouble()) / COUNT, 0.7));
            disasters.add(
                    Disaster.simulate(number, FIRST_DAY.plusDays(day), number <= COUNT - UNENDED, states, random));
        }
    }

    CsvText declarations() {
        CsvText file = new CsvText(DECLARATIONS);
        disasters.forEach(disaster -> disaster.areas().forEach(area -> declare(file, disaster, area)));
        return file;
    }

    CsvText deaths() {
        CsvText file = new CsvText(DEATHS);
        for (Disaster disaster : disasters) {
            Optional<Long> hours = disaster.ends().map(ends -> 24 * ChronoUnit.DAYS.between(disaster.begins(), ends));
            disaster.areas().stream()
                    .filter(area -> area.deaths() > 0)
                    .forEach(area -> file.add(
                            disaster.number(),
                            disaster.state().name(),
                            disaster.declared(),
                            disaster.begins(),
                            disaster.ends().map(String::valueOf).orElse(MISSING),
                            area.name(),
                            disaster.requestNumber(),
                            area.deaths(),
                            hours.map(String::valueOf).orElse(MISSING)));
        }
        return file;
    }

    private static void declare(CsvText file, Disaster disaster, Area area) {
        String type = disaster.hazard().declarationType;
        String fips = disaster.state().fips() + area.county();
        file.add(
                type + "-" + disaster.number() + "-" + disaster.state().code(),
                disaster.number(),
                disaster.state().code(),
                type,
                midnight(disaster.declared()),
                disaster.declared().plusMonths(3).getYear(),
                disaster.hazard().incidentType,
                disaster.title(),
                disaster.programmes().get(0),
                disaster.programmes().get(1),
                disaster.programmes().get(2),
                disaster.programmes().get(3),
                midnight(disaster.begins()),
                disaster.ends().map(Disasters::midnight).orElse(MISSING),
                MISSING,
                fips,
                area.county().equals("000") ? "0" : "99" + area.county(),
                area.name(),
                disaster.requestNumber(),
                MISSING,
                MISSING,
                MISSING,
                "simulated-" + disaster.number() + "-" + fips);
    }

    private static String midnight(LocalDate day) {
        return day + "T00:00:00Z";
    }
}
