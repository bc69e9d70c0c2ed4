package io.vitalstream.files.reference;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.vitalstream.demography.reference.ReferenceLoad;
import java.io.ByteArrayInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutlinesTest {

    private static ReferenceFile read(String type, String coordinates) {
        String file = """
                {"features":[{"geometry":{"coordinates":%s,"type":"%s"},"properties":{"code":"01101"}}]}""".formatted(coordinates, type);
        return BoundaryFile.read(new ByteArrayInputStream(file.getBytes(UTF_8)), _row -> {});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Polygon      | [[[141.5,43],[141.50002,42.999],[141.5,43]]] | [[[14150000,4300000,2,-100,-2,100]]]
            Polygon      | [[[1,2,350.5]],[[-1,0.000016]]]              | [[[100000,200000],[-100000,2]]]
            MultiPolygon | [[[[1,2]]],[[[3,4]],[[5,6]]]]                | [[[100000,200000]],[[300000,400000],[500000,600000]]]
            MultiPolygon | []                                           | []
            """)
    void aRingIsItsStepsFromPointToPoint(String type, String coordinates, String polygons) {
        ReferenceLoad.Boundaries loaded =
                (ReferenceLoad.Boundaries) read(type, coordinates).load().orElseThrow();
        assertThat(new String(Outlines.of(loaded), UTF_8))
                .isEqualTo("{\"steps_per_degree\":100000,\"features\":[{\"code\":\"01101\",\"polygons\":" + polygons
                        + "}]}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Polygon      | [[[43,141.5]]]         | 141.5 is not a latitude
            Polygon      | [[[-35367.2,-5995.1]]] | -35367.2 is not a longitude
            Polygon      | [[["141","43"]]]       | longitude is not a number
            Polygon      | [[[141]]]              | latitude is not a number
            Polygon      | [[[[141,43]]]]         | longitude is not a number
            MultiPolygon | [[[141,43]]]           | not nested as its type says
            """)
    void coordinatesThatCannotBeDrawnAreRefused(String type, String coordinates, String cause) {
        ReferenceFile file = read(type, coordinates);
        assertThat(file.load()).isEmpty();
        assertThat(file.refusals().listed()).singleElement().asString().contains("feature 1", cause);
    }
}
