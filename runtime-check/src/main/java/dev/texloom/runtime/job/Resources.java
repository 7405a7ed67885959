package dev.texloom.runtime.job;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** A try-with-resources for a number of resources that is known only at run time. */
final class Resources implements AutoCloseable {
    private final Deque<Runnable> closers = new ArrayDeque<>();

    <T> T keep(T resource, Consumer<T> closer) {
        closers.push(() -> closer.accept(resource));
        return resource;
    }

    @Override
    public void close() {
        Runnable last = closers.poll();
        if (last != null) {
            try {
                last.run();
            } finally {
                close();
            }
        }
    }
}
