package io.sluice.graph.generate;

import static com.google.common.base.Preconditions.checkArgument;

import io.sluice.core.hash.Hashes;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.RejectionInversionZipfSampler;

/** Skewed streams of items, in constant memory. */
public final class ZipfItems {
  private ZipfItems() {}

  /**
   * Returns an endless, sequential stream of independent items from 1 to {@code universe}, in which
   * item i has probability proportional to 1 / i^{@code exponent}.
   */
  public static IntStream of(int universe, double exponent, long seed) {
    checkArgument(universe > 0, "the universe must be positive, not %s", universe);
    checkArgument(
        exponent >= 0 && Double.isFinite(exponent), "the exponent must be 0 or more: %s", exponent);
    UniformRandomProvider bits =
        new UniformRandomProvider() {
          private long draws;

          @Override
          public long nextLong() {
            return Hashes.of(seed, draws++);
          }
        };
    DiscreteSampler sampler = RejectionInversionZipfSampler.of(bits, universe, exponent);
    return IntStream.generate(sampler::sample);
  }
}
