package io.starloom.hosting.telemetry;

import io.quarkus.logging.LoggingFilter;
import io.starloom.secrets.Secrets;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.logging.Filter;
import java.util.logging.LogRecord;
import org.jboss.logmanager.ExtLogRecord;

/** Prepares every entry of the log, whoever wrote it: names its run and its trace, and takes secrets out. */
@LoggingFilter(name = "starloom")
public final class LogEntryFilter implements Filter {
    @Override
    public boolean isLoggable(LogRecord record) {
        if (record instanceof ExtLogRecord entry) {
            label(entry);
            hide(Secrets.ofThisProcess(), entry);
        }
        return true;
    }

    private static void label(ExtLogRecord entry) {
        RunLabel.current().ifPresent(run -> {
            entry.putMdc("model", run.model());
            entry.putMdc("run", String.valueOf(run.id()));
        });
        TraceSpan.current().ifPresent(span -> entry.putMdc("traceId", span.traceId()));
    }

    // A failure's message cannot be changed, so one that has a secret is logged as text.
    @SuppressWarnings("deprecation")
    private static void hide(Secrets secrets, ExtLogRecord entry) {
        StringWriter whole = new StringWriter().append(entry.getFormattedMessage());
        if (entry.getThrown() != null) {
            entry.getThrown().printStackTrace(new PrintWriter(whole.append(": ")));
        }
        String hidden = secrets.hide(whole.toString());
        if (!hidden.equals(whole.toString())) {
            entry.setMessage(hidden, ExtLogRecord.FormatStyle.NO_FORMAT);
            entry.setParameters(null);
            entry.setThrown(null);
        }
    }
}
