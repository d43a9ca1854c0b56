package io.starloom.examples;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;

/** The tutorial's sales: a month of a bakery's receipts, as a spreadsheet with a title and a closing total. */
final class Bakery {
    private record Product(String name, String category, int cents) {}

    private static final List<String> SHOPS = List.of("Harbour", "Market", "Market", "Station", "Station", "Station");
    private static final List<Product> PRODUCTS = List.of(
            new Product("Baguette", "Bread", 180),
            new Product("Rye loaf", "Bread", 420),
            new Product("Sourdough", "Bread", 550),
            new Product("Croissant", "Pastry", 210),
            new Product("Custard tart", "Pastry", 160),
            new Product("Cinnamon bun", "Pastry", 290),
            new Product("Coffee", "Drinks", 250),
            new Product("Orange juice", "Drinks", 340));
    private static final int RECEIPTS_A_DAY = 3;

    private final Random random;
    private int receipt = 1000;

    Bakery(Random random) {
        this.random = random;
    }

    CsvText sales(YearMonth month) {
        return sales(month, false);
    }

    /** With two faults: its amounts are in cents, and its first quantity is a word. */
    CsvText spoiltSales(YearMonth month) {
        return sales(month, true);
    }

    private CsvText sales(YearMonth month, boolean spoilt) {
        int scale = spoilt ? 0 : 2;
        CsvText sheet = new CsvText();
        sheet.add("Simulated bakery sales " + month, "", "", "", "", "", "");
        sheet.add("Receipt No", "Date", "Shop", "Product", "Category", "Quantity", "Amount");
        long total = 0;
        for (int visit = 0; visit < RECEIPTS_A_DAY * month.lengthOfMonth(); visit++) {
            receipt++;
            String shop = SHOPS.get(random.nextInt(SHOPS.size()));
            for (int line = random.nextInt(3); line >= 0; line--) {
                Product product = PRODUCTS.get(random.nextInt(PRODUCTS.size()));
                int quantity = 1 + random.nextInt(4);
                long cents = (long) quantity * product.cents();
                sheet.add(
                        receipt,
                        month.atDay(1 + visit / RECEIPTS_A_DAY),
                        shop,
                        product.name(),
                        product.category(),
                        spoilt && total == 0 ? "a few" : quantity,
                        BigDecimal.valueOf(cents, scale));
                total += cents;
            }
        }
        sheet.add("Total", "", "", "", "", "", BigDecimal.valueOf(total, scale));
        return sheet;
    }
}
