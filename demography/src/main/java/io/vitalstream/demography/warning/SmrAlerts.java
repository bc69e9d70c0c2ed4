package io.vitalstream.demography.warning;

import io.vitalstream.demography.Labels;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.bayes.Estimate;
import io.vitalstream.demography.figure.Figure;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.mortality.Mortality;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.study.Study;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The municipalities and health centres whose SMR of all causes has a 99.8% interval that leaves out their prefecture's.
 * That is Garwood's interval for the crude SMR, so they are the points beyond a funnel plot's outer limits.
 */
public final class SmrAlerts {
    private static final double TAIL = 0.001;

    private SmrAlerts() {}

    public static Stream<Alert> of(Study study) {
        return Sex.KNOWN.stream().flatMap(sex -> of(study, sex));
    }

    private static Stream<Alert> of(Study study, Sex sex) {
        Mortality mortality = new Mortality(study, sex);
        Map<String, Estimate> prefectures = study.places().stream()
                .filter(place -> place.level() == Level.PREFECTURE)
                .collect(Collectors.toMap(Place::code, mortality::allCauses));
        return study.places().stream()
                .filter(place -> (place.level() == Level.MUNICIPALITY || place.level() == Level.HEALTH_CENTRE)
                        && place.barred().isEmpty())
                .flatMap(place -> Stream.ofNullable(prefectures.get(study.units()
                                .get(place.units().get(0))
                                .prefecture()
                                .code()))
                        .flatMap(prefecture ->
                                judge(study, sex, place, mortality.allCauses(place), prefecture).stream()));
    }

    private static Optional<Alert> judge(Study study, Sex sex, Place place, Estimate own, Estimate prefecture) {
        double observed = own.seen().events();
        if (observed < Alert.FEWEST_EVENTS
                || !(own.crude() instanceof Figure.Known)
                || !(prefecture.crude() instanceof Figure.Known ratio)) {
            return Optional.empty();
        }
        double expected = own.seen().exposure() * ratio.value();
        Baseline limits = Baseline.of(expected, expected, TAIL);
        return Optional.of(new Alert(
                        Alert.Type.SMR,
                        place,
                        "smr_" + Labels.of(sex),
                        study.window().first().atDay(1),
                        study.window().boundaryDate(study.today()),
                        observed,
                        expected,
                        Optional.of(limits),
                        study.flags(Kind.DEATH).contains(Flag.SIMULATED)))
                .filter(alert -> observed < limits.lower() || observed > limits.upper());
    }
}
