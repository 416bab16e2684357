// Plans to turn a holder's first GSM use into LTE.
//   node examples/plan-gsm-to-lte.mjs [HOLDER_CODE] [DAYS_AHEAD]
import { connect } from './hub.mjs';

const [holderCode = 'telia-se', daysAhead = '30'] = process.argv.slice(2);
const hub = await connect(holderCode);

const { viewer, changeNotices } = await hub.query(
  `{
    viewer { today holder { uses { id technology centreMHz bandwidthMHz } } }
    changeNotices(state: PLANNED, first: 100) { nodes { id retiredUses { id } } }
  }`,
);
const gsm = viewer.holder.uses.find((use) => use.technology === 'GSM');
if (!gsm) {
  console.error(`${holderCode} has no GSM use.`);
  process.exit(2);
}

// Only one notice may retire a use, so a second run replaces the first one's.
const earlier = changeNotices.nodes.find((notice) => notice.retiredUses.some((use) => use.id === gsm.id));
if (earlier) {
  await hub.mutate('mutation ($id: ID!) { withdrawChange(input: { noticeId: $id }) { userErrors { message } } }', {
    id: earlier.id,
  });
  console.log('Withdrew the earlier notice for that use.');
}

const effectiveOn = new Date(Date.parse(viewer.today) + Number(daysAhead) * 86_400_000).toISOString().slice(0, 10);
const newUses = [{ technology: 'LTE', centreMHz: gsm.centreMHz, bandwidthMHz: gsm.bandwidthMHz }];
const { notice } = await hub.mutate(
  `mutation ($input: PlanChangeInput!) {
    planChange(input: $input) { notice { affectedHolders { name } } userErrors { message } }
  }`,
  { input: { retiredUseIds: [gsm.id], newUses, effectiveOn } },
);
const told = notice.affectedHolders.map(({ name }) => name).join(', ') || 'nobody';
console.log(`Planned GSM to LTE at ${gsm.centreMHz} MHz for ${effectiveOn}. Affected: ${told}.`);
