package io.starloom.testing;

/**
 * A private database server on a free loopback port, in a temporary folder. It starts when it is first used and ends
 * with the JVM. A test that uses a server which is not installed is skipped.
 */
public enum DatabaseServer {
    /** With the system property {@code mysql}, MySQL takes its place. */
    MARIADB(Boolean.getBoolean("mysql") ? new MySql() : new MariaDb()),
    POSTGRESQL(new PostgreSql());

    static final String USERNAME = "loom";
    static final String PASSWORD = "warp-and-weft";
    private static final ServerProcess MYSQL = MARIADB.isMySql() ? MARIADB.process : new ServerProcess(new MySql());
    private static final ServerProcess GALERA = new ServerProcess(new GaleraNode());
    private static final ServerProcess PGBOUNCER = new ServerProcess(new PgBouncer(POSTGRESQL.process::port));

    @SuppressWarnings("ImmutableEnumChecker") // The constant stands for one process, which comes and goes.
    private final ServerProcess process;

    DatabaseServer(ServerProgram program) {
        this.process = new ServerProcess(program);
    }

    /** A new, empty database. */
    public TestDatabase newDatabase() {
        return process.newDatabase();
    }

    /** A new, empty database on MySQL itself, whatever the system property says. */
    public static TestDatabase newMySqlDatabase() {
        return MYSQL.newDatabase();
    }

    /** A new, empty database on a Galera cluster of one MariaDB node. */
    public static TestDatabase newGaleraDatabase() {
        return GALERA.newDatabase();
    }

    /** The same PostgreSQL database through PgBouncer in transaction mode, where clients take turns at a session. */
    public static TestDatabase throughPgBouncer(TestDatabase database) {
        PGBOUNCER.start();
        String url = database.url().replace(":" + POSTGRESQL.process.port() + "/", ":" + PGBOUNCER.port() + "/");
        return new TestDatabase(url, database.username(), database.password());
    }

    /** Whether this is MySQL, in MariaDB's place. */
    public boolean isMySql() {
        return process.program() instanceof MySql;
    }

    /** Starts the server unless it is running: after {@link #kill}, on the same port and with the same data. */
    public void start() {
        process.start();
    }

    /** Ends the server as a crash would. */
    public void kill() {
        process.kill();
    }
}
