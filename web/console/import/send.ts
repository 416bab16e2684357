import { ApiError, type Api } from '../../api/transport';
import type { ImportKind, Technology } from '../../generated/operations';
import { zipOf } from './zip';

/** How to read a file, as the hub saves it. */
export interface Mapping {
  columns?: Record<string, string> | null;
  sheets?: string[] | null;
  crs?: string | null;
  technology?: Technology | null;
  set?: Record<string, string> | null;
}

/** The answer of `POST /imports/preview`. */
export interface Preview {
  sheets: {
    name: string | null;
    isRead: boolean;
    columns: { header: string; field: string | null; values: string[] }[];
  }[];
  fields: string[];
  layoutKey: string;
  savedMapping: (Mapping & { name: string }) | null;
}

/** The bytes are read once, so that what is confirmed is what was tried. */
export interface Upload {
  bytes: ArrayBuffer;
  fileName: string;
  kind: ImportKind;
  holderId?: string;
  mirror?: string;
  maxRemovals?: string;
  mapping: Mapping;
}

/** Several CSV files go as one archive. */
export async function bytesOf(files: readonly File[]): Promise<ArrayBuffer> {
  if (files.length > 1 && !files.every(({ name }) => /\.(csv|tsv|txt|tab)$/i.test(name)))
    throw new ApiError('Only CSV files can be read together.');
  const read = async (file: File): Promise<{ name: string; bytes: ArrayBuffer }> => ({
    name: file.name,
    bytes: await file.arrayBuffer(),
  });
  const parts = await Promise.all(files.map(read)).catch(() => {
    throw new ApiError('The file has changed or moved. Choose it again.');
  });
  return parts.length === 1 ? parts[0].bytes : zipOf(parts).arrayBuffer();
}

export function isEmpty({ columns, set, sheets, crs, technology }: Mapping): boolean {
  return Object.keys({ ...columns, ...set }).length === 0 && !sheets?.length && !crs && !technology;
}

async function post<Answer>(api: Api, path: string, upload: Upload, more: string[][] = []): Promise<Answer> {
  const { bytes, mapping, ...options } = upload;
  const pairs = (name: string, values: Mapping['set']): string[][] =>
    Object.entries(values ?? {}).map((pair) => [name, pair.join('=')]);
  const query = new URLSearchParams([
    ...Object.entries({ ...options, crs: mapping.crs, technology: mapping.technology }).flatMap(([name, value]) =>
      value ? [[name, value]] : [],
    ),
    ...pairs('column', mapping.columns),
    ...pairs('set', mapping.set),
    ...(mapping.sheets ?? []).map((name) => ['sheet', name]),
    ...more,
  ]);
  const headers = { 'content-type': 'application/octet-stream' };
  return (await (await api.fetch(`${path}?${query}`, { method: 'POST', headers, body: bytes })).json()) as Answer;
}

/** Gives the import's id. */
export async function send(api: Api, upload: Upload, dryRun: boolean): Promise<string> {
  return (await post<{ id: string }>(api, 'imports', upload, [['dryRun', String(dryRun)]])).id;
}

export function preview(api: Api, upload: Upload): Promise<Preview> {
  return post(api, 'imports/preview', upload);
}
