package io.vitalstream.cli;

import io.vitalstream.cli.cluster.DataFolder;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "dashboard",
        description = "Print a link that opens a local cluster's dashboard, signed in as an analyst.",
        footer = {"%nExamples:", "  vitalstream dashboard"})
final class DashboardCommand implements Callable<Integer> {

    @Mixin
    DataOption data = new DataOption();

    @Override
    public Integer call() throws IOException {
        Console.result(new DataFolder(data.folder).running().dashboardLink());
        return 0;
    }
}
