import { addDays } from '../engine/days';
import { borderPosition, pointOnBorder } from '../engine/geography/geography';
import type { LicenceHolder } from '../entities/licences';
import { sql } from '../db/sql';
import { Station, StoredCell } from '../entities/station';
import { asAdministration, asHolder } from '../services/access';
import { fileComplaint } from '../services/complaints/file';
import { sendComplaint } from '../services/complaints/handle';
import { Context } from '../services/context';
import type { Hub } from '../services/hub';

const READINGS_DBUVM = [69.2, 71.5, 70.4, 72.8, 68.9, 71.1];
const STEP_KM = 0.06;

/** Telenor Norge complains of the Swedish demo cell on its frequencies that lies nearest the border. */
export async function seedComplaints(hub: Hub): Promise<void> {
  const { reader } = hub.store;
  const holder = (await hub.registers.current()).holderWithCode('telenor-no') as LicenceHolder;
  const affected = { technology: 'LTE', centreMHz: 1830, bandwidthMHz: 20 } as const;
  const [cell] = await reader.rows(
    StoredCell,
    sql`t.country = 'SE' AND t.centre_mhz = ${affected.centreMHz}
      ORDER BY (SELECT min(border_distance_km) FROM exposure e WHERE e.cell_id = t.id),
        (SELECT max(field0) FROM exposure e WHERE e.cell_id = t.id) DESC LIMIT 1`,
  );
  const { chainageKm } = borderPosition((await reader.row(Station, sql`t.id = ${cell.stationId}`)) as Station);
  const context = new Context(hub, asHolder(holder));
  const { complaint } = await fileComplaint(context, {
    affected,
    interferer: cell,
    description: 'A made-up complaint: calls drop and data rates fall along the road by the border.',
    actionRequested: 'Please lower the power towards the border, or tilt the antenna down.',
    particulars: { transmitterName: 'Made-up Grenseåsen', receiverName: 'Test phone in a made-up measuring van' },
    measurements: [9, 2].flatMap((daysAgo) =>
      READINGS_DBUVM.map((dbuVm, at) => ({
        measuredAt: new Date(`${addDays(context.today, -daysAgo)}T10:${10 + 5 * at}:00Z`),
        location: pointOnBorder(chainageKm + at * STEP_KM),
        receiverHeightM: 3,
        fieldStrengthDbuVm: dbuVm + daysAgo / 10,
      })),
    ),
  });
  await sendComplaint(new Context(hub, asAdministration('NO')), { complaintId: complaint.id });
}
