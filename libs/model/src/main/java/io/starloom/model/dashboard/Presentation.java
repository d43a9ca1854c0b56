package io.starloom.model.dashboard;

import io.starloom.model.Model;
import java.util.List;

/** What the web app shows of a {@link Model}. It changes no table. Its records are also the API's JSON. */
public record Presentation(List<Dashboard> dashboards, List<Palette> palettes, List<RegionMap> maps) {}
