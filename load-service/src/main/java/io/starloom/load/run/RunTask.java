package io.starloom.load.run;

import io.starloom.rpc.load.ForgetRequest;
import io.starloom.rpc.load.Run;
import io.starloom.rpc.load.StartRunRequest;
import java.util.Optional;

/** What a run is asked to do: to load what is new, or to forget a file. */
record RunTask(StartRunRequest request, Run.Trigger trigger, Optional<ForgetRequest> forget) {

    static RunTask load(StartRunRequest request) {
        return new RunTask(request, Run.Trigger.REQUEST, Optional.empty());
    }

    static RunTask refresh(String model) {
        return new RunTask(StartRunRequest.newBuilder().setModel(model).build(), Run.Trigger.REFRESH, Optional.empty());
    }

    static RunTask forgetting(ForgetRequest request) {
        return new RunTask(
                StartRunRequest.newBuilder().setModel(request.getModel()).build(),
                Run.Trigger.FORGET,
                Optional.of(request));
    }
}
