package io.sluice.core.internal.text;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** The compressed forms that are read. Each may be several streams, one after another. */
enum Compression {
  GZIP,
  BZIP2,
  XZ,
  ZSTD;

  /** Returns the form that starts with these bytes, if any. */
  static @Nullable Compression of(byte[] head) {
    if (Bytes.has(head, 0, "\037\213")) {
      return GZIP;
    }
    if (Bytes.has(head, 0, "BZh")
        && (Bytes.has(head, 4, "1AY&") || Bytes.has(head, 4, "\027rE8"))) {
      return BZIP2;
    }
    if (Bytes.has(head, 0, "\3757zXZ")) {
      return XZ;
    }
    return Bytes.has(head, 0, "(\265/\375") || Bytes.has(head, 1, "*M\030") ? ZSTD : null;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  InputStream open(InputStream in) throws IOException {
    return Codecs.open(this, new BufferedInputStream(in, 1 << 16));
  }

  /** Apart, so that a plain file loads none of these libraries. */
  private static final class Codecs {
    private static final int ZSTD_LARGEST_WINDOW_LOG = 31;

    static InputStream open(Compression form, InputStream in) throws IOException {
      // The JDK's own gzip stream stops without a word at a damaged or late second member.
      return switch (form) {
        case GZIP ->
            GzipCompressorInputStream.builder()
                .setInputStream(in)
                .setDecompressConcatenated(true)
                .get();
        case BZIP2 -> new BZip2CompressorInputStream(in, true);
        case XZ -> new XZInputStream(in);
        case ZSTD -> zstd(in);
      };
    }

    private static InputStream zstd(InputStream in) throws IOException {
      try {
        return new ZstdInputStreamNoFinalizer(in).setLongMax(ZSTD_LARGEST_WINDOW_LOG);
      } catch (LinkageError e) {
        throw new Refusal("the zstd library does not load here; pipe the file through 'zstd -dc'");
      }
    }
  }
}
