package eegedge.web.internal;

import java.io.IOException;

/** Answers visits, on several threads. If it throws, the client is dropped. */
public interface Pages {
    void answer(Visit visit) throws IOException;
}
