package io.starloom.cli.draft;

import static java.util.stream.Collectors.joining;

import io.starloom.cli.command.Subcommand;
import io.starloom.cli.rest.Api;
import io.starloom.cli.rest.RequestBody;
import io.starloom.cli.warehouse.WarehouseConnection;
import io.starloom.gateway.profile.Profile;
import io.starloom.gateway.profile.SchemaProfile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "profile", description = "Say what a file or a database holds, and whether it would make a warehouse.")
public final class ProfileCommand extends Subcommand {
    @Mixin
    private DataOptions data = new DataOptions();

    @Override
    protected void run() throws IOException, InterruptedException {
        data.check(this::wrongUsage);
        List<Path> files = data.files();
        if (files.size() > 1) {
            throw wrongUsage("profile takes one file.");
        }
        try (WarehouseConnection warehouse = connect()) {
            ProfileReport report = new ProfileReport(terminal());
            data.databaseRoute("/profile")
                    .ifPresentOrElse(
                            route -> report.print(warehouse.api().post(route, Map.of(), SchemaProfile.class)),
                            () -> report.print(profile(warehouse.api(), files.get(0))));
        }
    }

    private Profile profile(Api api, Path file) {
        String name = String.valueOf(file.getFileName());
        String options = data.words().entrySet().stream()
                .map(option -> "&" + option.getKey() + "=" + Api.encode(option.getValue()))
                .collect(joining());
        terminal().progress("Profiling " + name + ".");
        return api.call("POST", "/profile?name=" + Api.encode(name) + options, RequestBody.file(file), Profile.class);
    }
}
