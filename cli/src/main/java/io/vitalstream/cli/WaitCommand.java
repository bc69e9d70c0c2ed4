package io.vitalstream.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "wait",
        description = "Return once all that was accepted shows, exactly, in every topic and in the API.",
        footer = {"%nExamples:", "  vitalstream wait"})
final class WaitCommand implements Callable<Integer> {
    @Mixin
    Target target = new Target();

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "Fail after this long. Default: ${DEFAULT-VALUE}.")
    int timeout = 3600;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (timeout < 1) {
            throw Failure.usage("--timeout must be 1 or more");
        }
        target.monitor().await(Duration.ofSeconds(timeout));
        Console.say("The figures are exact and up to date.");
        return 0;
    }
}
