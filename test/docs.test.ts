import { buildSchema, parse, validate } from 'graphql';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const ROOT = join(__dirname, '..');
const PAGES = ['README.md', 'data/README.md', ...readdirSync(join(ROOT, 'docs')).map((file) => `docs/${file}`)].filter(
  (file) => file.endsWith('.md'),
);
const read = (file: string) => readFileSync(join(ROOT, file), 'utf8');
const matches = (pattern: RegExp) =>
  PAGES.flatMap((page) => [...read(page).matchAll(pattern)].map(([, found]) => ({ page, found })));

test('every GraphQL example fits the schema', () => {
  const schema = buildSchema(read('schema.graphql'));
  const examples = matches(/```graphql\n(.*?)```/gs);
  expect(examples.length).toBeGreaterThan(10);
  expect(
    examples.flatMap(({ page, found }) => validate(schema, parse(found)).map((error) => `${page}: ${error}`)),
  ).toEqual([]);
});

test('every link leads to a file, and to a heading in it', () => {
  const anchorsOf = (file: string) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\d -]/gu, '')
        .replaceAll(' ', '-'),
    );
  const broken = matches(/\]\((?!https?:)([^)]+)\)/g).filter(({ page, found }) => {
    const [path, anchor] = found.split('#');
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(join(ROOT, file)) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test('every source file that is named exists', () => {
  const missing = matches(/`((?:[\w-]+\/)+(?:[\w.-]+\.(?:ts|tsx|cjs|mjs))?)`/g).filter(
    ({ found }) => !['.', 'src', 'test'].some((folder) => existsSync(join(ROOT, folder, found))),
  );
  expect(missing).toEqual([]);
});
