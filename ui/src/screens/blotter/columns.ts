// The columns that the three lists share.
import { clock } from '../../backend';
import { formatClock, formatDate } from '../../format';
import type { AssetLabel, NamedClient } from '../../generated/desk';
import type { Side } from '../../generated/rules';
import { t, type MessageKey } from '../../i18n';
import type { Column } from '../../kit';
import { clientText, NONE } from '../../trading';

export function textColumn<Line>(
  id: string,
  heading: MessageKey,
  size: Pick<Column<Line>, 'width' | 'grow'>,
  text: (line: Line) => string,
): Column<Line> {
  return { id, label: t(heading), ...size, text, sortBy: text };
}

export function figureColumn<Line extends { label: AssetLabel }>(
  id: 'quantity' | 'traded' | 'price' | 'value',
  width: number,
  valueOf: (line: Line) => string | null,
  write: (value: string, label: AssetLabel) => string,
): Column<Line> {
  const text = (line: Line) => {
    const value = valueOf(line);
    return value === null ? NONE : write(value, line.label);
  };
  return { id, label: t(`blotter.${id}`), width, figure: true, text, sortBy: valueOf };
}

/** In a compact list, the date stands in for the time on any day but today. */
export function timeColumn<Line>(compact: boolean, when: (line: Line) => [at: number, zone: string]): Column<Line> {
  function text(line: Line): string {
    const [at, zone] = when(line);
    const [day, time] = [formatDate(at, zone), formatClock(at, zone)];
    if (!compact) return `${day} ${time}`;
    return day === formatDate(clock.second, zone) ? time : day;
  }
  return { id: 'time', label: t('blotter.time'), width: compact ? 100 : 164, text, sortBy: (line) => when(line)[0] };
}

export function clientColumn<Line>(clientOf: (line: Line) => NamedClient | null): Column<Line> {
  return textColumn('client', 'blotter.client', { grow: 3.8 }, (line) => {
    const client = clientOf(line);
    return client ? clientText(client) : NONE;
  });
}

export function sideColumn<Line>(sideOf: (line: Line) => Side): Column<Line> {
  return textColumn('side', 'blotter.side', { width: 92 }, (line) => t(`trading.side.${sideOf(line)}`));
}
