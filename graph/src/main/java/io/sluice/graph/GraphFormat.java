package io.sluice.graph;

/** The forms of graph file that Sluice reads. */
public enum GraphFormat {
  /** One edge a line, with spaces or tabs between the fields, as SNAP and NetworkX write it. */
  EDGE_LIST("edgelist"),
  /** A table with commas, semicolons or another character between the fields. */
  CSV("csv"),
  /** A table with tabs between the fields. */
  TSV("tsv"),
  /** KONECT's edge list, whose first comment says whether the graph is bipartite. */
  KONECT("konect"),
  /** A Matrix Market matrix in coordinate form. */
  MATRIX_MARKET("mtx"),
  /** The form of the DIMACS and PACE challenges. */
  DIMACS("dimacs"),
  /** METIS adjacency lines. */
  METIS("metis"),
  /** A Pajek network. */
  PAJEK("pajek");

  private final String label;

  GraphFormat(String label) {
    this.label = label;
  }

  /** Returns its name on the command line. */
  public String label() {
    return label;
  }
}
