export { readLicences, type FileBlock, type LicenceFile } from './read-licences';
export { readMeasurements, type FileMeasurement, type MeasurementFile } from './read-measurements';
export { readUses, type FileUse, type UseFile } from './read-uses';
export type { FileReport } from './file-report';
export type { TableOptions } from './table/read-table';
