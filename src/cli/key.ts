import { Option, type Command } from 'commander';
import { refuse } from '../engine/faults';
import { COUNTRIES, type Country } from '../engine/types';
import type { ApiKey } from '../entities/api-key';
import type { Register } from '../services/register/register';
import { ALWAYS, raw } from '../db/sql';
import { databaseOption, withHub } from './hub-flags';

interface CreateFlags {
  database?: string;
  administration?: Country;
  holder?: string;
  analyst?: boolean;
  label?: string;
}

const keys = (): typeof import('../services/keys') => require('../services/keys');

function ownerOf(
  { administration, holder: code }: CreateFlags,
  register: Register,
): Pick<ApiKey, 'role' | 'country' | 'holderId'> {
  if (administration) return { role: 'ADMINISTRATION', country: administration, holderId: null };
  if (code === undefined) return { role: 'ANALYST', country: null, holderId: null };
  const holder =
    register.holderWithCode(code) ??
    refuse('--holder', `No holder has the code "${code}". Its administration must register it first.`);
  return { role: 'HOLDER', country: holder.country, holderId: holder.id };
}

async function create(flags: CreateFlags): Promise<void> {
  if ([flags.administration, flags.holder, flags.analyst].filter((flag) => flag !== undefined).length !== 1) {
    refuse([], 'Give exactly one of --administration NO|SE, --holder CODE and --analyst.');
  }
  const { secret } = await withHub(flags, ({ store, registers }) =>
    store.write(async (tx) =>
      keys().issueKey(tx, { ...ownerOf(flags, await registers.within(tx)), label: flags.label ?? null }),
    ),
  );
  console.log(secret);
}

function list(flags: { database?: string }): Promise<void> {
  return withHub(flags, async ({ store, registers }) => {
    const entity = (require('../entities/api-key') as typeof import('../entities/api-key')).ApiKey;
    const found = await store.reader.rows(entity, raw('TRUE ORDER BY t.id'));
    const register = await registers.current();
    for (const { id, role, country, holderId, hint, revokedAt, label } of found) {
      const owner = holderId === null ? (country ?? '') : register.holder(holderId).code;
      console.log([id, role, owner, `…${hint}`, revokedAt === null ? 'active' : 'revoked', label ?? ''].join('\t'));
    }
  });
}

async function revoke(id: string, flags: { database?: string }): Promise<void> {
  await withHub(flags, ({ store }) => store.write((tx) => keys().revokeKey(tx, ALWAYS, id)));
}

export function register(program: Command): void {
  const key = program.command('key').description('make, list and revoke API keys');
  key
    .command('create')
    .description('print a new API key; it is not shown again')
    .addOption(databaseOption())
    .addOption(new Option('--administration <country>', 'for an administration').choices(COUNTRIES))
    .option('--holder <code>', 'for a licence holder')
    .option('--analyst', 'for an analyst')
    .option('--label <text>', 'what the key is for')
    .action(create);
  key.command('list').description('list all keys, without their secrets').addOption(databaseOption()).action(list);
  key
    .command('revoke <id>')
    .description('revoke a key and close its sockets')
    .addOption(databaseOption())
    .action(revoke);
}
