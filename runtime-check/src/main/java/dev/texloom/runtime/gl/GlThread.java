package dev.texloom.runtime.gl;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** The one thread on which a context is current. Callers wait for their work and get its exceptions. */
final class GlThread {
    /** Drivers' compilers recurse to the depth of an expression, and an overflow in native code kills the process. */
    private static final long STACK_BYTES = 256L << 20;

    private final ExecutorService executor = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(null, work, "texloom-opengl", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    });

    <T> T get(Supplier<T> work) {
        if (stopped()) {
            throw new IllegalStateException("the device is closed");
        }
        try {
            return CompletableFuture.supplyAsync(work, executor).join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof RuntimeException exception) {
                throw exception;
            }
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped;
        }
    }

    /** Does nothing once the thread has stopped, since the context has taken all of its objects with it. */
    void release(Runnable work) {
        if (!stopped()) {
            get(() -> {
                work.run();
                return true;
            });
        }
    }

    void stop() {
        executor.shutdown();
    }

    private boolean stopped() {
        return executor.isShutdown();
    }
}
