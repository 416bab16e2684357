import type { DemoKey } from '../server/demo-routes';

export function welcome(url: string, database: string, keys: readonly DemoKey[]): string {
  const width = Math.max(...keys.map(({ label }) => label.length));
  return `
The Borderband demo is running.

  Console    ${url}/
  GraphiQL   ${url}/graphiql
  API        ${url}/graphql  (HTTP and graphql-ws)

The holders, their blocks at 1800 MHz and the agreement of 2016 are real. All else is made up: the blocks and
agreements at 800 and 3600 MHz, and every use, station, notice and case.
It is stored in ${database}; remove that to start afresh.

Keys, sent as "Authorization: Bearer KEY":
${keys.map(({ label, key }) => `  ${label.padEnd(width)}  ${key}`).join('\n')}

Try this:
  1. Open the console as Telenor Norge. Net4Mobility is changing its TDD frame: see which cells flip, and plan for them.
  2. In another tab, as Telia Sverige, plan its GSM to LTE 30 days ahead.
  3. The notice arrives in the first tab, with the cells that flip. Ice, whose block does not overlap, gets nothing.
GraphiQL has the same steps as example operations.
`;
}
