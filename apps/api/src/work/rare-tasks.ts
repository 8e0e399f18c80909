// Most threads never run these, so they are loaded on first use.
export { saveSourceMap, traceStacks } from '@tidemark/error-workflow';
export { importUpload, undoImport, uploadFits } from '@tidemark/imports';
export { readExportPiece } from '@tidemark/portability';
export { loadSample } from '@tidemark/sample';
