package io.starloom.transform;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.filestore.FileStore;
import io.starloom.filestore.SharedFolder;
import io.starloom.model.Type;
import io.starloom.model.expression.Expression;
import io.starloom.model.sql.Coercion;
import io.starloom.model.sql.ExpressionCompiler;
import io.starloom.model.sql.Typed;
import io.starloom.transform.engine.Engine;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each expression means, on whichever engine the suite runs. */
class ExpressionsTest {
    private static final Map<String, Typed> COLUMNS = Map.of(
            "price", new Typed("CAST(1234567890123.45 AS DECIMAL(18,2))", Type.decimalOf(16, 2)),
            "day", new Typed("DATE '2024-02-28'", Type.DATE),
            "flag", new Typed("TRUE", Type.BOOLEAN),
            "nothing", new Typed("NULL", Type.NULL));

    private static Engine engine;
    private static Engine.Session session;

    @BeforeAll
    static void open(@TempDir Path home) {
        FileStore store = new FileStore(home);
        engine = TestEngine.over(new SharedFolder(store));
        session = engine.begin(store.newScratch());
    }

    @AfterAll
    static void close() {
        session.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            1 + 2 * 3 - -4                                  ; 11                             ; integer
            100000 * 100000                                 ; 10000000000                    ; integer
            7 / 2                                           ; 3.5                            ; double
            7 / 0                                           ;                                ; double
            7 % 0                                           ;                                ; integer
            1999 / 100                                      ; 19.99                          ; decimal(38,2)
            price * price                                   ; 1524157875323866912056239.9025 ; decimal(38,4)
            price - nothing                                 ;                                ; decimal(21,2)
            round(201 / 200, 2)                             ; 1.01                           ; decimal(38,2)
            round(-2.5)                                     ; -3                             ; integer
            round(1250, -2)                                 ; 1300                           ; integer
            floor(1987 / 10) * 10                           ; 1980                           ; integer
            ceil(1.2)                                       ; 2                              ; integer
            initcap('éVORA d''el-rei')                      ; Évora D'El-Rei                 ; text
            initcap(nothing)                                ;                                ; text
            lpad(7, 3, '0') || substring('abc', 2)          ; 007bc                          ; text
            length(replace(trim(' a-é '), '-', ''))         ; 2                              ; integer
            coalesce(nothing, nullif(1, 1), 2.5)            ; 2.5                            ; decimal(20,1)
            greatest(1, nothing, 3)                         ; 3                              ; integer
            days_between(day, DATE '2024-03-01')            ; 2                              ; integer
            hours_between(day, TIMESTAMP '2024-02-29 01:30'); 25.5                           ; double
            year(day) || '/' || month(day)                  ; 2024/2                         ; text
            day BETWEEN '2024-01-01' AND '2024-12-31'       ; true                           ; boolean
            17 IN ('17', 'X9') AND NOT 1 = 2 OR nothing     ; true                           ; boolean
            flag = 1 AND flag = 'True'                      ; true                           ; boolean
            'Bug' NOT LIKE 'b%'                             ; true                           ; boolean
            CASE 2 WHEN 1 THEN 'a' WHEN 2 THEN 5 END        ; 5                              ; text
            CAST('1.5' AS integer)                          ;                                ; integer
            CAST(' 4.00' AS integer) || CAST(2.5 AS integer); 43                             ; text
            CAST(5 / 2 AS integer)                          ; 3                              ; integer
            CAST('2024' AS date)                            ;                                ; date
            CAST('2024-03-01 09:30' AS timestamp)           ; 2024-03-01 09:30:00            ; timestamp
            CAST('Yes' AS boolean)                          ; true                           ; boolean
            (30000000 / 3) || ' ' || (1 / 8)                ; 10000000 0.125                 ; text
            substring('abc', 0, 2) || substring('abc', -1)  ; abc                            ; text
            'a\\b' LIKE 'a\\_' AND '${x}''' LIKE '$___''' ; true                           ; boolean
            'Z' < 'a' AND 'z' < 'é'                         ; true                           ; boolean
            -7 % 3                                          ; -1                             ; integer
            CAST('12' AS integer) + flag                    ; 13                             ; integer
            """)
    void anExpressionHasItsValueAndType(String expression, String value, String type) {
        Typed compiled = new ExpressionCompiler(COLUMNS::get, engine.dialect()).compile(Expression.parse(expression));
        String sql = "SELECT CAST("
                + Coercion.exactly(compiled.type(), compiled.sql()).sql() + " AS STRING) AS answer";
        assertThat(session.ask(sql).get(0).cells().get("answer")).isEqualTo(value);
        assertThat(compiled.type()).hasToString(type);
    }
}
