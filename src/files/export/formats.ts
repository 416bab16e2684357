export const EXPORT_FORMATS = {
  csv: { extension: 'csv', contentType: 'text/csv; charset=utf-8' },
  'csv-nordic': { extension: 'csv', contentType: 'text/csv; charset=utf-8' },
  xlsx: { extension: 'xlsx', contentType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet' },
  geojson: { extension: 'geojson', contentType: 'application/geo+json' },
  hcm: { extension: 'hcm', contentType: 'text/plain; charset=us-ascii' },
} as const;

export type ExportFormat = keyof typeof EXPORT_FORMATS;
export const EXPORT_FORMAT_NAMES = Object.keys(EXPORT_FORMATS) as ExportFormat[];

export const TEMPLATE_FORMATS = ['csv', 'csv-nordic', 'xlsx'] as const satisfies ExportFormat[];
export type TemplateFormat = (typeof TEMPLATE_FORMATS)[number];

/** The format that a file's name suggests. */
export function formatOfPath(path: string): ExportFormat | undefined {
  return EXPORT_FORMAT_NAMES.find((name) => path.toLowerCase().endsWith(`.${EXPORT_FORMATS[name].extension}`));
}
