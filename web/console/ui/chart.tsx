import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
  type ChartConfiguration,
} from 'chart.js';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { count } from '../format';
import { saveCsv, type Entry } from './download';
import { Table, type Column } from './table';

Chart.register(
  BarController,
  BarElement,
  CategoryScale,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
);
Object.assign(Chart.defaults, {
  animation: false,
  maintainAspectRatio: false,
  color: '#52606d',
  borderColor: '#e6eaee',
  locale: 'en-GB',
});
Chart.defaults.font.family = getComputedStyle(document.documentElement).fontFamily;
Chart.defaults.plugins.legend.position = 'bottom';
Object.assign(Chart.defaults.plugins.legend.labels, { boxWidth: 12, boxHeight: 12 });

const MOST_LABELS = 12;

export const axisTitle = (text: string): { display: true; text: string } => ({ display: true, text });

/** `label` says in words what the chart shows. */
export function Plot({
  label,
  config,
}: {
  label: string;
  config: ChartConfiguration<'line'> | ChartConfiguration<'bar'>;
}): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const chart = new Chart(canvas.current as HTMLCanvasElement, config as ChartConfiguration);
    return () => chart.destroy();
  }, [label, JSON.stringify(config)]);
  return (
    <div class="plot">
      <canvas ref={canvas} role="img" aria-label={label} />
    </div>
  );
}

export interface Series {
  label: string;
  colour: string;
  /** Drawn as an outline, as provisional passes are on the map. */
  hollow?: boolean;
  /** Null where a count may be withheld. */
  values: (number | null)[];
}

const WITHHELD = 'Withheld or none';

export function Download({ fileName, rows }: { fileName: string; rows: Entry[][] }): VNode {
  return (
    <button type="button" class="link download" onClick={() => saveCsv(fileName, rows)}>
      Download as CSV
    </button>
  );
}

interface BarsProps {
  /** Of the download, without its ending. */
  fileName: string;
  /** What the categories are. */
  across: string;
  /** What is counted. */
  unit: string;
  categories: string[];
  series: Series[];
  horizontal?: boolean;
}

/** Stacked bars, and the same figures as a table for those who cannot see them or want them exact. */
export function Bars({ fileName, across, unit, categories, series, horizontal }: BarsProps): VNode {
  const categoryAxis = {
    stacked: true,
    grid: { display: false },
    title: horizontal ? undefined : axisTitle(across),
    ticks: { maxRotation: 45, autoSkip: categories.length > MOST_LABELS, autoSkipPadding: 8 },
  };
  const valueAxis = { stacked: true, title: axisTitle(unit), ticks: { precision: 0 } };
  const datasets = series.map(({ label, colour, hollow, values }) => ({
    label,
    data: values,
    backgroundColor: hollow ? `${colour}33` : colour,
    borderColor: colour,
    borderWidth: hollow ? 1.5 : 0,
    borderSkipped: false as const,
    maxBarThickness: 44,
  }));
  const isWithheld = (at: number): boolean => series.every(({ values }) => values[at] === null);
  const labels = categories.map((name, at) => (isWithheld(at) ? `${name} †` : name));
  const rows = categories.map((name, at) => [name, ...series.map(({ values }) => values[at] ?? WITHHELD)]);
  return (
    <>
      <Plot
        label={`${unit} by ${across.toLowerCase()}. The figures follow as a table.`}
        config={{
          type: 'bar',
          data: { labels, datasets },
          options: {
            indexAxis: horizontal ? 'y' : 'x',
            scales: horizontal ? { x: valueAxis, y: categoryAxis } : { x: categoryAxis, y: valueAxis },
          },
        }}
      />
      {categories.some((_, at) => isWithheld(at)) && <small>† Withheld or none. The hub does not say which.</small>}
      <details>
        <summary>Figures</summary>
        <Table
          rows={[...categories.keys()]}
          columns={[
            [across, (at) => categories[at]],
            ...series.map(({ label, values }): Column<number> => [
              label,
              (at) => (values[at] === null ? WITHHELD : count(values[at])),
              'number',
            ]),
          ]}
        />
      </details>
      <Download fileName={fileName} rows={[[across, ...series.map(({ label }) => label)], ...rows]} />
    </>
  );
}
