import type { VNode } from 'preact';
import { daysBetween } from '../../api/days';
import { day, fromToday } from '../format';
import { useSession } from '../session';
import { Card } from './layout';

interface PeriodProps {
  /** Days by their label. Missing ones are left out. */
  days: Record<string, string | null>;
  span: { from: string; to: string; label: string };
}

/** Days on a time axis, with one period shaded and today marked. */
export function Period({ days, span }: PeriodProps): VNode {
  const { today } = useSession().viewer;
  const marks = Object.entries(days)
    .flatMap(([label, on]) => (on ? [{ label, on }] : []))
    .sort((a, b) => a.on.localeCompare(b.on));
  const [first, last] = [marks[0].on, marks[marks.length - 1].on];
  const share = (on: string): number => (100 * daysBetween(first, on)) / Math.max(1, daysBetween(first, last));
  const numbersOn = (on: string): string => marks.flatMap((mark, at) => (mark.on === on ? at + 1 : [])).join(',');
  return (
    <div class="period">
      <div class="track" aria-hidden="true">
        <div class="span" style={{ left: `${share(span.from)}%`, right: `${100 - share(span.to)}%` }}>
          <span>{span.label}</span>
        </div>
        {first <= today && today <= last && (
          <div class="today" style={{ left: `${share(today)}%` }}>
            <span>Today</span>
          </div>
        )}
        {[...new Set(marks.map(({ on }) => on))].map((on) => (
          <b class={on <= today ? 'past' : undefined} style={{ left: `${share(on)}%` }}>
            {numbersOn(on)}
          </b>
        ))}
      </div>
      <ol>
        {marks.map(({ label, on }, at) => (
          <li>
            <b class={on <= today ? 'past' : undefined} aria-hidden="true">
              {at + 1}
            </b>
            <span>
              {label}
              <small>
                {day(on)}, {fromToday(on, today)}
              </small>
            </span>
          </li>
        ))}
      </ol>
    </div>
  );
}

interface Step {
  id: string;
  when: string;
  who?: string;
  summary: string;
  comment: string | null;
}

export function History({ steps }: { steps: Step[] }): VNode {
  return (
    <Card title="Timeline">
      <ol class="history">
        {steps.map(({ id, when, who, summary, comment }) => (
          <li key={id}>
            <small>
              {when} · {who ?? 'The hub'}
            </small>
            {summary}
            {comment && <blockquote>{comment}</blockquote>}
          </li>
        ))}
      </ol>
    </Card>
  );
}

export const stepsOf = (
  timeline: (Omit<Step, 'when' | 'who'> & { on: string; actor: { name: string } | null })[],
): Step[] => timeline.map((step) => ({ ...step, when: day(step.on), who: step.actor?.name }));
