import { createContext } from 'react';

/** What a view can do with any page. Its cards offer each that it provides. */
export interface CardActions {
  findSimilar?: (id: string) => void;
  /** Opens the stored text, with the words of the query marked. */
  read?: (id: string, query?: string) => void;
  /** Puts the page in the collection that is in view. */
  collect?: (id: string) => void;
}

export const CardActionsContext = createContext<CardActions>({});
