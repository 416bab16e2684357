// Writes agreement.schema.json from the parser.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { agreementJsonSchema } from '../src/engine/document/shape';

const path = join(__dirname, '../agreement.schema.json');

void resolveConfig(path)
  .then((options) => format(JSON.stringify(agreementJsonSchema()), { ...options, filepath: path }))
  .then((text) => writeFileSync(path, text));
