package io.sluice.core.sketch;

/** The ways in which a stream may update a vector x of counts that starts at zero. */
public enum StreamModel {
  /** No amount is negative. */
  CASH_REGISTER,
  /** Amounts have any sign, and no count is ever negative. */
  STRICT_TURNSTILE,
  /** Amounts and counts have any sign. */
  TURNSTILE,
  /** Only the last W updates count. No amount is negative. */
  SLIDING_WINDOW,
  /** An update's amount halves every H updates. No amount is negative. */
  DECAYING
}
