package io.vitalstream.cli.simulate;

import io.vitalstream.cli.Console;
import io.vitalstream.cli.Failure;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.files.read.Format;
import io.vitalstream.files.read.UnreadableFile;
import io.vitalstream.files.reference.ReferenceFile;
import io.vitalstream.files.reference.ReferenceKind;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A folder of reference files, known by their names. */
public record ReferenceFolder(Path folder) {

    public List<Path> files(ReferenceKind kind) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new Failure(folder + ": there is no such folder");
        }
        List<Path> files = new ArrayList<>();
        try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, glob(kind) + "{,.gz}")) {
            found.forEach(files::add);
        }
        Collections.sort(files);
        return files;
    }

    /** The areas, their changes and the populations. */
    public ReferenceData geography() throws IOException {
        ReferenceData data = ReferenceData.INITIAL;
        for (ReferenceKind kind : Country.TABLES) {
            List<Path> files = files(kind);
            if (files.isEmpty() && kind != ReferenceKind.AREA_CHANGES) {
                throw new Failure(folder + " has no " + glob(kind));
            }
            for (Path file : files) {
                data = data.with(read(kind, file));
            }
        }
        return data;
    }

    private static ReferenceLoad read(ReferenceKind kind, Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            ReferenceFile read = ReferenceFile.read(kind, in, Format.CSV);
            read.refusals().listed().forEach(refusal -> Console.say(file + ": " + refusal));
            return read.load().orElseThrow(() -> new Failure(file + " has rows that were refused"));
        } catch (UnreadableFile e) {
            throw new Failure(file + ": " + e.getMessage(), e);
        }
    }

    private static String glob(ReferenceKind kind) {
        return switch (kind) {
            case AREAS, AREA_CHANGES -> kind.id() + ".csv";
            case POPULATION, STANDARD -> kind.id() + "*.csv";
            case LIFE_TABLES -> "*life-tables*.csv";
            case BOUNDARIES -> "boundaries.geojson";
        };
    }
}
