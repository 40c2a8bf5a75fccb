package io.sluice.cli.connectivity;

import io.sluice.cli.command.Command;
import io.sluice.cli.command.Flags;
import io.sluice.cli.command.Invocation;
import io.sluice.cli.input.GraphInput;
import io.sluice.cli.output.Formats;
import io.sluice.cli.output.Report;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.norms.MatrixNorms;
import io.sluice.graph.norms.Norms;
import org.apache.commons.cli.Options;

/** {@code sluice norms}. */
final class NormsCommand implements Command {
  private static final int DEFAULT_PASSES = 50;
  private static final int DIGITS = 7;

  @Override
  public String name() {
    return "norms";
  }

  @Override
  public String summary() {
    return "the Frobenius and spectral norms of the adjacency matrix";
  }

  @Override
  public String help() {
    return """
        Finds two norms of the simple undirected graph's matrix: symmetric, with no loops, and with
        each edge's last weight as its entry. Repeats are one edge, and deletions are taken.

        Example:    sluice norms graph.txt --weight none
        Guarantee:  exact, in one pass, if the distinct edges fit in --samples. Otherwise the
                    spectral norm takes a pass a step, and a warning says what was assumed or
                    estimated about repeats.
        Memory:     about 60 bytes a vertex and 40 to 80 bytes a sample.
        """;
  }

  @Override
  public void addOptions(Options options) {
    String samples = Formats.count(MatrixNorms.DEFAULT_SAMPLES);
    options
        .addOption(Flags.value("samples", "K", "the most edges to hold (default " + samples + ")"))
        .addOption(Flags.value("passes", "P", "the most passes (default " + DEFAULT_PASSES + ")"));
    GraphInput.addOptions(options);
  }

  @Override
  public Report run(Invocation invocation) {
    int samples = invocation.arguments().integer("samples", MatrixNorms.DEFAULT_SAMPLES, 1);
    int passes = invocation.arguments().integer("passes", DEFAULT_PASSES, 1);
    EdgeStream edges = GraphInput.open(invocation);
    edges.discardNames();
    invocation.adviseOnMemory("lower --samples");
    Norms norms = MatrixNorms.of(edges, samples, passes, invocation.seed());
    String interval =
        norms.frobeniusLow() == norms.frobeniusHigh()
            ? ""
            : " (95%: " + show(norms.frobeniusLow()) + " to " + show(norms.frobeniusHigh()) + ")";
    String bound = norms.exact() ? "" : " (at most " + show(norms.spectralHigh()) + ")";
    return new Report("lanczos")
        .put("frobenius", norms.frobenius())
        .put("frobeniusLow", norms.frobeniusLow())
        .put("frobeniusHigh", norms.frobeniusHigh())
        .put("spectral", norms.spectral())
        .put("spectralHigh", norms.spectralHigh())
        .put("exact", norms.exact())
        .line("frobenius", show(norms.frobenius()) + interval)
        .line("spectral", show(norms.spectral()) + bound);
  }

  private static String show(double norm) {
    return Formats.number(norm, DIGITS);
  }
}
