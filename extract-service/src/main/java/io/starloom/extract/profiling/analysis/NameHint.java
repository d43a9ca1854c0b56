package io.starloom.extract.profiling.analysis;

import io.starloom.model.Names;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What the words of a name suggest, in English and, for the commonest, in other languages. They are hints for where values
 * leave a question open. A star stands for the rest of a compound word.
 */
public enum NameHint {
    IDENTIFIER("""
            id ids key pk fk code cd no nr nbr num number ref reference uuid guid serial seq sequence *nummer *nr
            codigo cod codice numero sifra код номер *コード *番号 *编号 *代码"""),
    LEADING_IDENTIFIER("id cod code codigo codice sifra"),
    STANDARD_CODE("""
            zip zipcode postal postcode plz cep fips iso phone telephone mobile fax telefon telefono isbn ean upc gtin
            sku barcode ssn iban vin"""),
    NOT_AN_ID("""
            *paid *valid bid grid void acid liquid solid fluid mid humid aid rapid hybrid lipid covid kid"""),
    CLASSIFIER("""
            status type *class category kind grade tier priority severity group segment cluster gender sex version
            floor zone region district ward season channel method mode flag label stage phase round step tipo typ"""),
    ENTITY("""
            customer client user member person employee staff student patient supplier vendor seller product item
            article store shop branch department dept account company station sensor device site address city country
            kunde artikel cliente producto produto produit"""),
    DOCUMENT("""
            order invoice receipt ticket transaction booking reservation shipment delivery payment purchase sale
            rental loan claim visit session trip event basket bill trial encounter bestell* rechnung* auftrag* beleg*
            pedido factura fatura commande facture ordine"""),
    PLACE("""
            zip zipcode postal postcode plz fips city town county district province state region country continent
            stadt ort land ciudad cidade ville pais pays"""),
    NAME("name title label description nome nombre nom bezeichnung"),

    PERSONAL("(first|last|middle|given|family|sur|fore|vor|nach)name e?mail(address)? comments? notes? .*url"),
    UNIT("(unit|uom|unitofmeasure|currency|indicator|metric|measure|variable|parameter)(name|code)?"),
    PIECES("qty quantity units pieces menge cantidad quantidade quantite"),

    YEAR("year yr fy vintage *jahr ano anio annee anno godina"),
    QUARTER("quarter qtr quartal trimestre"),
    MONTH("month mnth monat mes mois mese"),
    OTHER_PERIOD("week day weekday dow hour hr minute period term semester woche tag semana dia jour hora"),
    MOMENT("date time timestamp datetime epoch ts at datum data fecha"),
    CALENDAR_FILLER("name number num no of calendar fiscal report reporting"),
    SIDE_DATE("birth born dob birthday birthdate due expiry expires signup joined registered hired since geburt*"),
    SNAPSHOT("snapshot snapshots asof stocktake inventory stock balances"),
    AUDIT("update updated modified refresh refreshed loaded ingested synced etl hash checksum etag rowguid"),
    SECRET("password passwd pwd passwort secret token salt"),

    PERCENTAGE("percent percentage pct perc pc share proportion *prozent *anteil porcentaje percentagem pourcentage"),
    RATIO("""
            rate ratio avg average mean median min minimum max maximum std stddev per index score rating stars rank
            ranking position age bmi gpa lat latitude lon lng long longitude altitude elevation height width depth
            temp temperature temperatur temperatura humidity pressure speed velocity density concentration voltage ph
            probability factor elapsed expectancy tenure level open high low close *quote *satz tasa taxa taux alter
            edad idade promedio media moyenne years latency satisfaction satisfied likely mark iq nps rh ppm battery wind
            возраст *率 *年龄 *温度"""),
    PRICE("price unit msrp tariff *preis precio preco prix prezzo cijena цена *単価 *单价 *价格 *価格"),
    REDUCTION("discount margin markup growth change yield rabatt descuento desconto remise"),
    TOTAL("total subtotal sum extended line gesamt* summe totale ukupno"),
    RUNNING("cumulative cumulated cum cumul accumulated running ytd qtd mtd lifetime odometer kumul* acumulad*"),
    LEVEL("""
            bal pop остаток *残高 *余额 *在庫 *库存
            balance stock inventory onhand hand outstanding backlog headcount population inhabitants subscribers
            followers capacity assets mrr arr *bestand saldo solde einwohner poblacion populacao"""),
    FLOW("""
            amount amt paid payment sales sold revenue turnover income profit cost costs cogs expense spend spent fee
            fees charge fare tip tax salary wage pay gross net debit credit refund new daily *betrag *umsatz *kosten
            importe monto ventas vendas montant ventes importo iznos received shipped issued returned receipts
            purchases deposits withdrawals сумма выручка *金額 *金额"""),
    QUANTITY("""
            count cnt quantity qty number num value volume weight duration distance freight shipping budget consumption
            usage *menge *anzahl *wert cantidad quantidade quantite quantita valor kolicina kwh количество *数量"""),
    TOTAL_LABEL("total totals subtotal all overall sum world gesamt insgesamt summe totale totaal todos ukupno");

    private final Pattern word;

    NameHint(String words) {
        this.word = Pattern.compile(words.strip().replaceAll("\\s+", "|").replace("*", ".*"));
    }

    /** A name's words, in lower case and without accents or digits. */
    public static List<String> of(String name) {
        String spaced = name.replaceAll("(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})", " ");
        String plain = Normalizer.normalize(Names.snakeCase(spaced), Normalizer.Form.NFD)
                .replaceAll("(?<=\\p{IsLatin})\\p{M}+", "")
                .transform(text -> Normalizer.normalize(text, Normalizer.Form.NFC));
        return Pattern.compile("\\p{L}+")
                .matcher(plain)
                .results()
                .map(match -> match.group())
                .toList();
    }

    public boolean has(String candidate) {
        return word.matcher(candidate).matches();
    }

    public boolean in(String name) {
        return of(name).stream().anyMatch(this::has);
    }

    public boolean in(DatasetColumn column) {
        return in(column.header());
    }

    public boolean ends(String name) {
        List<String> words = of(name);
        return !words.isEmpty() && has(words.get(words.size() - 1));
    }

    /** Whether a name says only this, as "Fiscal Year" and "month_no" do and "birth_year" does not. */
    public boolean isAllOf(DatasetColumn column) {
        return in(column) && of(column.header()).stream().allMatch(each -> has(each) || CALENDAR_FILLER.has(each));
    }

    /** Whether a name ends with this when its words are run together, as "Customer First Name" does with firstname. */
    public boolean closes(DatasetColumn column) {
        List<String> words = of(column.header());
        return IntStream.range(0, words.size())
                .anyMatch(from -> has(String.join("", words.subList(from, words.size()))));
    }

    /** For DuckDB: a pattern that finds one of the words in a text in lower case. */
    String pattern() {
        return "(^|[^\\pL])(" + word.pattern() + ")([^\\pL]|$)";
    }
}
