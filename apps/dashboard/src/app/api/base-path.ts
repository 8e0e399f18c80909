/** The path that Tidemark is served under, such as `/stats`, from the page's `<base>`. It is empty at the root. */
export const BASE_PATH = new URL(document.baseURI).pathname.replace(/\/$/, '');
