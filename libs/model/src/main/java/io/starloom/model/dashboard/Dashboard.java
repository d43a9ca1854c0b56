package io.starloom.model.dashboard;

import java.util.List;
import java.util.Optional;

/** Pages that belong together. There is at least one. */
public record Dashboard(String name, String label, Optional<String> description, List<DashboardPage> pages) {}
