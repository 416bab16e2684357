import { ZipFile } from 'yazl';
import { joined } from '../../../src/files/export/chunks';

export function zipOf(parts: Record<string, string | Buffer>): Promise<Buffer> {
  const zip = new ZipFile();
  for (const [path, content] of Object.entries(parts)) zip.addBuffer(Buffer.from(content), path);
  zip.end();
  return joined(zip.outputStream);
}
