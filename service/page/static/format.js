// Numbers as a reader sees them.

const UNITS = [[1e12, " tn"], [1e9, " bn"], [1e6, " m"], [1, ""]];

export function significant(value, digits = 4) {
  const size = Math.abs(value);
  const notation = size >= 1e15 || (size > 0 && size < 1e-6) ? "scientific" : "standard";
  const text = (value || 0).toLocaleString("en-US", { maximumSignificantDigits: digits, notation });
  return text.replaceAll("-", "−");
}

export const percent = (share) => `${significant(100 * share, 3)}%`;

export function money(amount, digits = 4) {
  if (amount === null) return "n/a";
  const size = Math.abs(amount);
  const [unit, suffix] = (size < 1e15 && UNITS.find(([unit]) => size >= unit)) || [1, ""];
  return significant(amount / unit, digits) + suffix;
}
