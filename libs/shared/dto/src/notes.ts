export const NOTE_LIMITS = { characters: 280, perSite: 5000 } as const;
