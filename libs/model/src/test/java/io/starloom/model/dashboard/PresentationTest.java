package io.starloom.model.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.starloom.model.Model;
import io.starloom.model.dashboard.DashboardPage.Control;
import io.starloom.model.dashboard.DashboardPage.Need;
import io.starloom.model.error.StarloomException;
import io.starloom.model.query.QueryFilter;
import io.starloom.model.query.SemanticQuery;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PresentationTest {
    private static final String SHOP = """
            format: 1
            name: shop
            sources:
              orders: {inputs: [{file: "orders*.csv"}]}
            dimensions:
              date: {calendar: day}
              region: {source: orders, key: {name: region}, attributes: [tint]}
              shop:
                source: orders
                key: [shop_no]
                attributes: [city]
                parents: {region: {key: [region]}}
                hierarchies: {place: [region.name, city, shop_no]}
            facts:
              sale:
                source: orders
                dimensions: {shop: {key: [shop_no]}, sold: {dimension: date, key: [sold]}}
                attributes: [channel]
                measures: {revenue: {sum: amount}, orders: {count: "*"}}
              visit: {source: orders, dimensions: {shop: {key: [shop_no]}}, measures: {visits: {count: "*"}}}
            """;

    @Test
    void aModelNeedsNoDashboards() {
        assertThat(parse("")).isEqualTo(new Presentation(List.of(), List.of(), List.of()));
    }

    @Test
    void namesTakeTheModelsOwnSpelling() {
        SemanticQuery query = tile("""
                {type: table, query: {measures: [Revenue], rows: [Shop.shopNo], order: [-REVENUE],
                  filters: [{field: Channel, op: in, value: [NO, 010]}, {field: Orders, op: gt, value: 1}]}}""").views().get(0).query();

        assertThat(query.rows()).containsExactly("shop.shop_no");
        assertThat(query.order()).containsExactly("-revenue");
        assertThat(query.filters())
                .containsExactly(
                        new QueryFilter("channel", "in", List.of("NO", "010")),
                        new QueryFilter("orders", "gt", List.of("1")));
    }

    @Test
    void aViewReplacesOnlyTheWordsThatItHas() {
        Tile tile = tile("""
                {type: line, query: {measures: [revenue], rows: [sold.date]},
                  views: {Money: {}, Count: {measures: [orders]}}}""");

        assertThat(tile.views())
                .map(view ->
                        view.label() + view.query().measures() + view.query().rows())
                .containsExactly("Money[revenue][sold.date]", "Count[orders][sold.date]");
    }

    @Test
    void aHeadlineNamesTheAnswersColumnsInTheModelsSpelling() {
        Tile tile = tile("""
                {type: bar, headline: "{Shop.City} took ${Revenue}", query: {measures: [revenue], rows: [shop.city]}}""");

        assertThat(tile.headline()).contains("{shop.city} took ${revenue}");
    }

    @Test
    void barsDrillDownTheirHierarchyUnlessToldOtherwise() {
        String bars = "{type: bar, query: {measures: [revenue], rows: [shop.region.name]}";

        assertThat(tile(bars + "}").drill()).containsExactly("shop.city", "shop.shop_no");
        assertThat(tile(bars + ", drill: [channel]}").drill()).containsExactly("channel");
        assertThat(tile(bars + ", drill: []}").drill()).isEmpty();
    }

    @Test
    void aPageHasItsDashboardsFiltersAndNamesTheFilesThatItNeeds() {
        DashboardPage page = parse("""
                dashboards:
                  sales:
                    filters: [channel, shop.city]
                    pages:
                      by_city:
                        needs: sale
                        filters: [{field: shop.city, pick: one, default: Cork}]
                        tiles: [{type: figure, query: {measures: [revenue]}}]
                """).dashboards().get(0).pages().get(0);

        assertThat(page.label()).isEqualTo("By city");
        assertThat(page.needs()).contains(new Need("fact_sale", List.of("orders*.csv")));
        assertThat(page.controls())
                .containsExactly(
                        new Control("channel", "many", Optional.empty()),
                        new Control("shop.city", "one", Optional.of("Cork")));
    }

    @Test
    void coloursBelongToTheDimensionAndNotToTheRole() {
        assertThat(parse("colors: {shop.region.name: tint, channel: {web: '#0af'}}")
                        .palettes())
                .containsExactly(
                        new Palette(Optional.of("region"), "name", Map.of(), Optional.of("tint")),
                        new Palette(Optional.empty(), "channel", Map.of("web", "#0af"), Optional.empty()));
    }

    @Test
    void aRegionIsKnownByItsNameItsIdAndItsOtherProperties() {
        RegionMap.Region region = parse("""
                maps:
                  zones: {"type": "FeatureCollection", "bbox": [0, 0, 1, 1], "features": [
                    {"type": "Feature", "id": 7, "properties": {"code": "N", "name": "North", "note": null},
                     "geometry": {"type": "Polygon", "coordinates": [[[0, 0, 30], [1e0, 0], [0, 1.5], [0, 0]]]}}]}
                """).maps().get(0).regions().get(0);

        assertThat(region.names()).containsExactly("North", "7", "N");
        assertThat(region.polygons()).hasToString("[[[[0.0, 0.0], [1.0, 0.0], [0.0, 1.5], [0.0, 0.0]]]]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            type: barr, query: {measures: [revenue]}                           | Did you mean "bar"?
            type: bar, titel: x, query: {measures: [revenue]}                  | Did you mean "title"?
            type: bar                                                          | "query" is missing
            type: bar, query: {measures: [revnue]}                             | Did you mean "revenue"?
            type: bar, query: {measures: [revenue], rows: [shop.cty]}          | Did you mean "city"?
            type: bar, query: {measures: [revenue], rows: [shop.regon.name]}   | Did you mean "region"?
            type: bar, query: {measures: [revenue], rows: [shop_city]}         | Did you mean "shop.city"?
            type: bar, query: {measures: [visits], rows: [sold.year]}          | its fact "visit" does not have
            type: bar, query: {measures: [revenue, revenue]}                   | in this query twice
            type: bar, query: {measures: [revenue], order: [channel]}          | no measure or field of this query
            type: bar, headline: "{orders} sold", query: {measures: [revenue]} | no measure or field of this query
            type: figure, trend: sold.year, query: {measures: [visits]}        | its fact "visit" does not have
            type: figure, trend: sold.year, query: {measures: [orders], rows: [channel]} | drawn under totals
            type: bar, width: 13, query: {measures: [revenue]}                 | from 1 to 12
            type: bar, bins: 5, query: {measures: [revenue]}                   | takes no "bins"
            type: bar, opens: mian, query: {measures: [revenue]}               | Did you mean "main"?
            type: bar, drill: [channel], query: {measures: [revenue]}          | this one has none
            type: heatmap, query: {measures: [revenue], rows: [channel]}       | needs a field in "columns"
            type: scatter, query: {measures: [revenue], rows: [channel]}       | needs two measures
            type: table, query: {}                                             | needs a measure or a field
            type: map, shapes: portgal, query: {measures: [orders], rows: [channel]} | Did you mean "portugal"?
            type: versions, query: {rows: [shop.city]}                         | Add "shop.shop_no"
            type: versions, query: {rows: [sold.date]}                         | has no versions
            type: table, query: {rows: [channel], filters: [{field: channel, op: between, value: a}]} | takes two values
            """)
    void aMistakeInATileIsRefusedWithItsLine(String words, String advice) {
        assertThatThrownBy(() -> tile("{" + words + "}"))
                .isInstanceOf(StarloomException.class)
                .hasMessageStartingWith("Line 26, dashboards.sales.pages.main.tiles")
                .hasMessageContaining(advice);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            colors: {channel: {web: red}}                                      | expected a colour
            colors: {shop.region.name: tnt}                                    | Did you mean "tint"?
            maps: {zones: {type: FeatureCollection, features: [{id: a, geometry: {type: Point}}]}} | Polygon
            maps: {zones: {type: FeatureCollection, features: [{id: a, geometry: {type: Polygon, coordinates: [[[5e5, 4e6]]]}}]}} | in degrees
            dashboards: {a/b: {pages: {main: {tiles: [{type: table, query: {rows: [channel]}}]}}}} | part of an address
            dashboards: {sales: {pages: {main: {tiles: []}}}}                  | from 1 to 60 tiles
            dashboards: {sales: {pages: {main: {replay: sold.year, tiles: [x]}}}} | is neither
            """)
    void aMistakeElsewhereIsRefusedWithItsLine(String yaml, String advice) {
        assertThatThrownBy(() -> parse(yaml))
                .hasMessageStartingWith("Line 21, ")
                .hasMessageContaining(advice);
    }

    private static Tile tile(String yaml) {
        String page = "dashboards:\n  sales:\n    pages:\n      main:\n        tiles:\n" + ("- " + yaml).indent(10);
        return parse(page).dashboards().get(0).pages().get(0).tiles().get(0);
    }

    private static Presentation parse(String yaml) {
        return Model.parse(SHOP + yaml).presentation();
    }
}
