// Lists a holder's cells in a rectangle that need coordination, worst first, with the cases that they are in.
//   node examples/failing-cells.mjs [HOLDER_CODE] [WEST,SOUTH,EAST,NORTH]
import { connect } from './hub.mjs';

const [holderCode = 'telenor-no', rectangle = '10,58,14,63'] = process.argv.slice(2);
const [west, south, east, north] = rectangle.split(',').map(Number);
const hub = await connect(holderCode);

const FAILING = `query ($within: BoundsInput, $after: String) {
  cells(filter: { status: COORDINATION_REQUIRED, within: $within }, orderBy: MARGIN, first: 100, after: $after) {
    pageInfo { hasNextPage endCursor }
    nodes {
      name
      erpDbw
      station { name }
      verdict { shownMarginDb maxErpDbw }
      cases { state coordinationCase { reference } }
    }
  }
}`;

let count = 0;
for (let page = { hasNextPage: true, endCursor: null }; page.hasNextPage;) {
  const { cells } = await hub.query(FAILING, { within: { west, south, east, north }, after: page.endCursor });
  for (const { name, erpDbw, station, verdict, cases } of cells.nodes) {
    const filed = cases.map(({ state, coordinationCase }) => `; ${coordinationCase.reference} is ${state}`).join('');
    console.log(
      `${verdict.shownMarginDb} dB  ${station.name} ${name}: ${erpDbw} dBW, free up to ${verdict.maxErpDbw}${filed}`,
    );
  }
  count += cells.nodes.length;
  page = cells.pageInfo;
}
console.log(`${count} cells need coordination.`);
