package io.sluice.cli.items;

import io.sluice.core.sketch.Sketch;

/**
 * What a command line comes to.
 *
 * @param factory makes the sketch
 * @param question what to ask of it
 * @param deletions where to turn if the input has deletions that it cannot take
 */
record Plan(Sketch.Factory<? extends Sketch> factory, Question question, String deletions) {}
