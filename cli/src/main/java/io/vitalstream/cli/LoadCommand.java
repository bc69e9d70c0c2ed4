package io.vitalstream.cli;

import io.vitalstream.cli.client.Ingest;
import io.vitalstream.files.reference.ReferenceKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "load",
        description = "Send files of registrations or reference data: CSV, JSON or NDJSON, gzipped or not.")
final class LoadCommand implements Callable<Integer> {
    @Mixin
    Target target = new Target();

    @Parameters(
            index = "0",
            paramLabel = "KIND",
            description = "registrations, areas, area-changes, population, standard, life-tables or boundaries.")
    String kind = "";

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE",
            description = "The files, which are loaded in turn.")
    List<Path> files = new ArrayList<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Optional<ReferenceKind> reference = ReferenceKind.of(kind);
        if (reference.isEmpty() && !kind.equals("registrations")) {
            throw Failure.usage("'" + kind + "' is not one of registrations, " + ReferenceKind.ids());
        }
        if (files.size() > 1 && reference.filter(ReferenceKind::isOneList).isPresent()) {
            throw Failure.usage("each file of " + kind + " replaces the one before, so join them into one");
        }
        for (Path file : files) {
            if (!Files.isRegularFile(file)) {
                throw new Failure(file + (Files.exists(file) ? ": it is not a plain file" : ": there is no such file"));
            }
        }
        Ingest ingest = target.ingest();
        boolean clean = true;
        for (Path file : files) {
            clean &= ingest.send(reference, file).report(file.toString());
        }
        return clean ? 0 : 1;
    }
}
