package io.starloom.semantic.resolve;

import io.starloom.model.expression.Expression.Call;

/**
 * Says that a cell takes the rows of other periods too.
 *
 * @param call of the function of time that says which
 * @param role the calendar that it works along
 */
public record TimeWindow(Call call, String role) {}
