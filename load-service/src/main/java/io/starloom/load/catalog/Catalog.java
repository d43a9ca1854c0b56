package io.starloom.load.catalog;

import io.quarkus.liquibase.LiquibaseFactory;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;

/**
 * The lists of models, uploads, runs, releases and changes. A method that names a model fails with {@code MODEL_NOT_FOUND}
 * if none is saved under that name.
 *
 * @param identity differs between any two catalogs
 */
public record Catalog(
        String identity,
        CatalogContents contents,
        ModelCatalog models,
        UploadCatalog uploads,
        RunCatalog runs,
        ReleaseCatalog releases,
        ChangeCatalog changes) {

    /** Makes or migrates the schema where that is needed. */
    public static Catalog open(DataSource database, LiquibaseFactory changes) {
        try (Connection connection = database.getConnection()) {
            boolean embedded = connection.getMetaData().getURL().startsWith("jdbc:h2:");
            Migrations.apply(connection, embedded, changes);
            Transactions transactions = new Transactions(database, embedded);
            return new Catalog(
                    identity(connection),
                    new CatalogContents(transactions, Migrations.tables(changes)),
                    new ModelCatalog(transactions),
                    new UploadCatalog(transactions),
                    new RunCatalog(transactions),
                    new ReleaseCatalog(transactions),
                    new ChangeCatalog(transactions));
        } catch (Exception e) {
            throw Transactions.explain(e);
        }
    }

    private static String identity(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery("SELECT id FROM catalog_identity")) {
            row.next();
            return row.getString(1);
        }
    }
}
