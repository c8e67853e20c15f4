/**
 * Each value's share of a total, to a tenth of a percent unless all are whole. A tiny share is never shown as
 * 0%, nor a nearly whole one as 100%.
 */
export function percentsOf(values: readonly number[], total: number): string[] {
  const percents = values.map((value) => (100 * value) / (total || 1));
  const whole = percents.every((percent) => percent.toFixed(1).endsWith('.0'));
  return percents.map((percent) => {
    if (percent > 0 && percent < 0.05) return '<0.1%';
    if (percent >= 99.95 && percent < 100 - 1e-12) return '>99.9%';
    return `${percent.toFixed(whole ? 0 : 1)}%`;
  });
}
