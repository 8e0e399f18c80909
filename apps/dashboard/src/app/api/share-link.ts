const [base, token] = /^\/share\/([\w-]+)/.exec(location.pathname) ?? [];

/** Under /share/TOKEN the whole dashboard runs as that link, and its routes start there. */
export const SHARE_LINK = base && token ? { base, token } : undefined;
