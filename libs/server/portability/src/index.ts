export { backUp } from './backup/back-up';
export { type BackupContents, inspectBackup } from './backup/inspect';
export { refuseIfHalfRestored } from './backup/restore-mark';
export { restore } from './backup/restore';
export { checkExport, type ExportPiece, exportText, readExportPiece } from './export/export-events';
