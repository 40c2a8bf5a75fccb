package io.sluice.cli.items;

import io.sluice.cli.command.Invocation;
import io.sluice.cli.input.TextFlags;
import io.sluice.cli.output.OutputFile;
import io.sluice.core.SluiceException;
import io.sluice.core.internal.text.Part;
import io.sluice.core.sketch.SavedSketch;
import io.sluice.core.sketch.Sketch;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Saved sketches as files. */
final class SketchFiles {
  private SketchFiles() {}

  static void write(Path path, Sketch sketch, Question question) {
    OutputFile.write(path, new SavedSketch(sketch, question.notes())::write);
  }

  static SavedSketch read(Invocation invocation, String file) {
    List<Part> parts = TextFlags.parts(invocation, List.of(file));
    if (!file.equals("-") && Files.isDirectory(Invocation.path(file))) {
      throw new SluiceException(file + " is a folder; give the saved sketches in it");
    }
    Part part = parts.get(0);
    try (InputStream in = part.stream()) {
      SavedSketch saved = SavedSketch.read(in);
      if (in.read() >= 0) {
        throw new SluiceException(
            "the saved sketch is damaged: more bytes follow it; to combine sketches, use merge");
      }
      return saved;
    } catch (SluiceException e) {
      throw new SluiceException(part.name() + ": " + e.getMessage(), e);
    } catch (IOException e) {
      throw new SluiceException(
          "cannot read "
              + part.name()
              + ": "
              + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage()),
          e);
    }
  }
}
