import type { ComponentType } from 'react';
import type { TextKey } from '@/messages/text';
import type { IconName } from '@/ui/kit/icon';

interface ScreenEntry {
  View: ComponentType;
  /** Screens without one are reached only from other screens. */
  menu?: { label: TextKey; icon: IconName };
}

/** By route name, in the order of the menu. */
export const SCREENS = new Map<string, ScreenEntry>([]);
