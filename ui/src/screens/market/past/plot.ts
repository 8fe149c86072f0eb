// The step chart's lines, for uPlot. Prices become floats here only to be drawn.
import uPlot from 'uplot';
import { formatClock, formatPrice, formatTime } from '../../../format';
import type { AssetLabel, ChartPoint } from '../../../generated/desk';

export type Line = Exclude<keyof ChartPoint, 'at'>;

export const LINES: { line: Line; colour: string; dash?: number[] }[] = [
  { line: 'ceiling', colour: '--warn', dash: [5, 4] },
  { line: 'best', colour: '--text' },
  { line: 'best_bid', colour: '--muted', dash: [2, 3] },
  { line: 'ours', colour: '--accent' },
  { line: 'trade', colour: '--good' },
];

const MINUTE = 60;
/** None is under a second, where two labels would read the same. */
const TICK_SECONDS = [1, 5, 15, 30, ...[1, 2, 5, 10, 15, 30, 60, 180, 360, 720, 1440, 10080].map((n) => n * MINUTE)];

/** Each line runs from `from`, once that has come, on to `until`. A ceiling that is only proposed is drawn across the whole chart. */
export function plotData(
  points: ChartPoint[],
  from: number,
  until: number,
  proposed: string | null,
): uPlot.AlignedData {
  const held = (at: number) =>
    points
      .filter((point) => point.at <= at)
      .slice(-1)
      .map((point) => ({ ...point, at, trade: null }));
  const within = until > from ? [...held(from), ...points.filter(({ at }) => at >= from)] : points;
  const all = [...within, ...held(Math.max(until, points.at(-1)?.at ?? 0))];
  const values = (line: Line) =>
    all.map((point) => {
      const price = (line === 'ceiling' && proposed) || point[line];
      return price === null ? null : Number(price);
    });
  return [all.map(({ at }) => at / 1000), ...LINES.map(({ line }) => values(line))];
}

export function plotOptions(element: HTMLElement, label: AssetLabel): uPlot.Options {
  const style = getComputedStyle(element);
  const token = (name: string) => style.getPropertyValue(name).trim();
  const axis = { stroke: token('--muted'), font: `11px ${token('--font')}`, ticks: { show: false }, gap: 2 };
  const stepped = uPlot.paths.stepped?.({ align: 1 });

  const series = ({ line, colour, dash }: (typeof LINES)[number]): uPlot.Series =>
    line === 'trade'
      ? { stroke: token(colour), paths: () => null, points: { show: true, size: 8, fill: token(colour) } }
      : { stroke: token(colour), width: line === 'ours' ? 2 : 1.5, dash, paths: stepped, points: { show: false } };

  return {
    width: 0,
    height: 0,
    padding: [8, 0, 0, 28],
    legend: { show: false },
    cursor: { show: false },
    select: { show: false, left: 0, top: 0, width: 0, height: 0 },
    series: [{}, ...LINES.map(series)],
    scales: {
      y: {
        range: (_, least, most) => {
          const margin = (most - least) * 0.12 || most * 0.002;
          return [least - margin, most + margin];
        },
      },
    },
    axes: [
      {
        ...axis,
        size: 18,
        space: 90,
        incrs: TICK_SECONDS,
        grid: { show: false },
        values: (_, ticks, _axis, _space, every) =>
          ticks.map((tick) => (every < MINUTE ? formatClock : formatTime)(tick * 1000, label.zone)),
      },
      {
        ...axis,
        side: 1,
        size: 72,
        gap: 8,
        space: 24,
        grid: { stroke: token('--line'), width: 1 },
        values: (_, ticks) => ticks.map((tick) => formatPrice(tick.toFixed(8), label.price_decimals)),
      },
    ],
  };
}
