/** Of an instruction file. A line of rules takes a hundred times its length in memory. */
export const MAX_COMPARED_LENGTH = 500_000;
