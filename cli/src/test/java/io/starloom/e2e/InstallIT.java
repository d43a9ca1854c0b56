package io.starloom.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.e2e.harness.Checkout;
import io.starloom.e2e.harness.ChildProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked in a path with a space, and used from another folder by someone who is not root. */
class InstallIT {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(console|diff)\n(.*?)^```");
    private static final List<String> AS_NOBODY =
            List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups");

    @TempDir
    static Path folder;

    private static Path installed;
    private static Path work;

    @BeforeAll
    static void install() throws IOException, InterruptedException {
        installed = Files.createDirectory(folder.resolve("my programs"));
        work = Files.createDirectory(folder.resolve("my work"));
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        Files.setPosixFilePermissions(work, PosixFilePermissions.fromString("rwxrwxrwx"));
        ProcessBuilder pack =
                new ProcessBuilder(Checkout.ROOT.resolve("scripts/package").toString(), folder.toString());
        pack.environment().put("STARLOOM_BUILD", "none");
        String archive = new ChildProcess(pack).finish().succeeds().out().strip();
        new ChildProcess(new ProcessBuilder("tar", "-xzf", archive, "--strip-components=1", "-C", installed.toString()))
                .finish()
                .succeeds();
    }

    @Test
    void theTutorialsCommandsPrintWhatItShowsAndTheDemoIsThereToo() throws IOException, InterruptedException {
        List<ChildProcess> servers = new ArrayList<>();
        try {
            for (MatchResult block : BLOCK.matcher(Files.readString(Checkout.ROOT.resolve("docs/tutorial.md")))
                    .results()
                    .toList()) {
                if (block.group(1).equals("diff")) {
                    edit(work.resolve("model.yaml"), block.group(2));
                } else {
                    for (String exchange : block.group(2).substring(2).split("\n\\$ ", -1)) {
                        type(exchange.lines().toList(), servers);
                    }
                }
            }
            assertThat(servers).hasSize(1);
            assertThat(shell("starloom open sales-2025-02.csv")
                            .finish()
                            .succeeds()
                            .out())
                    .contains("/models/sales_2");
            assertThat(shell("starloom demo").finish().succeeds().out())
                    .contains("/models/elections", "/models/disasters");
        } finally {
            servers.forEach(ChildProcess::close);
        }
    }

    @Test
    void bashCompletesACommand() throws IOException, InterruptedException {
        String complete = """
                source "$INSTALLED/completion/starloom.bash"
                COMP_LINE='starloom rol' COMP_WORDS=(starloom rol) COMP_CWORD=1
                _complete_starloom
                echo "${COMPREPLY[@]}"
                """;

        assertThat(shell(complete).finish().out()).isEqualTo("rollback\n");
    }

    /** Takes a command, and lines that it must print in this order. In them, … stands for any text. */
    private static void type(List<String> exchange, List<ChildProcess> servers)
            throws IOException, InterruptedException {
        String command = exchange.get(0);
        String output;
        if (command.startsWith("starloom open")) {
            ChildProcess server = shell("exec " + command + " --port 0");
            servers.add(server);
            server.await("Ctrl-C");
            output = server.output();
        } else {
            output = shell(command + " 2>&1").finish().out();
        }
        String lines = exchange.stream()
                .skip(1)
                .map(line -> "^" + Pattern.quote(line).replace("…", "\\E.*\\Q") + " *$")
                .collect(Collectors.joining("(?s:.*?)", "(?m)", ""));
        assertThat(output).as(command).containsPattern(exchange.size() > 1 ? lines : "\\A\\z");
    }

    private static void edit(Path file, String diff) throws IOException {
        String before = side(diff, "+");
        String text = Files.readString(file);
        assertThat(text).containsOnlyOnce(before);
        Files.writeString(file, text.replace(before, side(diff, "-")));
    }

    private static String side(String diff, String without) {
        return diff.lines()
                .filter(line -> !line.startsWith(without))
                .map(line -> line.substring(1) + "\n")
                .collect(Collectors.joining());
    }

    private static ChildProcess shell(String script) throws IOException {
        List<String> command = new ArrayList<>(System.getProperty("user.name").equals("root") ? AS_NOBODY : List.of());
        command.addAll(List.of("bash", "-c", script));
        ProcessBuilder shell = new ProcessBuilder(command).directory(work.toFile());
        shell.environment().remove("STARLOOM_HOME");
        shell.environment()
                .putAll(Map.of(
                        "PATH", installed.resolve("bin") + ":" + System.getenv("PATH"),
                        "JAVA_HOME", System.getProperty("java.home"),
                        "STARLOOM_JAVA_OPTS", String.join(" ", ChildProcess.QUICK_JVM),
                        "HOME", work.toString(),
                        "STARLOOM_BUILD", "none",
                        "INSTALLED", installed.toString(),
                        "SALES", installed.resolve("examples/tutorial").toString()));
        return new ChildProcess(shell);
    }
}
