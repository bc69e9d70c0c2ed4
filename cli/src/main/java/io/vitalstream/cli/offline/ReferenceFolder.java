package io.vitalstream.cli.offline;

import io.vitalstream.cli.Failure;
import io.vitalstream.cli.simulate.Country;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.files.reference.ReferenceKind;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A folder of reference files, known by their names. */
public record ReferenceFolder(Path folder) {

    private static final String TABLE = ".{csv,tsv,xls,xlsx}";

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
            data = LocalFiles.load(data, kind, files);
        }
        return data;
    }

    private static String glob(ReferenceKind kind) {
        return switch (kind) {
            case AREAS, AREA_CHANGES -> kind.id() + TABLE;
            case POPULATION, STANDARD, CAUSE_GROUPS -> kind.id() + "*" + TABLE;
            case LIFE_TABLES -> "*life-tables*" + TABLE;
            case BOUNDARIES -> "boundaries.geojson";
        };
    }
}
