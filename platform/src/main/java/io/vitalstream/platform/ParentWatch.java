package io.vitalstream.platform;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Ends this process when its standard input closes, which it does when the parent dies, even by SIGKILL. */
public final class ParentWatch {
    private static final Duration GRACE = Duration.ofSeconds(15);

    private ParentWatch() {}

    public static void start() {
        daemon(() -> {
            try {
                System.in.transferTo(OutputStream.nullOutputStream());
            } catch (IOException closed) {
                System.err.println("Lost the parent process: " + closed.getMessage());
            }
            // The broker is going too, so an orderly stop may wait for an answer that never comes.
            CompletableFuture.delayedExecutor(GRACE.toSeconds(), TimeUnit.SECONDS)
                    .execute(() -> Runtime.getRuntime().halt(1));
            System.exit(1);
        });
    }

    private static void daemon(Runnable task) {
        Thread thread = new Thread(task, "parent-watch");
        thread.setDaemon(true);
        thread.start();
    }
}
