export { DryRunImporter } from './dry-run';
export { EventImporter } from './event-importer';
export { importFile, type ImportOptions, type ImportSummary } from './file-import';
export { importsToUndo, isImporting, listImports, type PastImport } from './history';
export { importOnRecord } from './recorded-import';
export { RunningImport } from './running-import';
export { type Source, sourceAt } from './sources';
export { requestUndo, undoImport } from './undo';
export { importUpload, type Upload, uploadFits, type UploadTarget } from './upload';
