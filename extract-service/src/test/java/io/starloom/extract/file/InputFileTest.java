package io.starloom.extract.file;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.extract.ReadingTestBase;
import io.starloom.extract.workspace.Workspace;
import io.starloom.model.ReadOptions;
import io.starloom.model.error.ErrorCode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class InputFileTest extends ReadingTestBase {
    private static final String TEXT = "item,price\ncup,3\njug,8\n";

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream output = new GZIPOutputStream(packed)) {
            output.write(content);
        }
        return packed.toByteArray();
    }

    private static byte[] zip(String content, String... names) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream output = new ZipOutputStream(packed)) {
            for (String name : names) {
                output.putNextEntry(new ZipEntry(name));
                output.write(utf8(content.replace("cup", name)));
            }
        }
        return packed.toByteArray();
    }

    @Test
    void aGzipFileIsReadAndMayGrow() throws IOException {
        request.setContinues(keep(gzip(utf8(TEXT))));

        assertThat(read(gzip(utf8(TEXT + "urn,9\n")), "item").values("item")).containsExactly("urn");
    }

    @Test
    void aZipFileGivesItsOneDataFileOrTheOneThatIsNamed() throws IOException {
        assertThat(read(zip(TEXT, "README.txt", "__MACOSX/._a.csv", "a.csv"), "item")
                        .values("item"))
                .startsWith("a.csv");

        byte[] two = zip(TEXT, "a.csv", "sub/b.csv");
        assertRefused(ErrorCode.AMBIGUOUS_INPUT, () -> read(two, "item")).hasMessageContainingAll("sub/b.csv", "sheet");
        options.sheet = "b.csv";
        assertThat(read(two, "item").values("item")).startsWith("sub/b.csv");
    }

    @Test
    void aFileThatIsCutShortIsRefused() throws IOException {
        for (byte[] whole : List.of(gzip(utf8(TEXT)), zip(TEXT, "a.csv"))) {
            assertRefused(ErrorCode.UNREADABLE_INPUT, () -> read(Arrays.copyOf(whole, whole.length - 9), "item"))
                    .hasMessageContaining("cut short");
        }
    }

    @Test
    void whatIsNoTableIsNamedForWhatItIs() {
        byte[] noise = new byte[2000];
        new Random(1).nextBytes(noise);

        assertRefused(ErrorCode.UNREADABLE_INPUT, () -> read(noise, "item")).hasMessageContaining("not text");
        assertRefused(ErrorCode.UNREADABLE_INPUT, () -> read("%PDF-1.7\n", "item"))
                .hasMessageContaining("PDF");
        assertRefused(ErrorCode.UNREADABLE_INPUT, () -> read("<!DOCTYPE html>\n<p>Sign in", "item"))
                .hasMessageContaining("HTML");
    }

    @Test
    void eachLimitNamesItsSetting() throws IOException {
        String longCell = "x".repeat(LIMITS.cellLength() + 1);
        byte[] bomb = gzip(new byte[(int) LIMITS.unpackedBytes() + 1]);

        assertRefused(ErrorCode.LIMIT_EXCEEDED, () -> read(bomb, "item")).hasMessageContaining("max-unpacked-size");
        assertRefused(ErrorCode.LIMIT_EXCEEDED, () -> read("item" + ",n".repeat(LIMITS.columns()), "item"))
                .hasMessageContaining("max-columns");
        assertRefused(ErrorCode.LIMIT_EXCEEDED, () -> read(TEXT + longCell + ",1\n", "item"))
                .hasMessageContainingAll("line 4", "max-cell-length");
        assertRefused(ErrorCode.LIMIT_EXCEEDED, () -> read(gzip(gzip(gzip(utf8(TEXT)))), "item"));
    }

    @Test
    void columnsOfFixedWidthAreRefusedUnlessEachLineIsWantedWhole() {
        byte[] text =
                utf8("Name       Town       Amount\nAnna Berg  New York 1,212.50\nBo         Oslo         3.00\n");

        assertRefused(ErrorCode.UNREADABLE_INPUT, () -> readAll(text)).hasMessageContaining("lined up with spaces");
        assertThat(readAll(utf8("note\nall  well\nrather  late\nfine\n")).rows())
                .isEqualTo(3);
        options.delimiter = "\t";
        assertThat(readAll(text).rows()).isEqualTo(2);
    }

    @Test
    void aTypedTableHasTheRowsThatAreData() {
        Path file = files.fetch(keep(utf8("Item;Price\ncup;3,5\nmug;1;2\njug;8\nTotal;11,5\n")));
        try (Workspace workspace = workspaces.open(List.of(file))) {
            TypedTable table = TypedTable.read(workspace, file, "a.csv", ReadOptions.DETECT, List.of());
            String sum = "SELECT sum(" + table.columns().get(1).sql() + ") FROM " + table.table();

            assertThat(workspace.duck().list(sum, row -> row.getString(1))).containsExactly("11.5");
            assertThat(List.of(table.rows(), table.problems(), table.totalRows()))
                    .containsExactly(4L, 1L, 1L);
        }
    }
}
