package io.vitalstream.files.official;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.population.Population;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.files.read.ReadOptions;
import io.vitalstream.files.reference.ReferenceFile;
import io.vitalstream.files.reference.ReferenceKind;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Made-up tables in the official layouts. */
class OfficialLayoutsTest {
    private static final String REGISTER = """
            令和6年1月1日住民基本台帳年齢階級別人口（市区町村別）（日本人住民）
            ,,,,総数,0歳～4歳,5歳以上
            団体コード,都道府県名,市区町村名,性別,人,人,人
            -,合計,-,計,2070,35,2030
            010006,北海道,-,男,1035,15,1015
            011002,北海道,札幌市,男,"1,015",10,"1,000"
            011011,北海道,札幌市中央区,計,2030,20,2000
            011011,北海道,札幌市中央区,男,"1,015",10,"1,000"
            011011,北海道,札幌市中央区,女,5,***,5
            013005,北海道,石狩郡,男,20,5,15
            13030,北海道,石狩郡当別町,男,20,5,15
            13030,北海道,石狩郡当別町,女,9,-,9
            注：これは架空の数値である。
            """;

    private static final String CENSUS = """
            "実施年月：","2020年","10月"
            男女,国籍総数か日本人 コード,国籍総数か日本人,地域 コード,地域,総数,0～4歳,5歳以上,年齢「不詳」,（再掲）15～64歳
            男,0,国籍総数,31201,鳥取市,12,4,6,2,5
            女,0,国籍総数,31201,鳥取市,12,4,8,-,5
            男,0,国籍総数,3120B,（旧：鳥取市）,6,2,4,-,5
            """;

    private final List<String> tidy = new ArrayList<>();

    private ReferenceFile read(ReferenceKind kind, String text) {
        tidy.clear();
        return ReferenceFile.read(
                kind,
                new ByteArrayInputStream(text.getBytes(UTF_8)),
                ReadOptions.NONE,
                ReferenceData.INITIAL,
                row -> tidy.add(String.join(",", row)),
                (refusal, row) -> {});
    }

    private static Population population(ReferenceFile file) {
        assertThat(file.refusals().listed()).isEmpty();
        return ((ReferenceLoad.Populations) file.load().orElseThrow())
                .populations()
                .get(0);
    }

    @Test
    void registerGivesItsUnitsOnceEachWithUnknownAgesSpread() {
        ReferenceFile file = read(ReferenceKind.POPULATION, REGISTER);
        Population people = population(file);
        assertThat(people.date()).isEqualTo("2024-01-01");
        assertThat(people.total()).isCloseTo(1015 + 5 + 20 + 9, within(1e-9));
        assertThat(people.areas().get(new AreaCode("01101")).male().value(0))
                .isCloseTo(10 * 1015 / 1010.0, within(1e-9));
        assertThat(tidy)
                .contains(
                        "2024-01-01,01101,male,0-4,10",
                        "2024-01-01,01101,male,unknown,5",
                        "2024-01-01,01303,female,0-4,0");
        assertThat(file.notes()).singleElement().asString().contains("5 of unknown age");
    }

    @Test
    void subtotalThatIsNotKnownForOneIsCaughtByItsPrefecturesTotal() {
        assertThat(read(ReferenceKind.POPULATION, REGISTER.replace("石狩郡,", "石狩地方,"))
                        .refusals()
                        .listed())
                .singleElement()
                .asString()
                .contains("counts people twice");
    }

    @Test
    void areaWithAWithheldAgeIsLeftOutAndNamed() {
        ReferenceFile file = read(ReferenceKind.POPULATION, REGISTER.replace("女,9,-,9", "女,12,…,9"));
        assertThat(population(file).areas()).containsOnlyKeys(new AreaCode("01101"));
        assertThat(file.notes()).anyMatch(note -> note.contains("withholds") && note.contains("01303"));
    }

    @Test
    void censusOfAllNationalitiesWarnsUnlessItHasTheJapaneseToo() {
        ReferenceFile all = read(ReferenceKind.POPULATION, CENSUS);
        assertThat(population(all).allNationalities()).isTrue();
        assertThat(population(all).total()).isCloseTo(24, within(1e-9));
        assertThat(all.notes()).anyMatch(note -> note.startsWith("warning"));

        Population japanese = population(read(
                ReferenceKind.POPULATION, CENSUS + "男,1,うち日本人,31201,鳥取市,9,4,5,-,5\n女,1,うち日本人,31201,鳥取市,9,4,5,-,5"));
        assertThat(japanese.allNationalities()).isFalse();
        assertThat(japanese.total()).isEqualTo(18);
    }

    @Test
    void tableOfForeignersOrWithNoDateIsRefused() {
        assertThatThrownBy(() -> read(ReferenceKind.POPULATION, REGISTER.replace("日本人", "外国人")))
                .hasMessageContaining("foreign residents");
        assertThatThrownBy(() -> read(ReferenceKind.POPULATION, CENSUS.substring(CENSUS.indexOf('\n'))))
                .hasMessageContaining("date");
    }

    @Test
    void populationFileGivesAnAreaList() {
        assertThat(read(ReferenceKind.AREAS, REGISTER).load()).isPresent();
        assertThat(tidy).endsWith("01101,札幌市中央区,01,北海道,01100,札幌市,,,,,,,yes", "01303,当別町,01,北海道,,,,,,,,,yes");

        assertThat(read(
                                ReferenceKind.AREAS,
                                "date,area,sex,age,population\n2020-10-01,14131,male,0+,1\n2020-10-01,14131,female,0+,1")
                        .load())
                .isPresent();
        assertThat(tidy).hasSize(2).endsWith("14131,14131,14,14,14130,川崎市,,,,,,,yes");
    }
}
