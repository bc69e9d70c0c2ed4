package io.vitalstream.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.vitalstream.cli.client.Monitor;
import io.vitalstream.cli.cluster.Role;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "status",
        description = "Show what is running, what is stored, and what the figures leave out.",
        footer = {"%nExamples:", "  vitalstream status"})
final class StatusCommand implements Callable<Integer> {
    @Mixin
    Target target = new Target();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Monitor monitor = target.monitor();
        boolean healthy = true;
        if (target.folder().isPresent()) {
            int firstPort = target.folder().get().running().monitorUrl().getPort();
            for (Role role : target.folder().get().hasData() ? List.of(Role.values()) : Role.SERVICES) {
                boolean ready = role.isReady(firstPort);
                Console.result(String.format(Locale.ROOT, "%-14s %s", role.id(), ready ? "up" : "NOT READY"));
                healthy &= ready;
            }
            Console.result("");
        }
        JsonNode status = monitor.status();
        StatusReport.lines(status).forEach(Console::result);
        return healthy && status.path("stalled").isEmpty() ? 0 : 1;
    }
}
