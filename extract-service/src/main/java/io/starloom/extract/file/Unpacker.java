package io.starloom.extract.file;

import static java.util.stream.Collectors.joining;

import io.starloom.extract.workspace.ReadJob;
import io.starloom.model.error.ErrorCode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Unpacks one gzip or zip file into the workspace, within the limit on unpacked size. */
final class Unpacker {
    private static final int BUFFER = 1 << 16;

    /** Past this size, what also shrank by more than {@link #GREATEST_RATIO} is made to fill a disk. */
    private static final long SUSPECT_SIZE = 256L << 20;

    private static final int GREATEST_RATIO = 200;
    private static final Pattern CLUTTER = Pattern.compile(
            "__MACOSX/.*|(?:.*/)?(?:\\.[^/]*|Thumbs\\.db|desktop\\.ini|(?:readme|licen[cs]e)(?:\\.[^/]*)?|[^/]*\\.(?:md|pdf))",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern OFFICE_PART = Pattern.compile(
            "/?(?:\\[Content_Types]|xl[/\\\\]workbook|META-INF/manifest)\\.xml", Pattern.CASE_INSENSITIVE);

    private final Path file;
    private final ReadJob job;
    private long unpacked;

    Unpacker(Path file, ReadJob job) {
        this.file = file;
        this.job = job;
    }

    Path gunzip() {
        job.note("gzip");
        Path target = job.workspace().newFile();
        try (InputStream packed = Files.newInputStream(file);
                InputStream input = new GZIPInputStream(packed, BUFFER);
                OutputStream output = Files.newOutputStream(target)) {
            copy(input, output);
            return target;
        } catch (IOException e) {
            throw job.damaged("gzip", e);
        }
    }

    /** Whether the zip file is a workbook or the like. If so, all of it is known to be whole and within the limit. */
    boolean isOfficeDocument() {
        try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            if (entries.stream().map(ZipArchiveEntry::getName).noneMatch(OFFICE_PART.asMatchPredicate())) {
                return false;
            }
            for (ZipArchiveEntry entry : entries) {
                copy(zip, entry, OutputStream.nullOutputStream());
            }
            return true;
        } catch (IOException e) {
            throw job.damaged("a zip file or an xlsx workbook", e);
        }
    }

    /** Unpacks the one data file in the zip file, or of several the one that the option {@code sheet} names. */
    Path unzip() {
        Path target = job.workspace().newFile();
        try (ZipFile zip = ZipFile.builder().setPath(file).get();
                OutputStream output = Files.newOutputStream(target)) {
            ZipArchiveEntry entry = choose(Collections.list(zip.getEntries()).stream()
                    .filter(any -> !any.isDirectory()
                            && !CLUTTER.matcher(any.getName()).matches())
                    .toList());
            if (!zip.canReadEntryData(entry)) {
                throw job.error(ErrorCode.UNREADABLE_INPUT, "has a password or a rare compression. Unpack it first.");
            }
            job.note(ReadJob.quote(entry.getName()) + " in a zip file");
            copy(zip, entry, output);
            return target;
        } catch (IOException e) {
            throw job.damaged("a zip file", e);
        }
    }

    private ZipArchiveEntry choose(List<ZipArchiveEntry> entries) {
        if (entries.isEmpty()) {
            throw job.error(ErrorCode.UNREADABLE_INPUT, "is a zip file with no data file in it.");
        }
        String name = job.options().sheet().orElse("");
        List<ZipArchiveEntry> chosen = entries.stream()
                .filter(entry -> entries.size() == 1 || ("/" + entry.getName()).endsWith("/" + name))
                .toList();
        if (chosen.size() != 1) {
            throw job.error(
                    ErrorCode.AMBIGUOUS_INPUT,
                    "is a zip file with several files: "
                            + entries.stream()
                                    .limit(20)
                                    .map(ZipArchiveEntry::getName)
                                    .collect(joining(", "))
                            + ". Unpack it, or name one on the input, as in sheet: "
                            + entries.get(0).getName() + ".");
        }
        return chosen.get(0);
    }

    private void copy(ZipFile zip, ZipArchiveEntry entry, OutputStream output) throws IOException {
        checkSize(unpacked + entry.getSize());
        try (CheckedInputStream input = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            copy(input, output);
            if (input.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("Wrong checksum for " + entry.getName());
            }
        }
    }

    private void copy(InputStream input, OutputStream output) throws IOException {
        byte[] buffer = new byte[BUFFER];
        for (int length; (length = input.readNBytes(buffer, 0, BUFFER)) > 0; ) {
            job.workspace().checkCancelled();
            unpacked += length;
            checkSize(unpacked);
            output.write(buffer, 0, length);
        }
    }

    private void checkSize(long size) throws IOException {
        long limit = job.workspace().limits().unpackedBytes();
        if (size > limit) {
            throw job.error(
                    ErrorCode.LIMIT_EXCEEDED,
                    "unpacks to more than " + limit
                            + " bytes, the limit that starloom.extract.max-unpacked-size sets.");
        }
        if (size > SUSPECT_SIZE && size / GREATEST_RATIO > Files.size(file)) {
            throw job.error(
                    ErrorCode.LIMIT_EXCEEDED,
                    "unpacks to more than " + GREATEST_RATIO + " times its size, which is past the limit."
                            + " If it is what you meant to load, unpack it first.");
        }
    }
}
