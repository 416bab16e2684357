import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { capitalised, COUNTRIES, COUNTRY_NAMES } from '../format';
import { Field, Group, More, Rows } from '../ui/fields';
import { Card } from '../ui/layout';
import * as parts from './document';
import { listOf, MemberFields, partOf, type Json, type Members } from './members';

const { ROOT } = parts;

function Part({ title, lead, children }: { title: string; lead?: string; children: ComponentChildren }): VNode {
  return (
    <div class="wide">
      <Card title={title} lead={lead}>
        <div class="fields">{children}</div>
      </Card>
    </div>
  );
}

function Sections({ sections, of }: { sections: Record<string, parts.Section>; of: Json }): VNode {
  return (
    <>
      {Object.entries(sections).map(([key, { legend, members }]) => (
        <Group key={key} legend={legend}>
          <MemberFields path={`${ROOT}.${key}`} members={members} of={partOf(of, key)} />
        </Group>
      ))}
    </>
  );
}

function MemberRows({ path, noun, members, of }: { path: string; noun: string; members: Members; of: Json[] }): VNode {
  return (
    <Rows name={path} noun={noun} initial={of}>
      {(itemPath, item) => <MemberFields path={itemPath} members={members} of={item} />}
    </Rows>
  );
}

interface GroupsProps {
  path: string;
  noun: string;
  initial: Json[];
  /** Their order has a meaning, so they can be moved. */
  ordered?: boolean;
  children(path: string, item?: Json): ComponentChildren;
  /** What follows them all, given how many they are. */
  last?(count: number): ComponentChildren;
}

/** A list whose items each need a group of fields. */
function Groups({ path, noun, initial, ordered, children, last }: GroupsProps): VNode {
  const [items, setItems] = useState<{ json?: Json }[]>(() => initial.map((json) => ({ json })));
  return (
    <>
      {items.map((item, at) => (
        <Group key={item} legend={`${capitalised(noun)} ${at + 1}`}>
          {children(`${path}.${at}`, item.json)}
          <div class="actions wide">
            {ordered && at > 0 && (
              <button type="button" onClick={() => setItems(items.toSpliced(at - 1, 2, item, items[at - 1]))}>
                Move {noun} {at + 1} up
              </button>
            )}
            <button type="button" onClick={() => setItems(items.toSpliced(at, 1))}>
              Remove {noun} {at + 1}
            </button>
          </div>
        </Group>
      ))}
      <div class="wide">
        <button type="button" onClick={() => setItems([...items, {}])}>
          Add a {noun}
        </button>
      </div>
      {last?.(items.length)}
    </>
  );
}

function RowFields({ path, of, isLast }: { path: string; of?: Json; isLast?: boolean }): VNode {
  return (
    <>
      <MemberFields path={path} members={parts.ROW} of={of} />
      {!isLast && <MemberFields path={`${path}.when`} members={parts.CONDITIONS} of={partOf(of, 'when')} />}
      <MemberRows
        path={`${path}.limits`}
        noun="line"
        members={parts.LIMIT}
        of={of ? listOf(of, 'limits') : [{ lineKm: 0 }]}
      />
    </>
  );
}

export function DocumentFields({ of, isNew }: { of: Json; isNew: boolean }): VNode {
  const rows = listOf(of, 'rows');
  const outsideScope = partOf(of, 'outsideScope');
  const frequencies = partOf(of, 'preferentialFrequencies');
  return (
    <>
      <Part title="Scope">
        {isNew && <MemberFields path={ROOT} members={parts.NAME} />}
        <MemberFields path={ROOT} members={parts.HEAD} of={of} />
        <div class="row wide">
          {COUNTRIES.map((country, at) => (
            <Field
              key={country}
              name={`${ROOT}.parties.${at}.administration`}
              label={`For ${COUNTRY_NAMES[country]}`}
              initial={listOf(of, 'parties').find((party) => party.country === country)?.administration as string}
            />
          ))}
        </div>
        <Sections sections={parts.SCOPE_SECTIONS} of={of} />
        <More summary="Carriers that it leaves to another text (optional)" open={outsideScope !== undefined}>
          <MemberFields path={`${ROOT}.outsideScope`} members={parts.OUTSIDE_SCOPE} of={outsideScope} />
          <Group legend="Their receiver">
            <MemberFields
              path={`${ROOT}.outsideScope.receiver`}
              members={parts.RECEIVER}
              of={partOf(outsideScope, 'receiver')}
            />
          </Group>
        </More>
      </Part>
      <Part
        title="Limits"
        lead="Each of the neighbour's uses selects the first row whose conditions all hold. Line 0 is the border."
      >
        <Groups
          path={`${ROOT}.rows`}
          noun="row"
          initial={rows.slice(0, -1)}
          ordered
          last={(count) => (
            <Group legend="All other cases">
              <RowFields path={`${ROOT}.rows.${count}`} of={rows.at(-1)} isLast />
            </Group>
          )}
        >
          {(path, row) => <RowFields path={path} of={row} />}
        </Groups>
      </Part>
      <Part title="Preferential frequencies" lead="Only if a row asks about them.">
        <MemberFields path={`${ROOT}.preferentialFrequencies`} members={parts.CLAUSE} of={frequencies} />
        <MemberRows
          path={`${ROOT}.preferentialFrequencies.ranges`}
          noun="range"
          members={parts.FREQUENCY_RANGE}
          of={listOf(frequencies, 'ranges')}
        />
      </Part>
      <Part title="Preferential codes" lead="One division for each technology whose codes the countries share out.">
        <Groups path={`${ROOT}.codeSets`} noun="division" initial={listOf(of, 'codeSets')}>
          {(path, codeSet) => (
            <>
              <MemberFields path={path} members={parts.CODE_SET} of={codeSet} />
              <MemberRows path={`${path}.sets`} noun="set" members={parts.CODE_RANGE} of={listOf(codeSet, 'sets')} />
            </>
          )}
        </Groups>
      </Part>
      <Part title="Procedure">
        <Sections sections={parts.PROCEDURE_SECTIONS} of={of} />
      </Part>
    </>
  );
}
