/** The model whose vectors the library compares. Its name is stored with every vector. */
export const MODEL = { name: 'Xenova/all-MiniLM-L6-v2', dimensions: 384 } as const;
