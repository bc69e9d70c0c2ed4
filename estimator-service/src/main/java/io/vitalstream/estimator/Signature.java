package io.vitalstream.estimator;

import io.vitalstream.avro.Provenance;
import io.vitalstream.demography.bayes.Estimate;
import io.vitalstream.demography.bayes.Moments;
import io.vitalstream.demography.bayes.Prior;
import io.vitalstream.demography.figure.Figure;
import io.vitalstream.demography.figure.Flag;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.DoubleStream;

/**
 * Enough of a published record to tell whether a new fit is worth publishing in its place.
 *
 * <p>It is stored as a digest of the facts, any change to which is news (8 bytes); a digest of every number (8 bytes);
 * and the figures that are watched for drift (4 bytes each).
 */
final class Signature {
    /**
     * Raise this with any change to a formula, an interval, or what a record holds, the life tables' included. Every
     * record is then published again; otherwise those of a closed period would keep the old results.
     */
    private static final long METHOD_EDITION = 1;

    private static final int FIGURES_AT = 2 * Long.BYTES;

    private final byte[] bytes;

    private Signature(byte[] bytes) {
        this.bytes = bytes;
    }

    byte[] bytes() {
        return bytes;
    }

    boolean isExactly(byte[] published) {
        return Arrays.equals(bytes, published);
    }

    boolean hasFactsOf(byte[] published) {
        return bytes.length == published.length && Arrays.equals(bytes, 0, Long.BYTES, published, 0, Long.BYTES);
    }

    /** True if the facts are the same, and no figure has moved by more than this share of its published value. */
    boolean isNear(byte[] published, double tolerance) {
        ByteBuffer now = ByteBuffer.wrap(bytes);
        ByteBuffer before = ByteBuffer.wrap(published);
        if (!hasFactsOf(published)) {
            return false;
        }
        for (int at = FIGURES_AT; at < bytes.length; at += Float.BYTES) {
            if (Math.abs(now.getFloat(at) - before.getFloat(at)) > tolerance * Math.abs(before.getFloat(at))) {
                return false;
            }
        }
        return true;
    }

    static final class Builder {
        private final DoubleStream.Builder figures = DoubleStream.builder();
        private long facts = METHOD_EDITION;
        private long numbers;

        Builder fact(long fact) {
            facts = mix(facts, fact);
            return this;
        }

        Builder fact(String fact) {
            for (int i = 0; i < fact.length(); i++) {
                fact(fact.charAt(i));
            }
            return fact(-1);
        }

        Builder flags(Set<Flag> flags) {
            long set = 0;
            for (Flag flag : flags) {
                set += mix(0, flag.name().hashCode());
            }
            return fact(set);
        }

        Builder provenance(Provenance provenance) {
            return fact(provenance.getFirstMonth())
                    .fact(Double.doubleToLongBits(provenance.getYears()))
                    .fact(provenance.getPopulationDate().toEpochDay());
        }

        /** A number that may drift within the tolerance. */
        Builder watch(double figure) {
            figures.add(figure);
            return number(figure);
        }

        Builder watch(Figure figure) {
            if (figure instanceof Figure.Known known) {
                return watch(known.value()).watch(known.standardError());
            }
            return fact(((Figure.Withheld) figure).reason().name().hashCode());
        }

        /** An estimate's intervals follow from its data and its prior, so they need no place here. */
        Builder watch(Estimate estimate) {
            if (estimate.prior() instanceof Prior.Fitted prior) {
                Moments region = prior.moments();
                fact(region.units())
                        .number(region.total().events())
                        .number(region.total().exposure())
                        .number(region.variance());
            }
            return watch(estimate.seen().exposure())
                    .number(estimate.seen().events())
                    .watch(estimate.bayes());
        }

        Builder watch(Prior prior) {
            if (prior instanceof Prior.Fitted fitted) {
                fact(fitted.moments().units())
                        .watch(fitted.moments().total().exposure())
                        .watch(fitted.moments().mean())
                        .watch(fitted.moments().variance());
            }
            return fact(prior.getClass().getSimpleName());
        }

        /** The digest of the facts so far, to stand for them in other signatures. */
        long facts() {
            return facts;
        }

        Signature build() {
            double[] watched = figures.build().toArray();
            ByteBuffer bytes = ByteBuffer.allocate(FIGURES_AT + Float.BYTES * watched.length)
                    .putLong(facts)
                    .putLong(numbers);
            Arrays.stream(watched).forEach(figure -> bytes.putFloat((float) figure));
            return new Signature(bytes.array());
        }

        private Builder number(double number) {
            numbers = mix(numbers, Double.doubleToLongBits(number));
            return this;
        }

        /** Folds a value into a digest, through SplitMix64's finaliser. */
        static long mix(long digest, long value) {
            long z = digest * 31 + value + 0x9E3779B97F4A7C15L;
            z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
            z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
            return z ^ (z >>> 31);
        }
    }
}
