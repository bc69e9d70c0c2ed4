package io.vitalstream.files.reference;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.files.read.ReadOptions;
import io.vitalstream.schemas.ReferenceLog;
import java.io.ByteArrayInputStream;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceFileTest {
    private static final String PEOPLE = "date,area,sex,age,population;2020-10-01,01101,female,0+,5;";
    private static final String AREAS = "code,name,prefecture,city,health_centre,health_centre_name;";

    private static ReferenceFile read(ReferenceKind kind, String lines) {
        return ReferenceFile.read(
                kind,
                new ByteArrayInputStream(lines.replace(';', '\n').getBytes(UTF_8)),
                ReadOptions.NONE,
                ReferenceData.INITIAL);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "POPULATION|" + PEOPLE + "2020-10-01,01101,male,0+,-1|line 3, population",
                "POPULATION|" + PEOPLE + "2020-10-01,01101,male,0+,NaN|line 3, population",
                "POPULATION|" + PEOPLE + "2020-10-01,01101,total,0+,1|line 3, sex",
                "POPULATION|" + PEOPLE + "2020-10-01,01101,female,0+,5|given twice",
                "POPULATION|" + PEOPLE + "|no rows for male",
                "POPULATION|" + PEOPLE + "2020-10-01,01101,male,0-4,1;2020-10-01,01101,male,10+,1|no row for age 5-9",
                "POPULATION|" + PEOPLE + "2020-10-01,01101,male,0-9,1;2020-10-01,01101,male,5+,1|5+ overlaps 0-9",
                "POPULATION|" + PEOPLE + "2020-10-01,01101,male,0-99,1|no row for age 100+",
                "AREAS|" + AREAS + "01101,a,01,,,;01101,b,01,,,|is on line 2 too",
                "AREAS|" + AREAS + "01101,a,02,,,|line 2, prefecture",
                "AREAS|" + AREAS + "01101,a,01,,H,x;02101,b,02,,H,x|is in prefecture 01 on line 2",
                "AREAS|" + AREAS + "01101,a,01,,H,x;01102,b,01,,H,y|is named 'x' on line 2",
                "AREAS|" + AREAS + "01101,a,01,,a/b,x|line 2, health_centre",
                "AREAS|" + AREAS + "01100,a,01,,,;01101,b,01,01100,,|list only the wards",
                "STANDARD|period,cause,sex,age,rate;2020,all,male,0+,11.1|not per 1,000",
                "STANDARD|period,cause,sex,age,rate;2020,all,male,0+,1e-200|line 2, rate",
                "STANDARD|period,cause,sex,age,rate;2020,cancer,male,0+,0.1|line 2, cause",
                "LIFE_TABLES|year,region,sex,age,lx,Tx;2020,00,male,0,100000,8000000|no row for age 1",
                "CAUSE_GROUPS|id,name,icd;x,y,U07.2-U07.1|runs backwards",
                "CAUSE_GROUPS|id,name,icd;x,y,covid|line 2, icd",
                "CAUSE_GROUPS|id,name,icd;all,y,U07|line 2, id",
                "CAUSE_GROUPS|id,name,icd;x,y,none|no such group",
                "AREA_CHANGES|date,from,to;2024-01-01,22131,x|line 2, to"
            })
    void oneFaultRefusesTheWholeFile(ReferenceKind kind, String lines, String message) {
        ReferenceFile file = read(kind, lines);
        assertThat(file.load()).isEmpty();
        assertThat(file.refusals().listed()).singleElement().asString().contains(message);
    }

    @Test
    void headerAloneDoesNotWipeTheAreaList() {
        assertThatThrownBy(() -> read(ReferenceKind.AREAS, AREAS)).hasMessage("the file has no rows");
    }

    @Test
    void tablesAreWrittenBackAsTheyWereRead() {
        Map<ReferenceKind, String> tables = Map.of(
                ReferenceKind.AREAS,
                String.join(",", AreaTable.COLUMNS.names())
                        + ";01101,\"髙﨑, ①\",01,道,01100,市,01H01,保,0104,医,2001-01-01,,no;",
                ReferenceKind.AREA_CHANGES,
                "date,from,to;2024-01-01,01102,01101;",
                ReferenceKind.POPULATION,
                "date,area,sex,age,population;2020-10-01,01101,male,0,1.5;2020-10-01,01101,male,1+,2;2020-10-01,01101,female,0+,0;");
        tables.forEach((kind, lines) -> {
            ReferenceLoad stored = new ReferenceLog()
                    .read(ReferenceLog.chunks("a", read(kind, lines).load().orElseThrow())
                            .get(0))
                    .orElseThrow();
            assertThat(ReferenceCsv.of(kind, ReferenceData.INITIAL.with(stored)))
                    .contains(lines.replace(';', '\n'));
        });
    }

    @Test
    void receiptSaysWhatALoadReplaces() {
        ReferenceLoad load = read(ReferenceKind.POPULATION, PEOPLE + "2020-10-01,01101,male,0+,2000")
                .load()
                .orElseThrow();
        assertThat(Described.load(ReferenceData.INITIAL.with(load), load))
                .containsExactly("population of 2020-10-01: 2,005 people in 1 area (replaces 2,005 people in 1 area)");
    }

    @Test
    void boundariesKeepOnlyTheCodeAndThePolygon() {
        String collection = """
                {"type":"FeatureCollection","features":[{"type":"Feature","properties":{"N03_007":"%s","x":1},\
                "geometry":{"type":"Polygon","coordinates":[]}}]}""";
        ReferenceLoad.Boundaries kept =
                (ReferenceLoad.Boundaries) read(ReferenceKind.BOUNDARIES, collection.formatted("01101"))
                        .load()
                        .orElseThrow();
        assertThat(kept.geoJson()).contains("\"properties\":{\"code\":\"01101\"}");
        assertThat(read(ReferenceKind.BOUNDARIES, collection.formatted("1"))
                        .refusals()
                        .listed())
                .singleElement()
                .asString()
                .contains("feature 1");
    }
}
