import type { ContentMessages } from '@/messages/content';
import { sender, type Send } from '@/messages/send';

export const ask: Send<ContentMessages> = sender();

/** The page's console is no place for Akin's faults; the popup meets them again and shows them. */
export const ignore = (): undefined => undefined;
