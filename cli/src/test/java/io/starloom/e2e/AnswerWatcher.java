package io.starloom.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import io.starloom.e2e.harness.ModelClient;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/** Asks over and over, and holds that an answer, when there is one, is right and no older than the one before. */
final class AnswerWatcher implements AutoCloseable {
    private static final int PAUSE_MILLIS = 200;

    private final DailySales sales;
    private final CountDownLatch stop = new CountDownLatch(1);
    private final FutureTask<Integer> answers = new FutureTask<>(this::watch);

    AnswerWatcher(DailySales sales) {
        this.sales = sales;
        new Thread(answers, "watcher").start();
    }

    private int watch() throws InterruptedException {
        int answered = 0;
        int newest = 0;
        do {
            Optional<Response> response = ask();
            if (response.isPresent() && response.get().statusCode() != 503) {
                int days = DailySales.daysIn(ModelClient.ok(response.get()));
                assertThat(days).isGreaterThanOrEqualTo(newest);
                newest = days;
                answered++;
            }
        } while (!stop.await(PAUSE_MILLIS, TimeUnit.MILLISECONDS));
        return answered;
    }

    private Optional<Response> ask() {
        try {
            Response response = sales.model().post("/query", DailySales.QUESTION);
            response.asByteArray();
            return Optional.of(response);
        } catch (Exception failure) {
            // REST Assured throws this without declaring it.
            assertThat(failure).as("the gateway is down").isInstanceOf(IOException.class);
            return Optional.empty();
        }
    }

    @Override
    public void close() throws ExecutionException, InterruptedException {
        stop.countDown();
        assertThat(answers.get()).as("the answers that were checked").isPositive();
    }
}
