package io.starloom.query;

import io.starloom.filestore.FileExchange;
import io.starloom.hosting.ServiceHost;
import io.starloom.query.answer.QueryLimits;
import io.starloom.query.answer.QuestionAnswerer;
import io.starloom.query.release.OpenReleases;
import io.starloom.rpc.release.ReleaseResolver;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Wires the query service. */
@Singleton
final class QueryBeans {
    @Produces
    @Singleton
    QuestionAnswerer answers(QueryConfig config, ServiceHost host, FileExchange files) {
        return new QuestionAnswerer(
                new ReleaseResolver(host.channel(ServiceHost.Service.LOAD)),
                new OpenReleases(files, config.memory(), config.spill(), config.openReleases()),
                new QueryLimits(
                        config.timeLimit(),
                        config.exportTimeLimit(),
                        config.rowLimit(),
                        config.sizeLimit().asLongValue(),
                        config.concurrency(),
                        config.cacheSize().asLongValue()));
    }

    void close(@Disposes QuestionAnswerer answers) {
        answers.close();
    }
}
