/** The scenarios that a full run need not pass, by Spector's name for them, each with the reason. */
export const exceptions: Record<string, string> = {};
