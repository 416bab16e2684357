import type { VNode } from 'preact';
import type { Loading } from '../load';
import { Page } from './layout';
import { Loaded, NotFound } from './states';

interface Props<Found> {
  from: Loading<unknown>;
  record?: Found;
  noun: string;
  back: [path: string, label: string];
  children(record: Found): VNode;
}

/** One record's page, or why there is none. */
export function RecordPage<Found>({ from, record, noun, back, children }: Props<Found>): VNode {
  if (record) return <Loaded from={from}>{() => children(record)}</Loaded>;
  return (
    <Page title={noun} back={back}>
      <Loaded from={from}>{() => <NotFound what={noun.toLowerCase()} />}</Loaded>
    </Page>
  );
}
