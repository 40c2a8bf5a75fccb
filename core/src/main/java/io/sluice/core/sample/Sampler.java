package io.sluice.core.sample;

import io.sluice.core.sketch.Sketch;
import io.sluice.core.sketch.SketchKind;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A sketch that keeps a random sample. An amount of n stands for n occurrences. */
public abstract class Sampler extends Sketch {
  private static final long serialVersionUID = 1;

  /** Starts an empty sample. */
  protected Sampler(SketchKind kind, long seed, Map<String, Number> parameters) {
    super(kind, seed, parameters);
  }

  /** Returns the sample. Unless the sampler says otherwise, each occurrence is listed by itself. */
  public List<SampledItem> sample() {
    return Arrays.stream(items()).mapToObj(item -> sampled(item, 1)).toList();
  }

  /** Returns an entry of the sample. */
  protected final SampledItem sampled(long item, long count) {
    return new SampledItem(item, text(item), count);
  }

  @Override
  protected boolean listsItems() {
    return true;
  }
}
