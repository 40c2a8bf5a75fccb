package io.sluice.cli.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers and names as a person reads them, the same in every locale. */
public final class Formats {
  private static final String[] UNITS = {"B", "KB", "MB", "GB", "TB"};

  private Formats() {}

  /** Writes a whole number with thousands separators: 1,612,010. */
  public static String count(long value) {
    return grouped(Long.toString(value));
  }

  /** Writes a number to ten significant digits, or all its whole digits: 403.5922628. */
  public static String number(double value) {
    return number(value, 10);
  }

  /** Writes a number to this many significant digits, or all its whole digits. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "-" : value > 0 ? "infinity" : "-infinity";
    }
    double size = Math.abs(value);
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    if (size >= 1e18 || (size < 1e-6 && size > 0)) {
      return rounded.toString();
    }
    return size >= Math.pow(10, digits)
        ? count(Math.round(value))
        : grouped(rounded.toPlainString());
  }

  /** Writes a number so that it reads back exactly, with no separators: 5, 2.5 or 1.0E-12. */
  public static String exact(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e18
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  /** Writes a share with this many decimals: 0.0153 and 1 give 1.5%. */
  public static String percent(double share, int decimals) {
    return Double.isFinite(share) ? fixed(100 * share, decimals) + "%" : "-";
  }

  /** Writes a size in powers of 1000: 12.6 MB. */
  public static String bytes(long bytes) {
    double size = (double) bytes;
    int unit = 0;
    for (; size >= 999.5 && unit < UNITS.length - 1; unit++) {
      size /= 1000;
    }
    return number(size, 3) + " " + UNITS[unit];
  }

  /** Writes a time: 0.42 s. */
  public static String seconds(double seconds) {
    return fixed(seconds, seconds < 0.1 ? 3 : 2) + " s";
  }

  /** Escapes control characters, so that users' text cannot break a line or steer a terminal. */
  public static String printable(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '\n' -> out.append("\\n");
        case '\r' -> out.append("\\r");
        case '\t' -> out.append("\\t");
        default -> out.append(Character.isISOControl(c) ? String.format("\\x%02x", (int) c) : c);
      }
    }
    return out.toString();
  }

  private static String fixed(double value, int decimals) {
    return grouped(
        BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString());
  }

  private static String grouped(String digits) {
    StringBuilder out = new StringBuilder(digits);
    int point = digits.indexOf('.');
    int first = digits.startsWith("-") ? 1 : 0;
    for (int at = (point < 0 ? digits.length() : point) - 3; at > first; at -= 3) {
      out.insert(at, ',');
    }
    return out.toString();
  }
}
