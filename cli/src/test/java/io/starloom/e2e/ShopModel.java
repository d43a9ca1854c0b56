package io.starloom.e2e;

/** The smallest model that has something to load and to ask. It may reject one row. */
public final class ShopModel {
    public static final String MODEL = """
            sources:
              orders:
                inputs: [{file: "orders*.csv"}]
                types: {amount: integer}
                max_rejects: 1
            facts:
              sale:
                source: orders
                attributes: [city]
                measures: {revenue: {sum: amount}}
            """;
    public static final String INCREMENTAL = MODEL.replace("max_rejects: 1", "max_rejects: 1\n    load: incremental");
    public static final String REVENUE_BY_CITY = """
            {"measures": ["revenue"], "rows": ["city"]}""";

    private ShopModel() {}

    public static String named(String name) {
        return "format: 1\nname: " + name + "\n" + MODEL;
    }
}
