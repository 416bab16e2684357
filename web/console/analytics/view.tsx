import type { VNode } from 'preact';
import { href, useParam } from '../router';
import { useSession } from '../session';
import { BandFilter, DayFilter, useDay } from '../ui/filters';
import { Page } from '../ui/layout';
import { CellCharts } from './cells';
import { ProcedureCharts } from './procedure';
import { Risks } from './risks';
import { SpectrumCharts } from './spectrum';

const SCOPES = {
  HOLDER: 'Your own cells and records, and the public register.',
  ADMINISTRATION: "Your country's cells, your records, and the public register.",
  ANALYST: 'Totals for the whole border, too coarse to single out a station.',
};
const TOPICS = [
  { name: 'cells', label: 'Cells', Charts: CellCharts },
  { name: 'spectrum', label: 'Spectrum', Charts: SpectrumCharts },
  { name: 'procedure', label: 'Notices and cases', Charts: ProcedureCharts },
  { name: 'risks', label: 'Cells at risk', Charts: Risks },
];

export function AnalyticsView(): VNode {
  const { role } = useSession().viewer;
  const topics = TOPICS.filter(({ Charts }) => role !== 'ANALYST' || Charts !== Risks);
  const [asked, on, band] = [useParam('topic'), useParam('on'), useParam('band')];
  const topic = topics.find(({ name }) => name === asked) ?? topics[0];
  // An analyst's totals of cells can be grouped by band, but not narrowed to one.
  const hasBands = topic.Charts !== ProcedureCharts && (role !== 'ANALYST' || topic.Charts !== CellCharts);
  return (
    <Page
      title="Analytics"
      lead={SCOPES[role]}
      actions={
        <>
          {hasBands && <BandFilter />}
          <DayFilter />
        </>
      }
    >
      <nav class="topics" aria-label="Topics">
        {topics.map(({ name, label }) => (
          <a
            href={href('analytics', { topic: name, on, band })}
            aria-current={name === topic.name ? 'true' : undefined}
          >
            {label}
          </a>
        ))}
      </nav>
      <topic.Charts on={useDay()} />
    </Page>
  );
}
