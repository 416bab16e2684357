import { addDays } from '../api/days';
import { KEY_ITEM, loadDemoKeys } from '../api/settings';
import { Api } from '../api/transport';
import { HolderUsesDocument, ViewerDocument } from '../generated/operations';

export interface Tab {
  query: string;
  variables?: string;
  headers: string;
}

const DAYS_AHEAD = 30;

const OVERLAPS = `# Which Swedish blocks face each Norwegian one,
# and what runs in them.
# Every request needs a key: see Headers below.
query OverlappingBlocks {
  frequencyBlocks(country: NO) {
    nodes {
      holder { name }
      lowMHz
      highMHz
      neighbourOverlaps {
        widthMHz
        block {
          holder { name }
          uses { id technology centreMHz bandwidthMHz }
        }
      }
    }
  }
}
`;

const VERDICT = `# A made-up cell near Magnor. Nothing is stored.
# A verdict is a prediction, not a measurement.
query Verdict {
  assess(
    location: { latitude: 59.97, longitude: 12.17 }
    cell: {
      technology: LTE
      centreMHz: 1830
      bandwidthMHz: 20
      erpDbw: 30
      pci: 12
      antenna: { heightM: 30, azimuthDeg: 120 }
    }
  ) {
    status
    provisional
    marginDb
    explanation
    checks { clause lineKm limitDbuVm fieldStrengthDbuVm }
    remedies { description marginDb }
  }
}
`;

const SUBSCRIPTION = `# Hear of a neighbour's change from GSM to LTE.
# In the demo, this tab has Telenor Norge's key.
# GraphiQL stops a subscription when you leave its
# tab. So run GsmToLte in a second window to see the
# push, or run it first: the cursor in "after"
# replays what you missed.
subscription NeighbourChanges($after: String) {
  neighbourChange(
    filter: { fromTechnology: GSM, toTechnology: LTE }
    after: $after
  ) {
    kind
    summary
    cursor
    notice {
      shortNotice
      effectiveOn
      impact(first: 5) {
        totalCount
        nodes {
          cell { name station { name } }
          before { status provisional }
          after { status provisional }
        }
      }
    }
  }
}
`;

const CHANGE = `# Plan GSM to LTE, ${DAYS_AHEAD} days ahead: see Variables.
# In the demo, this tab has Telia Sverige's key.
# It is stored, and the neighbours are told. To run
# it again, withdraw the notice in the console.
# OverlappingBlocks shows the ids of uses.
mutation GsmToLte(
  $useId: ID!
  $carrier: CarrierInput!
  $effectiveOn: LocalDate!
) {
  planChange(
    input: {
      retiredUseIds: [$useId]
      newUses: [$carrier]
      effectiveOn: $effectiveOn
    }
  ) {
    notice {
      id
      windowOpensOn
      shortNotice
      affectedHolders { name }
    }
    userErrors { code field message }
  }
}
`;

const json = (value: object): string => JSON.stringify(value, null, 2);

function tabs(listenerKey: string, plannerKey: string, after: string | null, change: object): Tab[] {
  const headers = json({ Authorization: `Bearer ${listenerKey}` });
  return [
    { query: OVERLAPS, headers },
    { query: VERDICT, headers },
    { query: SUBSCRIPTION, variables: json({ after }), headers },
    { query: CHANGE, variables: json(change), headers: json({ Authorization: `Bearer ${plannerKey}` }) },
  ];
}

/** With the key that this tab's console has, if any. */
export function plainExamples(): Tab[] {
  const key = sessionStorage.getItem(KEY_ITEM) ?? 'YOUR_KEY';
  const carrier = { technology: 'LTE', centreMHz: 1837.5, bandwidthMHz: 5 };
  return tabs(key, key, null, { useId: 'ID_OF_YOUR_GSM_USE', carrier, effectiveOn: 'YYYY-MM-DD' });
}

/** They run as they are. */
export async function demoExamples(): Promise<Tab[]> {
  const keys = await loadDemoKeys();
  const [listener, planner] = ['telenor-no', 'telia-se'].map((code) => keys.find((key) => key.holderCode === code));
  if (!listener || !planner) return plainExamples();
  const api = new Api(planner.key);
  const { viewer } = await api.query(ViewerDocument, {});
  const { latestEventCursor } = await new Api(listener.key).query(ViewerDocument, {});
  const { node } = await api.query(HolderUsesDocument, { id: viewer.holder?.id ?? '' });
  const gsm = node?.__typename === 'LicenceHolder' ? node.uses.find((use) => use.technology === 'GSM') : undefined;
  return tabs(listener.key, planner.key, latestEventCursor, {
    useId: gsm?.id ?? 'NO_GSM_USE_IS_LEFT',
    carrier: { technology: 'LTE', centreMHz: gsm?.centreMHz, bandwidthMHz: gsm?.bandwidthMHz },
    effectiveOn: addDays(viewer.today, DAYS_AHEAD),
  });
}
