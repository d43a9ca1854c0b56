package io.starloom.load.input;

import io.starloom.rpc.load.RunFile;
import io.starloom.rpc.release.Load;
import java.util.List;

/** Where the parts of a run tell what they do, for its progress and its report. */
public interface RunLog {
    /** Names the step that begins, or fails with {@code CANCELLED}. A total of 0 is not known. */
    void working(String step, int done, int total);

    void note(String sentence);

    /** A note about what may make the numbers other than the user expects. */
    void warn(String sentence);

    void file(String source, Load load, RunFile.Outcome outcome, List<String> notes);
}
