package io.starloom.load.input;

import io.starloom.rpc.release.Load;
import java.util.List;

/**
 * What one input matched.
 *
 * @param files in name order, as loads that have no id and no batch yet
 */
public record MatchedInput(InputSelector selector, List<Load> files) {}
