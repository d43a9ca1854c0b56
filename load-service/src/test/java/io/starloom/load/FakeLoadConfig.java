package io.starloom.load;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The settings of a load service under test. */
final class FakeLoadConfig implements LoadConfig {
    List<String> folders = List.of();
    int parallelRuns = 2;
    int keepReleases = 100;
    int keepRuns = 100;
    boolean background;
    Duration patience = Duration.ZERO;
    Duration drain = Duration.ZERO;

    @Override
    public String memory() {
        return "200MB";
    }

    @Override
    public Optional<List<String>> folders() {
        return Optional.of(folders);
    }

    @Override
    public int parallelRuns() {
        return parallelRuns;
    }

    @Override
    public Duration stageTimeout() {
        return Duration.ofMinutes(1);
    }

    @Override
    public Duration patience() {
        return patience;
    }

    @Override
    public Duration drain() {
        return drain;
    }

    @Override
    public int keepReleases() {
        return keepReleases;
    }

    @Override
    public int keepRuns() {
        return keepRuns;
    }

    @Override
    public Duration grace() {
        return Duration.ofHours(1);
    }

    @Override
    public Duration readerPatience() {
        return Duration.ofMinutes(1);
    }

    @Override
    public boolean background() {
        return background;
    }

    @Override
    public CatalogConfig catalog() {
        throw new UnsupportedOperationException("The tests are given their catalog");
    }
}
